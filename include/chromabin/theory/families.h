/* Instances made to order: the hard families of the paper's results, and random ones. */
#ifndef CHROMABIN_THEORY_FAMILIES_H
#define CHROMABIN_THEORY_FAMILIES_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

typedef struct Construction Construction;

typedef enum { D_UNUSED, D_OPTIONAL, D_REQUIRED } UseOfD;

typedef struct {
    const char *name;
    const char *summary;
    const char *victim; /* the algorithm that it is made for */
    UseOfD d;           /* sizes are then at most 1/d */
    bool is_tight;      /* for a theorem with sizes, so that it opens in the view `paid` */
    bool (*construct)(Construction *construction, size_t n, size_t d);
} Family;

/* NULL past the last. */
const Family *family_at(size_t index);
const Family *family_named(const char *name);

/* A family's instance with an optimal packing of it. */
typedef struct {
    Instance *instance;
    BinId *packing;
    size_t bins;
} HardInstance;

/* `d` is 0 if it is not given. */
bool family_generate(const Family *family, size_t n, size_t d, HardInstance *hard, Error *error);
void hard_instance_free(HardInstance *hard);

typedef struct {
    size_t items;
    size_t colors; /* 0 for items with no color */
    /* Sizes are uniform on smallest … largest units; `unit` of them make 1. All below 2^63. */
    uint64_t smallest, largest, capacity, unit;
    Ratio burst; /* the chance that an item simply repeats the last color; in words, or zeroed */
    uint64_t seed;
} RandomRecipe;

Instance *random_instance(const RandomRecipe *recipe);
/* The name of the color of that index: black, white, red, …, then c10, c11, … */
ColorId nth_color(Instance *instance, size_t index);

#endif
