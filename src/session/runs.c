/* This file keeps the runs that are shown side by side at the same step, and takes in the results
 * of the background search for OPT. Its last part is the Find command, which looks for a step of
 * the active run. A player is whatever packs the items, such as an algorithm or a person, and a
 * lineup lists the players. A shadow is a copy of a run at the step where an animation began.
 * `generation` changes whenever a bin's number may now mean another bin. An onset is a step at
 * which a violation begins. Where a step is returned, 0 means none. */
#include "chromabin/session/runs.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool have_same_items(const Instance *a, const Instance *b)
{
    if (a == b)
        return true;
    if (!a || a->count != b->count || !size_equal(a->capacity, b->capacity))
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (a->colors[i] != b->colors[i] || !size_equal(a->sizes[i], b->sizes[i]))
            return false;
    return true;
}

/* The player "opt" follows the best packing known, or a quick first packing until the search finds
 * a better one. */
static bool pack_run(const Runs *runs, Run *run, const Player *player, const Instance *instance,
                     Error *error)
{
    if (player->kind != PLAYER_OPTIMUM)
        return run_open(run, player, instance, runs->progress, error);
    bool is_known = runs->optimum.whole.assignment && have_same_items(runs->instance, instance);
    Optimum optimum = is_known ? runs->optimum.whole
                               : optimum_solve(instance, instance->count, 0, runs->progress);
    Player planned = optimum_player(&optimum, instance->count);
    bool ok = run_open(run, &planned, instance, runs->progress, error);
    if (!is_known)
        free(optimum.assignment);
    return ok;
}

static bool open_run(const Runs *runs, Run *run, const Player *player, const Instance *instance,
                     Error *error)
{
    if (!pack_run(runs, run, player, instance, error))
        return false;
    run->invariant = runs->invariant;
    if (!run->invariant ||
        failures_find(&run->failures, run->invariant, run->history, runs->progress, error))
        return true;
    run_free(run);
    return false;
}

static void free_runs(Run *list, size_t count)
{
    for (size_t i = 0; i < count; i++)
        run_free(&list[i]);
}

static void forget_optimum(Runs *runs)
{
    opt_thread_stop(runs->thread);
    runs->thread = NULL;
    prefix_bounds_free(&runs->optimum);
}

/* Returns a current run of the player on this instance that is not yet `taken`, and marks it as
 * taken. Returns NULL if there is none. */
static Run *reusable_run(Runs *runs, const Instance *instance, const Player *player,
                         bool taken[RUN_LIMIT])
{
    for (size_t i = 0; instance == runs->instance && i < runs->count; i++)
        if (!taken[i] && !runs->list[i].is_stale && player_equals(&runs->list[i].player, player)) {
            taken[i] = true;
            return &runs->list[i];
        }
    return NULL;
}

/* Fills the zeroed `list` with the players' runs. A run that is already shown is moved there, and
 * not made again. */
static bool open_runs(Runs *runs, Run *list, const Player *players, size_t count,
                      const Instance *instance, Error *error)
{
    Run *reused[RUN_LIMIT] = {NULL};
    bool taken[RUN_LIMIT] = {false};
    for (size_t i = 0; i < count; i++) {
        reused[i] = reusable_run(runs, instance, &players[i], taken);
        if (!reused[i] && !open_run(runs, &list[i], &players[i], instance, error)) {
            free_runs(list, i);
            return false;
        }
    }
    for (size_t i = 0; i < count; i++)
        if (reused[i]) {
            list[i] = *reused[i];
            *reused[i] = (Run){0};
        }
    return true;
}

/* If a person has yet to pack an item, this drops all the other runs. */
static void single_out_waiting_person(Runs *runs)
{
    for (size_t i = 0; i < runs->count; i++) {
        Run run = runs->list[i];
        if (run.history->count == runs->instance->count)
            continue;
        runs->list[i] = (Run){0};
        free_runs(runs->list, runs->count);
        runs->list[0] = run;
        runs->count = 1;
    }
}

bool runs_show(Runs *runs, const Instance *instance, const Lineup *lineup, size_t step,
               Error *error)
{
    Run list[RUN_LIMIT] = {0};
    size_t count = MIN(lineup->count, RUN_LIMIT);
    if (!open_runs(runs, list, lineup->players, count, instance, error))
        return false;
    if (!have_same_items(runs->instance, instance)) {
        forget_optimum(runs);
        /* With zero sizes OPT is d (Theorem 2.3), and there is nothing to search for. */
        if (instance_is_sized(instance))
            runs->thread = opt_thread_start(instance, runs->opt_seconds);
    }
    free_runs(runs->shadows, RUN_LIMIT);
    free_runs(runs->list, runs->count);
    memcpy(runs->list, list, sizeof list);
    runs->count = count;
    runs->instance = instance;
    runs->looks = looks_of(instance);
    single_out_waiting_person(runs);
    if (runs->active >= runs->count)
        runs->active = 0;
    runs->generation++;
    runs_seek(runs, step);
    return true;
}

bool runs_set_invariant(Runs *runs, Condition *invariant, Error *error)
{
    Failures failures[RUN_LIMIT] = {0};
    bool ok = true;
    for (size_t i = 0; ok && invariant && i < runs->count; i++)
        ok = failures_find(&failures[i], invariant, runs->list[i].history, runs->progress, error);
    free_runs(runs->shadows, RUN_LIMIT);
    if (!ok) {
        for (size_t i = 0; i < runs->count; i++)
            failures_free(&failures[i]);
        condition_free(invariant);
        return false;
    }
    for (size_t i = 0; i < runs->count; i++) {
        Run *run = &runs->list[i];
        failures_free(&run->failures);
        run->failures = failures[i];
        run->invariant = invariant;
        run->is_analyzed = false;
    }
    condition_free(runs->invariant);
    runs->invariant = invariant;
    return true;
}

void runs_free(Runs *runs)
{
    forget_optimum(runs);
    free_runs(runs->shadows, RUN_LIMIT);
    free_runs(runs->list, runs->count);
    condition_free(runs->invariant);
    *runs = (Runs){0};
}

void runs_seek(Runs *runs, size_t step)
{
    size_t last = runs_last_step(runs);
    runs->step = runs_await_person(runs) ? last : MIN(step, last);
    for (size_t i = 0; i < runs->count; i++)
        run_seek(&runs->list[i], runs->step);
}

/* Analyzes the runs for drawing. Returns whether it also made shadows at the step `left`. */
bool runs_study(Runs *runs, Presentation presentation, size_t left)
{
    enum { LONGEST_SHADOWED = 100000 };
    bool has_shadows = left != runs->step && runs->instance->count <= LONGEST_SHADOWED;
    for (size_t i = 0; i < runs->count; i++) {
        run_analyze(&runs->list[i], presentation);
        if (has_shadows)
            run_analyze_copy(&runs->shadows[i], &runs->list[i], left, presentation);
    }
    return has_shadows;
}

void runs_activate(Runs *runs, size_t run)
{
    if (run != runs->active)
        runs->generation++;
    runs->active = run;
}

/* A run of "opt" has another name until its packing is proved optimal. This replaces such a run by
 * the best packing that is now known. */
static void refresh_unproved_optimum(Runs *runs, size_t index)
{
    Run *run = &runs->list[index], better;
    Error error;
    if (run->player.kind != PLAYER_OPTIMUM || run->player.name == the_optimum.name)
        return;
    if (!open_run(runs, &better, &the_optimum, runs->instance, &error))
        return;
    if (history_first_difference(run->history, better.history) > 0)
        runs->generation++;
    run_free(&runs->shadows[index]);
    run_free(run);
    *run = better;
    run_seek(run, runs->step);
}

bool runs_poll(Runs *runs)
{
    if (!runs->thread)
        return false;
    bool finished = false;
    bool has_news = opt_thread_take(runs->thread, &runs->optimum, &finished);
    if (finished) {
        opt_thread_stop(runs->thread);
        runs->thread = NULL;
    }
    for (size_t i = 0; has_news && i < runs->count; i++)
        refresh_unproved_optimum(runs, i);
    return has_news;
}

Lineup runs_lineup(const Runs *runs)
{
    Lineup lineup = {.count = runs->count};
    for (size_t i = 0; i < runs->count; i++)
        lineup.players[i] = runs->list[i].player;
    return lineup;
}

Range runs_optimum(const Runs *runs, size_t step)
{
    Range range = prefix_bounds_at(&runs->optimum, runs->list[0].history, step);
    for (size_t i = 1; i < runs->count; i++)
        range.upper = MIN(range.upper, history_bins(runs->list[i].history, step));
    return range;
}

size_t runs_first_difference(const Runs *runs)
{
    size_t first = 0;
    for (size_t i = 1; i < runs->count; i++) {
        size_t step = history_first_difference(runs->list[0].history, runs->list[i].history);
        if (first == 0 || (step > 0 && step < first))
            first = step;
    }
    return first;
}

size_t runs_nearest_onset(const Runs *runs, bool forward, size_t *run)
{
    size_t best = 0;
    for (size_t i = 0; i < runs->count; i++) {
        size_t onset = run_nearest_onset(&runs->list[i], runs->step, forward);
        bool is_nearer = forward ? onset < best : onset > best;
        if (onset > 0 && (best == 0 || is_nearer)) {
            best = onset;
            *run = i;
        }
    }
    return best;
}

bool runs_have_violations(const Runs *runs)
{
    for (size_t i = 0; i < runs->count; i++)
        if (run_has_onsets(&runs->list[i]))
            return true;
    return false;
}

/* Returns whether the next item meets two heavy colors, with N > ⌈d/2⌉, which is case 2 of BAF.
 * The case depends only on the position, so it is defined for every player. */
static bool meets_case_2(const HistoryCursor *before)
{
    int32_t half = ceil_half(cursor_d(before));
    size_t heavy = 0, slots = instance_color_slots(before->history->instance);
    bool has_enough_bins = before->pseudo_count >= 2 * (size_t)half + 2;
    if (!has_enough_bins || !history_applies(before->history, before->step + 1))
        return false;
    for (ColorId color = 1; color < slots && heavy < 2; color++)
        heavy += before->n_of_color[color] > half;
    return heavy == 2;
}

static bool opens_bin(const HistoryCursor *before)
{
    return before->history->records[before->step].below == NO_ITEM;
}

static bool raises_d(const HistoryCursor *before)
{
    return before->history->records[before->step].d > cursor_d(before);
}

/* A preset is a query that Find knows by name. Its test sees the step before the item. */
typedef struct {
    const char *name;
    /* This is NULL for "worst ratio", which is found in another way. */
    bool (*test)(const HistoryCursor *before);
    const char *sentence;
} FindPreset;

static const FindPreset presets[] = {
    {"case 2", meets_case_2, "came while two colors were heavy: case 2"},
    {"new bin", opens_bin, "opens a bin"},
    {"d rises", raises_d, "raises d"},
    {"worst ratio", NULL, NULL},
};

const char *find_preset_name(size_t index)
{
    return index < COUNT_OF(presets) ? presets[index].name : NULL;
}

/* The ratio can rise only when a bin opens. */
static bool find_worst_ratio(const History *history, size_t *step, Text *what, Error *error)
{
    size_t bins = 0, bound = 1;
    for (size_t at = 1; at <= history->count; at++) {
        if (history->records[at - 1].below != NO_ITEM)
            continue;
        size_t lower = history_lower_bound(history, at);
        if (lower > 0 && history_bins(history, at) * bound > bins * lower) {
            *step = at;
            bins = history_bins(history, at);
            bound = lower;
        }
    }
    if (bins == 0)
        return FAIL(error, "there are no items");
    text_add(what, "Item %zu has the worst ratio, %.3f: %zu bin%s, where the lower bound is %zu.",
             *step, (double)bins / (double)bound, bins, plural(bins), bound);
    return true;
}

typedef struct {
    const FindPreset *preset; /* This is NULL if the query is an expression. */
    Condition *condition;
    HistoryCursor cursor;
    Example example;
} Finder;

/* Tests one step, and sets `finder->example.is_found`. Returns false on an error. */
static bool test_step(Finder *finder, size_t step, Error *error)
{
    cursor_seek(&finder->cursor, finder->preset ? step - 1 : step);
    if (!finder->preset)
        return condition_find_example_at(finder->condition, &finder->cursor, true, &finder->example,
                                         error);
    finder->example.is_found = finder->preset->test(&finder->cursor);
    return true;
}

static bool scan(Finder *finder, const Runs *runs, bool forward, size_t *step, Error *error)
{
    size_t count = forward ? runs_last_step(runs) - runs->step : MAX(runs->step, 1) - 1;
    for (size_t done = 0; done < count; done++) {
        *step = forward ? runs->step + 1 + done : runs->step - 1 - done;
        if (!progress_report(runs->progress, "finding", done, count))
            return FAIL(error, "stopped at item %zu", *step);
        if (!test_step(finder, *step, error))
            return false;
        if (finder->example.is_found)
            return true;
    }
    if (runs->step == 0 && forward)
        return FAIL(error, "nowhere in this run");
    return FAIL(error, "nowhere %s item %zu", forward ? "after" : "before", runs->step);
}

bool find_step(const Runs *runs, const char *query, bool forward, size_t *step, Text *what,
               Error *error)
{
    const History *history = runs_active(runs)->history;
    Finder finder = {0};
    for (size_t i = 0; i < COUNT_OF(presets); i++)
        if (strcasecmp(query, presets[i].name) == 0)
            finder.preset = &presets[i];
    if (finder.preset && !finder.preset->test)
        return find_worst_ratio(history, step, what, error);
    if (!finder.preset) {
        finder.condition = condition_new("the expression", query, error);
        if (!finder.condition)
            return false;
    }
    finder.cursor = cursor_new(history);
    bool ok = scan(&finder, runs, forward, step, error);
    if (ok && finder.preset) {
        text_add(what, "Item %zu %s.", *step, finder.preset->sentence);
    } else if (ok) {
        text_add(what, "After item %zu it is true ", *step);
        example_write(what, &finder.example, history->instance);
        text_add(what, ".");
    }
    cursor_free(&finder.cursor);
    condition_free(finder.condition);
    return ok;
}
