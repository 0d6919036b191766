/* Lua code that looks at a situation: a rule, or an expression. Its answer depends on what it is
 * shown, and on nothing else. */
#ifndef CHROMABIN_PLAYERS_LUA_SCRIPT_H
#define CHROMABIN_PLAYERS_LUA_SCRIPT_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/error.h"

typedef struct Script Script;

/* An open bin that can take the item. */
typedef struct {
    BinId bin, pseudo;
    ColorId top;
    Size level, first;
} OpenBin;

enum { FITS_LIMIT = 50000 };

/* What a script is shown. For a rule the first color is the item's, and the rest are on top. */
typedef struct {
    ColorStats *colors;
    size_t count, d, bins, used;
    Size capacity, load, size;
    OpenBin *fits;
    size_t fit_count;
    const Instance *instance; /* has the colors' names; may be NULL if nothing is printed */
} Situation;

/* What a script can read. The first three are the variables: the colors of an expression. */
typedef enum {
    NAME_B,
    NAME_W,
    NAME_C,
    NAME_N,
    NAME_ALPHA,
    NAME_CD,
    NAME_SLACK,
    NAME_BINS,
    NAME_USED,
    NAME_LB1,
    NAME_HALF,
    NAME_D,
    NAME_OTHERS,
    NAME_SIZE,
    NAME_FITS,
    NAME_FIRST,
    NAME_PRINT,
    VARIABLES = NAME_C + 1
} Name;

/* A set of them. */
typedef uint32_t Reads;

#define READS(name) ((Reads)1 << NAME_##name)
#define READS_SIZES (READS(SIZE) | READS(FITS) | READS(LB1))
/* `others` is in the order of the CDs. */
#define READS_DISCREPANCY                                                                          \
    (READS(ALPHA) | READS(CD) | READS(SLACK) | READS(HALF) | READS(D) | READS(OTHERS))

const char *name_in_lua(Name name);

/* Both copy their strings. The name is for errors. NULL if the code does not compile; or if the
 * expression cannot mean what it says, since it would then be cleared for no reason. */
Script *script_of_rule(const char *name, const char *source, Error *error);
Script *script_of_expression(const char *name, const char *expression, Error *error);
void script_free(Script *script);

/* What it has been seen to read, in all calls so far; and the variables that stand in an
 * expression. A caller may leave the rest out of a situation, but has to ask again if the set then
 * grows. */
Reads script_reads(const Script *script);

/* Appends what looks like a mistake in a rule, by its source and its calls so far; or nothing. */
void script_write_warning(Text *text, const Script *script);

/* A rule's answer. */
typedef struct {
    BinId pseudo; /* NO_BIN for a new one */
    bool saw_sizes;
} Pick;

/* Sorts the situation: colors by falling N, then CD, then age, and bins by age. The item's own
 * color is taken out of the tops. */
bool script_choose(Script *script, Situation *situation, Pick *pick, Error *error);

/* Adds a rule's source to the listing, with the lines lit that it takes, and appends what it
 * prints. With no situation, no line is lit. */
void script_pseudocode(Script *script, Situation *situation, Listing *listing, Text *printed);

/* For an expression. `cast` has the index of each variable's color. */
bool script_test(Script *script, const Situation *situation,
                 const size_t color_of_variable[VARIABLES], bool *is_true, Error *error);

/* "d = 3; black has N = 3, CD = 1; ..." */
void situation_write(Text *text, const Situation *situation);

#endif
