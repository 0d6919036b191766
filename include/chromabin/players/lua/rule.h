/* A rule is a user's Lua file that says which color an item covers, or which bin it takes. A
 * bundled rule is one that is built into the program. */
#ifndef CHROMABIN_PLAYERS_LUA_RULE_H
#define CHROMABIN_PLAYERS_LUA_RULE_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/error.h"
#include "chromabin/base/files.h"
#include "chromabin/players/lua/script.h"

#define RULE_PREFIX "rule:"

typedef struct Rule {
    char *name; /* The name starts with RULE_PREFIX. */
    /* The script is NULL if the rule could not be read, and `error` then says why. */
    Script *script;
    Error error;
    /* This is the file's stamp when it was last read. It is zero for a bundled rule. */
    FileStamp stamp;
    /* These arrays are reused for the Situation of each call. */
    ColorStats *colors;
    OpenBin *fits;
    size_t colors_allocated, fits_allocated;
    struct Rule *next;
} Rule;

/* The cache owns the rules that players borrow. A zeroed cache is empty. */
typedef struct {
    Rule *first;
} RuleCache;

/* Returns the rule of that name. On first use it is read from a file, or else from the bundle. */
Rule *rule_cache_open(RuleCache *cache, const char *name, size_t length);
void rule_cache_free(RuleCache *cache);

/* Returns the path of the rule's file, or NULL for a bundled rule. */
const char *rule_path(const Rule *rule);

/* Reads the rule again and returns a new script. The rule's own `script` stays as it is. */
Script *rule_read(Rule *rule, Error *error);
/* Reads the rule again and replaces its script, which no run may be using. On failure the rule
 * keeps its old script. */
bool rule_refresh(Rule *rule, Error *error);

/* A packing must keep these structures for rule_choose(). */
enum { RULE_KEEPS = KEEP_PSEUDO_BINS | KEEP_COUNTS | KEEP_OLDEST_TOPS | KEEP_BOTTOMS };

/* Asks the rule for the next item's bin. If the rule returns a color, the item goes to that
 * color's oldest pseudo bin, with Next Fit inside. An error gives the file, the line and the
 * position. */
bool rule_choose(Rule *rule, const Instance *instance, const Packing *packing, Choice *choice,
                 Error *error);

/* Calls script_pseudocode() for a move of a recorded run. This takes O(colors + bins) time. */
void rule_pseudocode(Rule *rule, RecordedMove move, Listing *listing, Text *printed);

#endif
