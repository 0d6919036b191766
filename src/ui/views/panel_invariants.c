/* The two invariants and the bound as gauges, and what the theory promises of items with sizes. */
#include "chromabin/base/memory.h"
#include "chromabin/players/explain_verdict.h"
#include "chromabin/theory/promise.h"
#include "ui/views/panel.h"

enum { NAME_WIDTH = 10, VERDICT_WIDTH = 9 };

static const Part parts[INVARIANTS] = {PART_MAIN, PART_SECONDARY, PART_BOUND};

/* One inequality, as a line shows it. */
typedef struct {
    const char *name;
    Verdict verdict;
    Gauge gauge;
    int64_t left, right;
    ColorId colors[2]; /* that it is about; UNCOLORED for none */

} Reading;

static void draw_verdict(Canvas *canvas, Rect cell, Verdict verdict)
{
    static const Role roles[] = {
        [HOLDS] = ROLE_GOOD, [TIGHT] = ROLE_WARNING, [VIOLATED] = ROLE_ALARM};
    canvas_print(canvas, cell, RIGHT, role_style(canvas, roles[verdict]), "%s",
                 verdict_name(verdict));
}

/* What gives way as the line narrows: the colors, the numbers, and then the gauge. */
static void draw_reading(Canvas *canvas, const Scene *scene, Rect line, const Reading *reading)
{
    Text numbers = {0};
    text_add(&numbers, " %lld %s %lld", (long long)reading->left,
             reading->verdict == VIOLATED ? ">" : "≤", (long long)reading->right);
    int width = MAX(canvas_width_of(canvas, text_string(&numbers)), 7);
    draw_verdict(canvas, take_right(&line, VERDICT_WIDTH), reading->verdict);
    if (line.width >= LEAST_GAUGE_WIDTH + 2 + width + 3) {
        Rect chips = take_right(&line, 3);
        for (int i = 0; i < 2 && reading->colors[i] != UNCOLORED; i++)
            canvas_chip(canvas, (Rect){chips.x + 1 + i, chips.y, 1, chips.height},
                        look_of(&scene->runs->looks, reading->colors[i]));
    }
    if (line.width >= LEAST_GAUGE_WIDTH + width)
        canvas_print(canvas, take_right(&line, width), RIGHT, role_style(canvas, ROLE_PLAIN), "%s",
                     text_string(&numbers));
    draw_gauge(canvas, line, reading->gauge);
    text_free(&numbers);
}

static Reading reading_of(const Scene *scene, const Lane *lane, Invariant invariant)
{
    const Judgement *judgement = &lane->judgement;
    Inequality inequality = judgement->invariants[invariant];
    Standing b = judgement->leaders.first, w = judgement->leaders.second;
    Gauge scale = color_gauge(scene->runs, judgement->tightest);
    Reading reading = {invariant_name(invariant),
                       inequality.verdict,
                       {inequality.left, inequality.right, 0, scale.extent},
                       inequality.left,
                       inequality.right,
                       {UNCOLORED}};
    if (invariant == INVARIANT_MAIN) {
        reading.gauge = scale;
        reading.colors[0] = judgement->tightest.color;
    } else if (invariant == INVARIANT_SECONDARY) {
        reading.colors[0] = b.appeared < w.appeared ? b.color : w.color;
        reading.colors[1] = b.appeared < w.appeared ? w.color : b.color;
    }
    return reading;
}

static void draw_invariant(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area,
                           Invariant invariant)
{
    Style faint = role_style(canvas, ROLE_FAINT);
    Reading reading = reading_of(scene, lane, invariant);
    Rect line = take_top(&area, 1);
    bool is_narrow = line.width < NAME_WIDTH + LEAST_GAUGE_WIDTH + VERDICT_WIDTH;
    canvas_print(canvas, take_left(&line, NAME_WIDTH), LEFT,
                 role_style(canvas, scene_points_at(scene, NO_COLOR, parts[invariant])
                                        ? ROLE_CURSOR
                                        : ROLE_STRONG),
                 "%s", reading.name);
    take_left(&area, area.width >= 50 ? NAME_WIDTH : 2);
    canvas_print(canvas, area, LEFT, faint, "%s", invariant_formula(&lane->moment, invariant));
    if (reading.verdict != DOES_NOT_APPLY) {
        draw_reading(canvas, scene, line, &reading);
        return;
    }
    Text why = {0};
    text_add(&why, is_narrow ? "n/a" : "does not apply");
    size_t length = why.length;
    text_add(&why, ": ");
    explain_invariant(&why, &lane->moment, &lane->judgement, invariant);
    bool fits = canvas_width_of(canvas, text_string(&why)) <= line.width;
    canvas_print(canvas, line, RIGHT, faint, "%.*s", (int)(fits ? why.length : length),
                 text_string(&why));
    text_free(&why);
}

static void draw_promise(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    Promise promise = promise_at(&lane->player, &lane->moment);
    Text text = {0};
    if (promise.is_made) {
        int64_t bins = (int64_t)promise.bins, limit = (int64_t)promise.limit;
        Reading reading = {"promise",
                           bins > limit    ? VIOLATED
                           : bins == limit ? TIGHT
                                           : HOLDS,
                           {bins, limit, 0, 0},
                           bins,
                           limit,
                           {UNCOLORED}};
        Rect line = take_top(&area, 1);
        canvas_print(canvas, take_left(&line, NAME_WIDTH), LEFT, role_style(canvas, ROLE_STRONG),
                     "%s", reading.name);
        draw_reading(canvas, scene, line, &reading);
        text_add(&text, "%s: bins ≤ %s", promise.source, promise.formula);
    } else {
        text_add(&text, "No promise: %s", promise.source);
    }
    canvas_wrap(canvas, area, 0, role_style(canvas, promise.is_made ? ROLE_FAINT : ROLE_PLAIN),
                text_string(&text));
    text_free(&text);
}

static int invariant_count(const Scene *scene)
{
    int count = 0;
    for (Invariant i = 0; i < INVARIANTS; i++)
        count += scene_shows(scene, parts[i]);
    return count;
}

static int promise_rows(const Scene *scene)
{
    return scene_shows(scene, PART_PROMISE) && instance_is_sized(scene->runs->instance) ? 2 : 0;
}

static void draw_void(Canvas *canvas, const Lane *lane, Rect *area)
{
    Text text = {0};
    text_add(&text,
             area->width >= 38 ? "Sizes matter since item %zu, so the invariants do not apply."
                               : "Do not apply since item %zu.",
             lane->history->sizes_matter_from);
    int rows =
        MIN(canvas_rows_of(canvas, text_string(&text), area->width), MAX(area->height - 1, 1));
    canvas_wrap(canvas, take_top(area, rows), 0, role_style(canvas, ROLE_PLAIN),
                text_string(&text));
    text_free(&text);
}

static void draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    int count = invariant_count(scene), extra = promise_rows(scene);
    bool applies = history_applies(lane->history, lane->moment.step);
    if (area.height > count + (applies && area.height >= count + extra ? extra : 0))
        panel_heading(canvas, &area, count > 0 ? "Invariants" : "Promise",
                      count > 0 && lane->history->has_pseudo_bins &&
                              instance_is_sized(scene->runs->instance)
                          ? "of the pseudo bins"
                          : "");
    int each = area.height >= 2 * count + extra ? 2 : 1;
    if (!applies && count > 0)
        draw_void(canvas, lane, &area);
    for (Invariant i = 0; applies && i < INVARIANTS; i++)
        if (scene_shows(scene, parts[i]))
            draw_invariant(canvas, scene, lane, take_top(&area, each), i);
    if (extra > 0)
        draw_promise(canvas, scene, lane, area);
}

static Rows rows(const Canvas *canvas, const Scene *scene, int width)
{
    int count = invariant_count(scene), extra = promise_rows(scene);
    bool is_alone = scene->runs->count == 1 || scene->viewpoint->inspecting;
    if (count + extra == 0 || instance_is_uncolored(scene->runs->instance))
        return (Rows){0, 0};
    /* The formulas wait until the rule has had its rows. */
    int each = canvas->height >= 30 || !scene_shows(scene, PART_RULE) ? 2 : 1;
    return (Rows){is_alone || count == 0 ? count + extra : count,
                  1 + each * count + extra + (extra > 0 && width < 38)};
}

const Panel invariants_panel = {
    PART_INVARIANTS, "main, secondary and the bound; the promise with sizes", rows, draw};
