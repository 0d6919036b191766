/* Text on the canvas. All of it passes through shape(), so none reaches the terminal raw. */
#include "ui/terminal/typeset.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/theme.h"

#include <stdlib.h>

typedef struct {
    Rune rune, mark;
    int width;
    bool is_key;
} Glyph;

typedef struct {
    Glyph *glyphs;
    size_t count, allocated;
} Run;

static void push(Run *run, Glyph glyph)
{
    RESERVE(run->glyphs, run->allocated, run->count + 1);
    run->glyphs[run->count++] = glyph;
}

static Run shape(const Canvas *canvas, const char *text)
{
    Run run = {0};
    for (bool is_key = false; *text;) {
        Rune rune = utf8_next(&text);
        if (rune == U'⟦' || rune == U'⟧') {
            is_key = rune == U'⟦';
        } else if (rune_is_control(rune)) {
            push(&run, (Glyph){rune == '\n' ? '\n' : rune == '\t' ? ' ' : '?', 0, 1, is_key});
        } else if (!canvas_can_show(canvas, rune) && rune == U'·' && *text == ' ') {
            push(&run, (Glyph){'|', 0, 1, is_key}); /* a separator, not a product */
        } else if (!canvas_can_show(canvas, rune)) {
            for (const char *spelling = rune_in_ascii(rune); *spelling; spelling++)
                push(&run, (Glyph){(Rune)*spelling, 0, 1, is_key});
        } else if (rune_width(rune) > 0) {
            push(&run, (Glyph){rune, 0, rune_width(rune), is_key});
        } else if (run.count > 0 && rune < 0x2000) {
            /* Joiners and variation selectors are dropped: terminals disagree on their width. */
            run.glyphs[run.count - 1].mark = rune;
        }
    }
    return run;
}

static int width_of(const Run *run, size_t start, size_t end)
{
    int width = 0;
    for (size_t i = start; i < end; i++)
        width += run->glyphs[i].width;
    return width;
}

/* The end of the most glyphs from `start` on that fit a width, on one line. */
static size_t fitting_end(const Run *run, size_t start, int width)
{
    size_t end = start;
    for (; end < run->count && run->glyphs[end].rune != '\n' && run->glyphs[end].width <= width;
         end++)
        width -= run->glyphs[end].width;
    return end;
}

/* Returns the x after the last glyph. */
static int put_glyphs(Canvas *canvas, int x, int y, const Run *run, size_t start, size_t end,
                      Style style)
{
    Style key = style.paper == SHADE_DEFAULT && !(style.attributes & REVERSE)
                    ? role_style(canvas, ROLE_KEY)
                    : (Style){style.ink, style.paper, style.attributes | BOLD};
    for (size_t i = start; i < end; x += run->glyphs[i++].width) {
        Glyph glyph = run->glyphs[i];
        if (!rect_contains(canvas_area(canvas), x, y) || x + glyph.width > canvas->width)
            continue;
        canvas_set(canvas, x, y, glyph.rune, glyph.is_key ? key : style);
        canvas->cells[y * canvas->width + x].mark = glyph.mark;
        if (glyph.width == 2)
            canvas_set(canvas, x + 1, y, 0, style);
    }
    return x;
}

/* The glyphs from `start` on as one line, with an ellipsis if some are left out. */
static int put_cut(Canvas *canvas, Rect rect, Align align, const Run *run, size_t start,
                   Style style)
{
    size_t end = fitting_end(run, start, rect.width);
    Run ellipsis = shape(canvas, end < run->count && rect.width > 3 ? "…" : "");
    int tail = width_of(&ellipsis, 0, ellipsis.count);
    end = fitting_end(run, start, rect.width - tail);
    int width = width_of(run, start, end) + tail, spare = rect.width - width;
    int x = put_glyphs(canvas,
                       rect.x + (align == LEFT     ? 0
                                 : align == CENTER ? spare / 2
                                                   : spare),
                       rect.y, run, start, end, style);
    put_glyphs(canvas, x, rect.y, &ellipsis, 0, ellipsis.count, style);
    free(ellipsis.glyphs);
    return width;
}

int canvas_width_of(const Canvas *canvas, const char *text)
{
    Run run = shape(canvas, text);
    int width = width_of(&run, 0, run.count);
    free(run.glyphs);
    return width;
}

int canvas_print(Canvas *canvas, Rect rect, Align align, Style style, const char *format, ...)
{
    if (rect.width <= 0 || rect.height <= 0)
        return 0;
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&text, format, arguments);
    va_end(arguments);
    Run run = shape(canvas, text_string(&text));
    int width = put_cut(canvas, rect, align, &run, 0, style);
    free(run.glyphs);
    text_free(&text);
    return width;
}

static bool is_operator(Rune rune)
{
    return rune == '=' || rune == '<' || rune == '>' || rune == U'≤' || rune == '+';
}

/* "α = 1" and "bin 4" stay on one line. */
static bool may_break_at(const Run *run, size_t at)
{
    Rune next = at + 1 < run->count ? run->glyphs[at + 1].rune : ' ';
    return run->glyphs[at].rune == ' ' && !is_operator(run->glyphs[at - 1].rune) &&
           !is_operator(next) && (next < '0' || next > '9') && next != U'−';
}

/* A line ends at a newline, or at the last blank that fits, or where it is full. */
static size_t line_end(const Run *run, size_t start, int width)
{
    size_t end = fitting_end(run, start, MAX(width, 2));
    if (end == run->count || run->glyphs[end].rune == '\n')
        return end;
    size_t blank = end;
    while (blank > start && !may_break_at(run, blank))
        blank--;
    return blank > start ? blank : end;
}

int canvas_wrap(Canvas *canvas, Rect rect, int skip, Style style, const char *text)
{
    Run run = shape(canvas, text);
    int lines = 0;
    for (size_t start = 0; start < run.count; lines++) {
        size_t end = line_end(&run, start, rect.width);
        int row = lines - skip;
        if (row >= 0 && row + 1 == rect.height && end < run.count && run.glyphs[end].rune != '\n')
            put_cut(canvas, (Rect){rect.x, rect.y + row, rect.width, 1}, LEFT, &run, start, style);
        else if (row >= 0 && row < rect.height)
            put_glyphs(canvas, rect.x, rect.y + row, &run, start, end, style);
        start = end +
                (end < run.count && (run.glyphs[end].rune == ' ' || run.glyphs[end].rune == '\n'));
    }
    free(run.glyphs);
    return lines;
}

int canvas_rows_of(const Canvas *canvas, const char *text, int width)
{
    Canvas blind = {.glyphs = canvas->glyphs};
    return canvas_wrap(&blind, (Rect){0, 0, width, 0}, 0, (Style){0}, text);
}

void text_add_fitted(Text *text, const Canvas *canvas, const char *string, int width)
{
    size_t start = text->length;
    bool is_cut = canvas_width_of(canvas, string) > width;
    width -= is_cut ? canvas_width_of(canvas, "…") : 0;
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
