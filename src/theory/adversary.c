#include "chromabin/theory/adversary.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Instance *instance;
    Match *match;
    size_t n;
    size_t phase_start; /* items from here on are new */
    ItemId *top_item;   /* of each pseudo bin; 0 will do for an item from before the attack */
    size_t tops_allocated;
    bool over, failed;
    Error *error;
} Game;

/* What an item was put on. */
typedef struct {
    ColorId color; /* NO_COLOR in a new bin */
    bool is_new;   /* from this phase */
} Covered;

Cast adversary_cast(Instance *instance)
{
    ColorId black = instance_color(instance, "black"), white = instance_color(instance, "white");
    return (Cast){black, white, instance_color(instance, "red")};
}

static const char *name(const Game *game, ColorId color)
{
    return instance_color_name(game->instance, color);
}

static void PRINTF_LIKE(2) say(Game *game, const char *format, ...)
{
    if (game->over)
        return;
    Text caption = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&caption, format, arguments);
    va_end(arguments);
    instance_add_cue(game->instance, game->instance->count, CUE_SAY, text_string(&caption));
    text_free(&caption);
}

/* Does nothing once the game is over, so the strategy below need not ask after each item. */
static Covered send(Game *game, ColorId color)
{
    Covered covered = {NO_COLOR, false};
    if (game->over)
        return covered;
    const Packing *packing = &game->match->packing;
    size_t item = game->instance->count, bins_before = packing->pseudo_count;
    Choice choice;
    instance_append(game->instance, (Item){size_of(0), color});
    if (item == ITEM_LIMIT)
        game->failed = !FAIL(game->error, "the game passes the limit of %d items; use a smaller n",
                             ITEM_LIMIT);
    game->over = game->failed || match_awaits_person(game->match) ||
                 (game->failed = !match_step(game->match, &choice, game->error));
    if (game->over)
        return covered;
    RESERVE(game->top_item, game->tops_allocated, packing->pseudo_count);
    if (choice.pseudo < bins_before) {
        ItemId top = game->top_item[choice.pseudo];
        covered = (Covered){game->instance->colors[top], top >= game->phase_start};
    }
    game->top_item[choice.pseudo] = (ItemId)item;
    if (packing->pseudo_count >= bound_of(game->n)) {
        say(game,
            "That makes %zu %sbins, though these colors need at most %zu: 1.5 times as many, "
            "rounded up. The adversary has won.",
            packing->pseudo_count, packing->bin_count > packing->pseudo_count ? "pseudo " : "",
            game->n);
        game->over = true;
    }
    return covered;
}

static void send_n(Game *game, ColorId color)
{
    for (size_t i = 0; i < game->n; i++)
        send(game, color);
}

static bool is_new(Covered covered, ColorId color)
{
    return covered.is_new && covered.color == color;
}

static void strike(Game *game, ColorId color)
{
    say(game,
        "So %zu bins have a new %s item on top, where the best packing has none. Now come %zu more "
        "%s items, and none may go on those bins.",
        (game->n + 1) / 2, name(game, color), game->n, name(game, color));
    send_n(game, color);
}

/* For odd n, white leads red by one item, so CD_w = 1 and n more whites would raise LB₂. Up to four
 * items, the paper's p, q, r and s, bring CD_w to 0, at a price for the player either way. */
static void finish_odd_phase(Game *game, Cast cast)
{
    const char *black = name(game, cast.black), *white = name(game, cast.white),
               *red = name(game, cast.red);
    say(game,
        "All of them covered old %s items. But the last was %s, so even the best packing has %s on "
        "top. One %s item comes to cover it there.",
        black, white, white, black);
    if (!is_new(send(game, cast.black), cast.white)) {
        say(game, "That %s item covered no new %s item.", black, white);
        strike(game, cast.white);
        return;
    }
    say(game,
        "That %s item covered a new %s item, so %s and %s have equally many new items on top. A "
        "second %s item follows.",
        black, white, white, red, black);
    if (is_new(send(game, cast.black), cast.white)) {
        say(game, "It covered a new %s item too, so %s has more on top, and the two swap roles.",
            white, red);
        cast = (Cast){cast.black, cast.red, cast.white};
        white = name(game, cast.white);
        red = name(game, cast.red);
    }
    say(game, "Next comes one more %s item, and then a %s one to cover it in the best packing.",
        white, red);
    send(game, cast.white);
    if (!is_new(send(game, cast.red), cast.white)) {
        say(game, "That %s item covered no new %s item.", red, white);
        strike(game, cast.white);
        return;
    }
    say(game,
        "That %s item covered a new %s item, and so left %s on top elsewhere. After %zu more %s "
        "items, %s will be on top of more bins than when the phase began.",
        red, white, black, game->n, black, black);
    send_n(game, cast.black);
}

/* A phase wins, or ends with more black bins than it began with. */
static void play_phase(Game *game, Cast cast, size_t number)
{
    game->phase_start = game->instance->count;
    say(game,
        "Phase %zu: %zu items, %s and %s in turn. The best packing covers every %s top with them, "
        "so more %s items would cost it nothing.",
        number, game->n, name(game, cast.white), name(game, cast.red), name(game, cast.black),
        name(game, cast.black));
    bool all_on_old_black = true;
    for (size_t i = 0; i < game->n; i++) {
        Covered covered = send(game, i % 2 == 0 ? cast.white : cast.red);
        all_on_old_black = all_on_old_black && covered.color == cast.black && !covered.is_new;
    }
    if (!all_on_old_black) {
        say(game,
            "Not all of them covered an old %s item. After %zu more %s items, %s will be on top of "
            "more bins than when the phase began.",
            name(game, cast.black), game->n, name(game, cast.black), name(game, cast.black));
        send_n(game, cast.black);
    } else if (game->n % 2 == 0) {
        say(game, "All of them covered old %s items.", name(game, cast.black));
        strike(game, cast.white);
    } else {
        finish_odd_phase(game, cast);
    }
}

bool adversary_attack(Instance *instance, Match *match, size_t n, Cast cast, Opening opening,
                      Error *error)
{
    Game game = {.instance = instance, .match = match, .n = n, .error = error};
    game.tops_allocated = match->packing.pseudo_count;
    game.top_item = NEW(ItemId, game.tops_allocated);
    for (BinId bin = 0; bin < game.tops_allocated; bin++)
        while (instance->colors[game.top_item[bin]] != packing_pseudo_top(&match->packing, bin))
            game.top_item[bin]++;
    if (opening == OPEN_WITH_BLACK) {
        say(&game,
            "The adversary wants to force %zu bins with colors that need only %zu. It opens with "
            "%zu %s items, which need a bin each.",
            bound_of(n), n, n, name(&game, cast.black));
        send_n(&game, cast.black);
    }
    for (size_t phase = 1; !game.over; phase++)
        play_phase(&game, cast, phase);
    free(game.top_item);
    return !game.failed;
}

Instance *adversary_play(const Player *player, size_t n, uint64_t seed, Error *error)
{
    Text text = {0};
    text_add(&text, "adversary-%zu", n);
    Instance *instance = instance_new(text_string(&text));
    instance->seed = seed;
    if (player->kind == PLAYER_PERSON)
        instance->adversary = (Adversary){ADVERSARY_THEOREM_3_1, n};
    text_clear(&text);
    text_add(&text, "The adversary of Theorem 3.1 for n = %zu, against %s", n,
             player_move_name(player));
    instance_set_title(instance, text_string(&text));
    text_free(&text);
    if (player->kind != PLAYER_PROGRAM)
        instance_add_cue(instance, 0, CUE_ALGORITHM, player->name);

    Cast cast = adversary_cast(instance);
    Match match;
    bool ok = match_start(&match, player, instance, 0, error) &&
              adversary_attack(instance, &match, n, cast, OPEN_WITH_BLACK, error);
    match_end(&match);
    if (ok)
        return instance;
    instance_free(instance);
    return NULL;
}

static bool begins_with(const Instance *game, const Instance *items)
{
    for (size_t i = 0; i < items->count; i++)
        if (i == game->count || !size_is_zero(items->sizes[i]) ||
            strcmp(instance_color_name(game, game->colors[i]),
                   instance_color_name(items, items->colors[i])) != 0)
            return false;
    return true;
}

/* The answer depends only on the moves so far, so the game is simply played again. */
bool adversary_answer(Instance *instance, const History *history, BinId bin, Error *error)
{
    size_t moves = history->count + 1;
    BinId *plan = NEW(BinId, moves);
    for (size_t i = 0; i < moves; i++)
        plan[i] = i < history->count ? history->records[i].bin : bin;
    Player person = the_person;
    person.plan = plan;
    person.plan_length = moves;
    Instance *game = adversary_play(&person, instance->adversary.n, instance->seed, error);
    bool ok = game && ((instance->count == moves && begins_with(game, instance)) ||
                       FAIL(error, "these are not the items that the adversary sends; remove the "
                                   "file's 'adversary:' line to pack them as they are"));
    for (size_t i = ok ? instance_cues_from(game, moves) : 0; ok && i < game->cue_count; i++)
        instance_add_cue(instance, moves, game->cues[i].kind, game->cues[i].text);
    if (ok && game->count > moves)
        instance_append(
            instance,
            (Item){size_of(0),
                   instance_color(instance, instance_color_name(game, game->colors[moves]))});
    instance_free(game);
    free(plan);
    return ok;
}
