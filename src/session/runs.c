#include "chromabin/session/runs.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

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
static bool pack_lane(const Runs *runs, Lane *lane, const Player *player, const Instance *instance,
                      Error *error)
{
    if (player->kind != PLAYER_OPTIMUM)
        return lane_open(lane, player, instance, runs->progress, error);
    bool is_known = runs->optimum.whole.assignment && have_same_items(runs->instance, instance);
    Optimum optimum = is_known ? runs->optimum.whole
                               : optimum_solve(instance, instance->count, 0, runs->progress);
    Player planned = optimum_player(&optimum, instance->count);
    bool ok = lane_open(lane, &planned, instance, runs->progress, error);
    if (!is_known)
        free(optimum.assignment);
    return ok;
}

static bool open_lane(const Runs *runs, Lane *lane, const Player *player, const Instance *instance,
                      Error *error)
{
    if (!pack_lane(runs, lane, player, instance, error))
        return false;
    lane->invariant = runs->invariant;
    if (!lane->invariant ||
        failures_find(&lane->failures, lane->invariant, lane->history, runs->progress, error))
        return true;
    lane_free(lane);
    return false;
}

static void free_lanes(Lane *lanes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        lane_free(&lanes[i]);
}

static void forget_optimum(Runs *runs)
{
    opt_thread_stop(runs->thread);
    runs->thread = NULL;
    prefix_bounds_free(&runs->optimum);
}

/* A lane on show that is the player's run of this instance, and is not `taken`; or NULL. */
static Lane *reusable_lane(Runs *runs, const Instance *instance, const Player *player,
                           bool taken[LANE_LIMIT])
{
    for (size_t i = 0; instance == runs->instance && i < runs->count; i++)
        if (!taken[i] && !runs->lanes[i].is_stale &&
            player_equals(&runs->lanes[i].player, player)) {
            taken[i] = true;
            return &runs->lanes[i];
        }
    return NULL;
}

/* Fills zeroed lanes. Runs that are on show already are moved over, not made again. */
static bool open_lanes(Runs *runs, Lane *lanes, const Player *players, size_t count,
                       const Instance *instance, Error *error)
{
    Lane *reused[LANE_LIMIT] = {NULL};
    bool taken[LANE_LIMIT] = {false};
    for (size_t i = 0; i < count; i++) {
        reused[i] = reusable_lane(runs, instance, &players[i], taken);
        if (!reused[i] && !open_lane(runs, &lanes[i], &players[i], instance, error)) {
            free_lanes(lanes, i);
            return false;
        }
    }
    for (size_t i = 0; i < count; i++)
        if (reused[i]) {
            lanes[i] = *reused[i];
            *reused[i] = (Lane){0};
        }
    return true;
}

static void single_out_waiting_person(Runs *runs)
{
    for (size_t i = 0; i < runs->count; i++) {
        Lane lane = runs->lanes[i];
        if (lane.history->count == runs->instance->count)
            continue;
        runs->lanes[i] = (Lane){0};
        free_lanes(runs->lanes, runs->count);
        runs->lanes[0] = lane;
        runs->count = 1;
    }
}

bool runs_show(Runs *runs, const Instance *instance, const Lineup *lineup, size_t step,
               Error *error)
{
    Lane lanes[LANE_LIMIT] = {0};
    size_t count = MIN(lineup->count, LANE_LIMIT);
    if (!open_lanes(runs, lanes, lineup->players, count, instance, error))
        return false;
    if (!have_same_items(runs->instance, instance)) {
        forget_optimum(runs);
        /* With zero sizes OPT is d (Theorem 2.3), and there is nothing to search for. */
        if (instance_is_sized(instance))
            runs->thread = opt_thread_start(instance, runs->opt_seconds);
    }
    free_lanes(runs->shadows, LANE_LIMIT);
    free_lanes(runs->lanes, runs->count);
    memcpy(runs->lanes, lanes, sizeof lanes);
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
    Failures failures[LANE_LIMIT] = {0};
    bool ok = true;
    for (size_t i = 0; ok && invariant && i < runs->count; i++)
        ok = failures_find(&failures[i], invariant, runs->lanes[i].history, runs->progress, error);
    for (size_t i = 0; i < runs->count; i++) {
        Lane *lane = &runs->lanes[i];
        failures_free(ok ? &lane->failures : &failures[i]);
        if (!ok)
            continue;
        lane->failures = failures[i];
        lane->invariant = invariant;
        lane->is_studied = false;
    }
    free_lanes(runs->shadows, LANE_LIMIT);
    condition_free(ok ? runs->invariant : invariant);
    runs->invariant = ok ? invariant : runs->invariant;
    return ok;
}

void runs_free(Runs *runs)
{
    forget_optimum(runs);
    free_lanes(runs->shadows, LANE_LIMIT);
    free_lanes(runs->lanes, runs->count);
    condition_free(runs->invariant);
    *runs = (Runs){0};
}

void runs_seek(Runs *runs, size_t step)
{
    runs->step = MIN(runs_await_person(runs) ? SIZE_MAX : step, runs_last_step(runs));
    for (size_t i = 0; i < runs->count; i++)
        lane_seek(&runs->lanes[i], runs->step);
}

bool runs_study(Runs *runs, Presentation presentation, size_t left)
{
    enum { LONGEST_SHADOWED = 100000 };
    bool has_shadows = left != runs->step && runs->instance->count <= LONGEST_SHADOWED;
    for (size_t i = 0; i < runs->count; i++) {
        lane_study(&runs->lanes[i], presentation);
        if (has_shadows)
            lane_shadow(&runs->shadows[i], &runs->lanes[i], left, presentation);
    }
    return has_shadows;
}

void runs_activate(Runs *runs, size_t lane)
{
    runs->generation += lane != runs->active;
    runs->active = lane;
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
        Lane *lane = &runs->lanes[i], better;
        Error error;
        bool is_provisional =
            lane->player.kind == PLAYER_OPTIMUM && lane->player.name != the_optimum.name;
        if (is_provisional && open_lane(runs, &better, &the_optimum, runs->instance, &error)) {
            runs->generation += history_first_difference(lane->history, better.history) > 0;
            lane_free(&runs->shadows[i]);
            lane_free(lane);
            *lane = better;
            lane_seek(lane, runs->step);
        }
    }
    return has_news;
}

Lineup runs_lineup(const Runs *runs)
{
    Lineup lineup = {.count = runs->count};
    for (size_t i = 0; i < runs->count; i++)
        lineup.players[i] = runs->lanes[i].player;
    return lineup;
}

Range runs_optimum(const Runs *runs, size_t step)
{
    Range range = prefix_bounds_at(&runs->optimum, runs->lanes[0].history, step);
    for (size_t i = 1; i < runs->count; i++)
        range.upper = MIN(range.upper, history_bins(runs->lanes[i].history, step));
    return range;
}

size_t runs_first_difference(const Runs *runs)
{
    size_t first = 0;
    for (size_t i = 1; i < runs->count; i++) {
        size_t step = history_first_difference(runs->lanes[0].history, runs->lanes[i].history);
        first = first == 0 || (step > 0 && step < first) ? step : first;
    }
    return first;
}

size_t runs_nearest_onset(const Runs *runs, bool forward, size_t *lane)
{
    size_t best = 0;
    for (size_t i = 0; i < runs->count; i++) {
        size_t onset = lane_nearest_onset(&runs->lanes[i], runs->step, forward);
        if (onset > 0 && (best == 0 || (forward ? onset < best : onset > best))) {
            best = onset;
            *lane = i;
        }
    }
    return best;
}

bool runs_have_violations(const Runs *runs)
{
    for (size_t i = 0; i < runs->count; i++)
        if (lane_has_onsets(&runs->lanes[i]))
            return true;
    return false;
}
