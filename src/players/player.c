#include "chromabin/players/player.h"

#include "chromabin/base/memory.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

const Player the_optimum = {.kind = PLAYER_OPTIMUM, .name = "opt"};
const Player the_person = {.kind = PLAYER_PERSON, .name = "you"};

#define RECORDING(number)                                                                          \
    {                                                                                              \
        .kind = PLAYER_PERSON, .name = "program-" #number                                          \
    }

static const Player recordings[] = {RECORDING(1), RECORDING(2), RECORDING(3),
                                    RECORDING(4), RECORDING(5), RECORDING(6),
                                    RECORDING(7), RECORDING(8), RECORDING(9)};

static const char *const seat_names[PLAYER_LIMIT] = {
    "exec",    "exec-2",  "exec-3",  "exec-4",  "exec-5",  "exec-6",  "exec-7",  "exec-8",
    "exec-9",  "exec-10", "exec-11", "exec-12", "exec-13", "exec-14", "exec-15", "exec-16",
    "exec-17", "exec-18", "exec-19", "exec-20", "exec-21", "exec-22", "exec-23", "exec-24",
    "exec-25", "exec-26", "exec-27", "exec-28", "exec-29", "exec-30", "exec-31", "exec-32",
};

Player player_of(const Algorithm *algorithm)
{
    return (Player){.kind = PLAYER_ALGORITHM, .name = algorithm->name, .algorithm = algorithm};
}

const Player *player_recording(size_t index)
{
    return index < COUNT_OF(recordings) ? &recordings[index] : NULL;
}

bool player_is_recording(const Player *player)
{
    return player->kind == PLAYER_PERSON && strcmp(player->name, the_person.name) != 0;
}

bool player_equals(const Player *a, const Player *b)
{
    /* The optimum's name tells whether its plan is proved, so it may change. */
    return a->kind == b->kind && a->seat == b->seat &&
           (a->kind == PLAYER_OPTIMUM || strcmp(a->name, b->name) == 0);
}

const char *player_title(const Player *player)
{
    switch (player->kind) {
    case PLAYER_ALGORITHM: return player->algorithm->title;
    case PLAYER_OPTIMUM: return "The offline packing";
    case PLAYER_PERSON: return player_is_recording(player) ? "The saved program" : "You";
    case PLAYER_PROGRAM: break;
    }
    return "Your program";
}

const char *player_move_name(const Player *player)
{
    return player->kind == PLAYER_PROGRAM   ? seat_names[player->seat]
           : player->kind == PLAYER_OPTIMUM ? the_optimum.name
                                            : player->name;
}

bool is_program_move_name(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(seat_names); i++)
        if (strcmp(name, seat_names[i]) == 0)
            return true;
    return false;
}

static bool add_player(Lineup *lineup, Player player, Error *error)
{
    if (lineup->count == PLAYER_LIMIT)
        return FAIL(error, "more than %d algorithms; name fewer", PLAYER_LIMIT);
    lineup->players[lineup->count++] = player;
    return true;
}

static bool add_program(Lineup *lineup, const char *name, Error *error)
{
    bool is_taken[PLAYER_LIMIT + 1] = {false};
    for (size_t i = 0; i < lineup->count; i++)
        if (lineup->players[i].kind == PLAYER_PROGRAM)
            is_taken[lineup->players[i].seat] = true;
    Player program = {.kind = PLAYER_PROGRAM, .name = name};
    while (is_taken[program.seat])
        program.seat++;
    return add_player(lineup, program, error);
}

static bool fail_unknown(const char *name, Error *error)
{
    Suggestion suggestion = {.typed = name};
    Text known = {0};
    for (size_t i = 0; algorithm_at(i); i++) {
        suggestion_offer(&suggestion, algorithm_at(i)->name);
        text_add(&known, "%s, ", algorithm_at(i)->name);
    }
    suggestion_offer(&suggestion, the_optimum.name);
    for (size_t i = 0; algorithm_at(i); i++) {
        Suggestion by_title = {.typed = name};
        suggestion_offer(&by_title, algorithm_at(i)->title);
        if (by_title.best && by_title.distance <= 1 && strlen(name) > 5)
            suggestion.best = algorithm_at(i)->name;
    }
    if (suggestion.best)
        error_set(error, "unknown algorithm '%s'; did you mean '%s'?", name, suggestion.best);
    else
        error_set(error, "unknown algorithm '%s'; choose from %sopt", name, text_string(&known));
    text_free(&known);
    return false;
}

static bool add_named(Lineup *lineup, const char *name, const Instance *instance, Error *error)
{
    if (strcmp(name, the_optimum.name) == 0)
        return add_player(lineup, the_optimum, error);
    if (strcmp(name, the_person.name) == 0)
        return add_player(lineup, the_person, error);
    for (size_t i = 0; i < COUNT_OF(recordings); i++)
        if (strcmp(name, recordings[i].name) == 0)
            return add_player(lineup, recordings[i], error);
    if (algorithm_named(name))
        return add_player(lineup, player_of(algorithm_named(name)), error);
    if (strcmp(name, "all") != 0)
        return fail_unknown(name, error);
    for (size_t i = 0; algorithm_at(i); i++)
        if (algorithm_suits(algorithm_at(i), instance) &&
            !add_player(lineup, player_of(algorithm_at(i)), error))
            return false;
    return true;
}

bool lineup_add(Lineup *lineup, const char *list, const Instance *instance, Origin origin,
                Error *error)
{
    do {
        list += strspn(list, ", ");
        if (strncmp(list, "exec:", 5) == 0) {
            if (origin == FROM_FILE)
                return FAIL(
                    error,
                    "a file cannot name a program to run; give it with -a on the command line");
            return add_program(lineup, list, error);
        }
        char name[64];
        size_t length = strcspn(list, ", ");
        snprintf(name, sizeof name, "%.*s", (int)MIN(length, sizeof name - 1), list);
        if (!add_named(lineup, name, instance, error))
            return false;
        list += length + strspn(list + length, ", ");
    } while (*list);
    return true;
}

bool lineup_of_instance(Lineup *lineup, const Instance *instance, size_t step, Error *error)
{
    const Cue *cue = instance_cue_in_force(instance, step, CUE_ALGORITHM);
    *lineup = (Lineup){0};
    return lineup_add(lineup, cue ? cue->text : algorithm_default(instance)->name, instance,
                      FROM_FILE, error);
}
