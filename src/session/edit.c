#include "chromabin/session/edit.h"

#include "chromabin/algorithms/table.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/typed.h"
#include "chromabin/theory/punishment.h"

#include <string.h>

static const char separators[] = " ,\t\n";

bool edit_is_possible(const Session *session, Error *error)
{
    return session_lane(session)->player.kind != PLAYER_OPTIMUM ||
           FAIL(error, "the offline packing plans for all items at once, so it cannot carry on "
                       "from a change");
}

Instance *edit_with_move(const Session *session, ItemId item, BinId bin)
{
    const char *player = player_move_name(&session_lane(session)->player);
    Instance *edited = instance_copy(session->instance);
    instance_drop_moves(edited, item, player);
    instance_add_cue(edited, (size_t)item + 1, CUE_MOVE, player)->bin = bin;
    return edited;
}

/* Whatever the user changes by hand, the items are no longer an adversary's answers. */
static bool commit(Session *session, Instance *edited, size_t step, Error *error)
{
    Lineup lineup = runs_lineup(&session->runs);
    for (Player *player = lineup.players; player < lineup.players + lineup.count; player++)
        if (player->algorithm && !algorithm_suits(player->algorithm, edited))
            *player = player_of(algorithm_default(edited));
    edited->adversary = (Adversary){0};
    return session_edit(session, edited, &lineup, step, error);
}

bool edit_move(Session *session, ItemId item, BinId bin, Error *error)
{
    return edit_is_possible(session, error) &&
           commit(session, edit_with_move(session, item, bin), (size_t)item + 1, error);
}

/* A typed letter stands for the color that wears it on the screen, if there is one. */
static Alphabet alphabet_of(const Looks *looks)
{
    Alphabet alphabet = {.instance = looks->instance};
    for (size_t letter = 'A'; letter < COUNT_OF(alphabet.names); letter++) {
        ColorId color = looks_color_of_letter(looks, (char)letter);
        if (color != NO_COLOR)
            alphabet.names[letter] = instance_color_name(looks->instance, color);
    }
    return alphabet;
}

static bool is_color_name(const Instance *instance, const char *typed)
{
    for (ColorId color = 1; color < instance_color_slots(instance); color++)
        if (colors_is_named(&instance->palette, color, typed))
            return true;
    return false;
}

/* Returns whether the text is nothing but letters of colors, like "bbwr". */
static bool is_letters(const Looks *looks, const char *typed)
{
    for (; *typed; typed++)
        if (!strchr(separators, *typed) &&
            ((*typed | 0x20) < 'a' ||
             (looks_color_of_letter(looks, *typed) == NO_COLOR && !color_name_of_letter(*typed))))
            return false;
    return !instance_is_uncolored(looks->instance);
}

static bool append_typed(Instance *edited, const Looks *looks, const char *typed, Error *error)
{
    Alphabet alphabet = alphabet_of(looks);
    alphabet.is_letters_only = is_letters(looks, typed);
    bool is_notation = alphabet.is_letters_only || notation_is_meant(typed, &alphabet);
    if (is_notation && !is_color_name(edited, typed))
        return read_more_notation(edited, typed, &alphabet, error);
    return read_more_items(edited, typed, error);
}

bool edit_insert(Session *session, const char *typed, Error *error)
{
    const Runs *runs = &session->runs;
    Instance *edited = instance_copy(session->instance);
    bool ok = append_typed(edited, &runs->looks, typed, error);
    size_t added = edited->count - session->instance->count;
    if (!ok || added == 0) {
        instance_free(edited);
        return ok;
    }
    instance_drop_moves(edited, runs->step, NULL);
    instance_move_tail(edited, added, runs->step);
    return commit(session, edited, runs->step + added, error);
}

/* Why the active lane cannot be punished here, if it cannot. */
static bool check_punishable(const Session *session, Error *error)
{
    const Lane *lane = session_lane(session);
    if (!edit_is_possible(session, error))
        return false;
    if (!history_applies(lane->history, lane->moment.step))
        return FAIL(error, "sizes matter since item %zu, so there is no invariant to punish",
                    lane->history->sizes_matter_from);
    if (lane->history->foresight)
        return FAIL(error, "the offline packing knows what is coming, so it cannot be punished");
    if (!lane_broken(lane))
        return FAIL(error, "no invariant is violated here, so there is nothing to punish");
    if (broken_has(lane_broken(lane), INVARIANT_BOUND))
        return FAIL(error, "the bound is broken already");
    if (player_is_recording(&lane->player))
        return FAIL(error, "a saved program cannot answer new items");
    if (session->instance->adversary.kind == ADVERSARY_PUNISH && runs_await_person(&session->runs))
        return FAIL(error, "the punishment is under way");
    return true;
}

bool edit_can_punish(const Session *session)
{
    Error error;
    return check_punishable(session, &error);
}

/* The active lane, and beside an algorithm or a program all others that can pack new items. */
static Lineup lineup_to_punish(const Runs *runs, size_t *active)
{
    Lineup lineup = {0};
    bool is_game = runs_lane(runs)->player.kind == PLAYER_PERSON;
    for (size_t i = 0; i < runs->count; i++) {
        if (i == runs->active)
            *active = lineup.count;
        if (i == runs->active || (!is_game && runs->lanes[i].player.kind != PLAYER_PERSON))
            lineup.players[lineup.count++] = runs->lanes[i].player;
    }
    return lineup;
}

bool edit_punish(Session *session, Error *error)
{
    if (!check_punishable(session, error))
        return false;
    Runs *runs = &session->runs;
    const Lane *lane = session_lane(session);
    Instance *punished = punishment_after(&lane->moment, &lane->player, runs->progress, error);
    size_t active = 0;
    Lineup lineup = lineup_to_punish(runs, &active);
    if (!punished || !session_edit(session, punished, &lineup, runs->step, error))
        return false;
    runs_activate(runs, active);
    return true;
}
