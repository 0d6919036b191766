#include "chromabin/players/lineup.h"

#include "chromabin/algorithms/table.h"
#include "chromabin/base/bundle.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/suggestion.h"
#include "chromabin/core/cues.h"

#include <stdio.h>
#include <string.h>

static bool add_player(Lineup *lineup, Player player, Error *error)
{
    if (lineup->count == PLAYER_LIMIT)
        return FAIL(error, "more than %d algorithms; name fewer", PLAYER_LIMIT);
    lineup->players[lineup->count++] = player;
    return true;
}

/* Seats are for the screen, so a class may share the last one. */
static bool add_code(Lineup *lineup, Player player, Error *error)
{
    bool is_taken[SEAT_LIMIT] = {false};
    for (size_t i = 0; i < lineup->count; i++)
        if (player_runs_code(&lineup->players[i]))
            is_taken[lineup->players[i].seat] = true;
    while (is_taken[player.seat] && player.seat + 1 < SEAT_LIMIT)
        player.seat++;
    return add_player(lineup, player, error);
}

/* A file's name may have blanks. It may have commas too, if it ends the list. */
static size_t length_of_rule(const char *list)
{
    if (file_stamp(list + strlen(RULE_PREFIX)).exists)
        return strlen(list);
    size_t length = strcspn(list, ",");
    while (list[length - 1] == ' ')
        length--;
    return length;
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
    else if (strstr(name, ".lua") || bundled_rule(name))
        error_set(error, "unknown algorithm '%s'; did you mean '" RULE_PREFIX "%s'?", name, name);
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
    for (size_t i = 0; player_recording(i); i++)
        if (strcmp(name, player_recording(i)->name) == 0)
            return add_player(lineup, *player_recording(i), error);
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

bool lineup_add(Lineup *lineup, const char *list, const Instance *instance, Rulebook *rules,
                Error *error)
{
    do {
        list += strspn(list, ", ");
        bool is_program = strncmp(list, "exec:", 5) == 0,
             is_rule = strncmp(list, RULE_PREFIX, strlen(RULE_PREFIX)) == 0;
        if (!rules && (is_program || is_rule))
            return FAIL(error,
                        "a file cannot name a %s to run; give it with -a on the command line",
                        is_rule ? "rule" : "program");
        if (is_program)
            return add_code(lineup, (Player){.kind = PLAYER_PROGRAM, .name = list}, error);
        char name[64];
        size_t length = is_rule ? length_of_rule(list) : strcspn(list, ", ");
        snprintf(name, sizeof name, "%.*s", (int)MIN(length, sizeof name - 1), list);
        if (!(is_rule ? add_code(lineup, player_of_rule(rulebook_open(rules, list, length)), error)
                      : add_named(lineup, name, instance, error)))
            return false;
        list += length + strspn(list + length, ", ");
    } while (*list);
    return true;
}

bool lineup_of_cue(Lineup *lineup, const Cue *cue, const Instance *instance, Error *error)
{
    lineup->count = 0;
    return lineup_add(lineup, cue ? cue->text : algorithm_default(instance)->name, instance, NULL,
                      error);
}

bool lineup_of_instance(Lineup *lineup, const Instance *instance, size_t step, Error *error)
{
    return lineup_of_cue(lineup, instance_cue_in_force(instance, step, CUE_ALGORITHM), instance,
                         error);
}

bool lineup_to_watch(Lineup *lineup, const Instance *instance, Error *error)
{
    const Cue *cue = instance_cue_in_force(instance, 0, CUE_ALGORITHM);
    return lineup_of_cue(lineup, cue ? cue : instance_cue_in_force(instance, 0, CUE_COMPARE),
                         instance, error);
}

size_t lineup_find(const Lineup *lineup, const Player *player)
{
    size_t at = 0;
    while (at < lineup->count && !player_equals(&lineup->players[at], player))
        at++;
    return at;
}
