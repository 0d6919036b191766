#include "export/shapes.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { INK_RGB = 0x1A1A1A, OUTLINE_RGB = 0x333333, WORD_GAP = 3 };

uint32_t role_rgb(Role role)
{
    static const uint32_t inks[ROLES] = {
        [ROLE_FAINT] = 0x666666,         [ROLE_ACCENT] = 0x0050C8,
        [ROLE_KEY] = 0x0050C8,           [ROLE_GOOD] = 0x00753F,
        [ROLE_WARNING] = 0xA86400,       [ROLE_BAD] = 0xC40000,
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
                   .is_bold = role == ROLE_STRONG || role == ROLE_KEY,
                   .text = string_copy(text_string(&printable))};
    text_free(&printable);
    return add(figure, label);
}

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

/* In ems. */
static double rune_advance(Rune rune)
{
    if (rune >= 0x7F)
        return rune_width(rune) == 2 ? 1.2 : rune_width(rune) * (rune >= 0x2100 ? 0.9 : 0.68);
    if (strchr(" .,:;!'|ijl", (int)rune))
        return 0.35;
    if (strchr("()[]/-frt", (int)rune))
        return 0.43;
    return strchr("mwMW%@&#+=<>", (int)rune) ? 0.92 : isupper((int)rune) ? 0.76 : 0.635;
}

double figure_text_width(const Figure *figure, const char *words)
{
    double ems = 0;
    while (*words)
        ems += rune_advance(utf8_next(&words));
    return ems * FONT_SIZE * figure->type_width;
}

/* The end of the most characters that fit. */
static const char *fitting_end(const Figure *figure, const char *words, double width)
{
    const char *end = words;
    for (const char *at = words;
         *at && *at != '\n' &&
         (width -= rune_advance(utf8_next(&at)) * FONT_SIZE * figure->type_width) >= 0;)
        end = at;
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

/* Where a line of that width ends; at the start of the words if not even one fits. */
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
    /* Bold type is wider. */
    double scale = role == ROLE_STRONG || role == ROLE_KEY ? 1.13 : 1;
    Text line = {0};
    while (*words) {
        const char *end = line_end(figure, words, (figure->width - figure->pen) / scale);
        if (end == words && figure->pen > 0) {
            figure->pen = 0;
            words += *words == '\n';
            continue;
        }
        end = end > words || *end == '\n' ? end : fitting_end(figure, words, figure->width / scale);
        text_clear(&line);
        text_add_bytes(&line, words, (size_t)(end - words));
        double x = figure_take(figure, scale * figure_text_width(figure, text_string(&line)));
        figure_label(figure, x, figure->height - LINE_HEIGHT / 2.0, ANCHOR_START, role,
                     text_string(&line));
        words = end + (*end == ' ' || *end == '\n');
        figure->pen = *end ? 0 : figure->pen;
    }
    text_free(&line);
}

void figure_skip(Figure *figure, double points)
{
    figure->pen = 0;
    figure->height += points;
}
