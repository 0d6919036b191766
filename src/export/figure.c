#include "export/figure.h"

#include "chromabin/base/memory.h"
#include "export/figure_bins.h"
#include "export/figure_panel.h"

#include <string.h>

enum {
    LANES_TOP = 28,
    BODY_TOP = 30,
    REASON_LINES = 2,
    LEGEND_FONT_SIZE = 8,
    CAPTION_FONT_SIZE = 13
};

typedef enum { PANEL_BESIDE, PANEL_BELOW } Arrangement;

static void add_reason(Figure *lane, const Exhibit *exhibit)
{
    Area area = {MARGIN, lane->height, lane->width - 2 * MARGIN, FONT_SIZE};
    if (exhibit_shows(exhibit, PART_REASONS))
        figure_paragraph(lane, area, INK_RGB, exhibit->reason);
    lane->height = MAX(lane->height, area.y + REASON_LINES * LINE_HEIGHT);
}

static Figure lane_of(const Exhibit *exhibit, Arrangement arrangement, Text *legend)
{
    Figure lane = {0};
    figure_add_bins(&lane, exhibit, MARGIN, BODY_TOP, legend);
    if (arrangement == PANEL_BESIDE)
        figure_add_panel(&lane, exhibit, lane.width + MARGIN, BODY_TOP + 4, legend);
    else
        figure_add_panel(&lane, exhibit, MARGIN, lane.height + 4, legend);
    Text heading = {0};
    exhibit_heading(&heading, exhibit);
    Shape *label = figure_label(&lane, MARGIN, 10, ANCHOR_START, "%s", text_string(&heading));
    label->bold = exhibit->reason != NULL;
    label->rgb = label->bold ? INK_RGB : FAINT_RGB;
    text_free(&heading);
    if (exhibit->reason)
        add_reason(&lane, exhibit);
    return lane;
}

/* Two or three runs stand in a row, each above its panel. Four would be too wide for a slide, and
 * form a square. */
static void add_lanes(Figure *figure, const Slide *slide, Text *legend)
{
    Arrangement arrangement = slide->count == 2 || slide->count == 3 ? PANEL_BELOW : PANEL_BESIDE;
    size_t columns = arrangement == PANEL_BELOW ? slide->count : 2;
    Figure lanes[SIDE_BY_SIDE_LIMIT];
    double width = 0, height = 0;
    for (size_t i = 0; i < slide->count; i++) {
        lanes[i] = lane_of(&slide->exhibits[i], arrangement, legend);
        width = MAX(width, lanes[i].width);
        height = MAX(height, lanes[i].height);
    }
    for (size_t i = 0; i < slide->count; i++) {
        size_t row = i / columns, column = i % columns;
        figure_paste(figure, &lanes[i], (width + MARGIN) * (double)column,
                     LANES_TOP + height * (double)row);
    }
}

/* Each of `lines` ends in a newline. One that several runs have is drawn once. */
static void add_legend(Figure *figure, const char *lines)
{
    Text distinct = {0}, line = {0};
    for (; *lines; lines += line.length + 1) {
        text_clear(&line);
        text_add_bytes(&line, lines, strcspn(lines, "\n"));
        if (!strstr(text_string(&distinct), text_string(&line)))
            text_add(&distinct, "%s\n", text_string(&line));
    }
    figure_paragraph(
        figure, (Area){MARGIN, figure->height + 2, figure->width - 2 * MARGIN, LEGEND_FONT_SIZE},
        FAINT_RGB, text_string(&distinct));
    text_free(&distinct);
    text_free(&line);
}

Figure figure_of(const Slide *slide, Captions captions)
{
    Figure figure = {0};
    Text legend = {0};
    add_lanes(&figure, slide, &legend);
    figure_label(&figure, MARGIN, MARGIN + 6, ANCHOR_START, "%s", slide->title)->bold = true;
    if (captions == WITH_CAPTIONS)
        figure_paragraph(
            &figure,
            (Area){MARGIN, figure.height + 4, figure.width - 2 * MARGIN, CAPTION_FONT_SIZE},
            INK_RGB, slide->caption);
    add_legend(&figure, text_string(&legend));
    text_free(&legend);
    return figure;
}
