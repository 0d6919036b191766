/* Lua code that looks at a position: a rule, or an expression. Its answer depends on the figures
 * that it is shown and their order, and on nothing else. */
#ifndef CHROMABIN_PLAYERS_SCRIPT_H
#define CHROMABIN_PLAYERS_SCRIPT_H

#include "chromabin/algorithms/listing.h"
#include "chromabin/base/error.h"

typedef struct Script Script;

/* What a script is shown. */
typedef struct {
    const Standing *colors;
    size_t count, d, bins;
    const Instance *instance; /* has the colors' names; may be NULL if nothing is printed */
} Figures;

/* Both copy their strings. The name is for errors. NULL if the code does not compile. */
Script *script_of_rule(const char *name, const char *source, Error *error);
Script *script_of_expression(const char *name, const char *expression, Error *error);

void script_free(Script *script);

bool script_mentions(const Script *script, const char *name);

/* For a rule. The first color is the item's, and the rest are `others`. Sets the index of the color
 * to cover, or 0 for a new bin. */
bool script_choose(Script *script, const Figures *figures, size_t *covered, Error *error);

/* Adds a rule's source to the listing, with the lines lit that it takes, and appends what it
 * prints. With no figures, no line is lit. */
void script_recite(Script *script, const Figures *figures, Listing *listing, Text *printed);

/* The colors that an expression may name. */
typedef enum { VARIABLE_B, VARIABLE_W, VARIABLE_C, VARIABLES } Variable;

const char *variable_name(Variable variable);

/* For an expression. `cast` has the index of each variable's color. */
bool script_test(Script *script, const Figures *figures, const size_t cast[VARIABLES],
                 bool *is_true, Error *error);

/* "d = 3, 4 bins; black has N = 3, CD = 1; ..." */
void figures_write(Text *text, const Figures *figures);

#endif
