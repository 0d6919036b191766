/* This file makes the moves of the two games, in which the user packs the items or sends them. Each
 * move is an edit of the instance, so it can be undone. A player is whatever packs the items, such
 * as an algorithm or a person, and a lineup lists the players that are shown side by side. A zeroed
 * Adversary means that there is none. ADVERSARY_PUNISH exploits a broken invariant to force more
 * bins than the bound of ⌈1.5 d⌉. */
#include "chromabin/session/game.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/theory/adversary.h"
#include "chromabin/theory/punishment.h"
#include "chromabin/theory/safety.h"

#include <stdlib.h>

bool game_take_over(Session *session, Error *error)
{
    size_t step = session->runs.step < session->instance->count ? session->runs.step : 0;
    if (session->instance->count == 0)
        return FAIL(error, "there are no items to pack");
    Instance *edited = instance_copy(session->instance);
    edited->adversary = (Adversary){0};
    history_write_moves(session_run(session)->history, step, edited, the_person.name);
    return session_edit(session, edited, &(Lineup){.players = {the_person}, .count = 1}, step,
                        error);
}

Lineup game_final_lineup(const Instance *instance, const Player *person)
{
    return (Lineup){.players = {*person, player_of(algorithm_default(instance)), the_optimum},
                    .count = 3};
}

/* Lets the adversary, if there is one, answer the move to `bin`, which `edited` already has. */
static bool let_adversary_answer(Instance *edited, const Run *run, BinId bin, Error *error)
{
    if (edited->adversary.kind == ADVERSARY_PUNISH)
        return punishment_answer(edited, &run->cursor, &run->player, error);
    if (edited->adversary.kind == ADVERSARY_NONE)
        return true;
    return adversary_answer(edited, run->history, bin, error);
}

bool game_pack(Session *session, BinId bin, Error *error)
{
    size_t step = session->runs.step + 1;
    Lineup lineup = runs_lineup(&session->runs);
    Instance *edited = edit_with_move(session, (ItemId)step - 1, bin);
    if (!let_adversary_answer(edited, session_run(session), bin, error)) {
        instance_free(edited);
        return false;
    }
    if (step == edited->count)
        lineup = game_final_lineup(edited, &lineup.players[0]);
    return session_edit(session, edited, &lineup, step, error);
}

bool game_give_up(Session *session, Error *error)
{
    Lineup lineup = {.players = {player_of(algorithm_default(session->instance))}, .count = 1};
    return session_set_lineup(session, &lineup, error);
}

static void add_comparison(Text *text, const Instance *instance)
{
    const char *separator = " The algorithms use: ";
    for (size_t i = 0; algorithm_at(i); i++) {
        Player player = player_of(algorithm_at(i));
        Outcome outcome;
        Error error;
        if (player_pack(&player, instance, PACK_ONLY, NULL, &outcome, &error)) {
            text_add(text, "%s%s %zu", separator, player.name, outcome.bins);
            separator = ", ";
        }
        free(outcome.assignment);
    }
    text_add(text, ".");
}

static void add_forced(Text *text, size_t bins, size_t target)
{
    if (bins == target)
        text_add(text, "The adversary forced %zu bins, as it can against any algorithm.", bins);
    else
        text_add(text, "You used %zu bins. The adversary can force %zu against any algorithm.",
                 bins, target);
}

void game_write_results(Text *text, const Session *session)
{
    const History *history = session->runs.list[0].history;
    AdversaryKind adversary = session->instance->adversary.kind;
    size_t bins = history->bin_count;
    if (adversary == ADVERSARY_NONE)
        text_add(text, "You packed all the items into %zu bin%s.", bins, plural(bins));
    else if (adversary == ADVERSARY_PUNISH)
        text_add(text,
                 "The adversary forced %zu bins while d stayed at %zu, which breaks the bound.",
                 bins, history_d(history, history->count));
    else
        add_forced(text, bins, adversary_target(session->instance->adversary));
    if (adversary == ADVERSARY_NONE)
        add_comparison(text, session->instance);
    else
        text_add(text, " It chose the items in answer to your moves.");
    Text review = {0};
    explain_review(&review, history);
    if (review.length > 0)
        text_add(text, " %s", text_string(&review));
    text_free(&review);
}

bool game_start_sending(Session *session, Error *error)
{
    if (!session_can_send(session))
        return FAIL(error, "sending items needs colored items, and an algorithm to pack them");
    session->is_sending = true;
    session->keeps_lineup = true;
    return true;
}

void game_stop_sending(Session *session)
{
    session->is_sending = false;
}

bool game_send(Session *session, const char *color, Error *error)
{
    Instance *edited = instance_copy(session->instance);
    edited->adversary = (Adversary){0};
    instance_truncate(edited, session->runs.step);
    instance_append(edited, (Item){size_of(0), instance_color(edited, color)});
    return session_edit(session, edited, NULL, edited->count, error);
}

/* Returns whether the latest item that the user sent took the active run past the bound. */
bool game_is_won(const Session *session)
{
    const Run *run = session_run(session);
    return invariant_set_has(run_violations(run), INVARIANT_BOUND) &&
           !invariant_set_has(run->history->broken[session->runs.step - 1], INVARIANT_BOUND);
}
