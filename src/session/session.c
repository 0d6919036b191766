/* This file changes what a session shows. An edit never alters the instance in place: it shows an
 * edited copy, and the old instance goes on the undo stack. The edits that the user can make by
 * hand are in the second half of the file. A player is whatever packs the items, such as an
 * algorithm or a person, and a lineup lists the players that are shown. To park the instance is to
 * set it aside while a lesson's page shows another. Each edit gets a new `revision`, and 0 means
 * unedited. A cue is a line of the file other than an item, such as 'page:'. To punish a run that
 * breaks an invariant is to send items that force it past the bound of ⌈1.5 d⌉ bins. */
#include "chromabin/session/session.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/typed.h"
#include "chromabin/lesson/page.h"
#include "chromabin/theory/punishment.h"

#include <stdlib.h>
#include <string.h>

/* The oldest edits are forgotten beyond this many edits, or beyond this many items and cues in all.
 */
enum { UNDO_LIMIT = 1000, UNDO_WEIGHT_LIMIT = 5000000 };

bool session_can_send(const Session *session)
{
    for (size_t i = 0; i < session->runs.count; i++)
        if (session->runs.list[i].player.kind == PLAYER_PERSON)
            return false;
    return !instance_is_uncolored(session->instance);
}

/* Every change of the runs goes through this function. The caller keeps or frees the instance that
 * was shown before. */
static bool show(Session *session, Instance *instance, const Lineup *lineup, size_t step,
                 Error *error)
{
    if (!runs_show(&session->runs, instance, lineup, step, error))
        return false;
    session->instance = instance;
    if (session->parked.instance)
        return true;
    session->course.is_lesson = instance_is_lesson(instance);
    if (runs_await_person(&session->runs))
        session->keeps_lineup = true;
    if (!session_can_send(session))
        session->is_sending = false;
    if (session->runs.step >= runs_last_step(&session->runs))
        session->quiz.is_on = false;
    return true;
}

static Version current_version(const Session *session)
{
    const Runs *runs = &session->runs;
    return (Version){.instance = session->instance,
                     .lineup = runs_lineup(runs),
                     .active = runs->active,
                     .step = runs->step,
                     .keeps_lineup = session->keeps_lineup,
                     .revision = session->revision,
                     .arrived = session->arrived};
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
        stack->count--;
        memmove(stack->versions, stack->versions + 1, stack->count * sizeof version);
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
    Version before = current_version(session);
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

static void free_lesson_progress(Session *session)
{
    instance_free(session->parked.instance);
    text_free(&session->course.cued_players);
    text_free(&session->course.verdict);
    answers_free(&session->course.solved);
    answers_free(&session->course.shown);
    answers_free(&session->answers);
}

bool session_open(Session *session, Instance *instance, const Lineup *lineup, Error *error)
{
    Answers answers = answers_take_from(instance);
    if (!session_edit(session, instance, lineup, 0, error)) {
        answers_free(&answers);
        return false;
    }
    clear_versions(&session->undo);
    free_lesson_progress(session);
    runs_activate(&session->runs, 0);
    *session = (Session){.instance = instance,
                         .runs = session->runs,
                         .opened_with = *lineup,
                         .keeps_lineup = runs_await_person(&session->runs),
                         .course = {.is_lesson = instance_is_lesson(instance)},
                         .answers = answers,
                         .saved_answers = answers.count};
    return true;
}

/* `longer` is a copy of all the arrivals if the session is unedited, and of the edited instance
 * otherwise. The first items to arrive also choose the players. */
static bool show_arrivals(Session *session, Instance *longer, Error *error)
{
    Lineup lineup = runs_lineup(&session->runs);
    bool is_edited = session->revision != 0;
    if (is_edited && !arrivals_append(session->arrivals, session->arrived, longer, error))
        return false;
    if (!check_items(longer, error))
        return false;
    bool chooses_players = !is_edited && session->arrived == 0 && !session->keeps_lineup;
    if (chooses_players && !lineup_of_instance(&lineup, longer, 0, error))
        return false;
    return show(session, longer, &lineup, session->runs.step, error);
}

bool session_catch_up(Session *session, Error *error)
{
    const Instance *source = arrivals_instance(session->arrivals);
    Instance *before = session->instance;
    unsigned generation = session->runs.generation;
    Instance *longer = instance_copy(session->revision == 0 ? source : before);
    if (before->seed != DEFAULT_SEED)
        longer->seed = before->seed;
    if (!show_arrivals(session, longer, error)) {
        instance_free(longer);
        return false;
    }
    instance_free(before);
    session->arrived = source->count;
    /* Later items change nothing that an online player has done. */
    if (session_run(session)->player.algorithm || session_run(session)->player.rule)
        session->runs.generation = generation;
    return true;
}

bool session_park(Session *session, Instance *other, const Lineup *lineup, size_t step,
                  Error *error)
{
    Version before = current_version(session), parked = session->parked;
    if (!parked.instance)
        session->parked = before;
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
           (session->answers.count == session->saved_answers ||
            bundled_named(session->instance->path));
}

bool session_set_lineup(Session *session, const Lineup *lineup, Error *error)
{
    return show(session, session->instance, lineup, session->runs.step, error);
}

static bool restore_version(Session *session, VersionStack *from, VersionStack *to, Error *error)
{
    Version now = current_version(session), wanted = from->versions[from->count - 1];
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
    if (session->undo.count == 0)
        return FAIL(error, "there is nothing to undo");
    return restore_version(session, &session->undo, &session->redo, error);
}

bool session_redo(Session *session, Error *error)
{
    if (session->redo.count == 0)
        return FAIL(error, "there is nothing to redo");
    return restore_version(session, &session->redo, &session->undo, error);
}

void session_close(Session *session)
{
    runs_free(&session->runs);
    free_lesson_progress(session);
    clear_versions(&session->undo);
    clear_versions(&session->redo);
    instance_free(session->instance);
    *session = (Session){0};
}

/* The functions below are the edits that the user makes by hand. */

bool edit_is_possible(const Session *session, Error *error)
{
    if (session_run(session)->player.kind != PLAYER_OPTIMUM)
        return true;
    return FAIL(error, "the offline packing plans for all items at once, so it cannot carry on "
                       "from a change");
}

Instance *edit_with_move(const Session *session, ItemId item, BinId bin)
{
    const char *player = player_move_name(&session_run(session)->player);
    Instance *edited = instance_copy(session->instance);
    instance_drop_moves(edited, item, player);
    instance_add_cue(edited, (size_t)item + 1, CUE_MOVE, player)->bin = bin;
    return edited;
}

/* Applies an edit that the user made by hand, after which the items are no longer an adversary's
 * answers. An algorithm that does not suit the new items is replaced by the default. */
static bool apply_manual_edit(Session *session, Instance *edited, size_t step, Error *error)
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
           apply_manual_edit(session, edit_with_move(session, item, bin), (size_t)item + 1, error);
}

/* A typed letter stands for the color that is drawn with that letter, if there is such a color. */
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
    static const char separators[] = " ,\t\n";
    enum { LOWERCASE_BIT = 'a' - 'A' };
    for (; *typed; typed++) {
        if (strchr(separators, *typed))
            continue;
        if ((*typed | LOWERCASE_BIT) < 'a')
            return false;
        if (looks_color_of_letter(looks, *typed) == NO_COLOR && !color_name_of_letter(*typed))
            return false;
    }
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
    return apply_manual_edit(session, edited, runs->step + added, error);
}

/* Fails with the reason if the active run cannot be punished at this step. */
static bool check_punishable(const Session *session, Error *error)
{
    const Run *run = session_run(session);
    if (!edit_is_possible(session, error))
        return false;
    if (!history_applies(run->history, run->cursor.step))
        return FAIL(error, "sizes matter since item %zu, so there is no invariant to punish",
                    run->history->sizes_matter_from);
    if (run->history->future)
        return FAIL(error, "the offline packing knows what is coming, so it cannot be punished");
    if (!run_violations(run))
        return FAIL(error, "no invariant is violated here, so there is nothing to punish");
    if (invariant_set_has(run_violations(run), INVARIANT_BOUND))
        return FAIL(error, "the bound is broken already");
    if (player_is_recording(&run->player))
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

/* Returns the active player and, unless that is a person, all the other players that are not
 * persons. Sets `active` to the active player's position in the result. */
static Lineup lineup_to_punish(const Runs *runs, size_t *active)
{
    Lineup lineup = {0};
    bool is_game = runs_active(runs)->player.kind == PLAYER_PERSON;
    for (size_t i = 0; i < runs->count; i++) {
        if (i == runs->active)
            *active = lineup.count;
        if (i == runs->active || (!is_game && runs->list[i].player.kind != PLAYER_PERSON))
            lineup.players[lineup.count++] = runs->list[i].player;
    }
    return lineup;
}

bool edit_punish(Session *session, Error *error)
{
    if (!check_punishable(session, error))
        return false;
    Runs *runs = &session->runs;
    const Run *run = session_run(session);
    Instance *punished = punishment_after(&run->cursor, &run->player, runs->progress, error);
    size_t active = 0;
    Lineup lineup = lineup_to_punish(runs, &active);
    if (!punished || !session_edit(session, punished, &lineup, runs->step, error))
        return false;
    runs_activate(runs, active);
    return true;
}
