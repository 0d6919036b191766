#include "ui/views/sidebar.h"

#include "chromabin/base/memory.h"

static const Panel *const panels[] = {ALL_PANELS(ADDRESS_OF)};

enum { PANELS = COUNT_OF(panels), LEAST_STAGE_WIDTH = 28, LEAST_STAGE_ROWS = 7, GAP = 2 };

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
        favored = panels[i]->part == scene->picture.staging.favored ? i : favored;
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

/* One or two stacks at the bottom of the area, of at most `most` rows. */
static void stack_below(Sidebar *sidebar, const Canvas *canvas, const Scene *scene, Rect *area,
                        int most, Parts left, Parts right)
{
    int rows[2][PANELS] = {{0}}, width = right ? (area->width - GAP) / 2 : area->width;
    Rect room = {0, 0, width, MAX(most, 0)};
    int first = share_rows(canvas, scene, left, room, 0, rows[0]),
        second = share_rows(canvas, scene, right, room, 0, rows[1]);
    Rect below = take_bottom(area, MAX(first, second));
    stack(sidebar, rows[0], take_left(&below, second > 0 ? width : below.width), 0);
    take_left(&below, GAP);
    stack(sidebar, rows[1], below, 0);
}

Sidebar sidebar_under_shelves(const Canvas *canvas, const Scene *scene, Rect *area)
{
    enum { LEAST_WIDTH = 38, ROOMY_WIDTH = 56, ROOMY_ROWS = 26, LEAST_SHELF_ROWS = 7 };
    Parts asked = scene->picture.staging.asked;
    bool is_roomy = area->height >= ROOMY_ROWS && scene->picture.count == 1;
    int most = MIN(area->height - LEAST_SHELF_ROWS, is_roomy ? area->height / 3 : area->height),
        height = 0;
    Sidebar sidebar = {0};
    for (size_t turn = 0; turn < PANELS; turn++) {
        const Panel *panel = panels[in_turn(scene, turn)];
        bool is_asked = asked & parts_of(panel->part);
        int width = (area->width + GAP) / (int)(sidebar.count + 1) - GAP;
        if (panel == &colors_panel || panel == &invariants_panel ||
            !scene_shows(scene, panel->part) || (!is_asked && !is_roomy) ||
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
    take_bottom(area, height > 0 && is_roomy);
    return sidebar;
}

Sidebar sidebar_below(const Canvas *canvas, const Scene *scene, Rect *area)
{
    Sidebar sidebar = {0};
    Parts plain = panels_of_shape(PANEL_PLAIN), wordy = panels_of_shape(PANEL_WORDY),
          verdicts = parts_of(PART_INVARIANTS);
    int most = MIN(area->height - LEAST_STAGE_ROWS, MAX(area->height * 2 / 5, 7));
    most = MAX(most, MIN(area->height - 5, 7));
    if (area->width >= 76 && area->height >= 26) {
        stack_below(&sidebar, canvas, scene, area, most * 3 / 5, verdicts, wordy);
        stack_below(&sidebar, canvas, scene, area, most * 3 / 5, plain & ~verdicts, 0);
    } else {
        stack_below(&sidebar, canvas, scene, area, most, plain | wordy, 0);
    }
    return sidebar;
}

Sidebar sidebar_beside(const Canvas *canvas, const Scene *scene, Rect *area)
{
    int width = CLAMP(canvas->width * 3 / 8, canvas->glyphs == GLYPHS_FULL ? 39 : 44, 64);
    if (area->width < width + GAP + LEAST_STAGE_WIDTH || area->height < 10)
        return sidebar_below(canvas, scene, area);
    Sidebar sidebar = {0};
    int rows[PANELS] = {0}, gap = area->height >= 26;
    bool has_row_below = area->height >= 30 && area->width - width >= 84;
    Parts wordy = panels_of_shape(PANEL_WORDY);
    Rect column = {0, 0, width, area->height};
    if (share_rows(canvas, scene, has_row_below ? ~wordy : ~(Parts)0, column, gap, rows) > 0) {
        stack(&sidebar, rows, take_right(area, width), gap);
        take_right(area, 1 + gap);
    }
    size_t beside = sidebar.count;
    if (has_row_below)
        stack_below(&sidebar, canvas, scene, area, area->height / 3, parts_of(PART_RULE),
                    wordy & ~parts_of(PART_RULE));
    take_bottom(area, sidebar.count > beside);
    return sidebar;
}
