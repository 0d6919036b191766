/* This file has the strategies of the three adversaries, which force the ratios 1.5, 2 and 2.5.
 * They are built from two attacks. The phases of Theorem 3.1 send zero-size items of three colors,
 * and the rounds send items with sizes. An adversary with sizes also builds a witness, which is a
 * packing of its items into n bins. */
#include "theory/strategies.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/pack_by_color.h"

#include <stdlib.h>

Cast duel_cast(Duel *duel)
{
    Instance *instance = duel->instance;
    ColorId black = instance_color(instance, "black"), white = instance_color(instance, "white");
    return (Cast){black, white, instance_color(instance, "red")};
}

const char *duel_color_name(const Duel *duel, ColorId color)
{
    return instance_color_name(duel->instance, color);
}

static bool append(Duel *duel, Item item)
{
    if (duel->instance->count == ITEM_LIMIT)
        return FAIL(duel->error, "the game passes the limit of %d items; use a smaller n",
                    ITEM_LIMIT);
    instance_append(duel->instance, item);
    return match_catch_up(duel->match, duel->error);
}

Choice duel_send(Duel *duel, ColorId color, uint64_t size)
{
    Choice choice = choice_of(NO_BIN, REASON_PLAN);
    if (duel->halted)
        return choice;
    duel->failed = !append(duel, (Item){size_of(size), color});
    duel->halted = duel->failed || match_awaits_person(duel->match);
    if (duel->halted)
        return choice;
    if (!match_step(duel->match, &choice, duel->error)) {
        duel->failed = true;
        duel->halted = true;
    } else if (player_runs_code(&duel->match->player)) {
        Cue *move = instance_add_cue(duel->instance, duel->instance->count, CUE_MOVE,
                                     player_recording(0)->name);
        move->bin = choice.bin;
    }
    return choice;
}

void duel_say_list(Duel *duel, const char *format, va_list arguments)
{
    if (duel->halted)
        return;
    Text caption = {0};
    text_add_list(&caption, format, arguments);
    instance_add_cue(duel->instance, duel->instance->count, CUE_SAY, text_string(&caption));
    text_free(&caption);
}

void duel_say(Duel *duel, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    duel_say_list(duel, format, arguments);
    va_end(arguments);
}

/* This is the state of the attack of Theorem 3.1, which proceeds in phases. */
typedef struct {
    Duel *duel;
    enum { COUNT_BINS, COUNT_TOPS } goal;
    size_t phase_start; /* The items from this index on are new, and the others are old. */
    /* This is the top item of each pseudo bin. For a top from before the attack, any earlier item
     * of the same color will do. */
    ItemId *top_item;
    size_t tops_allocated;
    bool over; /* The goal is reached, or the game has halted. */
} Game;

/* This describes the item on which another item was put. */
typedef struct {
    ColorId color; /* This is NO_COLOR if the other item opened a bin. */
    bool is_new;   /* The covered item was sent in this phase. */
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

/* Sends one item and returns what it covered. Does nothing once the attack is over, so that callers
 * need not check after each item. */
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

/* Wins by sending n items of a color that is on top of at least ⌈n/2⌉ of the player's bins. */
static void strike(Game *game, ColorId color)
{
    size_t topped = (game->duel->n + 1) / 2;
    say(game,
        "So %s is on top of at least %zu bin%s, but of none in an optimal packing. Now come %zu "
        "more %s items, which cannot go there.",
        name(game, color), topped, plural(topped), game->duel->n, name(game, color));
    send_n(game, color);
}

/* For odd n, white leads red by one item, so CD_w = 1 and n more white items would raise LB₂. Up to
 * four items, the paper's p, q, r and s, bring CD_w to 0. Wherever the player puts them, the
 * adversary wins or gains a black top. */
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

/* A phase either wins, or ends with more black tops than it began with. */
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

/* The adversary of Theorem 3.1 forces the ratio 1.5. It needs no witness, since Theorem 2.3 packs
 * zero sizes optimally. */

static size_t zero_sizes_target(size_t n)
{
    return bound_of(n);
}

static void zero_sizes_attack(Duel *duel)
{
    phases_force_bins(duel, duel_cast(duel), OPEN_WITH_BLACK);
}

const Strategy zero_sizes_strategy = {
    .ratio = "1.5",
    .title = "The adversary of Theorem 3.1",
    .target = zero_sizes_target,
    .attack = zero_sizes_attack,
};

/* The rounds send small items called probes, and a hit is a probe that lands in a bin of level
 * above 0. The witness has one bin for each hit, numbered from 1, and the spare bin for all other
 * items. */
enum { SPARE_BIN = 0 };

uint64_t rounds_capacity(size_t target)
{
    return ((uint64_t)target + 1) * (target + 1);
}

/* Sends a probe, and returns whether the probe is a hit. */
static bool send_probe(Duel *duel, ColorId color, uint64_t size)
{
    const Packing *packing = &duel->match->packing;
    BinId bin = duel_send(duel, color, size).bin;
    return !duel->halted && packing->bins[bin].room.word + size < packing->capacity.word;
}

static void follow_hit(Duel *duel, ColorId probe, ColorId cover, uint64_t size, BinId hit)
{
    duel_say(duel,
             "The small item went into a bin of level above 0, while an optimal packing puts it "
             "into a bin of level 0. Now comes a slightly larger %s item.",
             duel_color_name(duel, probe));
    duel_send(duel, probe, size + 1);
    duel_say(duel,
             "Next comes a large %s item, which would just fill a bin with this round's first "
             "item. No bin with a %s item of these rounds has room for it.",
             duel_color_name(duel, cover), duel_color_name(duel, probe));
    duel_send(duel, cover, duel->instance->capacity.word - size);
    witness_append(duel->instance, hit);
    witness_append(duel->instance, SPARE_BIN);
    witness_append(duel->instance, hit);
}

void rounds_play(Duel *duel, size_t target, ColorId probe, ColorId cover)
{
    const Packing *packing = &duel->match->packing;
    BinId hits = 0;
    for (size_t size = target; !duel->halted && hits + 1 < duel->n && packing->bin_count < target;
         size--) {
        duel_say(duel,
                 "Round %zu begins with a small %s item of size %zu. Will it go into a bin whose "
                 "level is above 0?",
                 target - size + 1, duel_color_name(duel, probe), size);
        if (send_probe(duel, probe, size)) {
            follow_hit(duel, probe, cover, size, ++hits);
        } else {
            duel_say(duel, "The small item went into a bin of level 0, so one more bin now has a "
                           "level above 0.");
            witness_append(duel->instance, SPARE_BIN);
        }
        duel_say(duel, "A %s item of size 0 ends the round.", duel_color_name(duel, cover));
        duel_send(duel, cover, 0);
        witness_append(duel->instance, SPARE_BIN);
    }
}

void rounds_say_won(Duel *duel)
{
    duel_say(duel, "That makes %zu bins, though these items fit in %zu. The adversary has won.",
             duel->match->packing.bin_count, duel->n);
}

/* The next adversary forces the ratio 2, with sizes and two colors. The bound is Dósa and
 * Epstein's; the construction is ours. Each hit leaves the player one more black top. After n − 1
 * hits, n black items in a row make 2n − 1 bins. Those n items also prove that OPT ≥ n. */

static size_t two_colors_target(size_t n)
{
    return 2 * n - 1;
}

static void two_colors_attack(Duel *duel)
{
    size_t n = duel->n;
    ColorId black = instance_color(duel->instance, "black");
    ColorId white = instance_color(duel->instance, "white");
    duel_say(duel,
             "The adversary wants %zu bins where %zu would do. Dósa and Epstein proved this ratio "
             "of 2; the construction is ours.",
             two_colors_target(n), n);
    rounds_play(duel, two_colors_target(n), black, white);
    duel_say(duel,
             "An optimal packing has no black top now, so it needs no new bin for %zu black items "
             "of size 0. Here, each of them needs a bin without black on top.",
             n);
    for (BinId bin = 0; bin < n; bin++) {
        duel_send(duel, black, 0);
        witness_append(duel->instance, bin);
    }
    rounds_say_won(duel);
}

const Strategy two_colors_strategy = {
    .ratio = "2",
    .title = "Ratio 2, after Dósa and Epstein,",
    .target = two_colors_target,
    .capacity = rounds_capacity,
    .attack = two_colors_attack,
};

/* The last adversary forces the ratio 2.5, with sizes and three colors. The bound is that of the
 * paper's journal version, by Böhm, Dósa, Epstein, Sgall and Veselý; the construction is ours. Once
 * ⌈1.5 n⌉ bins have one color on top, the rounds send large items of that color. Such a bin could
 * take a large item only on top of a probe, and then it has no room. So n − 1 hits need n − 1 other
 * bins. The first n black items prove that OPT ≥ n. */

static size_t three_colors_target(size_t n)
{
    return bound_of(n) + n - 1;
}

/* Returns a color with CD = 0 other than `cover`, the color of the phases' last item. Such a color
 * exists, because white and red pass CD = 1 only in the closing run of one color. */
static ColorId probe_color(const Duel *duel, Cast cast, ColorId cover)
{
    if (cover != cast.black && discrepancy_of(&duel->match->packing.discrepancy, cast.black) == 0)
        return cast.black;
    return cover == cast.white ? cast.red : cast.white;
}

/* Sets the witness for the items of the phases, with the color `probe` on top of no bin. That color
 * has CD = 0, so n more items of it would leave LB₂ at n. An optimal packing that plans for those
 * items has the color on top of none of its n bins when they are due. */
static void witness_phases(Duel *duel, ColorId probe)
{
    Instance *instance = duel->instance;
    size_t count = instance->count;
    for (size_t i = 0; i < duel->n; i++)
        instance_append(instance, (Item){size_of(0), probe});
    BinId *bins = NEW(BinId, instance->count);
    pack_by_color(instance, 0, instance->count, bins);
    instance_truncate(instance, count);
    witness_set(instance, bins);
    free(bins);
}

static void three_colors_attack(Duel *duel)
{
    Cast cast = duel_cast(duel);
    duel_say(duel,
             "The adversary wants %zu bins where %zu would do. Böhm, Dósa, Epstein, Sgall and "
             "Veselý proved this ratio of 2.5; the construction is ours.",
             three_colors_target(duel->n), duel->n);
    phases_force_tops(duel, cast);
    if (duel->halted)
        return;
    ColorId cover = duel->instance->colors[duel->instance->count - 1];
    ColorId probe = probe_color(duel, cast, cover);
    witness_phases(duel, probe);
    if (duel->match->packing.bin_count < three_colors_target(duel->n))
        duel_say(duel,
                 "Now %zu bins have %s on top. Items with sizes come next, and no large %s item "
                 "will fit in any of those bins.",
                 bound_of(duel->n), duel_color_name(duel, cover), duel_color_name(duel, cover));
    rounds_play(duel, three_colors_target(duel->n), probe, cover);
    rounds_say_won(duel);
}

const Strategy three_colors_strategy = {
    .ratio = "2.5",
    .title = "Ratio 2.5, after Böhm et al.,",
    .target = three_colors_target,
    .capacity = rounds_capacity,
    .attack = three_colors_attack,
};
