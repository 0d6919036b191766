#include "export/svg.h"

#include "chromabin/base/unicode.h"
#include "export/survey.h"

static void put_rune(FILE *out, const char **at)
{
    const char *start = *at;
    Rune rune = utf8_next(at);
    if (rune == '<' || rune == '>' || rune == '&')
        fputs(rune == '<' ? "&lt;" : rune == '>' ? "&gt;" : "&amp;", out);
    else if ((rune_is_control(rune) && rune != '\n') || rune == 0xFFFE || rune == 0xFFFF)
        putc('?', out); /* XML has no such characters. */
    else
        fwrite(start, 1, (size_t)(*at - start), out);
}

void svg_put_text(FILE *out, const char *text)
{
    while (*text)
        put_rune(out, &text);
}

static void put_text(FILE *out, const Shape *label)
{
    for (const char *at = label->text; *at;) {
        if (label->is_formula && *at == '_') {
            fprintf(out,
                    "<tspan dy=\"2\" font-size=\"7\">%c</tspan><tspan dy=\"-2\">&#8202;</tspan>",
                    at[1]);
            at += 2;
        } else {
            put_rune(out, &at);
        }
    }
}

static void end_box(FILE *out, const Shape *box)
{
    if (!box->text) {
        fputs("/>\n", out);
        return;
    }
    fputs("><title>", out);
    svg_put_text(out, box->text);
    fputs("</title></rect>\n", out);
}

static void put_shape(FILE *out, const Shape *shape)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    if (shape->kind == SHAPE_BOX) {
        fprintf(out,
                "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"#%06x\" "
                "stroke=\"#%06x\" stroke-width=\"0.4\"",
                shape->x, shape->y, shape->width, shape->height, shape->rgb, OUTLINE_RGB);
        end_box(out, shape);
    } else if (shape->kind == SHAPE_LINE) {
        fprintf(out,
                "<path d=\"M%.2f %.2fl%.2f %.2f\" stroke=\"#%06x\" stroke-width=\"0.9\" "
                "stroke-linecap=\"square\"/>\n",
                shape->x, shape->y, shape->width, shape->height, shape->rgb);
    } else {
        fprintf(
            out,
            "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%.1f\" fill=\"#%06x\" text-anchor=\"%s\"%s>",
            shape->x, shape->y + 0.34 * shape->height, shape->height, shape->rgb,
            anchors[shape->anchor], shape->bold ? " font-weight=\"bold\"" : "");
        put_text(out, shape);
        fputs("</text>\n", out);
    }
}

void svg_put_figure(FILE *out, const Figure *figure, Area frame)
{
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0fpt\" height=\"%.0fpt\" "
            "viewBox=\"0 0 %.0f %.0f\" font-family=\"DejaVu Sans, Verdana, sans-serif\">\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n",
            frame.width, frame.height, frame.width, frame.height);
    for (size_t i = 0; i < figure->count && !ferror(out); i++)
        put_shape(out, &figure->shapes[i]);
    fputs("</svg>\n", out);
}

bool export_svg_check(const Show *show, Error *error)
{
    if (show->is_sequence)
        return FAIL(error, "an SVG holds one step; give --step K for each, or use --format html or "
                           "tikz with --steps");
    return survey_of(show, WITH_CAPTIONS, SVG_SHAPE_LIMIT).shapes <= SVG_SHAPE_LIMIT ||
           FAIL(error,
                "the figure is too large for a page (over %d shapes); export an earlier step, "
                "fewer algorithms, or text",
                SVG_SHAPE_LIMIT);
}

void export_svg(FILE *out, const Show *show)
{
    Slides slides = slides_of(show);
    slides_next(&slides);
    Figure figure = figure_of(&slides.slide, WITH_CAPTIONS);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", out);
    svg_put_figure(out, &figure, (Area){0, 0, figure.width, figure.height});
    figure_free(&figure);
    slides_free(&slides);
}
