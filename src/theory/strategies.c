/* This file has the strategies of the three adversaries, which force the ratios 1.5, 2 and 2.5.
 * They are built from two attacks. The phases of Theorem 3.1 send zero-size items of three colors,
 * and the rounds send items with sizes. An adversary with sizes also builds a witness, which is a
 * packing of its items into n bins.
 *
 * The top of a bin is its latest item, and its level is the total size in it. The lead of a color
 * in a stretch of items is the number of its items minus the number of all others. CD_c is the
 * largest lead of the color c in a stretch that ends now, and LB₂ is the largest CD_c so far. Items
 * of size zero fit into LB₂ bins, so the adversary keeps every CD_c at most n. Some players put
 * their bins into groups called pseudo bins; the phases then count each group as one bin. */
#include "theory/strategies.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/pack_by_color.h"

#include <stdlib.h>

ColorRoles adversary_color_roles(AdversaryGame *game)
{
    Instance *instance = game->instance;
    ColorId black = instance_color(instance, "black"), white = instance_color(instance, "white");
    return (ColorRoles){black, white, instance_color(instance, "red")};
}

const char *adversary_color_name(const AdversaryGame *game, ColorId color)
{
    return instance_color_name(game->instance, color);
}

static bool append(AdversaryGame *game, Item item)
{
    if (game->instance->count == ITEM_LIMIT)
        return FAIL(game->error, "the game passes the limit of %d items; use a smaller n",
                    ITEM_LIMIT);
    instance_append(game->instance, item);
    return match_catch_up(game->match, game->error);
}

Choice adversary_send(AdversaryGame *game, ColorId color, uint64_t size)
{
    Choice choice = choice_of(NO_BIN, REASON_PLAN);
    if (game->halted)
        return choice;
    game->failed = !append(game, (Item){size_of(size), color});
    game->halted = game->failed || match_awaits_person(game->match);
    if (game->halted)
        return choice;
    if (!match_step(game->match, &choice, game->error)) {
        game->failed = true;
        game->halted = true;
    } else if (player_runs_code(&game->match->player)) {
        /* A file may not name the user's code, so its moves are saved in the first recording. */
        Cue *move = instance_add_cue(game->instance, game->instance->count, CUE_MOVE,
                                     player_recording(0)->name);
        move->bin = choice.bin;
    }
    return choice;
}

void adversary_say_list(AdversaryGame *game, const char *format, va_list arguments)
{
    if (game->halted)
        return;
    Text caption = {0};
    text_add_list(&caption, format, arguments);
    instance_add_cue(game->instance, game->instance->count, CUE_SAY, text_string(&caption));
    text_free(&caption);
}

void adversary_say(AdversaryGame *game, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    adversary_say_list(game, format, arguments);
    va_end(arguments);
}

/* This is the state of the attack of Theorem 3.1, which proceeds in phases. */
typedef struct {
    AdversaryGame *game;
    enum { COUNT_BINS, COUNT_TOPS } goal;
    size_t phase_start; /* The items from this index on are new, and the others are old. */
    /* This is the top item of each pseudo bin. For a top from before the attack, any earlier item
     * of the same color will do. */
    ItemId *top_item;
    size_t tops_allocated;
    bool over; /* The goal is reached, or the game has halted. */
} Phases;

/* This describes the item on which another item was put. */
typedef struct {
    ColorId color; /* This is NO_COLOR if the other item opened a bin. */
    bool is_new;   /* The covered item was sent in this phase. */
} Covered;

static const char *color_name(const Phases *phases, ColorId color)
{
    return adversary_color_name(phases->game, color);
}

static void PRINTF_LIKE(2) say(Phases *phases, const char *format, ...)
{
    if (phases->over)
        return;
    va_list arguments;
    va_start(arguments, format);
    adversary_say_list(phases->game, format, arguments);
    va_end(arguments);
}

/* Sends one item and returns what it covered. Does nothing once the attack is over, so that callers
 * need not check after each item. */
static Covered send(Phases *phases, ColorId color)
{
    Covered covered = {NO_COLOR, false};
    if (phases->over)
        return covered;
    AdversaryGame *game = phases->game;
    const Packing *packing = &game->match->packing;
    size_t item = game->instance->count, bins_before = packing->pseudo_count;
    BinId bin = adversary_send(game, color, 0).pseudo;
    phases->over = game->halted;
    if (phases->over)
        return covered;
    RESERVE(phases->top_item, phases->tops_allocated, packing->pseudo_count);
    if (bin < bins_before) {
        ItemId top = phases->top_item[bin];
        covered = (Covered){game->instance->colors[top], top >= phases->phase_start};
    }
    phases->top_item[bin] = (ItemId)item;
    size_t reached =
        phases->goal == COUNT_BINS ? packing->pseudo_count : packing->tops.colors[color].n;
    phases->over = reached >= ceil_three_halves(game->n);
    return covered;
}

static void send_n(Phases *phases, ColorId color)
{
    for (size_t i = 0; i < phases->game->n; i++)
        send(phases, color);
}

static bool is_new(Covered covered, ColorId color)
{
    return covered.is_new && covered.color == color;
}

/* Wins by sending n items of a color that is on top of at least ⌈n/2⌉ of the player's bins. */
static void send_winning_run(Phases *phases, ColorId color)
{
    size_t topped = (phases->game->n + 1) / 2;
    say(phases,
        "So %s is on top of at least %zu bin%s, but of none in an optimal packing. Now come %zu "
        "more %s items, which cannot go there.",
        color_name(phases, color), topped, plural(topped), phases->game->n,
        color_name(phases, color));
    send_n(phases, color);
}

/* For odd n, white leads red by one item, so CD_w = 1 and n more white items would raise LB₂. Up to
 * four items, the paper's p, q, r and s, bring CD_w to 0. Wherever the player puts them, the
 * adversary wins or gains a black top. */
static void finish_odd_phase(Phases *phases, ColorRoles roles)
{
    const char *black = color_name(phases, roles.black), *white = color_name(phases, roles.white),
               *red = color_name(phases, roles.red);
    say(phases,
        "They all went on %s items. The last was %s, so even an optimal packing has %s on top of a "
        "bin. One %s item comes to cover that top.",
        black, white, white, black);
    if (!is_new(send(phases, roles.black), roles.white)) {
        say(phases, "That %s item went on no %s item of this phase.", black, white);
        send_winning_run(phases, roles.white);
        return;
    }
    say(phases,
        "That %s item went on a %s item of this phase, so equally many %s and %s items of this "
        "phase are on top. A second %s item follows.",
        black, white, white, red, black);
    if (is_new(send(phases, roles.black), roles.white)) {
        say(phases, "It also went on a %s item of this phase, so that color and %s swap roles.",
            white, red);
        roles = (ColorRoles){roles.black, roles.red, roles.white};
        white = color_name(phases, roles.white);
        red = color_name(phases, roles.red);
    }
    say(phases, "Next come a %s item and a %s item, which an optimal packing puts into one bin.",
        white, red);
    send(phases, roles.white);
    if (!is_new(send(phases, roles.red), roles.white)) {
        say(phases, "That %s item went on no %s item of this phase.", red, white);
        send_winning_run(phases, roles.white);
        return;
    }
    say(phases,
        "That %s item went on a %s item of this phase, and not on %s. After %zu more %s items, %s "
        "will be on top of more bins than when the phase began.",
        red, white, black, phases->game->n, black, black);
    send_n(phases, roles.black);
}

/* A phase either wins, or ends with more black tops than it began with. */
static void play_phase(Phases *phases, ColorRoles roles, size_t number)
{
    phases->phase_start = phases->game->instance->count;
    say(phases,
        "Phase %zu sends %zu items, %s and %s in turn. An optimal packing covers all its %s tops "
        "with them, so it could then take more %s items.",
        number, phases->game->n, color_name(phases, roles.white), color_name(phases, roles.red),
        color_name(phases, roles.black), color_name(phases, roles.black));
    bool all_on_old_black = true;
    for (size_t i = 0; i < phases->game->n; i++) {
        Covered covered = send(phases, i % 2 == 0 ? roles.white : roles.red);
        all_on_old_black = all_on_old_black && covered.color == roles.black && !covered.is_new;
    }
    if (!all_on_old_black) {
        say(phases,
            "Not all of them went on a %s item. After %zu more %s items, %s will be on top of "
            "more bins than when the phase began.",
            color_name(phases, roles.black), phases->game->n, color_name(phases, roles.black),
            color_name(phases, roles.black));
        send_n(phases, roles.black);
    } else if (phases->game->n % 2 == 0) {
        say(phases, "They all went on %s items.", color_name(phases, roles.black));
        send_winning_run(phases, roles.white);
    } else {
        finish_odd_phase(phases, roles);
    }
}

static void play_phases(Phases *phases, ColorRoles roles, Opening opening)
{
    const Packing *packing = &phases->game->match->packing;
    phases->tops_allocated = packing->pseudo_count;
    phases->top_item = NEW(ItemId, phases->tops_allocated);
    for (BinId bin = 0; bin < phases->tops_allocated; bin++)
        while (phases->game->instance->colors[phases->top_item[bin]] !=
               packing_pseudo_top(packing, bin))
            phases->top_item[bin]++;
    if (opening == OPEN_WITH_BLACK)
        send_n(phases, roles.black);
    for (size_t phase = 1; !phases->over; phase++)
        play_phase(phases, roles, phase);
    free(phases->top_item);
}

void phases_force_bins(AdversaryGame *game, ColorRoles roles, Opening opening)
{
    const Packing *packing = &game->match->packing;
    size_t n = game->n;
    if (opening == OPEN_WITH_BLACK)
        adversary_say(
            game,
            "The adversary wants to force %zu bins with items that fit in %zu. It begins with "
            "%zu %s items, which need one bin each.",
            ceil_three_halves(n), n, n, adversary_color_name(game, roles.black));
    play_phases(&(Phases){.game = game, .goal = COUNT_BINS}, roles, opening);
    adversary_say(
        game,
        "That makes %zu %sbins, while the colors alone need at most %zu. This is 1.5 times as "
        "many, rounded up. The adversary has won.",
        packing->pseudo_count, packing->bin_count > packing->pseudo_count ? "pseudo " : "", n);
}

void phases_force_tops(AdversaryGame *game, ColorRoles roles)
{
    adversary_say(game,
                  "Its first aim is %zu bins with the same top color. It begins with %zu %s items.",
                  ceil_three_halves(game->n), game->n, adversary_color_name(game, roles.black));
    play_phases(&(Phases){.game = game, .goal = COUNT_TOPS}, roles, OPEN_WITH_BLACK);
}

/* The adversary of Theorem 3.1 forces the ratio 1.5. It needs no witness, since Theorem 2.3 packs
 * zero sizes optimally. */

static size_t zero_sizes_target(size_t n)
{
    return ceil_three_halves(n);
}

static void zero_sizes_attack(AdversaryGame *game)
{
    phases_force_bins(game, adversary_color_roles(game), OPEN_WITH_BLACK);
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

/* Sends a probe, and returns whether the probe is a hit. The `word` of a Size is its value as a
 * plain integer. */
static bool send_probe(AdversaryGame *game, ColorId color, uint64_t size)
{
    const Packing *packing = &game->match->packing;
    BinId bin = adversary_send(game, color, size).bin;
    return !game->halted && packing->bins[bin].room.word + size < packing->capacity.word;
}

static void follow_hit(AdversaryGame *game, ColorId probe, ColorId cover, uint64_t size, BinId hit)
{
    adversary_say(
        game,
        "The small item went into a bin of level above 0, while an optimal packing puts it "
        "into a bin of level 0. Now comes a slightly larger %s item.",
        adversary_color_name(game, probe));
    adversary_send(game, probe, size + 1);
    adversary_say(game,
                  "Next comes a large %s item, which would just fill a bin with this round's first "
                  "item. No bin with a %s item of these rounds has room for it.",
                  adversary_color_name(game, cover), adversary_color_name(game, probe));
    adversary_send(game, cover, game->instance->capacity.word - size);
    witness_append(game->instance, hit);
    witness_append(game->instance, SPARE_BIN);
    witness_append(game->instance, hit);
}

void rounds_play(AdversaryGame *game, size_t target, ColorId probe, ColorId cover)
{
    const Packing *packing = &game->match->packing;
    BinId hits = 0;
    for (size_t size = target; !game->halted && hits + 1 < game->n && packing->bin_count < target;
         size--) {
        adversary_say(
            game,
            "Round %zu begins with a small %s item of size %zu. Will it go into a bin whose "
            "level is above 0?",
            target - size + 1, adversary_color_name(game, probe), size);
        if (send_probe(game, probe, size)) {
            follow_hit(game, probe, cover, size, ++hits);
        } else {
            adversary_say(game,
                          "The small item went into a bin of level 0, so one more bin now has a "
                          "level above 0.");
            witness_append(game->instance, SPARE_BIN);
        }
        adversary_say(game, "A %s item of size 0 ends the round.",
                      adversary_color_name(game, cover));
        adversary_send(game, cover, 0);
        witness_append(game->instance, SPARE_BIN);
    }
}

void rounds_say_won(AdversaryGame *game)
{
    adversary_say(game,
                  "That makes %zu bins, though these items fit in %zu. The adversary has won.",
                  game->match->packing.bin_count, game->n);
}

/* The next adversary forces the ratio 2, with sizes and two colors. The bound is Dósa and
 * Epstein's; the construction is ours. Each hit leaves the player one more black top. After n − 1
 * hits, n black items in a row make 2n − 1 bins. Those n items also prove that OPT ≥ n. */

static size_t two_colors_target(size_t n)
{
    return 2 * n - 1;
}

static void two_colors_attack(AdversaryGame *game)
{
    size_t n = game->n;
    ColorId black = instance_color(game->instance, "black");
    ColorId white = instance_color(game->instance, "white");
    adversary_say(
        game,
        "The adversary wants %zu bins where %zu would do. Dósa and Epstein proved this ratio "
        "of 2; the construction is ours.",
        two_colors_target(n), n);
    rounds_play(game, two_colors_target(n), black, white);
    adversary_say(
        game,
        "An optimal packing has no black top now, so it needs no new bin for %zu black items "
        "of size 0. Here, each of them needs a bin without black on top.",
        n);
    for (BinId bin = 0; bin < n; bin++) {
        adversary_send(game, black, 0);
        witness_append(game->instance, bin);
    }
    rounds_say_won(game);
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
    return ceil_three_halves(n) + n - 1;
}

/* Returns a color with CD = 0 other than `cover`, the color of the phases' last item. Such a color
 * exists, because white and red pass CD = 1 only in the closing run of one color. */
static ColorId probe_color(const AdversaryGame *game, ColorRoles roles, ColorId cover)
{
    if (cover != roles.black && discrepancy_of(&game->match->packing.discrepancy, roles.black) == 0)
        return roles.black;
    return cover == roles.white ? roles.red : roles.white;
}

/* Sets the witness for the items of the phases, with the color `probe` on top of no bin. That color
 * has CD = 0, so n more items of it would leave LB₂ at n. An optimal packing that plans for those
 * items has the color on top of none of its n bins when they are due. */
static void witness_phases(AdversaryGame *game, ColorId probe)
{
    Instance *instance = game->instance;
    size_t count = instance->count;
    for (size_t i = 0; i < game->n; i++)
        instance_append(instance, (Item){size_of(0), probe});
    BinId *bins = NEW(BinId, instance->count);
    pack_by_color(instance, 0, instance->count, bins);
    instance_truncate(instance, count);
    witness_set(instance, bins);
    free(bins);
}

static void three_colors_attack(AdversaryGame *game)
{
    ColorRoles roles = adversary_color_roles(game);
    adversary_say(game,
                  "The adversary wants %zu bins where %zu would do. Böhm, Dósa, Epstein, Sgall and "
                  "Veselý proved this ratio of 2.5; the construction is ours.",
                  three_colors_target(game->n), game->n);
    phases_force_tops(game, roles);
    if (game->halted)
        return;
    ColorId cover = game->instance->colors[game->instance->count - 1];
    ColorId probe = probe_color(game, roles, cover);
    witness_phases(game, probe);
    if (game->match->packing.bin_count < three_colors_target(game->n))
        adversary_say(
            game,
            "Now %zu bins have %s on top. Items with sizes come next, and no large %s item "
            "will fit in any of those bins.",
            ceil_three_halves(game->n), adversary_color_name(game, cover),
            adversary_color_name(game, cover));
    rounds_play(game, three_colors_target(game->n), probe, cover);
    rounds_say_won(game);
}

const Strategy three_colors_strategy = {
    .ratio = "2.5",
    .title = "Ratio 2.5, after Böhm et al.,",
    .target = three_colors_target,
    .capacity = rounds_capacity,
    .attack = three_colors_attack,
};
