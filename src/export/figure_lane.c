#include "export/figure_parts.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/words.h"

/* It takes as many lines as any lane's does, so that their bins stand level. */
static void add_heading(Figure *figure, const Picture *picture, const Lane *lane)
{
    double top = figure->height, height = 0;
    for (const Lane *each = picture->lanes; each < picture->lanes + picture->count; each++) {
        Figure heading = figure_like(figure, figure->width);
        Text words = {0};
        words_of_heading(&words, picture, each);
        figure_write(&heading, ROLE_STRONG, text_string(&words));
        height = MAX(height, heading.height);
        if (each == lane)
            figure_paste(figure, &heading, 0, top);
        figure_free(&heading);
        text_free(&words);
    }
    figure->height = top + height;
}

void figure_add_lane(Figure *figure, const Picture *picture, const Lane *lane, BinRoom room)
{
    add_heading(figure, picture, lane);
    const View *view = view_of_lane(picture, lane);
    if ((room.is_compact && view->has_shelves) ||
        !figure_add_bins(figure, picture, lane, room.height))
        figure_add_compact_shelves(figure, picture, lane, room.height);
}
