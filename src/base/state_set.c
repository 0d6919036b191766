/* This file stores the states of a search, which are short strings of bytes, one after another in a
 * single array. A hash table with linear probing finds a state by its bytes. */
#include "chromabin/base/state_set.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_SLOTS = 1 << 12 };

const uint8_t *state_set_get(const StateSet *set, size_t index, size_t *length)
{
    *length = set->entries[index + 1].start - set->entries[index].start;
    return set->bytes + set->entries[index].start;
}

/* Returns the 64-bit FNV-1a hash of the state, mixed down to 32 bits. */
static uint32_t hash_of(const uint8_t *state, size_t length)
{
    uint64_t hash = UINT64_C(14695981039346656037);
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ state[i]) * UINT64_C(1099511628211);
    return (uint32_t)((hash ^ hash >> 29) * UINT64_C(0x9E3779B97F4A7C15) >> 32);
}

static bool state_equals(const StateSet *set, size_t index, const uint8_t *state, size_t length)
{
    size_t known_length;
    const uint8_t *known = state_set_get(set, index, &known_length);
    return known_length == length && memcmp(known, state, length) == 0;
}

/* Returns the slot that holds the state, or the free slot where the state belongs. */
static StateSlot *slot_of(const StateSet *set, uint32_t hash, const uint8_t *state, size_t length)
{
    for (size_t at = hash;; at++) {
        StateSlot *slot = &set->slots[at & (set->slot_count - 1)];
        /* A slot's number is the index of its state plus 1, and 0 if the slot is empty. */
        if (!slot->number ||
            (slot->hash == hash && state_equals(set, slot->number - 1, state, length)))
            return slot;
    }
}

static void rehash(StateSet *set, size_t slot_count)
{
    StateSlot *slots = NEW(StateSlot, slot_count);
    for (size_t i = 0; i < set->slot_count; i++) {
        if (!set->slots[i].number)
            continue;
        size_t at = set->slots[i].hash & (slot_count - 1);
        while (slots[at].number)
            at = (at + 1) & (slot_count - 1);
        slots[at] = set->slots[i];
    }
    free(set->slots);
    set->slots = slots;
    set->slot_count = slot_count;
}

/* Returns the state's index, and adds the state if it is new. Returns SIZE_MAX if the budget has no
 * space for another state. */
static size_t find_or_add(StateSet *set, const uint8_t *state, size_t length, size_t parent,
                          uint32_t move)
{
    size_t start = set->count > 0 ? set->entries[set->count].start : 0;
    bool grows = 4 * set->count >= 3 * set->slot_count;
    size_t slot_count = grows ? MAX(2 * set->slot_count, FIRST_SLOTS) : set->slot_count;
    /* While the table grows, the old table takes memory too. */
    size_t slot_bytes = (slot_count + (grows ? set->slot_count : 0)) * sizeof(StateSlot);
    size_t entry_bytes = (set->count + 2) * sizeof(StateEntry);
    size_t state_bytes = start + length;
    if (state_bytes + entry_bytes + slot_bytes > set->budget || state_bytes > UINT32_MAX) {
        set->is_full = true;
        return SIZE_MAX;
    }
    if (grows)
        rehash(set, slot_count);
    uint32_t hash = hash_of(state, length);
    StateSlot *slot = slot_of(set, hash, state, length);
    if (slot->number)
        return slot->number - 1;
    RESERVE(set->entries, set->entries_allocated, set->count + 2);
    RESERVE(set->bytes, set->bytes_allocated, start + length + 1);
    memcpy(set->bytes + start, state, length);
    set->entries[set->count++] = (StateEntry){(uint32_t)start, (uint32_t)parent, move};
    set->entries[set->count].start = (uint32_t)(start + length);
    *slot = (StateSlot){hash, (uint32_t)set->count};
    return set->count - 1;
}

bool state_set_add(StateSet *set, const uint8_t *state, size_t length, size_t parent, uint32_t move)
{
    return find_or_add(set, state, length, parent, move) != SIZE_MAX;
}

size_t state_set_index(StateSet *set, const uint8_t *state, size_t length)
{
    return find_or_add(set, state, length, 0, 0);
}

void state_set_prefetch(const StateSet *set, const uint8_t *state, size_t length)
{
    if (set->slots)
        __builtin_prefetch(&set->slots[hash_of(state, length) & (set->slot_count - 1)]);
}

void state_set_free(StateSet *set)
{
    free(set->entries);
    free(set->bytes);
    free(set->slots);
    *set = (StateSet){0};
}

/* Moves to the next state in breadth-first order. Returns false if no state is left, or if the
 * search is cut short. `depth_end` is the index of the first state of the next depth. */
bool state_set_visit(const StateSet *set, BreadthFirstSearch *visit)
{
    bool has_started = visit->depth_end > 0;
    if (has_started)
        visit->index++;
    if (visit->index == visit->depth_end && !set->is_full) {
        if (visit->index > 0)
            visit->depth++;
        visit->depth_end = set->count;
    }
    visit->is_cut_short = set->is_full;
    if (set->is_full || visit->index >= set->count)
        return false;
    if (visit->progress && visit->index % visit->stride == 0)
        visit->is_cut_short =
            !progress_report(visit->progress, "searching", visit->index, set->count);
    return !visit->is_cut_short;
}

size_t *state_set_path(const StateSet *set, size_t index, size_t *length)
{
    *length = 0;
    for (size_t at = index; at > 0; at = set->entries[at].parent)
        ++*length;
    size_t *path = NEW(size_t, *length);
    for (size_t at = index, place = *length; at > 0; at = set->entries[at].parent)
        path[--place] = at;
    return path;
}
