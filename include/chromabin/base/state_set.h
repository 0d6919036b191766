/* A set of short byte strings that remembers their order, within a budget of memory. */
#ifndef CHROMABIN_BASE_STATE_SET_H
#define CHROMABIN_BASE_STATE_SET_H

#include "chromabin/base/progress.h"

#include <stdint.h>

/* How a state was first reached, and where its bytes start. */
typedef struct {
    uint32_t start, parent, move;
} StateEntry;

/* With the hash at hand, a probe seldom has to fetch another state. */
typedef struct {
    uint32_t hash;
    uint32_t number; /* an index + 1, or 0 if the slot is free */
} StateSlot;

/* Set `budget`, in bytes, and zero the rest. */
typedef struct {
    size_t budget;
    bool is_full; /* a state was turned away */
    size_t count;
    StateEntry *entries; /* one more than `count`, for the end of the last */
    uint8_t *bytes;
    StateSlot *slots; /* open addressing */
    size_t entries_allocated, bytes_allocated, slot_count;
} StateSet;

/* Adds the state unless it is there. False if that would pass the budget. */
bool state_set_add(StateSet *set, const uint8_t *state, size_t length, size_t parent,
                   uint32_t move);
/* The state's index; it is added if it is new. SIZE_MAX if that would pass the budget. */
size_t state_set_index(StateSet *set, const uint8_t *state, size_t length);
/* Starts to fetch what adding the state will read, so that several such waits overlap. */
void state_set_expect(const StateSet *set, const uint8_t *state, size_t length);
/* Valid until the next addition. */
const uint8_t *state_set_get(const StateSet *set, size_t index, size_t *length);
void state_set_free(StateSet *set);

/* A breadth-first search: the states are visited in their order, while the visitor adds those that
 * follow them. Set `progress` and `stride`, or neither, and zero the rest. */
typedef struct {
    const Progress *progress;
    size_t stride; /* states between two reports */
    size_t index, depth, depth_end;
    bool is_cut_short; /* by the budget or the progress */
} Visit;

/* Goes on to the next state. False if there is none, or the search is cut short. */
bool state_set_visit(const StateSet *set, Visit *visit);
/* The states on the way to this one, without the first of the set. The caller frees them. */
size_t *state_set_path(const StateSet *set, size_t index, size_t *length);

#endif
