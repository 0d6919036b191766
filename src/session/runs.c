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

/* "opt" follows the best packing known, or a first one until the search has more. */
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

/* A lane on show that is the player's run of this instance, and is not `taken`; or NULL. */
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

/* Fills zeroed lanes. Runs that are on show already are moved over, not made again. */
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
    runs->active = runs->active < runs->count ? runs->active : 0;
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
    for (size_t i = 0; i < runs->count; i++) {
        Run *run = &runs->list[i];
        failures_free(ok ? &run->failures : &failures[i]);
        if (!ok)
            continue;
        run->failures = failures[i];
        run->invariant = invariant;
        run->is_studied = false;
    }
    free_runs(runs->shadows, RUN_LIMIT);
    condition_free(ok ? runs->invariant : invariant);
    runs->invariant = ok ? invariant : runs->invariant;
    return ok;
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
    runs->step = MIN(runs_await_person(runs) ? SIZE_MAX : step, runs_last_step(runs));
    for (size_t i = 0; i < runs->count; i++)
        run_seek(&runs->list[i], runs->step);
}

bool runs_study(Runs *runs, Presentation presentation, size_t left)
{
    enum { LONGEST_SHADOWED = 100000 };
    bool has_shadows = left != runs->step && runs->instance->count <= LONGEST_SHADOWED;
    for (size_t i = 0; i < runs->count; i++) {
        run_study(&runs->list[i], presentation);
        if (has_shadows)
            run_shadow(&runs->shadows[i], &runs->list[i], left, presentation);
    }
    return has_shadows;
}

void runs_activate(Runs *runs, size_t run)
{
    runs->generation += run != runs->active;
    runs->active = run;
}

bool runs_poll(Runs *runs)
{
    bool finished = false,
         has_news = runs->thread && opt_thread_take(runs->thread, &runs->optimum, &finished);
    if (finished) {
        opt_thread_stop(runs->thread);
        runs->thread = NULL;
    }
    for (size_t i = 0; has_news && i < runs->count; i++) {
        Run *run = &runs->list[i], better;
        Error error;
        bool is_provisional =
            run->player.kind == PLAYER_OPTIMUM && run->player.name != the_optimum.name;
        if (is_provisional && open_run(runs, &better, &the_optimum, runs->instance, &error)) {
            runs->generation += history_first_difference(run->history, better.history) > 0;
            run_free(&runs->shadows[i]);
            run_free(run);
            *run = better;
            run_seek(run, runs->step);
        }
    }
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
        first = first == 0 || (step > 0 && step < first) ? step : first;
    }
    return first;
}

size_t runs_nearest_onset(const Runs *runs, bool forward, size_t *run)
{
    size_t best = 0;
    for (size_t i = 0; i < runs->count; i++) {
        size_t onset = run_nearest_onset(&runs->list[i], runs->step, forward);
        if (onset > 0 && (best == 0 || (forward ? onset < best : onset > best))) {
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

/* Of the item that follows the moment. Any player has BAF's cases, since they are the position's.
 */
static bool meets_case_2(const HistoryCursor *before)
{
    int32_t half = half_of(cursor_d(before));
    size_t heavy = 0, slots = instance_color_slots(before->history->instance);
    if (before->pseudo_count < 2 * (size_t)half + 2 ||
        !history_applies(before->history, before->step + 1))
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

typedef struct {
    const char *name;
    bool (*test)(const HistoryCursor *before); /* NULL for the one step with the worst ratio */
    const char *sentence;
} Offer;

static const Offer offers[] = {
    {"case 2", meets_case_2, "came while two colors were heavy: case 2"},
    {"new bin", opens_bin, "opens a bin"},
    {"d rises", raises_d, "raises d"},
    {"worst ratio", NULL, NULL},
};

const char *find_offer(size_t index)
{
    return index < COUNT_OF(offers) ? offers[index].name : NULL;
}

/* The ratio can rise only when a bin opens. */
static bool find_worst_ratio(const History *history, size_t *step, Text *what, Error *error)
{
    size_t bins = 0, bound = 1;
    for (size_t at = 1; at <= history->count; at++) {
        size_t lower =
            history->records[at - 1].below == NO_ITEM ? history_lower_bound(history, at) : 0;
        if (lower > 0 && history_bins(history, at) * bound > bins * lower) {
            bins = history_bins(history, *step = at);
            bound = lower;
        }
    }
    if (bins > 0)
        text_add(what,
                 "Item %zu has the worst ratio, %.3f: %zu bin%s, where the lower bound is %zu.",
                 *step, (double)bins / (double)bound, bins, plural(bins), bound);
    return bins > 0 || FAIL(error, "there are no items");
}

typedef struct {
    const Offer *offer; /* NULL for an expression */
    Condition *condition;
    HistoryCursor cursor;
    Example example;
} Finder;

/* Sets `example.is_found`. */
static bool look_at(Finder *finder, size_t step, Error *error)
{
    cursor_seek(&finder->cursor, finder->offer ? step - 1 : step);
    if (!finder->offer)
        return condition_seek_at(finder->condition, &finder->cursor, true, &finder->example, error);
    finder->example.is_found = finder->offer->test(&finder->cursor);
    return true;
}

static bool scan(Finder *finder, const Runs *runs, bool forward, size_t *step, Error *error)
{
    size_t count = forward ? runs_last_step(runs) - runs->step : MAX(runs->step, 1) - 1;
    for (size_t done = 0; done < count; done++) {
        *step = forward ? runs->step + 1 + done : runs->step - 1 - done;
        if (!progress_report(runs->progress, "finding", done, count))
            return FAIL(error, "stopped at item %zu", *step);
        if (!look_at(finder, *step, error))
            return false;
        if (finder->example.is_found)
            return true;
    }
    return runs->step == 0 && forward
               ? FAIL(error, "nowhere in this run")
               : FAIL(error, "nowhere %s item %zu", forward ? "after" : "before", runs->step);
}

bool find_step(const Runs *runs, const char *query, bool forward, size_t *step, Text *what,
               Error *error)
{
    const History *history = runs_active(runs)->history;
    Finder finder = {0};
    for (size_t i = 0; i < COUNT_OF(offers); i++)
        finder.offer = strcasecmp(query, offers[i].name) == 0 ? &offers[i] : finder.offer;
    if (finder.offer && !finder.offer->test)
        return find_worst_ratio(history, step, what, error);
    if (!finder.offer && !(finder.condition = condition_new("the expression", query, error)))
        return false;
    finder.cursor = cursor_new(history);
    bool ok = scan(&finder, runs, forward, step, error);
    if (ok && finder.offer) {
        text_add(what, "Item %zu %s.", *step, finder.offer->sentence);
    } else if (ok) {
        text_add(what, "After item %zu it is true ", *step);
        example_write(what, &finder.example, history->instance);
        text_add(what, ".");
    }
    cursor_free(&finder.cursor);
    condition_free(finder.condition);
    return ok;
}
