/* This file draws the title bar and the timeline. The timeline marks two kinds of trouble. A
 * violation breaks an invariant of the paper or its bound of ⌈1.5·d⌉ bins, and its onset is the
 * step at which it begins. A failure breaks the invariant that the user has stated. */
#include "ui/views/bars.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

static void add_score(Text *text, const Scene *scene, bool with_ratio)
{
    const Runs *runs = scene->runs;
    size_t bins = picture_run(&scene->picture)->cursor.bin_count;
    Range opt = runs_optimum(runs, picture_step(&scene->picture));
    if (scene_is_words_alone(scene))
        return;
    /* When runs stand side by side, each run's heading shows its number of bins instead. */
    bool is_alone = scene->picture.count == 1 && scene_shows(scene, PART_BINS);
    if (is_alone)
        markup_add(text, "bins ⟦%zu⟧", bins);
    if (!scene_shows(scene, PART_OPT))
        return;
    text_add(text, is_alone ? " · " : "");
    optimum_write_range(text, opt.lower, opt.upper);
    if (bins == 0 || !with_ratio || !is_alone)
        return;
    double least = (double)bins / (double)opt.upper, most = (double)bins / (double)opt.lower;
    const double least_shown_difference = 0.01;
    bool is_range = most - least >= least_shown_difference;
    markup_add(text, " · ratio ⟦%s%.2f", opt.lower < opt.upper && !is_range ? "≈" : "", least);
    if (is_range)
        text_add(text, "–%.2f", most);
    markup_add(text, "⟧");
}

static void add_position(Text *text, const Scene *scene)
{
    const Runs *runs = scene->runs;
    if (scene->pages > 0) {
        markup_add(text, "page ⟦%zu⟧/%zu", scene->page, scene->pages);
        return;
    }
    markup_add(text, "item ⟦%zu⟧", runs->step);
    /* The total is unknown while the user or the adversary is still sending items. */
    if (!scene->session->is_sending &&
        (!runs_await_person(runs) || runs->instance->adversary.kind == ADVERSARY_NONE))
        text_add(text, "/%zu", runs->instance->count);
    if (scene_is_live(scene))
        text_add(text, " live");
}

static void add_player(Text *text, const Canvas *canvas, const Scene *scene)
{
    enum { LONGEST_PLAYER = 18 };
    const char *unsaved = session_is_saved(scene->session) ? "" : "*";
    bool names_player =
        scene_shows(scene, PART_PLAYER) && scene->picture.count == 1 && !scene->has_words_cue;
    Text name = {0};
    text_add_fitted(&name, canvas, player_label(&runs_active(scene->runs)->player), LONGEST_PLAYER);
    markup_add(text, names_player ? "%s · ⟦%s⟧" : "%s", unsaved, text_string(&name));
    text_free(&name);
}

void draw_title_bar(Canvas *canvas, const Scene *scene, Rect area)
{
    enum { GAP = 3, LEAST_NAME = 6, WIDTH_FOR_CUT_TITLE = 46 };
    const Runs *runs = scene->runs;
    /* A lesson keeps its name while it shows other items. */
    const Instance *named = scene->lesson ? scene->lesson : runs->instance;
    Style style = role_style(canvas, ROLE_TITLE);
    canvas_fill(canvas, area, " ", style);
    area = rect_inset(area, 1, 0);

    Text player = {0}, position = {0}, score = {0};
    add_player(&player, canvas, scene);
    add_position(&position, scene);
    add_score(&score, scene, true);
    int player_width = canvas_width_of(canvas, text_string(&player)),
        position_width = canvas_width_of(canvas, text_string(&position));
    int left_width = LEAST_NAME + player_width + 2 + position_width + 2;
    if (left_width + canvas_width_of(canvas, text_string(&score)) > area.width) {
        text_clear(&score);
        add_score(&score, scene, false);
    }
    if (left_width + canvas_width_of(canvas, text_string(&score)) <= area.width)
        take_right(&area, canvas_print(canvas, area, RIGHT, style, "%s", text_string(&score)));

    int spare = area.width - player_width - position_width - canvas_width_of(canvas, named->name);
    int gap = CLAMP(spare / 2, 2, 2 * GAP);
    take_right(&area, gap);
    canvas_print(canvas, take_right(&area, position_width), LEFT, style, "%s",
                 text_string(&position));
    take_right(&area, 2);
    Rect name = {area.x, area.y, area.width - player_width, 1};
    take_left(&area, canvas_print(canvas, name, LEFT, style, "⟦%s⟧", named->name));
    take_left(&area, canvas_print(canvas, area, LEFT, style, "%s", text_string(&player)) + GAP);
    if (area.width >= WIDTH_FOR_CUT_TITLE || area.width >= canvas_width_of(canvas, named->title))
        canvas_print(canvas, area, LEFT, style, "%s", named->title);
    text_free(&player);
    text_free(&position);
    text_free(&score);
}

/* Returns the last step that cell x of the timeline stands for. */
size_t timeline_step_at(size_t items, int width, int x)
{
    return (size_t)(((uint64_t)(x + 1) * items + (uint64_t)width - 1) / (uint64_t)width);
}

/* Returns whether a run has a violation in the steps from after + 1 to `last`. Sets `begins` if a
 * violation starts there. */
static bool has_violation_within(const Scene *scene, size_t after, size_t last, bool *begins)
{
    bool is_violated = false;
    bool shows_violations = scene_shows(scene, PART_LOST);
    for (size_t i = 0; shows_violations && i < scene->runs->count; i++) {
        const History *history = scene->runs->list[i].history;
        size_t onset = history_next_onset(history, after);
        is_violated |=
            history_breaks_within(history, MIN(after, history->count), MIN(last, history->count));
        *begins |= onset > 0 && onset <= last;
    }
    return is_violated;
}

/* Returns whether the user's invariant fails in the steps from after + 1 to `last`. Sets `begins`
 * if a failure starts there. */
static bool fails_within(const Runs *runs, size_t after, size_t last, bool *begins)
{
    bool fails = false;
    for (const Run *run = runs->list; run < runs->list + runs->count; run++) {
        size_t next = failures_next(&run->failures, after);
        *begins |= next > 0 && next <= last;
        fails |=
            *begins || (after < run->history->count && failures_have(&run->failures, after + 1));
    }
    return fails;
}

/* Draws the cell for the steps from after + 1 to `last`. A step that spans several cells has its
 * mark in its last cell. `highlighted` is the stretch of items whose discrepancy is being shown.
 * Returns the marks that need the legend. */
static Marks draw_track(Canvas *canvas, const Scene *scene, Rect cell, size_t after, size_t last,
                        bool bears_mark, Interval highlighted)
{
    const Runs *runs = scene->runs;
    bool is_now = bears_mark && runs->step > after && runs->step <= last;
    const char *symbol = after < runs->step ? "━" : "─";
    Role role = ROLE_FAINT;
    bool violation_begins = false, failure_begins = false;
    bool is_violated = has_violation_within(scene, after, last, &violation_begins),
         fails = fails_within(runs, after, last, &failure_begins);
    Marks marks = 0;
    if (bears_mark && failure_begins && !violation_begins) {
        symbol = mark_look(MARK_FAILURE).sign;
        role = is_now ? ROLE_CURSOR : mark_look(MARK_FAILURE).role;
        marks = marks_of(MARK_FAILURE);
    } else if (is_violated && bears_mark && violation_begins) {
        symbol = "✗";
        role = ROLE_VIOLATION;
        marks = marks_of(MARK_ONSET);
    } else if (is_now) {
        symbol = "●";
        role = ROLE_KEY;
    } else if (is_violated) {
        symbol = "╌";
    } else if (fails) {
        role = mark_look(MARK_FAILURE).role;
    } else if (last > highlighted.start && after < highlighted.end) {
        symbol = "═";
        role = ROLE_KEY;
    }
    canvas_fill(canvas, cell, symbol, role_style(canvas, role));
    return marks;
}

static void draw_state(Canvas *canvas, const Scene *scene, Rect rect)
{
    const double thousand = 1e3, million = 1e6;
    double rate = scene->rate;
    Style key = role_style(canvas, ROLE_KEY);
    if (rate == 0)
        canvas_print(canvas, rect, LEFT, role_style(canvas, ROLE_FAINT), "paused");
    else if (rate < thousand)
        canvas_print(canvas, rect, LEFT, key, "▶%g/s", rate);
    else if (rate < million)
        canvas_print(canvas, rect, LEFT, key, "▶%.0fk/s", rate / thousand);
    else
        canvas_print(canvas, rect, LEFT, key, "▶%.0fM/s", rate / million);
}

Marks draw_timeline(Canvas *canvas, const Scene *scene, Rect area)
{
    Marks marks = 0;
    size_t items = scene->runs->instance->count;
    Rect margin = take_left(&area, TIMELINE_MARGIN);
    if (scene->is_watching)
        draw_state(canvas, scene, margin);
    Interval highlighted = scene->picture.interval;
    for (int x = 0; x < area.width && area.height > 0 && items > 0; x++) {
        size_t last = timeline_step_at(items, area.width, x),
               after = MIN(timeline_step_at(items, area.width, x - 1), last - 1);
        bool bears_mark = x + 1 == area.width || timeline_step_at(items, area.width, x + 1) > last;
        Rect cell = {area.x + x, area.y, 1, 1};
        marks |= draw_track(canvas, scene, cell, after, last, bears_mark, highlighted);
    }
    return marks;
}
