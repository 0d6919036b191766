/* A set of short byte strings that remembers their order, within a budget of memory. */
#ifndef CHROMABIN_BASE_STATE_SET_H
#define CHROMABIN_BASE_STATE_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* How a state was first reached, and where its bytes start. */
typedef struct {
    uint32_t start, parent;
    uint8_t move;
} StateEntry;

/* With the hash at hand, a probe seldom has to fetch another state. */
typedef struct {
    uint32_t hash;
    uint32_t number; /* an index + 1, or 0 if the slot is free */
} StateSlot;

/* Set `budget`, in bytes, and zero the rest. */
typedef struct {
    size_t budget;
    size_t count;
    StateEntry *entries; /* one more than `count`, for the end of the last */
    uint8_t *bytes;
    StateSlot *slots; /* open addressing */
    size_t entries_allocated, bytes_allocated, slot_count;
} StateSet;

/* Adds the state unless it is there. False if that would pass the budget. */
bool state_set_add(StateSet *set, const uint8_t *state, size_t length, size_t parent, uint8_t move);
/* The state's index; it is added if it is new. SIZE_MAX if that would pass the budget. */
size_t state_set_index(StateSet *set, const uint8_t *state, size_t length);
/* Starts to fetch what adding the state will read, so that several such waits overlap. */
void state_set_expect(const StateSet *set, const uint8_t *state, size_t length);
/* Valid until the next addition. */
const uint8_t *state_set_get(const StateSet *set, size_t index, size_t *length);
void state_set_free(StateSet *set);

#endif
