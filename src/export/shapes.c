#include "export/shapes.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "chromabin/picture/looks.h"

#include <stdlib.h>
#include <string.h>

void figure_free(Figure *figure)
{
    for (size_t i = 0; i < figure->count; i++)
        free(figure->shapes[i].text);
    free(figure->shapes);
}

double label_width(const char *words)
{
    return 0.66 * FONT_SIZE * (double)utf8_width(words);
}

static Shape *add(Figure *figure, Shape shape)
{
    double reach = shape.kind != SHAPE_LABEL ? shape.width
                   : shape.anchor == ANCHOR_START
                       ? label_width(shape.text) * shape.height / FONT_SIZE
                       : 0;
    double depth = shape.kind == SHAPE_LABEL ? shape.height / 2 : MAX(shape.height, 0);
    figure->width = MAX(figure->width, shape.x + reach + MARGIN);
    figure->height = MAX(figure->height, shape.y + depth + MARGIN);
    RESERVE(figure->shapes, figure->allocated, figure->count + 1);
    figure->shapes[figure->count] = shape;
    return &figure->shapes[figure->count++];
}

static Shape shape_in(Area area, ShapeKind kind, uint32_t rgb)
{
    return (Shape){.kind = kind,
                   .x = area.x,
                   .y = area.y,
                   .width = area.width,
                   .height = area.height,
                   .rgb = rgb};
}

void figure_paste(Figure *figure, Figure *part, double x, double y)
{
    for (size_t i = 0; i < part->count; i++) {
        Shape shape = part->shapes[i];
        shape.x += x;
        shape.y += y;
        add(figure, shape);
    }
    figure->width = MAX(figure->width, x + part->width);
    figure->height = MAX(figure->height, y + part->height);
    free(part->shapes);
    *part = (Figure){0};
}

void figure_box(Figure *figure, Area area, uint32_t rgb)
{
    add(figure, shape_in(area, SHAPE_BOX, rgb));
}

void figure_line(Figure *figure, double x, double y, double width, double height)
{
    add(figure, shape_in((Area){x, y, width, height}, SHAPE_LINE, OUTLINE_RGB));
}

static Shape *add_words(Figure *figure, Area area, Anchor anchor, uint32_t rgb, const char *words)
{
    Text printable = {0};
    text_add_printable(&printable, words, false);
    Shape label = shape_in(area, SHAPE_LABEL, rgb);
    label.anchor = anchor;
    label.text = string_copy(text_string(&printable));
    text_free(&printable);
    return add(figure, label);
}

Shape *figure_label(Figure *figure, double x, double y, Anchor anchor, const char *format, ...)
{
    Text words = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&words, format, arguments);
    va_end(arguments);
    Shape *label =
        add_words(figure, (Area){x, y, 0, FONT_SIZE}, anchor, INK_RGB, text_string(&words));
    text_free(&words);
    return label;
}

void figure_tagged_box(Figure *figure, Area area, uint32_t rgb, const char *tag)
{
    figure_box(figure, area, rgb);
    if (!*tag || area.height < LOWEST_TAGGED_BOX)
        return;
    double size = MIN(FONT_SIZE * MIN(1, 0.85 * area.width / label_width(tag)), 0.9 * area.height);
    add_words(figure, (Area){area.x + area.width / 2, area.y + area.height / 2, 0, size},
              ANCHOR_MIDDLE, rgb_is_light(rgb) ? INK_RGB : PAPER_RGB, tag);
}

void figure_pointer(Figure *figure, double x, double y, const char *arrow)
{
    add_words(figure, (Area){x, y, 0, FONT_SIZE}, ANCHOR_MIDDLE, POINTER_RGB, arrow);
}

/* The bytes of the whole words that fit in `cells`; at least those of one. */
static size_t line_length(const char *words, double cells)
{
    size_t length = 0;
    for (const char *at = words; *at && *at != '\n' && (cells > 0 || length == 0);) {
        cells -= rune_width(utf8_next(&at));
        if ((*at == ' ' || *at == '\n' || !*at) && (cells >= 0 || length == 0))
            length = (size_t)(at - words);
    }
    return length;
}

double figure_paragraph(Figure *figure, Area area, uint32_t rgb, const char *words)
{
    double cells = area.width * FONT_SIZE / (label_width("x") * area.height);
    Text line = {0};
    for (; *words; words += strspn(words, " ")) {
        text_clear(&line);
        text_add_bytes(&line, words, line_length(words, cells));
        add_words(figure, area, ANCHOR_START, rgb, text_string(&line));
        words += line.length;
        words += strspn(words, " ");
        words += *words == '\n';
        area.y += 1.4 * area.height;
    }
    text_free(&line);
    return area.y;
}
