#include "chromabin/players/player.h"

#include "chromabin/base/memory.h"

#include <string.h>

const Player the_optimum = {.kind = PLAYER_OPTIMUM, .name = "opt"};
const Player the_person = {.kind = PLAYER_PERSON, .name = "you"};

#define RECORDING(number)                                                                          \
    {                                                                                              \
        .kind = PLAYER_PERSON, .name = "program-" #number                                          \
    }

static const Player recordings[] = {RECORDING(1), RECORDING(2), RECORDING(3),
                                    RECORDING(4), RECORDING(5), RECORDING(6),
                                    RECORDING(7), RECORDING(8), RECORDING(9)};

static const char *const seat_names[SEAT_LIMIT] = {
    "exec",    "exec-2",  "exec-3",  "exec-4",  "exec-5",  "exec-6",  "exec-7",  "exec-8",
    "exec-9",  "exec-10", "exec-11", "exec-12", "exec-13", "exec-14", "exec-15", "exec-16",
    "exec-17", "exec-18", "exec-19", "exec-20", "exec-21", "exec-22", "exec-23", "exec-24",
    "exec-25", "exec-26", "exec-27", "exec-28", "exec-29", "exec-30", "exec-31", "exec-32",
};

Player player_of(const Algorithm *algorithm)
{
    return (Player){.kind = PLAYER_ALGORITHM, .name = algorithm->name, .algorithm = algorithm};
}

Player player_of_rule(Rule *rule)
{
    return (Player){.kind = PLAYER_RULE, .name = rule->name, .rule = rule};
}

const Player *player_recording(size_t index)
{
    return index < COUNT_OF(recordings) ? &recordings[index] : NULL;
}

bool player_is_recording(const Player *player)
{
    return player->kind == PLAYER_PERSON && strcmp(player->name, the_person.name) != 0;
}

bool player_runs_code(const Player *player)
{
    return player->kind == PLAYER_PROGRAM || player->kind == PLAYER_RULE;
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
    case PLAYER_RULE: return rule_path(player->rule) ? "Your rule" : "The rule";
    case PLAYER_PROGRAM: break;
    }
    return "Your program";
}

const char *player_label(const Player *player)
{
    return player->kind == PLAYER_ALGORITHM ? player->algorithm->title : player->name;
}

Promise player_promise(const Player *player, const Moment *moment)
{
    if (moment->step == 0)
        return no_promise("no items yet");
    if (player->kind == PLAYER_OPTIMUM)
        return no_promise("this packing is made offline");
    if (player->kind == PLAYER_PROGRAM || player_is_recording(player))
        return no_promise("no theorem covers a program");
    if (player->kind == PLAYER_PERSON)
        return no_promise("no theorem covers your moves");
    if (moment_has_passed(moment, moment->history->first_manual_move))
        return no_promise("a manual move overrode the rule");
    return player->algorithm && player->algorithm->promise
               ? player->algorithm->promise(moment)
               : no_promise("no theorem covers this algorithm");
}

const char *player_move_name(const Player *player)
{
    return player_runs_code(player)         ? seat_names[player->seat]
           : player->kind == PLAYER_OPTIMUM ? the_optimum.name
                                            : player->name;
}
