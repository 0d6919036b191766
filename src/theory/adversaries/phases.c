#include "theory/adversaries/strategy.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

typedef struct {
    Duel *duel;
    enum { COUNT_BINS, COUNT_TOPS } goal;
    size_t phase_start; /* items from here on are new */
    ItemId *top_item;   /* of each pseudo bin; any old item of the color will do for an old one */
    size_t tops_allocated;
    bool over; /* the goal is reached, or the duel halted */
} Game;

/* What an item was put on. */
typedef struct {
    ColorId color; /* NO_COLOR in a new bin */
    bool is_new;   /* from this phase */
} Covered;

static const char *name(const Game *game, ColorId color)
{
    return duel_color_name(game->duel, color);
}

static void PRINTF_LIKE(2) say(Game *game, const char *format, ...)
{
    if (game->over)
        return;
    va_list arguments;
    va_start(arguments, format);
    duel_say_list(game->duel, format, arguments);
    va_end(arguments);
}

/* Does nothing once the game is over, so the strategy below need not ask after each item. */
static Covered send(Game *game, ColorId color)
{
    Covered covered = {NO_COLOR, false};
    if (game->over)
        return covered;
    Duel *duel = game->duel;
    const Packing *packing = &duel->match->packing;
    size_t item = duel->instance->count, bins_before = packing->pseudo_count;
    BinId bin = duel_send(duel, color, 0).pseudo;
    game->over = duel->halted;
    if (game->over)
        return covered;
    RESERVE(game->top_item, game->tops_allocated, packing->pseudo_count);
    if (bin < bins_before) {
        ItemId top = game->top_item[bin];
        covered = (Covered){duel->instance->colors[top], top >= game->phase_start};
    }
    game->top_item[bin] = (ItemId)item;
    size_t reached =
        game->goal == COUNT_BINS ? packing->pseudo_count : packing->tops.colors[color].n;
    game->over = reached >= bound_of(duel->n);
    return covered;
}

static void send_n(Game *game, ColorId color)
{
    for (size_t i = 0; i < game->duel->n; i++)
        send(game, color);
}

static bool is_new(Covered covered, ColorId color)
{
    return covered.is_new && covered.color == color;
}

static void strike(Game *game, ColorId color)
{
    size_t topped = (game->duel->n + 1) / 2;
    say(game,
        "So %s is on top of at least %zu bin%s, but of none in an optimal packing. Now come %zu "
        "more %s items, which cannot go there.",
        name(game, color), topped, plural(topped), game->duel->n, name(game, color));
    send_n(game, color);
}

/* For odd n, white leads red by one item, so CD_w = 1 and n more whites would raise LB₂. Up to four
 * items, the paper's p, q, r and s, bring CD_w to 0, at a price for the player either way. */
static void finish_odd_phase(Game *game, Cast cast)
{
    const char *black = name(game, cast.black), *white = name(game, cast.white),
               *red = name(game, cast.red);
    say(game,
        "They all went on %s items. The last was %s, so even an optimal packing has %s on top of a "
        "bin. One %s item comes to cover that top.",
        black, white, white, black);
    if (!is_new(send(game, cast.black), cast.white)) {
        say(game, "That %s item went on no %s item of this phase.", black, white);
        strike(game, cast.white);
        return;
    }
    say(game,
        "That %s item went on a %s item of this phase, so equally many %s and %s items of this "
        "phase are on top. A second %s item follows.",
        black, white, white, red, black);
    if (is_new(send(game, cast.black), cast.white)) {
        say(game, "It also went on a %s item of this phase, so that color and %s swap roles.",
            white, red);
        cast = (Cast){cast.black, cast.red, cast.white};
        white = name(game, cast.white);
        red = name(game, cast.red);
    }
    say(game, "Next come a %s item and a %s item, which an optimal packing puts into one bin.",
        white, red);
    send(game, cast.white);
    if (!is_new(send(game, cast.red), cast.white)) {
        say(game, "That %s item went on no %s item of this phase.", red, white);
        strike(game, cast.white);
        return;
    }
    say(game,
        "That %s item went on a %s item of this phase, and not on %s. After %zu more %s items, %s "
        "will be on top of more bins than when the phase began.",
        red, white, black, game->duel->n, black, black);
    send_n(game, cast.black);
}

/* A phase wins, or ends with more black bins than it began with. */
static void play_phase(Game *game, Cast cast, size_t number)
{
    game->phase_start = game->duel->instance->count;
    say(game,
        "Phase %zu sends %zu items, %s and %s in turn. An optimal packing covers all its %s tops "
        "with them, so it could then take more %s items.",
        number, game->duel->n, name(game, cast.white), name(game, cast.red), name(game, cast.black),
        name(game, cast.black));
    bool all_on_old_black = true;
    for (size_t i = 0; i < game->duel->n; i++) {
        Covered covered = send(game, i % 2 == 0 ? cast.white : cast.red);
        all_on_old_black = all_on_old_black && covered.color == cast.black && !covered.is_new;
    }
    if (!all_on_old_black) {
        say(game,
            "Not all of them went on a %s item. After %zu more %s items, %s will be on top of "
            "more bins than when the phase began.",
            name(game, cast.black), game->duel->n, name(game, cast.black), name(game, cast.black));
        send_n(game, cast.black);
    } else if (game->duel->n % 2 == 0) {
        say(game, "They all went on %s items.", name(game, cast.black));
        strike(game, cast.white);
    } else {
        finish_odd_phase(game, cast);
    }
}

static void play(Game *game, Cast cast, Opening opening)
{
    const Packing *packing = &game->duel->match->packing;
    game->tops_allocated = packing->pseudo_count;
    game->top_item = NEW(ItemId, game->tops_allocated);
    for (BinId bin = 0; bin < game->tops_allocated; bin++)
        while (game->duel->instance->colors[game->top_item[bin]] !=
               packing_pseudo_top(packing, bin))
            game->top_item[bin]++;
    if (opening == OPEN_WITH_BLACK)
        send_n(game, cast.black);
    for (size_t phase = 1; !game->over; phase++)
        play_phase(game, cast, phase);
    free(game->top_item);
}

void phases_force_bins(Duel *duel, Cast cast, Opening opening)
{
    const Packing *packing = &duel->match->packing;
    size_t n = duel->n;
    if (opening == OPEN_WITH_BLACK)
        duel_say(duel,
                 "The adversary wants to force %zu bins with items that fit in %zu. It begins with "
                 "%zu %s items, which need one bin each.",
                 bound_of(n), n, n, duel_color_name(duel, cast.black));
    play(&(Game){.duel = duel, .goal = COUNT_BINS}, cast, opening);
    duel_say(duel,
             "That makes %zu %sbins, while the colors alone need at most %zu. This is 1.5 times as "
             "many, rounded up. The adversary has won.",
             packing->pseudo_count, packing->bin_count > packing->pseudo_count ? "pseudo " : "", n);
}

void phases_force_tops(Duel *duel, Cast cast)
{
    duel_say(duel,
             "Its first aim is %zu bins with the same top color. It begins with %zu %s items.",
             bound_of(duel->n), duel->n, duel_color_name(duel, cast.black));
    play(&(Game){.duel = duel, .goal = COUNT_TOPS}, cast, OPEN_WITH_BLACK);
}
