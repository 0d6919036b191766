#include "ui/session.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

/* The oldest edits are forgotten beyond this many, or this many items and cues in all. */
enum { UNDO_LIMIT = 1000, UNDO_WEIGHT_LIMIT = 5000000 };

Lineup session_lineup(const Session *session)
{
    Lineup lineup = {.count = session->lane_count};
    for (size_t i = 0; i < session->lane_count; i++)
        lineup.players[i] = session->lanes[i].player;
    return lineup;
}

size_t session_last_step(const Session *session)
{
    size_t last = session->instance->count;
    for (size_t i = 0; i < session->lane_count; i++)
        last = MIN(last, session->lanes[i].history->count);
    return last;
}

void session_seek(Session *session, size_t step)
{
    size_t last = session_last_step(session);
    session->step = MIN(step, last);
    for (size_t i = 0; i < session->lane_count; i++)
        lane_seek(&session->lanes[i], session->step);
}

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
static bool open_lane(const Session *session, Lane *lane, const Player *player,
                      const Instance *instance, Error *error)
{
    if (player->kind != PLAYER_OPTIMUM)
        return lane_open(lane, player, instance, session->progress, error);
    bool is_known =
        session->knowledge.whole.assignment && have_same_items(session->instance, instance);
    Optimum optimum = is_known ? session->knowledge.whole
                               : optimum_solve(instance, instance->count, 0, session->progress);
    Player planned = optimum_player(&optimum, instance->count);
    bool ok = lane_open(lane, &planned, instance, session->progress, error);
    if (!is_known)
        free(optimum.assignment);
    return ok;
}

static void free_lanes(Lane *lanes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        lane_free(&lanes[i]);
}

static void forget_optimum(Session *session)
{
    oracle_stop(session->oracle);
    session->oracle = NULL;
    knowledge_free(&session->knowledge);
}

/* A lane on show that is the player's run of this instance, and is not `taken`; or NULL. */
static Lane *reusable_lane(Session *session, const Instance *instance, const Player *player,
                           bool taken[LANE_LIMIT])
{
    for (size_t i = 0; instance == session->instance && i < session->lane_count; i++)
        if (!taken[i] && player_equals(&session->lanes[i].player, player)) {
            taken[i] = true;
            return &session->lanes[i];
        }
    return NULL;
}

/* Fills zeroed lanes with the players' runs. Those on show already are moved over, not run again.
 */
static bool open_lanes(Session *session, Lane *lanes, const Player *players, size_t count,
                       const Instance *instance, Error *error)
{
    Lane *reused[LANE_LIMIT] = {NULL};
    bool taken[LANE_LIMIT] = {false};
    for (size_t i = 0; i < count; i++) {
        reused[i] = reusable_lane(session, instance, &players[i], taken);
        if (!reused[i] && !open_lane(session, &lanes[i], &players[i], instance, error)) {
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

/* Runs the players on an instance and shows that. The one shown before is the caller's to keep. */
static bool show(Session *session, Instance *instance, const Lineup *lineup, size_t step,
                 Error *error)
{
    Lane lanes[LANE_LIMIT] = {0};
    size_t count = MIN(lineup->count, LANE_LIMIT);
    if (!open_lanes(session, lanes, lineup->players, count, instance, error))
        return false;
    if (!have_same_items(session->instance, instance)) {
        forget_optimum(session);
        /* With zero sizes OPT is d (Theorem 2.3), and there is nothing to search for. */
        if (instance_is_sized(instance))
            session->oracle = oracle_start(instance, session->opt_seconds);
    }
    free_lanes(session->lanes, session->lane_count);
    memcpy(session->lanes, lanes, count * sizeof *lanes);
    session->lane_count = count;
    session->active = session->active < count ? session->active : 0;
    session->instance = instance;
    session->looks = looks_of(instance);
    session_seek(session, step);
    return true;
}

static void clear_versions(VersionStack *stack)
{
    for (size_t i = 0; i < stack->count; i++)
        instance_free(stack->versions[i].instance);
    free(stack->versions);
    *stack = (VersionStack){0};
}

static void push_version(VersionStack *stack, Version version)
{
    size_t weight = version.instance->count + version.instance->cue_count;
    if (stack->count > 0 &&
        (stack->count >= UNDO_LIMIT || stack->count * weight > UNDO_WEIGHT_LIMIT)) {
        instance_free(stack->versions[0].instance);
        memmove(stack->versions, stack->versions + 1, --stack->count * sizeof version);
    }
    RESERVE(stack->versions, stack->allocated, stack->count + 1);
    stack->versions[stack->count++] = version;
}

bool session_edit(Session *session, Instance *edited, const Lineup *lineup, size_t step,
                  Error *error)
{
    Version before = {session->instance, session->step, session->revision};
    if (!show(session, edited, lineup, step, error)) {
        instance_free(edited);
        return false;
    }
    if (before.instance)
        push_version(&session->undo, before);
    clear_versions(&session->redo);
    session->revision = ++session->revisions;
    return true;
}

bool session_open(Session *session, Instance *instance, const Lineup *lineup, Error *error)
{
    if (!session_edit(session, instance, lineup, 0, error))
        return false;
    clear_versions(&session->undo);
    session->saved_revision = session->revision;
    session->active = 0;
    return true;
}

bool session_set_lineup(Session *session, const Lineup *lineup, Error *error)
{
    return show(session, session->instance, lineup, session->step, error);
}

static bool move_version(Session *session, VersionStack *from, VersionStack *to, Error *error)
{
    Version now = {session->instance, session->step, session->revision},
            wanted = from->versions[from->count - 1];
    Lineup lineup = session_lineup(session);
    if (!show(session, wanted.instance, &lineup, wanted.step, error))
        return false;
    from->count--;
    push_version(to, now);
    session->revision = wanted.revision;
    return true;
}

bool session_undo(Session *session, Error *error)
{
    return session->undo.count > 0 ? move_version(session, &session->undo, &session->redo, error)
                                   : FAIL(error, "there is nothing to undo");
}

bool session_redo(Session *session, Error *error)
{
    return session->redo.count > 0 ? move_version(session, &session->redo, &session->undo, error)
                                   : FAIL(error, "there is nothing to redo");
}

void session_close(Session *session)
{
    forget_optimum(session);
    free_lanes(session->lanes, session->lane_count);
    clear_versions(&session->undo);
    clear_versions(&session->redo);
    instance_free(session->instance);
    *session = (Session){0};
}

bool session_poll(Session *session)
{
    bool finished = false,
         has_news = session->oracle && oracle_take(session->oracle, &session->knowledge, &finished);
    if (finished) {
        oracle_stop(session->oracle);
        session->oracle = NULL;
    }
    for (size_t i = 0; has_news && i < session->lane_count; i++) {
        Lane *lane = &session->lanes[i], better;
        Error error;
        bool is_provisional =
            lane->player.kind == PLAYER_OPTIMUM && lane->player.name != the_optimum.name;
        if (is_provisional &&
            open_lane(session, &better, &the_optimum, session->instance, &error)) {
            lane_free(lane);
            *lane = better;
            lane_seek(lane, session->step);
        }
    }
    return has_news;
}

void session_opt_range(const Session *session, size_t *lower, size_t *upper)
{
    size_t step = session->step;
    *lower = *upper = history_lower_bound(session->lanes[0].history, step);
    if (!instance_is_sized(session->instance))
        return;
    *upper = session->knowledge.upper ? session->knowledge.upper[step] : step;
    for (size_t i = 0; i < session->lane_count; i++)
        *upper = MIN(*upper, session->lanes[i].moment.bin_count);
    if (session->knowledge.lower)
        *lower = MAX(*lower, session->knowledge.lower[step]);
}
