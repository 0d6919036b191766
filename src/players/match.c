/* This file runs a match, in which one player packs one instance. Each step asks the player for a
 * bin and applies the choice if it is legal. A cue is a directive that the instance attaches to a
 * step, and a manual move is a cue that overrides the player's choice. A plan gives the bins of
 * items in advance. A pseudo bin is a bin of unlimited size, which Next Fit cuts into real bins,
 * and the newest of these is its open bin. */
#include "chromabin/players/match.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/future_discrepancy.h"
#include "players/program.h"

#include <stdlib.h>
#include <string.h>

#define NO_MOVE "no move is recorded; go on with 'chromabin play', or name an algorithm with -a"

static bool check_suits(const Match *match, Error *error)
{
    const Algorithm *algorithm = match->player.algorithm;
    if (!algorithm || algorithm_suits(algorithm, match->instance))
        return true;
    return FAIL(error,
                "%s packs only items of size zero, and these have sizes; use -a pseudo-baf, or "
                "add --zero-sizes",
                algorithm->name);
}

/* Returns the structures that a packing must keep for the player. */
static unsigned keeps_of(const Player *player)
{
    if (player->rule)
        return RULE_KEEPS;
    return player->algorithm ? player->algorithm->keeps : 0;
}

bool match_start(Match *match, const Player *player, const Instance *instance, unsigned keeps,
                 Error *error)
{
    *match = (Match){
        .player = *player,
        .instance = instance,
        .packing = packing_new(instance, keeps | keeps_of(player)),
    };
    if (!check_suits(match, error))
        return false;
    if (player->rule && !player->rule->script) {
        *error = player->rule->error;
        return false;
    }
    if (player->kind != PLAYER_PROGRAM)
        return true;
    match->program = program_start(strchr(player->name, ':') + 1, player->silenced, error);
    return match->program != NULL;
}

void match_end(Match *match)
{
    program_stop(match->program);
    packing_free(&match->packing);
}

bool match_has_stray_lines(Match *match)
{
    return match->program && program_has_more(match->program);
}

void player_write_warning(Text *text, const Player *player, bool has_stray_lines)
{
    if (player->rule && player->rule->script)
        script_write_warning(text, player->rule->script);
    else if (has_stray_lines)
        text_add(text, "printed more lines than it was asked for, and some may have counted as "
                       "answers; print anything else to standard error");
}

bool match_catch_up(Match *match, Error *error)
{
    packing_catch_up(&match->packing, match->instance);
    return check_suits(match, error);
}

/* Returns the instance's manual move for this player and the next item, or NULL. */
static const Cue *manual_move(Match *match)
{
    const Instance *instance = match->instance;
    size_t step = match->packing.items + 1;
    while (match->next_cue < instance->cue_count && instance->cues[match->next_cue].step < step)
        match->next_cue++;
    for (size_t i = match->next_cue; i < instance->cue_count && instance->cues[i].step == step; i++)
        if (instance->cues[i].kind == CUE_MOVE &&
            strcmp(instance->cues[i].text, player_move_name(&match->player)) == 0)
            return &instance->cues[i];
    return NULL;
}

bool match_awaits_person(Match *match)
{
    return match->player.kind == PLAYER_PERSON &&
           match->packing.items >= match->player.plan_length && !manual_move(match);
}

static inline bool decide(Match *match, Item item, Choice *choice, Error *error)
{
    const Player *player = &match->player;
    const Cue *move = match->instance->cue_count > 0 ? manual_move(match) : NULL;
    if (move) {
        *choice = choice_of(move->bin, REASON_MANUAL);
    } else if (player->algorithm) {
        *choice = player->algorithm->choose(&match->packing, item);
    } else if (player->rule) {
        return rule_choose(player->rule, match->instance, &match->packing, choice, error);
    } else if (match->program) {
        *choice = choice_of(NO_BIN, REASON_PROGRAM);
        return program_ask(match->program, match->instance, item, &choice->bin, error);
    } else if (match->packing.items < player->plan_length) {
        *choice = choice_of(player->plan[match->packing.items],
                            player->kind == PLAYER_PERSON ? REASON_MANUAL : REASON_PLAN);
    } else {
        return FAIL(error, NO_MOVE);
    }
    return true;
}

static void set_illegal_bin_error(const Match *match, Item item, BinId bin, Fit fit, Error *error)
{
    size_t number = (size_t)bin + 1, bins = match->packing.bin_count;
    if (fit == SAME_COLOR)
        error_set(error, "bin %zu is illegal: it has %s on top, the item's own color", number,
                  instance_color_name(match->instance, item.color));
    else if (fit == NO_ROOM)
        error_set(error, "bin %zu is illegal: it has no room for the item", number);
    else
        error_set(error, "bin %zu is illegal: with %zu bin%s open, a new one is number %zu", number,
                  bins, plural(bins), bins + 1);
}

/* Returns the bin whose top the choice is about to cover, or NO_BIN. Like N_c, it counts only
 * the top of a pseudo bin's open bin. */
static BinId covered_bin(const Packing *packing, const Choice *choice)
{
    BinId pseudo =
        choice->bin < packing->bin_count ? packing->bins[choice->bin].pseudo : choice->pseudo;
    return pseudo < packing->pseudo_count ? packing_open_bin(packing, pseudo) : NO_BIN;
}

static inline bool apply(Match *match, Item item, Choice *choice, Error *error)
{
    BinId covered = match->history ? covered_bin(&match->packing, choice) : NO_BIN;
    Fit fit = packing_apply(&match->packing, item, choice);
    if (fit != FITS) {
        set_illegal_bin_error(match, item, choice->bin, fit, error);
        return false;
    }
    if (match->history)
        history_record(match->history, &match->packing, choice, covered);
    if (match->program)
        program_tell(match->program, match->instance, item, choice->bin);
    return true;
}

/* Adds the player and the step to an error, and returns false. The error of a Lua rule is left
 * alone, since it already names the file and the item. */
static bool fail_at_step(Match *match, Error *error)
{
    const Cue *move = manual_move(match);
    if (match->player.rule && !move)
        return false;
    error_prefix(error, "%s, step %zu: ", match->player.name, match->packing.items + 1);
    error->is_located = move && move->line > 0;
    if (move && error->is_located)
        error_prefix(error, "%s:%zu: ", match->instance->path, move->line);
    if (match->program && !move)
        program_add_stderr(match->program, error);
    return false;
}

/* This function is inlined into this file's loops, which run millions of times. */
inline __attribute__((always_inline)) bool match_step(Match *match, Choice *choice, Error *error)
{
    Item item = instance_item(match->instance, match->packing.items);
    if (!decide(match, item, choice, error) || !apply(match, item, choice, error))
        return fail_at_step(match, error);
    return true;
}

/* Reports progress now and then, or at every item for a user's code. Fails if asked to stop. */
static inline bool may_go_on(const Match *match, const Progress *progress, Error *error)
{
    size_t done = match->packing.items;
    if (done % PROGRESS_STRIDE != 0 && !match->program && !match->player.rule)
        return true;
    if (!progress_report(progress, "packing", done, match->instance->count))
        return FAIL(error, "stopped at step %zu", done + 1);
    return true;
}

/* Checks the invariants after the move just made, and tells whether later moves still need a
 * check. The checks end at the first violation, or once sizes matter: an item that was not placed
 * by color alone exceeds `least_room`, the room of the fullest bin. */
static inline bool judge_move(const Match *match, Choice choice, Size *least_room, Outcome *outcome)
{
    const Packing *packing = &match->packing;
    if (sizes_matter(packing->keeps & KEEP_PSEUDO_BINS, choice.reason, *least_room,
                     match->instance->sizes[packing->items - 1])) {
        outcome->sizes_matter_from = packing->items;
        return false;
    }
    if (size_less(packing->bins[choice.bin].room, *least_room))
        *least_room = packing->bins[choice.bin].room;
    outcome->broken = packing_violations(packing);
    outcome->first_violation = outcome->broken ? packing->items : 0;
    return !outcome->broken;
}

bool player_pack(const Player *player, const Instance *instance, PackMode mode,
                 const Progress *progress, Outcome *outcome, Error *error)
{
    *outcome = (Outcome){.assignment = NEW(BinId, instance->count)};
    Match match;
    bool is_judging = mode != PACK_ONLY;
    bool ok = match_start(&match, player, instance, is_judging ? KEEP_COUNTS : 0, error);
    if (mode == PACK_AND_RECORD) {
        match.history = history_new(instance, match.packing.keeps & KEEP_PSEUDO_BINS);
        outcome->history = match.history;
    }
    Size least_room = instance->capacity;
    for (size_t i = 0; ok && i < instance->count; i++) {
        Choice choice = {0};
        ok = may_go_on(&match, progress, error) && match_step(&match, &choice, error);
        outcome->assignment[i] = choice.bin;
        if (ok && is_judging)
            is_judging = judge_move(&match, choice, &least_room, outcome);
    }
    outcome->bins = match.packing.bin_count;
    outcome->has_stray_lines = ok && match_has_stray_lines(&match);
    match_end(&match);
    return ok;
}

History *player_record(const Player *player, const Instance *instance, const Progress *progress,
                       Error *error)
{
    Match match;
    bool ok = match_start(&match, player, instance, KEEP_COUNTS, error);
    History *history = history_new(instance, match.packing.keeps & KEEP_PSEUDO_BINS);
    match.history = history;
    Choice choice;
    while (ok && history->count < instance->count && !match_awaits_person(&match))
        ok = may_go_on(&match, progress, error) && match_step(&match, &choice, error);
    /* A rule that picks real bins has no use for pseudo bins. */
    if (player->rule && ok && script_reads(player->rule->script) & READS(FITS))
        history->has_pseudo_bins = history->pseudo_count < history->bin_count;
    history->has_stray_lines = ok && match_has_stray_lines(&match);
    match_end(&match);
    if (!ok) {
        history_free(history);
        return NULL;
    }
    if (player->kind == PLAYER_OPTIMUM)
        future_discrepancy_attach(history);
    return history;
}
