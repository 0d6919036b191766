/* This file builds the hard families of instances, and random instances. Each family is written
 * together with an optimal packing, because put() names the optimal bin of each item. Two families
 * end with zero-size items from an adversary, and pack_by_color() adds those items to the
 * packing.
 *
 * Here d is not the discrepancy. It limits the sizes to 1/d, and is 0 if it was not given. A pseudo
 * bin is a group of bins that the invariants count as one bin. The `word` of a Size is its value as
 * a plain integer. */
#include "chromabin/theory/families.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/builder.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/pack_by_color.h"
#include "theory/strategies.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct Construction {
    Builder builder;
    BinId *packing;
    size_t placed, allocated;
    Error *error;
    bool failed;
};

static const Ratio zero = {{0}, {1}};

/* Appends an item that the optimal packing puts in `bin`. Returns false once any item has
 * failed. */
static bool put(Construction *c, const char *color, Ratio size, size_t bin)
{
    if (!c->failed)
        c->failed =
            !builder_add(&c->builder, instance_color(c->builder.instance, color), size, c->error);
    RESERVE(c->packing, c->allocated, c->placed + 1);
    c->packing[c->placed++] = (BinId)bin;
    return !c->failed;
}

/* Propositions 4.2 and 4.3 both repeat a group of four items, whose second black item finds no
 * bin. */
static bool trap(Construction *c, size_t n, Ratio second_black, Ratio others)
{
    for (size_t i = 0; i < n && !c->failed; i++) {
        put(c, "black", others, 0);
        put(c, "black", second_black, 1);
        put(c, "white", others, 0);
        put(c, "red", others, 1);
    }
    return !c->failed;
}

static bool ff_trap(Construction *c, size_t n, size_t d)
{
    (void)d;
    return trap(c, n, ratio_of(1, 4 * (uint64_t)n), ratio_of(1, 4 * (uint64_t)n));
}

static bool wf_trap(Construction *c, size_t n, size_t d)
{
    (void)d;
    return trap(c, n, ratio_of(1, 2 * (uint64_t)n), ratio_of(1, 6 * (uint64_t)n * n + 1));
}

static bool nf_trap(Construction *c, size_t n, size_t d)
{
    (void)d;
    for (size_t i = 0; i < 4 * n && !c->failed; i++)
        put(c, i % 4 < 2 ? "black" : "white", zero, i % 2);
    return !c->failed;
}

/* In the optimal packing, the tiny items share one bin, and each item of size 1 has its own bin. */
static bool pseudo_tight(Construction *c, size_t n, size_t d)
{
    (void)d;
    Ratio epsilon = ratio_of(1, 2 * (uint64_t)n);
    for (size_t i = 1; i < n && !c->failed; i++) {
        put(c, "white", epsilon, 0);
        put(c, "black", ratio_of(1, 1), i);
        put(c, "black", epsilon, 0);
    }
    return !c->failed;
}

/* First Fit fills a bin with each pair. The optimum pairs each white item with the next black item,
 * which leaves room for the tiny items. */
static bool ff_tight(Construction *c, size_t n, size_t d)
{
    (void)d;
    uint64_t whole = 8 * (uint64_t)n;
    for (size_t i = 1; i <= n && !c->failed; i++) {
        put(c, "black", ratio_of(whole / 2 - 2 * i, whole), i - 1);
        put(c, "white", ratio_of(whole / 2 + 2 * i, whole), i);
    }
    for (size_t i = 0; i < 3 * n && !c->failed; i++) {
        bool is_middle_third = i / n == 1;
        if (is_middle_third)
            put(c, "black", zero, i % n);
        else
            put(c, "white", ratio_of(1, whole), i % n);
    }
    return !c->failed;
}

/* In each group, the tiny white item keeps a d-th item of size 1/d out of the bin. The optimum puts
 * all the tiny items in bin 1, and fills its other bins completely. */
static bool small_item_groups(Construction *c, size_t n, size_t d)
{
    for (size_t group = 0, large = 0; group < d * n && !c->failed; group++) {
        for (size_t i = 1; i < d && !c->failed; i++, large++) {
            /* In the optimum, each bin takes d large items, and bin 1 is kept for the tiny items.
             */
            size_t bin = large < d ? 0 : large / d + 1;
            put(c, "white", zero, bin);
            put(c, "black", ratio_of(1, d), bin);
        }
        put(c, "white", ratio_of(1, (uint64_t)d * d * n), 1);
        put(c, "black", zero, 1);
    }
    return !c->failed;
}

static bool wf_tight(Construction *c, size_t n, size_t d)
{
    small_item_groups(c, n, d);
    for (size_t i = 0; i < (d - 1) * n && !c->failed; i++)
        put(c, "white", zero, i);
    return !c->failed;
}

/* Lets the algorithm pack the items so far, and then lets an adversary continue from that
 * packing. */
static bool continue_against(Construction *c, const Algorithm *algorithm, size_t n,
                             void (*attack)(AdversaryGame *game))
{
    Instance *instance = c->builder.instance;
    builder_finish(&c->builder);
    Player player = player_of(algorithm);
    Match match;
    Choice choice;
    bool ok = match_start(&match, &player, instance, 0, c->error);
    while (ok && match.packing.items < instance->count)
        ok = match_step(&match, &choice, c->error);
    AdversaryGame game = {.instance = instance, .match = &match, .n = n, .error = c->error};
    if (ok)
        attack(&game);
    match_end(&match);
    return ok && !game.failed;
}

static void attack_black_bins(AdversaryGame *game)
{
    phases_force_bins(game, adversary_color_roles(game), OPEN_WITH_EXISTING_BINS);
}

/* Plays the adversary of Theorem 3.1 with black and white exchanged, so that it opens with white.
 */
static void attack_in_white(AdversaryGame *game)
{
    ColorRoles roles = adversary_color_roles(game);
    phases_force_bins(game, (ColorRoles){roles.white, roles.black, roles.red}, OPEN_WITH_BLACK);
}

/* As in Theorem 4.1, the adversary continues against the pseudo bins, at no cost to the optimum. */
static bool pseudo_baf_tight(Construction *c, size_t n, size_t d)
{
    if (d == 0)
        return pseudo_tight(c, n, d) && continue_against(c, &pseudo_baf, n, attack_black_bins);
    return small_item_groups(c, n, d) &&
           continue_against(c, &pseudo_baf, (d - 1) * n, attack_in_white);
}

/* White items cover half of the black tops. Greedy then puts the red items on white and black
 * alike, while the optimum covers every black top. So the next n black items open more pseudo
 * bins. */
static void attack_greedy(AdversaryGame *game)
{
    ColorRoles roles = adversary_color_roles(game);
    const Packing *packing = &game->match->packing;
    while (!game->halted && packing->pseudo_count < 2 * game->n - 1) {
        size_t whites = packing->pseudo_count / 2;
        for (size_t i = 0; i < game->n; i++)
            adversary_send(game, i < whites ? roles.white : roles.red, 0);
        for (size_t i = 0; i < game->n; i++)
            adversary_send(game, roles.black, 0);
    }
}

static bool greedy_tight(Construction *c, size_t n, size_t d)
{
    return pseudo_tight(c, n, d) && continue_against(c, &greedy, n, attack_greedy);
}

/* A row has the name, the summary, the algorithm that the family is hard for, the use of d, whether
 * the family is tight for a theorem with sizes, and the function that builds it. */
static const Family families[] = {
    {"ff-trap", "First and Best Fit use n+1 bins, OPT 2 (Proposition 4.2)", "ff", D_UNUSED, false,
     ff_trap},
    {"wf-trap", "Worst Fit uses n+1 bins, OPT 2 (Proposition 4.3)", "wf", D_UNUSED, false, wf_trap},
    {"nf-trap", "Next Fit uses 2n+1 bins, OPT 2", "nf", D_UNUSED, false, nf_trap},
    {"pseudo-tight", "Pseudo uses 3(n-1) bins, OPT n", "pseudo", D_UNUSED, true, pseudo_tight},
    {"pseudo-baf-tight", "Pseudo-BAF nears 3.5 OPT, or 1.5 + d/(d-1) (Theorem 4.1)", "pseudo-baf",
     D_OPTIONAL, true, pseudo_baf_tight},
    {"greedy-tight", "Greedy uses 4n-4 bins, OPT n", "greedy", D_UNUSED, true, greedy_tight},
    {"ff-tight", "First and Best Fit use 3n bins, OPT n+1 (Theorem 5.1)", "ff", D_UNUSED, true,
     ff_tight},
    {"wf-tight", "Worst Fit uses (2d-1)n-1 bins, OPT (d-1)n+1 (Theorem 5.3)", "wf", D_REQUIRED,
     true, wf_tight},
};

const Family *family_at(size_t index)
{
    return index < COUNT_OF(families) ? &families[index] : NULL;
}

const Family *family_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(families); i++)
        if (strcmp(families[i].name, name) == 0)
            return &families[i];
    return NULL;
}

static bool check_parameters(const Family *family, size_t n, size_t d, Error *error)
{
    if (d > 0 && family->d == D_UNUSED)
        return FAIL(error, "%s has no parameter d; leave out -d", family->name);
    if (d == 1 || (d == 0 && family->d == D_REQUIRED))
        return FAIL(error, "%s has sizes up to 1/d, for a whole d of at least 2; give one with -d",
                    family->name);
    bool has_adversary = family->construct == pseudo_baf_tight || family->construct == greedy_tight;
    if (has_adversary && (d == 0 ? n : (d - 1) * n) < 2)
        return FAIL(error, "the adversary of %s needs two bins to work on; give a larger -n",
                    family->name);
    if (n == 0 || n > ITEM_LIMIT || (uint64_t)d * d > ITEM_LIMIT / n)
        return FAIL(error, "n must be at least 1, and small enough for the limit of %d items",
                    ITEM_LIMIT);
    return true;
}

bool family_generate(const Family *family, size_t n, size_t d, HardInstance *hard, Error *error)
{
    *hard = (HardInstance){0};
    if (!check_parameters(family, n, d, error))
        return false;
    Instance *instance = instance_new(family->name);
    Construction construction = {.builder = builder_start(instance), .error = error};
    /* These cues tell the screen which algorithm and view to open with. */
    instance_add_cue(instance, 0, CUE_ALGORITHM, family->algorithm);
    if (family->is_tight)
        instance_add_cue(instance, 0, CUE_VIEW, "paid");
    bool ok = family->construct(&construction, n, d);
    builder_finish(&construction.builder);
    *hard = (HardInstance){instance,
                           memory_resize(construction.packing, instance->count, sizeof(BinId)), 0};
    if (!ok) {
        hard_instance_free(hard);
        return false;
    }
    hard->bins = pack_by_color(instance, construction.placed, instance->count, hard->packing);
    /* The instance keeps a copy of the optimal packing, called its witness. */
    witness_set(instance, hard->packing);
    return true;
}

void hard_instance_free(HardInstance *hard)
{
    instance_free(hard->instance);
    free(hard->packing);
    *hard = (HardInstance){0};
}

ColorId nth_color(Instance *instance, size_t index)
{
    static const char letters[] = "bwrgyopcm";
    char name[32];
    snprintf(name, sizeof name, "c%zu", index + 1);
    return instance_color(instance,
                          index < strlen(letters) ? color_name_of_letter(letters[index]) : name);
}

/* Users' scripts rely on a seed always giving the same instance, so the order of the random draws
 * must never change. */
Instance *random_instance(const RandomRecipe *recipe)
{
    Instance *instance = instance_new("random");
    instance->capacity = size_of(recipe->capacity);
    instance->unit = size_of(recipe->unit);
    Random random = {recipe->seed};
    Item item = {.color = UNCOLORED};
    for (size_t i = 0; i < recipe->items; i++) {
        bool repeats =
            i > 0 && !size_is_zero(recipe->burst.numerator) &&
            random_below(&random, recipe->burst.denominator.word) < recipe->burst.numerator.word;
        if (recipe->colors > 0 && !repeats)
            item.color = nth_color(instance, (size_t)random_below(&random, recipe->colors));
        item.size = size_of(recipe->smallest +
                            random_below(&random, recipe->largest - recipe->smallest + 1));
        instance_append(instance, item);
    }
    return instance;
}
