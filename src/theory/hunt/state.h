/* A state of the exact search: the player's open bins, and with sizes one packing of the same items
 * into max_opt bins. That is the witness, and so the search reaches just the inputs within that
 * OPT. */
#ifndef CHROMABIN_THEORY_HUNT_STATE_H
#define CHROMABIN_THEORY_HUNT_STATE_H

#include "chromabin/theory/hunt.h"
#include "theory/position.h"

enum { STATE_BIN_LIMIT = UINT8_MAX };

typedef struct {
    uint8_t level, top, first;
    uint8_t age; /* its rank among the open bins; in the witness, its number */
} StateBin;

typedef struct {
    uint8_t d, colors_seen, used, pseudo_count;
    uint16_t items;
    uint8_t cd[HUNT_COLOR_LIMIT + 1];
    uint8_t names[HUNT_COLOR_LIMIT + 1]; /* what the input calls each color */
    StateBin
        bins[HUNT_OPT_LIMIT + STATE_BIN_LIMIT]; /* the witness's, then one for each pseudo bin */
} State;

/* What tells states apart. All else is left out of their keys, so that there are fewer. */
typedef struct {
    const Hunt *hunt;
    size_t witness_bins;
    bool has_cds, has_ages, has_firsts, has_items;
    bool renames; /* colors, in the order of the bins */
} Space;

/* By what the player and the invariant have been seen to read. */
Space space_of(const Hunt *hunt);
/* Whether they have read more since. */
bool space_is_outgrown(const Space *space);

typedef struct {
    size_t length;
    uint8_t bytes[sizeof(State)];
} StateKey;

State state_first(const Space *space);
void state_copy(const Space *space, State *to, const State *from);
void state_pack(const Space *space, const State *state, StateKey *key);
void state_unpack(const Space *space, State *state, const uint8_t *bytes);

/* The state as an algorithm sees it. A bin has the number of its pseudo bin. */
Packing state_packing(const Space *space, const State *state, const Instance *instance);
/* The pseudo bin that the rule picks, or NO_BIN. False if it fails. */
bool state_ask_rule(const Space *space, const State *state, Item item, BinId *pseudo);

/* The player's move: into a pseudo bin, by Next Fit, or for NO_BIN into a new one. Returns what the
 * item's color is called afterwards. */
ColorId state_play(const Space *space, State *state, Item item, BinId pseudo);
/* Whether the witness's bin takes the item, and is not like the one before it. */
bool state_may_place(const Space *space, const State *state, Item item, size_t place);
/* The witness's move, which is due after the player's. */
void state_place(const Space *space, State *state, Item item, size_t place);

Position state_position(const Space *space, const State *state);
size_t state_load(const Space *space, const State *state);

#endif
