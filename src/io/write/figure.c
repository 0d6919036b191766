#include "io/write/figure.h"

#include "io/write/figure_bins.h"
#include "io/write/figure_panel.h"

#include <string.h>

enum { BODY_TOP = 58, LEGEND_FONT_SIZE = 8 };

static void add_heading(Figure *figure, const Exhibit *exhibit)
{
    const Instance *instance = exhibit->moment->history->instance;
    Text heading = {0};
    exhibit_heading(&heading, exhibit);
    figure_label(figure, MARGIN, MARGIN + 6, ANCHOR_START, "%s",
                 *instance->title ? instance->title : instance->name)
        ->bold = true;
    figure_label(figure, MARGIN, MARGIN + 6 + LINE_HEIGHT, ANCHOR_START, "%s",
                 text_string(&heading))
        ->rgb = FAINT_RGB;
    text_free(&heading);
}

/* Each of `lines` ends in a newline. */
static void add_legend(Figure *figure, const char *lines)
{
    Area area = {MARGIN, figure->height + 2, figure->width - 2 * MARGIN, LEGEND_FONT_SIZE};
    Text line = {0};
    for (; *lines; lines += line.length + 1) {
        text_clear(&line);
        text_add_bytes(&line, lines, strcspn(lines, "\n"));
        area.y = figure_paragraph(figure, area, FAINT_RGB, text_string(&line));
    }
    text_free(&line);
}

Figure figure_of(const Exhibit *exhibit)
{
    Figure figure = {0};
    Text legend = {0};
    figure_add_bins(&figure, exhibit, MARGIN, BODY_TOP, &legend);
    figure_add_panel(&figure, exhibit, figure.width + MARGIN, BODY_TOP + 4, &legend);
    add_heading(&figure, exhibit);
    add_legend(&figure, text_string(&legend));
    text_free(&legend);
    return figure;
}
