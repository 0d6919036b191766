/* This file starts a session: it opens the instance, goes to the first step, and begins the quiz or
 * the game that the user asked for. A lineup lists the players, such as algorithms or a person,
 * whose runs are shown. A cue is a line of the file other than an item, such as 'page:'. Cues may
 * change the lineup unless `keeps_lineup` is set. */
#include "chromabin/session/launch.h"

#include "chromabin/io/read/input.h"
#include "chromabin/session/game.h"
#include "chromabin/session/lesson.h"
#include "chromabin/theory/adversary.h"

bool launch_of_game(LaunchOptions *launch, Activity activity, Adversary adversary, Error *error)
{
    *launch =
        (LaunchOptions){.activity = activity, .lineup = {.players = {the_person}, .count = 1}};
    if (activity == ACTIVITY_SEND) {
        launch->instance = instance_new("your-items");
        launch->lineup.players[0] = player_of(&first_fit);
    } else if (adversary.kind != ADVERSARY_NONE) {
        launch->instance = adversary_play(adversary, &the_person, DEFAULT_SEED, error);
    } else {
        launch->instance = bundled_read(bundled_named("warm-up"), error);
    }
    return launch->instance != NULL;
}

bool launch_of_instance(LaunchOptions *launch, Instance *instance, Error *error)
{
    *launch = (LaunchOptions){.activity = ACTIVITY_WATCH, .instance = instance};
    if (instance && lineup_to_watch(&launch->lineup, instance, error))
        return true;
    instance_free(instance);
    return false;
}

/* A game that was over when it was saved opens as it ended. */
static bool resume_game(Session *session, Error *error)
{
    if (runs_await_person(&session->runs))
        return true;
    Lineup lineup = game_final_lineup(session->instance, &session_run(session)->player);
    runs_seek(&session->runs, SIZE_MAX); /* SIZE_MAX means the last step. */
    return session_set_lineup(session, &lineup, error);
}

bool launch_session(Session *session, const LaunchOptions *launch, Error *error)
{
    /* The old invariant is dropped first, so that it is not checked on the new instance. */
    runs_set_invariant(&session->runs, NULL, error);
    if (!session_open(session, launch->instance, &launch->lineup, error)) {
        condition_free(launch->invariant);
        return false;
    }
    if (!runs_set_invariant(&session->runs, launch->invariant, error))
        return false;
    /* A file with cues is read again when it changes, unless its items are still arriving. */
    if (session->instance->cue_count > 0 && !launch->arrivals)
        session->source =
            (LessonFile){.options = launch->options, .stamp = file_stamp(session->instance->path)};
    session->arrivals = launch->arrivals;
    session->keeps_lineup |= launch->keeps_lineup || launch->activity != ACTIVITY_WATCH;
    size_t step = launch->step;
    if (step == 0 && launch->activity == ACTIVITY_WATCH)
        step = page_opening(session->instance).step;
    if (!lesson_go_to(session, step, error))
        return false;
    presentation_overrule(&session->presentation, launch->presentation);
    switch (launch->activity) {
    case ACTIVITY_QUIZ: return session->instance->count == 0 || quiz_start(session, error);
    case ACTIVITY_PLAY: return resume_game(session, error);
    case ACTIVITY_SEND: return game_start_sending(session, error);
    case ACTIVITY_WATCH: break;
    }
    return true;
}
