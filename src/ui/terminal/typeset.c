/* This file draws text on the canvas. All text first passes through shape(), which turns it into
 * glyphs that the terminal can show, so no text reaches the terminal raw. A glyph is one character
 * with its combining marks and its width in cells. In a format, text ⟦between these brackets⟧ is
 * highlighted like the name of a key. */
#include "ui/terminal/typeset.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/looks.h"
#include "ui/terminal/theme.h"

#include <stdlib.h>
#include <string.h>

enum { ZERO_WIDTH_JOINER = 0x200D, TEXT_SELECTOR = 0xFE0E, EMOJI_SELECTOR = 0xFE0F };

/* A line that is narrower than this is cut without an ellipsis. */
enum { LEAST_WIDTH_FOR_ELLIPSIS = 4 };

/* The brackets of a format are replaced by these bytes. They are not valid UTF-8, so no text
 * contains them by chance. */
static const char key_start[] = "\xC0\x81", key_end[] = "\xC0\x82";

typedef struct {
    Rune rune, marks[MARK_LIMIT];
    int width;
    bool is_key, may_break;
} Glyph;

typedef struct {
    Glyph *glyphs;
    size_t count, allocated;
} GlyphString;

static void push(GlyphString *shaped, Glyph glyph)
{
    RESERVE(shaped->glyphs, shaped->allocated, shaped->count + 1);
    shaped->glyphs[shaped->count++] = glyph;
}

void markup_add_list(Text *text, const char *format, va_list arguments)
{
    Text marked = {0};
    while (*format) {
        const char *start = format;
        Rune rune = utf8_next(&format);
        if (rune == U'⟦' || rune == U'⟧')
            text_add(&marked, "%s", rune == U'⟦' ? key_start : key_end);
        else
            text_add_bytes(&marked, start, (size_t)(format - start));
    }
    text_add_list(text, text_string(&marked), arguments);
    text_free(&marked);
}

void markup_add(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    markup_add_list(text, format, arguments);
    va_end(arguments);
}

/* The joiner and the selectors that make emoji are dropped: terminals disagree on their width. */
static void add_mark(Glyph *glyph, Rune mark)
{
    if (mark == ZERO_WIDTH_JOINER || mark == TEXT_SELECTOR || mark == EMOJI_SELECTOR)
        return;
    size_t count = 0;
    while (count < MARK_LIMIT && glyph->marks[count])
        count++;
    if (count < MARK_LIMIT)
        glyph->marks[count] = mark;
}

static Rune substitute_for_control(Rune control)
{
    switch (control) {
    case '\n': return '\n';
    case '\t': return ' ';
    default: return '?';
    }
}

static GlyphString shape(const Canvas *canvas, const char *text)
{
    GlyphString shaped = {0};
    bool is_key = false;
    for (const char *at = text; *at;) {
        if (strncmp(at, key_start, 2) == 0 || strncmp(at, key_end, 2) == 0) {
            is_key = at[1] == key_start[1];
            at += 2;
            continue;
        }
        Glyph glyph = {.width = 1, .is_key = is_key, .may_break = line_may_break(text, at)};
        Rune rune = utf8_next(&at);
        if (rune_is_control(rune)) {
            glyph.rune = substitute_for_control(rune);
            push(&shaped, glyph);
        } else if (!canvas_can_show(canvas, rune)) {
            /* Between blanks the dot is a separator, not a product. */
            const char *spelling = rune == U'·' && *at == ' ' ? "|" : rune_in_ascii(rune);
            for (const char *c = spelling; *c; c++) {
                glyph.rune = (Rune)*c;
                push(&shaped, glyph);
            }
        } else {
            glyph.rune = rune;
            glyph.width = rune_width(rune);
            if (glyph.width > 0)
                push(&shaped, glyph);
            else if (shaped.count > 0)
                add_mark(&shaped.glyphs[shaped.count - 1], rune);
        }
    }
    return shaped;
}

static int width_of(const GlyphString *shaped, size_t start, size_t end)
{
    int width = 0;
    for (size_t i = start; i < end; i++)
        width += shaped->glyphs[i].width;
    return width;
}

/* Returns the end of the longest stretch of glyphs from `start` that fits the width on one line. */
static size_t fitting_end(const GlyphString *shaped, size_t start, int width)
{
    size_t end = start;
    for (; end < shaped->count && shaped->glyphs[end].rune != '\n' &&
           shaped->glyphs[end].width <= width;
         end++)
        width -= shaped->glyphs[end].width;
    return end;
}

/* Draws the glyphs from `start` up to `end`, and returns the column after the last glyph. */
static int put_glyphs(Canvas *canvas, int x, int y, const GlyphString *shaped, size_t start,
                      size_t end, Style style)
{
    Style key = style.paper == SHADE_DEFAULT && !(style.attributes & REVERSE)
                    ? role_style(canvas, ROLE_KEY)
                    : (Style){style.ink, style.paper, style.attributes | BOLD};
    for (size_t i = start; i < end; x += shaped->glyphs[i++].width) {
        Glyph glyph = shaped->glyphs[i];
        if (!rect_contains(canvas_area(canvas), x, y) || x + glyph.width > canvas->width)
            continue;
        canvas_set(canvas, x, y, glyph.rune, glyph.is_key ? key : style);
        memcpy(canvas->cells[y * canvas->width + x].marks, glyph.marks, sizeof glyph.marks);
        if (glyph.width == 2)
            canvas_set(canvas, x + 1, y, 0, style);
    }
    return x;
}

static int indent_for(Align align, int spare_columns)
{
    if (align == LEFT)
        return 0;
    return align == CENTER ? spare_columns / 2 : spare_columns;
}

/* Draws the glyphs from `start` on as one line, with an ellipsis if some are left out. Returns the
 * width of the line. */
static int put_cut(Canvas *canvas, Rect rect, Align align, const GlyphString *shaped, size_t start,
                   Style style)
{
    size_t end = fitting_end(shaped, start, rect.width);
    bool has_ellipsis = end < shaped->count && rect.width >= LEAST_WIDTH_FOR_ELLIPSIS;
    GlyphString ellipsis = shape(canvas, has_ellipsis ? "…" : "");
    int tail = width_of(&ellipsis, 0, ellipsis.count);
    end = fitting_end(shaped, start, rect.width - tail);
    int width = width_of(shaped, start, end) + tail;
    int left = rect.x + indent_for(align, rect.width - width);
    int x = put_glyphs(canvas, left, rect.y, shaped, start, end, style);
    put_glyphs(canvas, x, rect.y, &ellipsis, 0, ellipsis.count, style);
    free(ellipsis.glyphs);
    return width;
}

int canvas_width_of(const Canvas *canvas, const char *text)
{
    GlyphString shaped = shape(canvas, text);
    int width = width_of(&shaped, 0, shaped.count);
    free(shaped.glyphs);
    return width;
}

static double width_in_ascii(const char *text)
{
    return canvas_width_of(&(Canvas){.glyphs = GLYPHS_ASCII}, text);
}

static double width_on_console(const char *text)
{
    return canvas_width_of(&(Canvas){.glyphs = GLYPHS_CONSOLE}, text);
}

static double width_in_unicode(const char *text)
{
    return (double)utf8_width(text);
}

Typeface canvas_typeface(const Canvas *canvas)
{
    double (*const widths[])(const char *) = {[GLYPHS_ASCII] = width_in_ascii,
                                              [GLYPHS_CONSOLE] = width_on_console,
                                              [GLYPHS_FULL] = width_in_unicode};
    return (Typeface){widths[canvas->glyphs], .scale = 1, .bold_scale = 1};
}

int canvas_print(Canvas *canvas, Rect rect, Align align, Style style, const char *format, ...)
{
    if (rect.width <= 0 || rect.height <= 0)
        return 0;
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    markup_add_list(&text, format, arguments);
    va_end(arguments);
    GlyphString shaped = shape(canvas, text_string(&text));
    int width = put_cut(canvas, rect, align, &shaped, 0, style);
    free(shaped.glyphs);
    text_free(&text);
    return width;
}

/* A line ends at a newline, or at the last blank that fits, or where it is full. A formula breaks
 * only if it is longer than a line. */
static size_t line_end(const GlyphString *shaped, size_t start, int width)
{
    size_t end = fitting_end(shaped, start, MAX(width, 2));
    if (end == shaped->count || shaped->glyphs[end].rune == '\n')
        return end;
    for (size_t at = end; at > start; at--)
        if (shaped->glyphs[at].may_break)
            return at;
    for (size_t at = end; at > start; at--)
        if (shaped->glyphs[at].rune == ' ')
            return at;
    return end;
}

/* Wraps the text, draws its lines from `skip` on, and returns how many lines it has in all. */
int canvas_wrap(Canvas *canvas, Rect rect, int skip, Style style, const char *text)
{
    GlyphString shaped = shape(canvas, text);
    int lines = 0;
    for (size_t start = 0; start < shaped.count; lines++) {
        size_t end = line_end(&shaped, start, rect.width);
        int row = lines - skip;
        bool is_last_row = row >= 0 && row + 1 == rect.height;
        bool line_goes_on = end < shaped.count && shaped.glyphs[end].rune != '\n';
        if (is_last_row && line_goes_on)
            put_cut(canvas, (Rect){rect.x, rect.y + row, rect.width, 1}, LEFT, &shaped, start,
                    style);
        else if (row >= 0 && row < rect.height)
            put_glyphs(canvas, rect.x, rect.y + row, &shaped, start, end, style);
        start = end;
        if (end < shaped.count &&
            (shaped.glyphs[end].rune == ' ' || shaped.glyphs[end].rune == '\n'))
            start++;
    }
    free(shaped.glyphs);
    return lines;
}

int canvas_rows_of(const Canvas *canvas, const char *text, int width)
{
    Canvas without_cells = {.glyphs = canvas->glyphs};
    return canvas_wrap(&without_cells, (Rect){0, 0, width, 0}, 0, (Style){0}, text);
}

void text_add_fitted(Text *text, const Canvas *canvas, const char *string, int width)
{
    size_t start = text->length;
    bool is_cut = canvas_width_of(canvas, string) > width;
    if (is_cut)
        width -= canvas_width_of(canvas, "…");
    while (*string) {
        size_t fitting = text->length;
        utf8_add(text, utf8_next(&string));
        if (is_cut && canvas_width_of(canvas, text->chars + start) > width) {
            text->length = fitting;
            break;
        }
    }
    text_add(text, is_cut ? "…" : "");
}

Rect canvas_box(Canvas *canvas, Rect rect, const char *title, Style frame)
{
    int right = rect.x + rect.width - 1, bottom = rect.y + rect.height - 1;
    canvas_fill(canvas, rect, "─", frame);
    canvas_fill(canvas, rect_inset(rect, 0, 1), "│", frame);
    canvas_fill(canvas, rect_inset(rect, 1, 1), " ", role_style(canvas, ROLE_PLAIN));
    canvas_symbol(canvas, rect.x, rect.y, "┌", frame);
    canvas_symbol(canvas, right, rect.y, "┐", frame);
    canvas_symbol(canvas, rect.x, bottom, "└", frame);
    canvas_symbol(canvas, right, bottom, "┘", frame);
    canvas_print(canvas, rect_inset(rect, 1, 0), LEFT, role_style(canvas, ROLE_STRONG), " %s ",
                 title);
    return rect_inset(rect, 2, 1);
}

void canvas_chip(Canvas *canvas, Rect rect, Look look)
{
    Style style = look_style(canvas, look);
    canvas_fill(canvas, rect, look_fill(canvas, look), style);
    if (rect.width > 0 && rect.height > 0)
        canvas_set(canvas, rect.x + (rect.width - 1) / 2, rect.y + (rect.height - 1) / 2,
                   (Rune)look.letter, style);
}
