/* The user packs: the items of an instance, or those that the adversary sends in answer. */
#include "chromabin/base/memory.h"
#include "chromabin/theory/adversary.h"
#include "ui/app.h"

#include <stdlib.h>

static Lineup you_alone(void)
{
    return (Lineup){{the_person}, 1};
}

/* From the middle of a run, the moves so far become the user's. */
void play_begin(App *app)
{
    Session *session = &app->session;
    size_t step = session->step < session->instance->count ? session->step : 0;
    Instance *edited = instance_copy(session->instance);
    Lineup lineup = you_alone();
    Error error;
    history_write_moves(session_lane(session)->history, step, edited, the_person.name);
    if (!app_check(app, session_edit(session, edited, &lineup, step, &error), &error))
        return;
    app->adversary = 0;
    play_resume(app);
}

/* The adversary's answer depends only on the moves so far, so its game is simply played again. */
static Instance *adversary_answer(App *app, Error *error)
{
    const History *history = session_lane(&app->session)->history;
    size_t count = history->count;
    BinId *moves = NEW(BinId, count + 1);
    for (size_t i = 0; i < count; i++)
        moves[i] = history->records[i].bin;
    moves[count] = app->selected;
    Player player = the_person;
    player.plan = moves;
    player.plan_length = count + 1;
    Instance *instance = adversary_play(&player, app->adversary, DEFAULT_SEED, error);
    if (instance) {
        history_write_moves(history, count, instance, the_person.name);
        instance_add_cue(instance, count + 1, CUE_MOVE, the_person.name)->bin = app->selected;
    }
    free(moves);
    return instance;
}

void play_drop(App *app)
{
    if (!holding_is_legal(app))
        return;
    Error error;
    Lineup lineup = you_alone();
    Instance *edited = app->adversary > 0 ? adversary_answer(app, &error) : instance_with_move(app);
    if (!app_check(app,
                   edited &&
                       session_edit(&app->session, edited, &lineup, app->session.step + 1, &error),
                   &error))
        return;
    play_resume(app);
    flight_start(app, true);
}

void play_hint(App *app)
{
    const Moment *moment = &session_lane(&app->session)->moment;
    Text advice = {0};
    BinId bin = explain_baf_advice(&advice, moment);
    app->selected = bin == NO_BIN ? (BinId)moment->bin_count : bin;
    app_notice(app, ROLE_ACCENT, "Hint: %s", text_string(&advice));
    text_free(&advice);
}

void play_give_up(App *app)
{
    Lineup lineup = {{player_of(algorithm_default(app->session.instance))}, 1};
    Error error;
    if (app_check(app, session_set_lineup(&app->session, &lineup, &error), &error))
        holding_end(app);
}

static void write_results(Text *text, const App *app)
{
    const Instance *instance = app->session.instance;
    size_t bins = app->session.lanes[0].history->bin_count;
    if (app->adversary > 0)
        text_add(text, "The adversary forced %zu bins, as it can from anyone.", bins);
    else
        text_add(text, "Finished: you used %zu bin%s.", bins, plural(bins));
    const char *comma = " On the same items: ";
    for (size_t i = 0; algorithm_at(i); i++) {
        Player player = player_of(algorithm_at(i));
        Outcome outcome;
        Error error;
        if (player_pack(&player, instance, PACK_ONLY, NULL, &outcome, &error)) {
            text_add(text, "%s%s %zu", comma, player.name, outcome.bins);
            comma = ", ";
        }
        free(outcome.assignment);
    }
    text_add(text, ".");
}

static void finish_game(App *app)
{
    Lineup lineup = {{the_person, player_of(algorithm_default(app->session.instance)), the_optimum},
                     3};
    Error error;
    holding_end(app);
    app->session.active = 0;
    if (!app_check(app, session_set_lineup(&app->session, &lineup, &error), &error))
        return;
    session_seek(&app->session, SIZE_MAX);
    app->notice_role = ROLE_STRONG;
    text_clear(&app->notice);
    write_results(&app->notice, app);
}

void play_resume(App *app)
{
    Session *session = &app->session;
    Lineup lineup = you_alone();
    Error error;
    app->keeps_lineup = app->keeps_lineup || session_last_step(session) < session->instance->count;
    if (session_last_step(session) < session->instance->count) {
        if (session->lane_count > 1 &&
            !app_check(app, session_set_lineup(session, &lineup, &error), &error))
            return;
        session_seek(session, SIZE_MAX);
        holding_begin(app, MODE_PLAY);
    } else if (session->lane_count == 1 && session->lanes[0].player.kind == PLAYER_PERSON) {
        finish_game(app);
    }
}
