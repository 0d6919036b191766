/* N_c, CD_c and α_c of each color, beside its shelf in small. */
#include "chromabin/base/memory.h"
#include "chromabin/picture/words.h"
#include "ui/terminal/typeset.h"
#include "ui/views/bookcase.h"
#include "ui/views/panel.h"

/* With the row that counts the others. */
static int rows_for(const Canvas *canvas, const Scene *scene, int width, int most)
{
    int each = bookcase_rows_each(canvas, &scene->picture, width);
    size_t count =
               MAX(scene->runs->instance->palette.count, scene->picture.is_open_ended ? 3U : 1U),
           shown = (size_t)MAX(most / each, 1);
    return count <= MAX(shown, 3 / (size_t)each) ? (int)count * each : (int)shown * each + 1;
}

static Marks draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    const Picture *picture = &scene->picture;
    bool is_uncolored = instance_is_uncolored(picture->instance);
    Text bounds = {0}, note = {0};
    words_of_bounds(&bounds, picture);
    markup_add(&note, picture_points_at(picture, NO_COLOR, PART_D) ? "⟦▸ %s⟧" : "%s",
               text_string(&bounds));
    panel_heading(canvas, &area, is_uncolored ? "No colors" : "Colors", text_string(&note));
    text_free(&bounds);
    text_free(&note);
    if (is_uncolored)
        return 0;
    Bookcase bookcase =
        bookcase_layout(canvas, picture, &shelves_view, area, NO_COLOR, SMALL_SHELVES);
    return draw_bookcase(canvas, &bookcase, picture, lane);
}

static Rows rows(const Canvas *canvas, const Scene *scene, int width)
{
    if (instance_is_uncolored(scene->runs->instance))
        return (Rows){1, 1};
    return (Rows){1 + rows_for(canvas, scene, width, 2),
                  1 + rows_for(canvas, scene, width, MAX(canvas->height / 4, 6))};
}

const Panel colors_panel = {PART_COLORS, "N_c, CD_c and α_c, and each color's shelf", rows, draw,
                            PANEL_PLAIN};
