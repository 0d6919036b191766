#include "ui/views/sidebar.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/picture/views.h"

static const Panel *const panels[] = {ALL_PANELS(ADDRESS_OF)};

enum { PANELS = COUNT_OF(panels), LEAST_STAGE_WIDTH = 28, LEAST_STAGE_ROWS = 10, GAP = 2 };

static Parts panels_of_shape(PanelShape shape)
{
    Parts parts = 0;
    for (size_t i = 0; i < PANELS; i++)
        parts |= panels[i]->shape == shape ? parts_of(panels[i]->part) : 0;
    return parts;
}

const Panel *panel_at(size_t index)
{
    return index < PANELS ? panels[index] : NULL;
}

/* The panel of a turn: the one that the user asked for last comes first. */
static size_t in_turn(const Scene *scene, size_t turn)
{
    size_t favored = 0;
    for (size_t i = 0; i < PANELS; i++)
        favored = panels[i]->part == scene->picture.presentation.favored ? i : favored;
    return turn == 0 ? favored : turn <= favored ? turn - 1 : turn;
}

/* Gives the panels of some turns up to `most` more rows each, as far as they want them. */
static void top_up(const size_t *turns, size_t count, const Rows asked[PANELS], int most,
                   int rows[PANELS], int *spare)
{
    for (const size_t *i = turns; i < turns + count; i++) {
        int more = rows[*i] > 0 ? MIN(MIN(asked[*i].wanted - rows[*i], *spare), most) : 0;
        rows[*i] += more;
        *spare -= more;
    }
}

/* Shares out rows among the panels of a set, and returns how many were taken. The first few get
 * what they need, then a heading each, then what they want. The others get what is left. */
static int share_rows(const Canvas *canvas, const Scene *scene, Parts set, Rect area, int gap,
                      int rows[PANELS])
{
    enum { FIRST_FEW = 3 };
    size_t turns[PANELS];
    Rows asked[PANELS] = {0};
    int spare = area.height + gap;
    for (size_t turn = 0; turn < PANELS; turn++) {
        size_t i = turns[turn] = in_turn(scene, turn);
        if (set & parts_of(panels[i]->part) && scene_shows(scene, panels[i]->part))
            asked[i] = panels[i]->rows(canvas, scene, area.width);
        rows[i] = asked[i].least > 0 && asked[i].least + gap <= spare ? asked[i].least : 0;
        spare -= rows[i] > 0 ? rows[i] + gap : 0;
        if (turn + 1 < FIRST_FEW)
            continue;
        top_up(turns, turn + 1, asked, 1, rows, &spare);
        top_up(turns, turn + 1, asked, area.height, rows, &spare);
    }
    return MAX(area.height - spare, 0);
}

static void stack(Sidebar *sidebar, const int rows[PANELS], Rect area, int gap)
{
    for (size_t i = 0; i < PANELS; i++) {
        if (rows[i] == 0)
            continue;
        sidebar->places[sidebar->count].panel = panels[i];
        sidebar->places[sidebar->count++].area = take_top(&area, rows[i]);
        take_top(&area, gap);
    }
}

Sidebar sidebar_under(const Canvas *canvas, const Scene *scene, Parts set, Rect *area)
{
    enum { LEAST_WIDTH = 38, ROOMY_WIDTH = 44, ROOMY_ROWS = 26 };
    Parts asked = scene->picture.presentation.asked;
    bool is_roomy = area->height >= ROOMY_ROWS &&
                    (scene->picture.count == 1 || !scene->picture.view->has_shelves);
    int most = MIN(area->height - LEAST_STAGE_ROWS, is_roomy ? area->height / 3 : area->height),
        height = 0;
    Sidebar sidebar = {0};
    for (size_t turn = 0; turn < PANELS; turn++) {
        const Panel *panel = panels[in_turn(scene, turn)];
        bool is_asked = asked & parts_of(panel->part);
        int width = (area->width + GAP) / (int)(sidebar.count + 1) - GAP;
        if (panel->shape == PANEL_PLAIN || !(set & parts_of(panel->part)) ||
            !scene_shows(scene, panel->part) ||
            (!is_asked && (!is_roomy || panel->shape == PANEL_TALL)) ||
            width < (is_asked ? LEAST_WIDTH : ROOMY_WIDTH))
            continue;
        Rows rows = panel->rows(canvas, scene, width);
        if (rows.least == 0 || rows.least > most)
            continue;
        sidebar.places[sidebar.count++].panel = panel;
        height = CLAMP(rows.wanted, height, most);
    }
    Rect below = take_bottom(area, height);
    int width = (below.width + GAP) / (int)MAX(sidebar.count, 1) - GAP;
    for (size_t i = 0; i < sidebar.count; i++, take_left(&below, GAP))
        sidebar.places[i].area = take_left(&below, width);
    take_bottom(area, height > 0 && area->height > LEAST_STAGE_ROWS + 2);
    return sidebar;
}

bool sidebar_has(const Sidebar *sidebar, Part part)
{
    for (size_t i = 0; i < sidebar->count; i++)
        if (sidebar->places[i].panel->part == part)
            return true;
    return false;
}

/* Bins without lids need little room, and older lessons count on their panels. */
static Parts wanted_beside(const Canvas *canvas, const Scene *scene)
{
    const Picture *picture = &scene->picture;
    bool is_roomy = (canvas->width >= 110 && canvas->height >= 30) || !picture->view->has_lids ||
                    lesson_predates(picture->instance, 3);
    return is_roomy ? all_parts() : picture->presentation.asked;
}

Sidebar sidebar_beside(const Canvas *canvas, const Scene *scene, Rect *area)
{
    int width = CLAMP(canvas->width * 3 / 8, canvas->glyphs == GLYPHS_FULL ? 39 : 44, 64);
    Parts wanted = wanted_beside(canvas, scene), wordy = panels_of_shape(PANEL_WORDY);
    if (area->width < width + GAP + LEAST_STAGE_WIDTH || area->height < 10)
        return sidebar_under(canvas, scene, all_parts(), area);
    Sidebar sidebar = {0};
    int rows[PANELS] = {0}, gap = area->height >= 26;
    bool has_row_below = area->height >= 30 && area->width - width >= 84;
    Rect column = {0, 0, width, area->height}, beside = {0};
    if (share_rows(canvas, scene, has_row_below ? wanted & ~wordy : wanted, column, gap, rows) >
        0) {
        beside = take_right(area, width);
        take_right(area, GAP);
    }
    if (has_row_below)
        sidebar = sidebar_under(canvas, scene, wordy, area);
    stack(&sidebar, rows, beside, gap);
    return sidebar;
}
