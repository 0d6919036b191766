#include "io/write/export_svg.h"

#include "io/write/figure.h"

static void put_text(FILE *out, const Shape *label)
{
    for (const char *at = label->text; *at; at++) {
        if (label->is_formula && *at == '_')
            fprintf(out,
                    "<tspan dy=\"2\" font-size=\"7\">%c</tspan><tspan dy=\"-2\">&#8202;</tspan>",
                    *++at);
        else if (*at == '<' || *at == '>' || *at == '&')
            fputs(*at == '<' ? "&lt;" : *at == '>' ? "&gt;" : "&amp;", out);
        else
            putc(*at, out);
    }
}

static void put_shape(FILE *out, const Shape *shape)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    if (shape->kind == SHAPE_BOX) {
        fprintf(out,
                "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"#%06x\" "
                "stroke=\"#%06x\" stroke-width=\"0.4\"/>\n",
                shape->x, shape->y, shape->width, shape->height, shape->rgb, OUTLINE_RGB);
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

void export_svg(FILE *out, const Exhibit *exhibit)
{
    Figure figure = figure_of(exhibit);
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0fpt\" height=\"%.0fpt\" "
            "viewBox=\"0 0 %.0f %.0f\" font-family=\"DejaVu Sans, Verdana, sans-serif\">\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n",
            figure.width, figure.height, figure.width, figure.height);
    for (size_t i = 0; i < figure.count && !ferror(out); i++)
        put_shape(out, &figure.shapes[i]);
    fputs("</svg>\n", out);
    figure_free(&figure);
}
