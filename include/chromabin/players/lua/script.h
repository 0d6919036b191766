/* A script is a user's Lua code: either a rule, which chooses a bin, or an expression, which is
 * true or false. A situation is the set of numbers about a packing that a script may read. A
 * script's answer depends on the situation and on nothing else. */
#ifndef CHROMABIN_PLAYERS_LUA_SCRIPT_H
#define CHROMABIN_PLAYERS_LUA_SCRIPT_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/error.h"

typedef struct Script Script;

/* This is an open bin that can take the item. `first` is the size of its first item. */
typedef struct {
    BinId bin, pseudo;
    ColorId top;
    Size level, first;
} OpenBin;

enum { FITS_LIMIT = 50000 };

/* For a rule, the first color is the item's, and the other colors are those on top of bins. */
typedef struct {
    ColorStats *colors;
    size_t count, d, bins, used;
    Size capacity, load, size;
    OpenBin *fits;
    size_t fit_count;
    /* The instance has the colors' names. It may be NULL if nothing is printed. */
    const Instance *instance;
} Situation;

/* A script can read these names. The first three are the variables b, w and c, which stand for
 * colors in an expression. */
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
} ScriptName;

/* This is a set of the names above, with one bit for each. */
typedef uint32_t NameSet;

#define READS(name) ((NameSet)1 << NAME_##name)
#define READS_SIZES (READS(SIZE) | READS(FITS) | READS(LB1))
/* Reading `others` counts as reading a discrepancy, because the CDs decide its order. */
#define READS_DISCREPANCY                                                                          \
    (READS(ALPHA) | READS(CD) | READS(SLACK) | READS(HALF) | READS(D) | READS(OTHERS))

const char *name_in_lua(ScriptName name);

/* These two functions copy their strings, and use the name in errors. They return NULL if the
 * code does not compile. An expression that draws a warning is refused too, since it could
 * otherwise pass a check for no reason. */
Script *script_of_rule(const char *name, const char *source, Error *error);
Script *script_of_expression(const char *name, const char *expression, Error *error);
void script_free(Script *script);

/* Returns the names that the script has read in all calls so far, and the variables that occur
 * in an expression. A caller may leave the other values out of a situation, but must call the
 * script again if this set then grows. */
NameSet script_reads(const Script *script);

/* Appends anything that looks like a mistake in a rule, judging by its source and its calls so
 * far. */
void script_write_warning(Text *text, const Script *script);

/* This is a rule's answer. */
typedef struct {
    BinId pseudo; /* NO_BIN asks for a new pseudo bin. */
    bool saw_sizes;
} RuleAnswer;

/* Runs a rule. First it sorts the situation: colors by falling N, then CD, then age, and bins by
 * age. It also takes the item's own color out of the top colors. */
bool script_choose(Script *script, Situation *situation, RuleAnswer *pick, Error *error);

/* Adds a rule's source to the listing, highlights the lines that run, and appends what the rule
 * prints. If the situation is NULL, no line is highlighted. */
void script_pseudocode(Script *script, Situation *situation, Listing *listing, Text *printed);

/* Evaluates an expression. `color_of_variable` holds indexes into the situation's colors. */
bool script_test(Script *script, const Situation *situation,
                 const size_t color_of_variable[VARIABLES], bool *is_true, Error *error);

/* Appends a summary such as "d = 3; black has N = 3, CD = 1; ...". */
void situation_write(Text *text, const Situation *situation);

#endif
