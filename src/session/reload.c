/* This file notices that the file of a Lua rule or of a lesson has changed, and reads it again. If
 * the new version fails, the old version stays on the screen and the error is kept. A file's stamp
 * holds its inode, size and time as last read, and only a file whose stamp has `is_regular` is
 * watched. A lineup lists the players whose runs are shown. */
#include "chromabin/session/reload.h"

#include "chromabin/io/read/input.h"
#include "chromabin/session/lesson.h"

/* Returns the first of the session's original rules that has a file and passes the test, or NULL.
 * If `test` is NULL, every rule passes. */
static Rule *first_rule(const Session *session, bool (*test)(const Rule *rule))
{
    for (size_t i = 0; i < session->opened_with.count; i++) {
        Rule *rule = session->opened_with.players[i].rule;
        if (rule && rule->stamp.is_regular && (!test || test(rule)))
            return rule;
    }
    return NULL;
}

static bool rule_has_changed(const Rule *rule)
{
    return file_has_changed(rule_path(rule), rule->stamp);
}

static bool rule_has_error(const Rule *rule)
{
    return *rule->error.message != '\0';
}

static const char *path_of_lesson(const Session *session)
{
    return lesson_page(session).instance->path;
}

static bool lesson_has_changed(const Session *session)
{
    return session->source.stamp.is_regular && !session->quiz.is_on && !session->is_sending &&
           file_has_changed(path_of_lesson(session), session->source.stamp);
}

bool reload_is_possible(const Session *session)
{
    return session->source.stamp.is_regular || first_rule(session, NULL);
}

bool reload_is_due(const Session *session)
{
    return first_rule(session, rule_has_changed) || lesson_has_changed(session);
}

/* A stale run is packed again, and not reused, when the lineup is next set. */
static void mark_stale_runs(Runs *runs, const Rule *rule, bool is_stale)
{
    for (size_t i = 0; i < runs->count; i++)
        runs->list[i].is_stale = is_stale && runs->list[i].player.rule == rule;
}

static bool reload_rule(Session *session, Rule *rule)
{
    Lineup lineup = runs_lineup(&session->runs);
    rule->stamp = file_stamp(rule_path(rule));
    /* The file stays watched even if it is missing for the moment. */
    rule->stamp.exists = rule->stamp.is_regular = true;
    Error error = {0};
    Script *old = rule->script, *fresh = rule_read(rule, &error);
    rule->script = fresh;
    mark_stale_runs(&session->runs, rule, true);
    bool ok = fresh && session_set_lineup(session, &lineup, &error);
    mark_stale_runs(&session->runs, rule, false);
    if (!ok) {
        rule->script = old;
        rule->error = error;
        script_free(fresh);
        return false;
    }
    rule->error = (Error){0};
    script_free(old);
    return true;
}

/* Opens the new version of a lesson and takes it over. The page and the user's choice of view are
 * kept. */
static bool reopen(Session *session, Instance *instance, Error *error)
{
    Page page = lesson_page(session);
    Session before = *session;
    Lineup lineup = runs_lineup(&session->runs);
    if (session->instance->seed != DEFAULT_SEED && instance->seed == DEFAULT_SEED)
        instance->seed = session->instance->seed;
    if (!before.keeps_lineup && !lineup_to_watch(&lineup, instance, error)) {
        instance_free(instance);
        return false;
    }
    if (!session_open(session, instance, &lineup, error))
        return false;
    session->source = before.source;
    session->opened_with = before.opened_with;
    session->keeps_lineup |= before.keeps_lineup;
    session->presentation = before.presentation;
    session->course.cued = before.course.cued;
    return lesson_turn_to(session, page.step, page.index, error);
}

static bool reload_lesson(Session *session)
{
    const char *path = path_of_lesson(session);
    InstanceList list = {0};
    Error error = {0};
    session->source.stamp = file_stamp(path);
    session->source.stamp.is_regular = true;
    bool ok;
    if (session_is_saved(session))
        ok = read_regular_file(path, &session->source.options, &list, &error);
    else
        ok = FAIL(&error, "%s has changed, but your moves or answers are not saved", path);
    if (ok) {
        ok = reopen(session, list.instances[0], &error);
        list.instances[0] = NULL;
    }
    instance_list_free(&list);
    session->source.error = ok ? (Error){0} : error;
    return ok;
}

/* Reloads one changed file. Returns its path, or NULL on failure. */
const char *reload(Session *session)
{
    Rule *rule = first_rule(session, rule_has_changed);
    if (rule)
        return reload_rule(session, rule) ? rule_path(rule) : NULL;
    return reload_lesson(session) ? path_of_lesson(session) : NULL;
}

const char *reload_error(const Session *session)
{
    const Rule *rule = first_rule(session, rule_has_error);
    if (rule)
        return rule->error.message;
    return *session->source.error.message ? session->source.error.message : NULL;
}
