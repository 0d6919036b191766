/* This file names the players, who choose the bins, and reads a list of names such as "baf,ff"
 * into a lineup. A recording is the saved moves of a user's program or rule. A lineup is a list of
 * players. A cue is a directive that an instance attaches to a step, such as 'algorithm: baf'. A
 * promise is what a theorem guarantees about a player's number of bins. */
#include "chromabin/players/player.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/bundle.h"
#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdio.h>
#include <string.h>

#define PROGRAM_PREFIX "exec:"

const Player the_optimum = {.kind = PLAYER_OPTIMUM, .name = "opt"};
const Player the_person = {.kind = PLAYER_PERSON, .name = "you"};

#define RECORDING(number)                                                                          \
    {                                                                                              \
        .kind = PLAYER_PERSON, .name = "program-" #number                                          \
    }

static const Player recordings[] = {RECORDING(1), RECORDING(2), RECORDING(3),
                                    RECORDING(4), RECORDING(5), RECORDING(6),
                                    RECORDING(7), RECORDING(8), RECORDING(9)};

/* An instance keeps the manual moves of a program or rule under the name at its `code_index`, which
 * tells the programs and rules of a lineup apart. */
static const char *const code_move_names[CODE_PLAYER_LIMIT] = {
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
    return a->kind == b->kind && a->code_index == b->code_index &&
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

Promise player_promise(const Player *player, const HistoryCursor *cursor)
{
    if (cursor->step == 0)
        return no_promise("no items yet");
    if (player->kind == PLAYER_OPTIMUM)
        return no_promise("this packing is made offline");
    if (player->kind == PLAYER_PROGRAM || player_is_recording(player))
        return no_promise("no theorem covers a program");
    if (player->kind == PLAYER_PERSON)
        return no_promise("no theorem covers your moves");
    if (cursor_has_passed(cursor, cursor->history->first_manual_move))
        return no_promise("a manual move overrode the rule");
    if (player->algorithm && player->algorithm->promise)
        return player->algorithm->promise(cursor);
    return no_promise("no theorem covers this algorithm");
}

const char *player_move_name(const Player *player)
{
    if (player_runs_code(player))
        return code_move_names[player->code_index];
    if (player->kind == PLAYER_OPTIMUM)
        return the_optimum.name;
    return player->name;
}

static bool add_player(Lineup *lineup, Player player, Error *error)
{
    if (lineup->count == PLAYER_LIMIT)
        return FAIL(error, "more than %d algorithms; name fewer", PLAYER_LIMIT);
    lineup->players[lineup->count++] = player;
    return true;
}

/* Adds a program or rule with the first free code index. Only the screen needs the indexes to
 * differ, so in a long list, such as a whole class's programs, many may share the last index. */
static bool add_code_player(Lineup *lineup, Player player, Error *error)
{
    bool is_taken[CODE_PLAYER_LIMIT] = {false};
    for (size_t i = 0; i < lineup->count; i++)
        if (player_runs_code(&lineup->players[i]))
            is_taken[lineup->players[i].code_index] = true;
    while (is_taken[player.code_index] && player.code_index + 1 < CODE_PLAYER_LIMIT)
        player.code_index++;
    return add_player(lineup, player, error);
}

/* Returns the length of the "rule:FILE" that starts the list. The file's name may have blanks,
 * and it may have commas too if it ends the list. */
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
    /* A name this long may also be a mistyped title, such as "First Fit". */
    enum { SHORTEST_TITLE = 6 };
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
        if (by_title.best && by_title.distance <= 1 && strlen(name) >= SHORTEST_TITLE)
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

/* Adds the player, or players, named by the first `length` bytes of the list. */
static bool add_first_of_list(Lineup *lineup, const char *list, size_t length,
                              const Instance *instance, Error *error)
{
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)MIN(length, sizeof name - 1), list);
    return add_named(lineup, name, instance, error);
}

/* `rules` is NULL if the list comes from a file. A program takes the whole rest of the list. */
bool lineup_add(Lineup *lineup, const char *list, const Instance *instance, RuleCache *rules,
                Error *error)
{
    do {
        list += strspn(list, ", ");
        bool is_program = strncmp(list, PROGRAM_PREFIX, strlen(PROGRAM_PREFIX)) == 0;
        bool is_rule = strncmp(list, RULE_PREFIX, strlen(RULE_PREFIX)) == 0;
        if (!rules && (is_program || is_rule))
            return FAIL(error,
                        "a file cannot name a %s to run; give it with -a on the command line",
                        is_rule ? "rule" : "program");
        if (is_program)
            return add_code_player(lineup, (Player){.kind = PLAYER_PROGRAM, .name = list}, error);
        size_t length = is_rule ? length_of_rule(list) : strcspn(list, ", ");
        if (is_rule) {
            Rule *rule = rule_cache_open(rules, list, length);
            if (!add_code_player(lineup, player_of_rule(rule), error))
                return false;
        } else if (!add_first_of_list(lineup, list, length, instance, error)) {
            return false;
        }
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
    if (!cue)
        cue = instance_cue_in_force(instance, 0, CUE_COMPARE);
    return lineup_of_cue(lineup, cue, instance, error);
}

size_t lineup_find(const Lineup *lineup, const Player *player)
{
    size_t at = 0;
    while (at < lineup->count && !player_equals(&lineup->players[at], player))
        at++;
    return at;
}
