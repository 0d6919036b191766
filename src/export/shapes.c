/* This file adds boxes, labels and wrapped text to a figure. No font is at hand, so the width of a
 * text is estimated from rough widths of the characters of DejaVu Sans.
 *
 * Lengths are in points. A figure grows downward, and its `pen` is the x up to which the last line
 * is filled, or 0 once that line has ended. A role is a style of text. A printout is typeset
 * panels; its spans without text are horizontal rules, and its chips are boxes in an item's
 * color. */
#include "export/shapes.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { INK_RGB = 0x1A1A1A, OUTLINE_RGB = 0x333333, RULE_RGB = 0xBBBBBB, WORD_GAP = 3 };

/* Bold type is wider by this factor. */
#define BOLD_SCALE 1.13

uint32_t role_rgb(Role role)
{
    static const uint32_t inks[ROLES] = {
        [ROLE_FAINT] = 0x666666,         [ROLE_ACCENT] = 0x0050C8,
        [ROLE_KEY] = 0x0050C8,           [ROLE_GOOD] = 0x00753F,
        [ROLE_WARNING] = 0xA86400,       [ROLE_ERROR] = 0xC40000,
        [ROLE_VIOLATION] = 0xB000B0,     [ROLE_AMBER_PLACE] = 0xD78700,
        [ROLE_AREA] = 0x5F87AF,          [ROLE_GRAY_PLACE] = 0x9A9A9A,
        [ROLE_BLUE_PLACE] = 0x1E88E5,    [ROLE_GREEN_PLACE] = 0x1FA35C,
        [ROLE_RESERVED_PLACE] = 0x7B2FBE};
    return inks[role] ? inks[role] : INK_RGB;
}

Figure figure_like(const Figure *figure, double width)
{
    return (Figure){.width = width, .type_width = figure->type_width};
}

void figure_free(Figure *figure)
{
    for (size_t i = 0; i < figure->count; i++)
        free(figure->shapes[i].text);
    free(figure->shapes);
}

static Shape *add(Figure *figure, Shape shape)
{
    RESERVE(figure->shapes, figure->allocated, figure->count + 1);
    figure->shapes[figure->count] = shape;
    return &figure->shapes[figure->count++];
}

void figure_paste(Figure *figure, Figure *part, double x, double y)
{
    for (size_t i = 0; i < part->count; i++) {
        Shape *shape = add(figure, part->shapes[i]);
        shape->area.x += x;
        shape->area.y += y;
    }
    figure->height = MAX(figure->height, y + part->height);
    figure->marks |= part->marks;
    figure->pen = 0;
    free(part->shapes);
    *part = (Figure){0};
}

Shape *figure_box(Figure *figure, Area area, uint32_t fill, uint32_t outline)
{
    return add(figure, (Shape){.kind = SHAPE_BOX, .area = area, .rgb = fill, .outline = outline});
}

Shape *figure_label(Figure *figure, double x, double y, Anchor anchor, Role role, const char *words)
{
    Text printable = {0};
    text_add_printable(&printable, words, false);
    Shape label = {.kind = SHAPE_LABEL,
                   .area = {x, y, figure_text_width(figure, words), 0},
                   .rgb = role_rgb(role),
                   .anchor = anchor,
                   .is_bold = role_is_bold(role),
                   .text = string_copy(text_string(&printable))};
    text_free(&printable);
    return add(figure, label);
}

/* Adds a box in an item's color, with the words in it if they fit. Returns whether they fit. */
bool figure_chip(Figure *figure, Area area, Look look, const char *words)
{
    figure_box(figure, area, look.rgb, OUTLINE_RGB);
    bool fits = area.height >= FONT_SIZE && figure_text_width(figure, words) <= area.width;
    if (fits && *words)
        figure_label(figure, area.x + area.width / 2, area.y + area.height / 2, ANCHOR_MIDDLE,
                     ROLE_PLAIN, words)
            ->rgb = rgb_is_light(look.rgb) ? INK_RGB : PAPER_RGB;
    return fits;
}

static bool is_narrow_sign(Rune rune)
{
    for (const char *sign = "⌈⌉⌊⌋·₀₁₂₃"; *sign;)
        if (utf8_next(&sign) == rune)
            return true;
    return false;
}

/* Returns the estimated width of a character in ems. */
static double rune_advance(Rune rune)
{
    enum { DELETE = 0x7F, MULTIPLICATION_SIGN = 0xD7, FIRST_SYMBOL = 0x2100 };
    if (is_narrow_sign(rune))
        return 0.5;
    if (rune == MULTIPLICATION_SIGN)
        return 0.92;
    if (rune >= DELETE) {
        if (rune_width(rune) == 2)
            return 1.2;
        return rune_width(rune) * (rune >= FIRST_SYMBOL ? 0.9 : 0.68);
    }
    if (strchr(" .,:;!'|ijl", (int)rune))
        return 0.35;
    if (strchr("()[]/-frt", (int)rune))
        return 0.43;
    if (strchr("mwMW%@&#+=<>", (int)rune))
        return 0.92;
    return isupper((int)rune) ? 0.76 : 0.635;
}

/* The underscore of a subscript is not printed. */
static double points_in_dejavu(const char *words)
{
    double ems = 0;
    for (const char *at = words; *at;) {
        if (subscript_length(words, at) > 0)
            at++;
        ems += rune_advance(utf8_next(&at));
    }
    return ems * FONT_SIZE;
}

double figure_text_width(const Figure *figure, const char *words)
{
    return points_in_dejavu(words) * figure->type_width;
}

Typeface figure_typeface(const Figure *figure)
{
    return (Typeface){
        .width_of = points_in_dejavu, .scale = figure->type_width, .bold_scale = BOLD_SCALE};
}

/* SVG and TeX drop the blanks before a text, so a label is moved right by their width. */
static double indent_width(const Figure *figure, size_t blanks)
{
    return (double)blanks * figure_text_width(figure, " ");
}

static void add_indented_label(Figure *figure, const PrintedSpan *span, double y)
{
    size_t blanks = strspn(span->text, " ");
    double x = span->x + indent_width(figure, blanks);
    Role role = span->role == ROLE_VIOLATION ? ROLE_STRONG : span->role;
    Anchor anchor = span->is_flush_right ? ANCHOR_END : ANCHOR_START;
    if (span->is_flush_right)
        x += figure_text_width(figure, span->text) * (role_is_bold(span->role) ? BOLD_SCALE : 1);
    figure_label(figure, x, y, anchor, role, span->text + blanks)->is_math = span->is_math;
}

static void add_printed_span(Figure *figure, const PrintedSpan *span, const Looks *looks,
                             double top)
{
    enum { VIOLATION_TINT = 0xFFB3FF, CURSOR_TINT = 0xCFE3FF };
    double middle = top + LINE_HEIGHT / 2.0;
    Area area = {span->x, top + 0.5, span->width, LINE_HEIGHT - 1};
    if (role_is_highlight(span->role))
        figure_box(figure, (Area){area.x - 1.5, top, area.width + 3, LINE_HEIGHT},
                   span->role == ROLE_VIOLATION ? VIOLATION_TINT : CURSOR_TINT, NO_RGB);
    if (span->chip != NO_COLOR)
        figure_chip(figure, area, look_of(looks, span->chip), span->text);
    else if (!span->text)
        figure_box(figure, (Area){span->x, middle, span->width, 0}, NO_RGB, RULE_RGB);
    else
        add_indented_label(figure, span, middle);
}

/* A heading that stands beside the table of colors does not count, as it would split the table. */
static bool is_row_of_headings(const Printout *printout, size_t row)
{
    bool has_rule = false, has_chip = false;
    for (size_t i = 0; i < printout->count; i++) {
        const PrintedSpan *span = &printout->spans[i];
        has_rule |= span->row == row && !span->text;
        has_chip |= span->row == row && span->chip != NO_COLOR;
    }
    return has_rule && !has_chip;
}

void figure_add_printout(Figure *figure, const Printout *printout, const Looks *looks,
                         double leading)
{
    enum { LEADINGS_OVER_HEADING = 3 };
    for (size_t row = 0; row < printout->rows; row++) {
        if (is_row_of_headings(printout, row))
            figure_skip(figure, LEADINGS_OVER_HEADING * leading);
        for (size_t i = 0; i < printout->count; i++)
            if (printout->spans[i].row == row)
                add_printed_span(figure, &printout->spans[i], looks, figure->height);
        figure_skip(figure, LINE_HEIGHT + leading);
    }
}

/* Returns the end of the longest start of the first line that fits the width. */
static const char *fitting_end(const Figure *figure, const char *words, double width)
{
    const char *end = words;
    for (const char *at = words; *at && *at != '\n'; end = at) {
        width -= rune_advance(utf8_next(&at)) * FONT_SIZE * figure->type_width;
        if (width < 0)
            break;
    }
    return end;
}

void figure_fit_text(const Figure *figure, Text *text, const char *words, double width)
{
    if (figure_text_width(figure, words) <= width)
        text_add(text, "%s", words);
    else
        text_add(text, "%.*s…", (int)(fitting_end(figure, words, width - FONT_SIZE) - words),
                 words);
}

/* Takes room on the last line, or on a new line if need be, and returns the x of the room. */
double figure_take(Figure *figure, double width)
{
    if (figure->pen == 0 || figure->pen + width > figure->width) {
        figure->pen = 0;
        figure->height += LINE_HEIGHT;
    }
    double x = figure->pen;
    figure->pen += width + WORD_GAP;
    return x;
}

/* Returns where a line of that width ends, which is `words` if not even one word fits. */
static const char *line_end(const Figure *figure, const char *words, double width)
{
    const char *end = fitting_end(figure, words, width);
    if (!*end || *end == '\n')
        return end;
    while (end > words && !line_may_break(words, end))
        end--;
    return end;
}

void figure_write(Figure *figure, Role role, const char *words)
{
    double scale = role_is_bold(role) ? BOLD_SCALE : 1;
    Text line = {0};
    while (*words) {
        const char *end = line_end(figure, words, (figure->width - figure->pen) / scale);
        if (end == words && figure->pen > 0) {
            figure->pen = 0;
            words += *words == '\n';
            continue;
        }
        /* A word that is longer than a whole line is broken anywhere. */
        if (end == words && *end != '\n')
            end = fitting_end(figure, words, figure->width / scale);
        text_clear(&line);
        text_add_bytes(&line, words, (size_t)(end - words));
        double x = figure_take(figure, scale * figure_text_width(figure, text_string(&line)));
        size_t blanks = strspn(text_string(&line), " ");
        figure_label(figure, x + indent_width(figure, blanks), figure->height - LINE_HEIGHT / 2.0,
                     ANCHOR_START, role, text_string(&line) + blanks);
        words = end + (*end == ' ' || *end == '\n');
        if (*end)
            figure->pen = 0;
    }
    text_free(&line);
}

void figure_skip(Figure *figure, double points)
{
    figure->pen = 0;
    figure->height += points;
}
