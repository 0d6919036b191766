/* This file writes a figure as an SVG image. The HTML export uses it for its pictures too.
 *
 * A figure is a list of shapes, which are boxes and labels, measured in points. A rune is a Unicode
 * character. `type_width` is the width of the font relative to DejaVu Sans. */
#include "export/formats.h"

#include "chromabin/base/text.h"
#include "export/figure.h"

enum { SUBSCRIPT_SIZE = 6 };
/* A label's baseline lies this many ems under its middle. */
#define BASELINE_DROP 0.34

const FigureSettings svg_settings = {.type_width = 1};

/* Writes one character, escaped for XML, and moves `at` past it. */
void svg_put_rune(FILE *out, const char **at)
{
    const char *start = *at;
    Rune rune = utf8_next(at);
    if (rune == '<')
        fputs("&lt;", out);
    else if (rune == '>')
        fputs("&gt;", out);
    else if (rune == '&')
        fputs("&amp;", out);
    else if (rune_is_control(rune) && rune != '\n')
        putc('?', out); /* XML has no such characters. */
    else
        fwrite(start, 1, (size_t)(*at - start), out);
}

void svg_put_text(FILE *out, const char *text)
{
    while (*text)
        svg_put_rune(out, &text);
}

static void put_paint(FILE *out, const char *key, uint32_t rgb)
{
    fprintf(out, rgb == NO_RGB ? " %s=\"none\"" : " %s=\"#%06x\"", key, rgb);
}

/* A box is written as a path, since a rectangle of no height would not be drawn. */
static void put_box(FILE *out, const Shape *box)
{
    Area area = box->area;
    fprintf(out, "<path d=\"M%.2f %.2fh%.2f", area.x, area.y, area.width);
    if (area.height > 0)
        fprintf(out, "v%.2fh%.2fz", area.height, -area.width);
    putc('"', out);
    put_paint(out, "fill", box->rgb);
    put_paint(out, "stroke", box->outline);
    if (box->is_dashed)
        fputs(" stroke-dasharray=\"1.5 1\"", out);
    else if (box->rgb == NO_RGB)
        fputs(" stroke-width=\"0.8\"", out);
    if (box->text) {
        fputs("><title>", out);
        svg_put_text(out, box->text);
        fputs("</title></path>\n", out);
    } else {
        fputs("/>\n", out);
    }
}

static void put_label(FILE *out, const Shape *label)
{
    static const char *const anchors[] = {[ANCHOR_START] = "",
                                          [ANCHOR_MIDDLE] = " text-anchor=\"middle\"",
                                          [ANCHOR_END] = " text-anchor=\"end\""};
    fprintf(out, "<text x=\"%.2f\" y=\"%.2f\" fill=\"#%06x\"%s%s>", label->area.x,
            label->area.y + BASELINE_DROP * FONT_SIZE, label->rgb, anchors[label->anchor],
            label->is_bold ? " font-weight=\"bold\"" : "");
    for (const char *at = label->text; *at;) {
        size_t subscript = subscript_length(label->text, at);
        if (subscript == 0) {
            svg_put_rune(out, &at);
            continue;
        }
        /* A space of no width brings the line back up. */
        fprintf(out,
                "<tspan dy=\"1.5\" font-size=\"%d\">%.*s</tspan><tspan dy=\"-1.5\">&#8203;</tspan>",
                SUBSCRIPT_SIZE, (int)subscript, at + 1);
        at += 1 + subscript;
    }
    fputs("</text>\n", out);
}

void svg_put_figure(FILE *out, const Figure *figure, double margin)
{
    /* At the image's natural size, the type is 12 points high. */
    static const double zoom = 12.0 / FONT_SIZE;
    double width = figure->width + 2 * margin, height = figure->height + 2 * margin;
    fprintf(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0fpt\" height=\"%.0fpt\" "
        "viewBox=\"%.0f %.0f %.0f %.0f\" "
        "font-family=\"DejaVu Sans, Verdana, sans-serif\" font-size=\"%d\" stroke-width=\"0.4\">\n"
        "<rect x=\"%.0f\" y=\"%.0f\" width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n",
        zoom * width, zoom * height, -margin, -margin, width, height, FONT_SIZE, -margin, -margin);
    for (size_t i = 0; i < figure->count && !ferror(out); i++) {
        if (figure->shapes[i].kind == SHAPE_BOX)
            put_box(out, &figure->shapes[i]);
        else
            put_label(out, &figure->shapes[i]);
    }
    fputs("</svg>\n", out);
}

/* Returns whether the request is for a single picture that is small enough. */
bool export_svg_check(const ExportRequest *request, Text *notes, Error *error)
{
    (void)notes;
    if (request->next || request->has_answers)
        return FAIL(
            error,
            "an SVG holds one picture; for several inputs or --answers, use --format html or tikz");
    if (request->is_sequence)
        return FAIL(error, "an SVG holds one step; give --step K for each, or use --format html or "
                           "tikz with --steps");
    if (measure_export(request, svg_settings, SVG_SHAPE_LIMIT).shapes > SVG_SHAPE_LIMIT)
        return FAIL(error,
                    "the figure is too large for a page (over %d shapes); export an earlier step, "
                    "fewer algorithms, or text",
                    SVG_SHAPE_LIMIT);
    return true;
}

void export_svg(FILE *out, const ExportRequest *request)
{
    Slides slides = slides_of(request);
    slides_next(&slides);
    Figure figure = figure_of(&slides.slide, svg_settings.type_width);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", out);
    svg_put_figure(out, &figure, LINE_HEIGHT);
    figure_free(&figure);
    slides_free(&slides);
}
