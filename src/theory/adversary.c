/* This file sets up a game between an adversary and a player, and returns the game as an instance.
 * The adversaries' strategies are in strategies.c.
 *
 * A cue is a directive between two items of an instance, such as a caption. The witness is the
 * adversary's own packing of its items into n bins. A game halts if it fails or waits for a
 * person's move, and it then keeps no witness. */
#include "chromabin/theory/adversary.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/validate.h"
#include "theory/strategies.h"

#include <stdlib.h>
#include <string.h>

static const Strategy *const strategies[] = {
    [ADVERSARY_ZERO_SIZES] = &zero_sizes_strategy,
    [ADVERSARY_TWO_COLORS] = &two_colors_strategy,
    [ADVERSARY_THREE_COLORS] = &three_colors_strategy,
};

bool adversary_of_ratio(const char *ratio, AdversaryKind *kind, Error *error)
{
    for (size_t i = 0; i < COUNT_OF(strategies); i++)
        if (strategies[i] && strcmp(strategies[i]->ratio, ratio) == 0) {
            *kind = (AdversaryKind)i;
            return true;
        }
    error_set(error, "no adversary has the ratio '%.40s'; give", ratio);
    for (size_t i = ADVERSARY_ZERO_SIZES; i < COUNT_OF(strategies); i++) {
        if (i > ADVERSARY_ZERO_SIZES)
            error_append(error, "%s", i + 1 < COUNT_OF(strategies) ? "," : " or");
        error_append(error, " %s", strategies[i]->ratio);
    }
    return false;
}

const char *adversary_ratio(AdversaryKind kind)
{
    return strategies[kind]->ratio;
}

bool adversary_uses_sizes(AdversaryKind kind)
{
    return strategies[kind]->capacity != NULL;
}

size_t adversary_target(Adversary adversary)
{
    return strategies[adversary.kind]->target(adversary.n);
}

static Instance *empty_game(Adversary adversary, const Player *player)
{
    const Strategy *strategy = strategies[adversary.kind];
    Text text = {0};
    text_add(&text, "adversary-%zu", adversary.n);
    Instance *instance = instance_new(text_string(&text));
    text_clear(&text);
    text_add(&text, "%s for n = %zu, against %s", strategy->title, adversary.n,
             player->rule ? "a rule" : player_move_name(player));
    instance_set_title(instance, text_string(&text));
    text_free(&text);
    if (strategy->capacity)
        instance->capacity = size_of(strategy->capacity(adversary_target(adversary)));
    if (player->kind == PLAYER_PERSON)
        instance->adversary = adversary;
    /* A file may not name the user's code, so it names the first recording of moves instead. */
    instance_add_cue(instance, 0, CUE_ALGORITHM,
                     (player_runs_code(player) ? player_recording(0) : player)->name);
    return instance;
}

static bool check_player(AdversaryKind kind, const Player *player, Error *error)
{
    if (adversary_uses_sizes(kind) && player->algorithm && player->algorithm->zero_sizes_only)
        return FAIL(
            error,
            "%s packs only items of size zero, and the adversary of ratio %s sends sizes; use "
            "-a pseudo-baf, or --ratio 1.5",
            player->name, adversary_ratio(kind));
    return true;
}

Instance *adversary_play(Adversary adversary, const Player *player, uint64_t seed, Error *error)
{
    if (!check_player(adversary.kind, player, error))
        return NULL;
    Instance *instance = empty_game(adversary, player);
    instance->seed = seed;
    Match match;
    AdversaryGame game = {.instance = instance, .match = &match, .n = adversary.n, .error = error};
    game.failed = !match_start(&match, player, instance, KEEP_COUNTS, error);
    if (!game.failed)
        strategies[adversary.kind]->attack(&game);
    match_end(&match);
    if (game.halted)
        instance->witness.count = 0;
    if (!game.failed)
        return instance;
    instance_free(instance);
    return NULL;
}

/* Returns whether the game begins with these items and, if sizes are used, has their capacity. */
static bool begins_with(const Instance *game, const Instance *items)
{
    for (size_t i = 0; i < items->count; i++)
        if (i == game->count || !size_equal(game->sizes[i], items->sizes[i]) ||
            strcmp(instance_color_name(game, game->colors[i]),
                   instance_color_name(items, items->colors[i])) != 0)
            return false;
    return !adversary_uses_sizes(game->adversary.kind) ||
           size_equal(game->capacity, items->capacity);
}

/* `game` repeats the instance and goes one move further. Copies what that move brought: the
 * captions, and the next item or the witness. */
static void catch_up(Instance *instance, const Instance *game)
{
    size_t moves = instance->count;
    for (size_t i = instance_cues_from(game, moves); i < game->cue_count; i++)
        instance_add_cue(instance, moves, game->cues[i].kind, game->cues[i].text);
    if (game->count > moves) {
        ColorId color = instance_color(instance, instance_color_name(game, game->colors[moves]));
        instance_append(instance, (Item){game->sizes[moves], color});
    } else if (game->witness.count > 0) {
        witness_set(instance, game->witness.bins);
    }
}

/* The adversary's answer depends only on the moves so far, so we play the whole game again. The
 * history has the earlier moves, and `bin` is the latest move. The answer is added to the
 * instance. */
bool adversary_answer(Instance *instance, const History *history, BinId bin, Error *error)
{
    size_t moves = history->count + 1;
    BinId *plan = NEW(BinId, moves);
    for (size_t i = 0; i < moves; i++)
        plan[i] = i < history->count ? history->records[i].bin : bin;
    Player person = the_person;
    person.plan = plan;
    person.plan_length = moves;
    Instance *game = adversary_play(instance->adversary, &person, instance->seed, error);
    bool ok = game != NULL;
    if (ok && (instance->count != moves || !begins_with(game, instance)))
        ok = FAIL(error, "these are not the items that the adversary sends; remove the "
                         "file's 'adversary:' line to pack them as they are");
    if (ok)
        catch_up(instance, game);
    instance_free(game);
    free(plan);
    return ok;
}
