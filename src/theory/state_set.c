#include "theory/state_set.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_SLOTS = 1 << 13 };

const uint8_t *state_set_get(const StateSet *set, size_t index, size_t *length)
{
    *length = set->entries[index + 1].start - set->entries[index].start;
    return set->bytes + set->entries[index].start;
}

/* The slot that holds the state, or the free one where it belongs. */
static uint32_t *slot_of(const StateSet *set, const uint8_t *state, size_t length)
{
    uint64_t hash = UINT64_C(14695981039346656037);
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ state[i]) * UINT64_C(1099511628211);
    for (size_t at = (size_t)(hash ^ hash >> 29);; at++) {
        uint32_t *slot = &set->slots[at & (set->slot_count - 1)];
        size_t known_length = 0;
        const uint8_t *known = *slot ? state_set_get(set, *slot - 1, &known_length) : NULL;
        if (!known || (known_length == length && memcmp(known, state, length) == 0))
            return slot;
    }
}

static void rehash(StateSet *set, size_t slot_count)
{
    free(set->slots);
    set->slots = NEW(uint32_t, slot_count);
    set->slot_count = slot_count;
    for (size_t i = 0, length; i < set->count; i++) {
        const uint8_t *state = state_set_get(set, i, &length);
        *slot_of(set, state, length) = (uint32_t)i + 1;
    }
}

/* The state's index, or SIZE_MAX. */
static size_t find_or_add(StateSet *set, const uint8_t *state, size_t length, size_t parent,
                          uint8_t move)
{
    size_t start = set->count > 0 ? set->entries[set->count].start : 0;
    size_t slot_count =
        2 * set->count < set->slot_count ? set->slot_count : MAX(2 * set->slot_count, FIRST_SLOTS);
    if (start + length + (set->count + 2) * sizeof(StateEntry) + slot_count * sizeof(uint32_t) >
            set->budget ||
        start + length > UINT32_MAX)
        return SIZE_MAX;
    if (slot_count != set->slot_count)
        rehash(set, slot_count);
    uint32_t *slot = slot_of(set, state, length);
    if (*slot)
        return *slot - 1;
    RESERVE(set->entries, set->entries_allocated, set->count + 2);
    RESERVE(set->bytes, set->bytes_allocated, start + length + 1);
    memcpy(set->bytes + start, state, length);
    set->entries[set->count++] = (StateEntry){(uint32_t)start, (uint32_t)parent, move};
    set->entries[set->count].start = (uint32_t)(start + length);
    *slot = (uint32_t)set->count;
    return set->count - 1;
}

bool state_set_add(StateSet *set, const uint8_t *state, size_t length, size_t parent, uint8_t move)
{
    return find_or_add(set, state, length, parent, move) != SIZE_MAX;
}

size_t state_set_index(StateSet *set, const uint8_t *state, size_t length)
{
    return find_or_add(set, state, length, 0, 0);
}

void state_set_free(StateSet *set)
{
    free(set->entries);
    free(set->bytes);
    free(set->slots);
    *set = (StateSet){0};
}
