/* This module generates instances. A family is a series of hard instances, one for each n, that
 * shows a bound of the paper. Random instances are made here too. */
#ifndef CHROMABIN_THEORY_FAMILIES_H
#define CHROMABIN_THEORY_FAMILIES_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

typedef struct Construction Construction;

typedef enum { D_UNUSED, D_OPTIONAL, D_REQUIRED } UseOfD;

typedef struct {
    const char *name;
    const char *summary;
    const char *algorithm; /* The family is hard for the algorithm of this name. */
    UseOfD d;              /* With the parameter d, all sizes are at most 1/d. */
    /* The family is tight for a theorem with sizes, so it opens in the view `paid`. */
    bool is_tight;
    bool (*construct)(Construction *construction, size_t n, size_t d);
} Family;

/* These return NULL if there is no such family. */
const Family *family_at(size_t index);
const Family *family_named(const char *name);

/* This is a family's instance together with an optimal packing of it. */
typedef struct {
    Instance *instance;
    BinId *packing;
    size_t bins;
} HardInstance;

/* Generates the family's instance for n. Pass 0 for `d` if the user gave no d. */
bool family_generate(const Family *family, size_t n, size_t d, HardInstance *hard, Error *error);
void hard_instance_free(HardInstance *hard);

typedef struct {
    size_t items;
    size_t colors; /* If this is 0, the items have no color. */
    /* Sizes are uniform from `smallest` to `largest`. They are counted in units, of which `unit`
     * make the size 1. All four numbers are below 2^63. */
    uint64_t smallest, largest, capacity, unit;
    /* This is the chance that an item repeats the last color. Both of its parts fit in machine
     * words, and both may be 0. */
    Ratio burst;
    uint64_t seed;
} RandomRecipe;

Instance *random_instance(const RandomRecipe *recipe);
/* Adds the color with that index to the instance and returns it. The colors are named black, white,
 * red and so on, and then c10, c11 and so on. */
ColorId nth_color(Instance *instance, size_t index);

#endif
