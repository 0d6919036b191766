/* A StateSet holds the states of a search, each of which is a short string of bytes. It numbers the
 * states in the order in which they were added, and stays within a budget of memory. The set also
 * serves as the queue of a breadth-first search. */
#ifndef CHROMABIN_BASE_STATE_SET_H
#define CHROMABIN_BASE_STATE_SET_H

#include "chromabin/base/progress.h"

#include <stdint.h>

/* An entry says where a state's bytes start, and from which state and by which move the state was
 * first reached. */
typedef struct {
    uint32_t start, parent, move;
} StateEntry;

/* A slot of the hash table stores the hash, so that a probe seldom has to read another state. */
typedef struct {
    uint32_t hash;
    uint32_t number; /* This is the state's index + 1, or 0 if the slot is free. */
} StateSlot;

/* To make an empty set, set `budget` in bytes and zero the other fields. */
typedef struct {
    size_t budget;
    bool is_full; /* The budget has refused a state. */
    size_t count;
    StateEntry *entries; /* An extra entry marks the end of the last state. */
    uint8_t *bytes;
    StateSlot *slots; /* The hash table uses open addressing. */
    size_t entries_allocated, bytes_allocated, slot_count;
} StateSet;

/* Adds the state unless the set has it already. Returns false if the budget has no space for it. */
bool state_set_add(StateSet *set, const uint8_t *state, size_t length, size_t parent,
                   uint32_t move);
/* Returns the state's index, and adds the state if it is new. Returns SIZE_MAX if the budget has no
 * space for it. */
size_t state_set_index(StateSet *set, const uint8_t *state, size_t length);
/* Prefetches the slot that adding the state will read, so that several cache misses can overlap. */
void state_set_prefetch(const StateSet *set, const uint8_t *state, size_t length);
/* Returns the bytes of a state, which are valid until another state is added. */
const uint8_t *state_set_get(const StateSet *set, size_t index, size_t *length);
void state_set_free(StateSet *set);

/* A breadth-first search visits the states in their order, while the caller adds the successors of
 * each state. To start, set both `progress` and `stride` or neither, and zero the other fields. */
typedef struct {
    const Progress *progress;
    size_t stride; /* Progress is reported once for this many states. */
    /* The current state is `index`, at `depth`. The next depth starts at the index `depth_end`. */
    size_t index, depth, depth_end;
    bool is_cut_short; /* The budget ran out, or the progress asked to stop. */
} BreadthFirstSearch;

/* Moves to the next state. Returns false if no state is left, or if the search is cut short. */
bool state_set_visit(const StateSet *set, BreadthFirstSearch *visit);
/* Returns the indices of the states on the path to the state `index`, without the set's first
 * state. The caller frees the array. */
size_t *state_set_path(const StateSet *set, size_t index, size_t *length);

#endif
