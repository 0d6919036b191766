/* The two invariants and the bound in the paper's terms, and what the theory promises with sizes.
 */
#include "ui/terminal/typeset.h"
#include "ui/views/panel.h"
#include "ui/views/verdict_line.h"

/* Words are shown whole or not at all. Returns whether they fit. */
static bool draw_under(Canvas *canvas, Rect *area, int spare, const char *words)
{
    Rect rect = {area->x + 2, area->y, area->width - 2,
                 canvas_rows_of(canvas, words, area->width - 2)};
    if (rect.height > spare)
        return false;
    canvas_wrap(canvas, rect, 0, role_style(canvas, ROLE_FAINT), words);
    take_top(area, rect.height);
    return true;
}

/* `due` is the rows that later readings need. */
static void draw_one(Canvas *canvas, const Picture *picture, const Reading *reading, Rect *area,
                     int due, bool with_formula)
{
    Rect line = take_top(area, 1);
    const char *figures = text_string(&reading->figures);
    bool is_short = 2 + canvas_width_of(canvas, text_string(&reading->headline)) > line.width;
    take_left(&line, draw_reading(canvas, picture, reading, is_short, line) + 2);
    if (canvas_width_of(canvas, figures) <= line.width)
        canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_PLAIN), "%s", figures);
    else if (reading->formula.length == 0)
        draw_under(canvas, area, area->height - due, figures);
    if (with_formula)
        draw_under(canvas, area, area->height - due, text_string(&reading->formula));
}

static int invariant_count(const Scene *scene)
{
    int count = scene_shows(scene, PART_MAIN);
    if (picture_has_online_shelves(&scene->picture))
        count += scene_shows(scene, PART_SECONDARY) + scene_shows(scene, PART_BOUND);
    return (instance_is_uncolored(scene->runs->instance) ? 0 : count) +
           (scene->runs->invariant != NULL);
}

static int promise_rows(const Scene *scene)
{
    return scene_shows(scene, PART_PROMISE) && instance_is_sized(scene->runs->instance) ? 2 : 0;
}

static Marks draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    Verdicts verdicts = verdicts_of(&scene->picture, lane);
    int count = invariant_count(scene), extra = promise_rows(scene);
    if (area.height > count + extra && verdicts.count > 0)
        panel_heading(canvas, &area,
                      verdicts.readings[0].part == PART_PROMISE ? "Promise" : "Invariants", "");
    bool with_formulas = area.height >= 2 * count + extra;
    for (size_t i = 0; i < verdicts.count; i++)
        draw_one(canvas, &scene->picture, &verdicts.readings[i], &area,
                 (int)(verdicts.count - 1 - i), with_formulas);
    verdicts_free(&verdicts);
    return 0;
}

static Rows rows(const Canvas *canvas, const Scene *scene, int width)
{
    int count = invariant_count(scene), extra = promise_rows(scene);
    if (count + extra == 0)
        return (Rows){0, 0};
    /* The formulas wait until the rule has had its rows. */
    int each = canvas->height >= 30 || !scene_shows(scene, PART_RULE) ? 2 : 1;
    return (Rows){count + extra, 1 + each * count + extra + (extra > 0 && width < 38)};
}

const Panel invariants_panel = {PART_INVARIANTS,
                                "main, secondary and the bound; the promise with sizes", rows, draw,
                                PANEL_PLAIN};
