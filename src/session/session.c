#include "chromabin/session/session.h"

#include "chromabin/base/memory.h"
#include "chromabin/lesson/page.h"

#include <stdlib.h>
#include <string.h>

/* The oldest edits are forgotten beyond this many, or this many items and cues in all. */
enum { UNDO_LIMIT = 1000, UNDO_WEIGHT_LIMIT = 5000000 };

bool session_can_send(const Session *session)
{
    for (size_t i = 0; i < session->runs.count; i++)
        if (session->runs.lanes[i].player.kind == PLAYER_PERSON)
            return false;
    return !instance_is_uncolored(session->instance);
}

/* Every change of the runs goes through here. The instance shown before is the caller's to keep. */
static bool show(Session *session, Instance *instance, const Lineup *lineup, size_t step,
                 Error *error)
{
    if (!runs_show(&session->runs, instance, lineup, step, error))
        return false;
    session->instance = instance;
    if (session->parked.instance)
        return true;
    session->course.is_lesson = instance_is_lesson(instance);
    session->keeps_lineup = session->keeps_lineup || runs_await_person(&session->runs);
    session->is_sending = session->is_sending && session_can_send(session);
    session->quiz.is_on =
        session->quiz.is_on && session->runs.step < runs_last_step(&session->runs);
    return true;
}

static Version present_version(const Session *session)
{
    const Runs *runs = &session->runs;
    return (Version){session->instance,     runs_lineup(runs), runs->active,    runs->step,
                     session->keeps_lineup, session->revision, session->arrived};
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

/* No edit may make what a file could not hold. */
static bool check_items(const Instance *instance, Error *error)
{
    if (instance->count > ITEM_LIMIT)
        return FAIL(error, "that passes the limit of %d items", ITEM_LIMIT);
    if (size_less(instance->capacity, instance->largest))
        return FAIL(error, "an item is larger than a bin");
    for (size_t i = 0; i < instance->count; i++)
        if ((instance->colors[i] == UNCOLORED) != instance_is_uncolored(instance))
            return FAIL(error, "either all items have a color or none has");
    return true;
}

bool session_edit(Session *session, Instance *edited, const Lineup *lineup, size_t step,
                  Error *error)
{
    Version before = present_version(session);
    if (!check_items(edited, error) ||
        !show(session, edited, lineup ? lineup : &before.lineup, step, error)) {
        instance_free(edited);
        return false;
    }
    if (before.instance)
        push_version(&session->undo, before);
    clear_versions(&session->redo);
    session->revision = ++session->revisions;
    return true;
}

static void forget_course(Session *session)
{
    instance_free(session->parked.instance);
    text_free(&session->course.cued_players);
    text_free(&session->course.verdict);
    sheet_free(&session->course.solved);
    sheet_free(&session->course.shown);
    sheet_free(&session->sheet);
}

bool session_open(Session *session, Instance *instance, const Lineup *lineup, Error *error)
{
    Sheet sheet = sheet_take_from(instance);
    if (!session_edit(session, instance, lineup, 0, error)) {
        sheet_free(&sheet);
        return false;
    }
    clear_versions(&session->undo);
    forget_course(session);
    runs_activate(&session->runs, 0);
    *session = (Session){.instance = instance,
                         .runs = session->runs,
                         .opened_with = *lineup,
                         .keeps_lineup = runs_await_person(&session->runs),
                         .course = {.is_lesson = instance_is_lesson(instance)},
                         .sheet = sheet,
                         .saved_answers = sheet.count};
    return true;
}

bool session_catch_up(Session *session, Error *error)
{
    const Instance *source = arrivals_instance(session->arrivals);
    Version before = present_version(session);
    unsigned generation = session->runs.generation;
    bool is_unedited = session->revision == 0, is_first = is_unedited && session->arrived == 0;
    Instance *longer = instance_copy(is_unedited ? source : session->instance);
    if (session->instance->seed != DEFAULT_SEED)
        longer->seed = session->instance->seed;
    bool ok =
        (is_unedited || arrivals_append(session->arrivals, session->arrived, longer, error)) &&
        check_items(longer, error) &&
        (!is_first || session->keeps_lineup ||
         lineup_of_instance(&before.lineup, longer, 0, error)) &&
        show(session, longer, &before.lineup, before.step, error);
    instance_free(ok ? before.instance : longer);
    if (!ok)
        return false;
    session->arrived = source->count;
    /* Later items change nothing that an online player has done. */
    if (session_lane(session)->player.algorithm || session_lane(session)->player.rule)
        session->runs.generation = generation;
    return true;
}

bool session_park(Session *session, Instance *other, const Lineup *lineup, size_t step,
                  Error *error)
{
    Version before = present_version(session), parked = session->parked;
    session->parked = parked.instance ? parked : before;
    if (!show(session, other, lineup ? lineup : &before.lineup, step, error)) {
        session->parked = parked;
        instance_free(other);
        return false;
    }
    if (parked.instance)
        instance_free(before.instance);
    return true;
}

bool session_unpark(Session *session, Error *error)
{
    Version parked = session->parked;
    Instance *other = session->instance;
    if (!parked.instance)
        return true;
    if (!show(session, parked.instance, &parked.lineup, parked.step, error))
        return false;
    instance_free(other);
    session->parked = (Version){0};
    return true;
}

bool session_is_saved(const Session *session)
{
    return session->revision == session->saved_revision &&
           (session->sheet.count == session->saved_answers ||
            bundled_named(session->instance->path));
}

bool session_set_lineup(Session *session, const Lineup *lineup, Error *error)
{
    return show(session, session->instance, lineup, session->runs.step, error);
}

static bool move_version(Session *session, VersionStack *from, VersionStack *to, Error *error)
{
    Version now = present_version(session), wanted = from->versions[from->count - 1];
    if (!show(session, wanted.instance, &wanted.lineup, wanted.step, error))
        return false;
    from->count--;
    push_version(to, now);
    runs_activate(&session->runs, MIN(wanted.active, session->runs.count - 1));
    session->keeps_lineup = wanted.keeps_lineup;
    session->revision = wanted.revision;
    session->arrived = wanted.arrived;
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
    runs_free(&session->runs);
    forget_course(session);
    clear_versions(&session->undo);
    clear_versions(&session->redo);
    instance_free(session->instance);
    *session = (Session){0};
}
