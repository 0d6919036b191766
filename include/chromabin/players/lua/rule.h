/* A user's rule: a Lua file that says which color an item covers, or which bin it takes. */
#ifndef CHROMABIN_PLAYERS_LUA_RULE_H
#define CHROMABIN_PLAYERS_LUA_RULE_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/error.h"
#include "chromabin/base/files.h"
#include "chromabin/players/lua/script.h"

#define RULE_PREFIX "rule:"

typedef struct Rule {
    char *name;     /* with the prefix */
    Script *script; /* NULL if it could not be read, and `error` says why */
    Error error;
    FileStamp stamp; /* of the file when it was last read; zeroed for a bundled rule */
    /* Room for a situation. */
    ColorStats *colors;
    OpenBin *fits;
    size_t colors_allocated, fits_allocated;
    struct Rule *next;
} Rule;

/* Owns the rules that players borrow. A zeroed one is empty. */
typedef struct {
    Rule *first;
} Rulebook;

/* The rule of that name, which is read the first time: from a file, or else a bundled one. */
Rule *rulebook_open(Rulebook *book, const char *name, size_t length);
void rulebook_free(Rulebook *book);

/* NULL for a bundled rule. */
const char *rule_path(const Rule *rule);

/* Reads the rule again, and leaves `script` as it is. */
Script *rule_read(Rule *rule, Error *error);
/* Reads a rule that no run is using, in place of its script. If that fails, it keeps the old. */
bool rule_refresh(Rule *rule, Error *error);

/* What a packing must keep for rule_choose(). */
enum { RULE_KEEPS = KEEP_PSEUDO_BINS | KEEP_COUNTS | KEEP_OLDEST_TOPS | KEEP_BOTTOMS };

/* The bin that the rule returns; for a color, its oldest pseudo bin, with Next Fit inside. An error
 * has the file, the line and the position. */
bool rule_choose(Rule *rule, const Instance *instance, const Packing *packing, Choice *choice,
                 Error *error);

/* As script_pseudocode(), for a move of a recorded run. O(colors + bins). */
void rule_pseudocode(Rule *rule, RecordedMove move, Listing *listing, Text *printed);

#endif
