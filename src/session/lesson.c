#include "chromabin/session/lesson.h"

#include "chromabin/core/cues.h"

/* Whether another cue of the kind is in force than the last time. Sets `cue` to it, or NULL. */
static bool has_changed(Session *session, CueKind kind, const Cue **cue)
{
    *cue = instance_cue_in_force(session->instance, session->runs.step, kind);
    size_t applied = session->cue_applied[kind];
    session->cue_applied[kind] = *cue ? (*cue)->step + 1 : 0;
    return session->cue_applied[kind] != applied;
}

bool lesson_go_to(Session *session, size_t step, Error *error)
{
    const Cue *cue;
    Lineup lineup;
    runs_seek(&session->runs, step);
    if (has_changed(session, CUE_VIEW, &cue))
        view_named(cue ? cue->text : "auto", &session->staging.view, error);
    if (has_changed(session, CUE_OVERLAY, &cue))
        overlay_named(cue ? cue->text : "none", &session->staging.overlay, error);
    return !has_changed(session, CUE_ALGORITHM, &cue) || session->keeps_lineup ||
           (lineup_of_instance(&lineup, session->instance, session->runs.step, error) &&
            session_set_lineup(session, &lineup, error));
}

void lesson_ask(Session *session)
{
    size_t step = session->runs.step;
    if (step >= session->quiz.answered_up_to && step < runs_last_step(&session->runs) &&
        instance_has_cue(session->instance, step, CUE_ASK))
        session->quiz.is_on = session->quiz.is_single = true;
}

size_t lesson_next_stop(const Session *session, size_t limit)
{
    const Instance *instance = session->instance;
    for (size_t i = instance_cues_from(instance, session->runs.step + 1);
         i < instance->cue_count && instance->cues[i].step <= limit; i++)
        if (instance->cues[i].kind == CUE_PAUSE || instance->cues[i].kind == CUE_ASK)
            return instance->cues[i].step;
    return 0;
}

bool lesson_is_finished(const Session *session)
{
    const Instance *instance = session->instance;
    return session->runs.step == instance->count &&
           (instance_cue_in_force(instance, instance->count, CUE_PAUSE) ||
            instance_cue_in_force(instance, instance->count, CUE_ASK));
}
