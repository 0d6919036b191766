/* This file finds colors by name in a hash table. Two names mean the same color if they have the
 * same key, which is the name with its case and the encoding of its accents normalized. ASCII names
 * are hashed, and usually compared, without building a key. Colors count from 1. UNCOLORED, which
 * is 0, marks a free slot, and NO_COLOR means that a name was not found. */
#include "chromabin/core/colors.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

#include <stdlib.h>
#include <string.h>

static inline unsigned char lowercase(char c)
{
    return (unsigned char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
}

/* Returns the key that all spellings of the name share. The caller frees the key. */
static Text key_of(const ColorTable *table, const char *name, size_t length)
{
    Text key = {0};
    RESERVE(key.chars, key.allocated, length + 1);
    /* Recorded moves may rely on "ß" and "ss" being two colors, so then only case is ignored. */
    if (table->keeps_spellings_apart)
        utf8_add_lowercase(&key, name, length);
    else
        utf8_add_folded(&key, name, length);
    return key;
}

/* Returns the FNV-1a hash of the lowercased bytes. The high bits are mixed into the low bits,
 * because the low bits choose the slot. */
static inline uint32_t hash_bytes(const char *bytes, size_t length, bool *is_ascii)
{
    const uint32_t offset_basis = 2166136261U, prime = 16777619U;
    uint32_t hash = offset_basis, seen = 0;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ lowercase(bytes[i])) * prime;
        seen |= (unsigned char)bytes[i];
    }
    *is_ascii = seen < 0x80;
    return hash ^ hash >> 15;
}

static uint32_t hash_name(const ColorTable *table, const char *name, size_t length)
{
    bool is_ascii;
    uint32_t hash = hash_bytes(name, length, &is_ascii);
    if (is_ascii)
        return hash;
    Text key = key_of(table, name, length);
    hash = hash_bytes(key.chars, key.length, &is_ascii);
    text_free(&key);
    return hash;
}

static bool have_same_key(const ColorTable *table, const char *known, const char *name,
                          size_t length)
{
    Text first = key_of(table, known, strlen(known)), second = key_of(table, name, length);
    bool same =
        first.length == second.length && memcmp(first.chars, second.chars, first.length) == 0;
    text_free(&first);
    text_free(&second);
    return same;
}

static inline bool is_named(const ColorTable *table, ColorId color, const char *name, size_t length)
{
    const char *known = colors_name(table, color);
    size_t same = 0;
    while (same < length && known[same] && lowercase(known[same]) == lowercase(name[same]))
        same++;
    return (same == length && !known[same]) || have_same_key(table, known, name, length);
}

bool colors_is_named(const ColorTable *table, ColorId color, const char *name)
{
    return is_named(table, color, name, strlen(name));
}

static void place_slot(ColorTable *table, ColorSlot slot)
{
    size_t at = slot.hash & (table->slot_count - 1);
    while (table->slots[at].color != UNCOLORED)
        at = (at + 1) & (table->slot_count - 1);
    table->slots[at] = slot;
}

/* Makes sure that the hash table exists, and that more than a quarter of its slots are free. */
static void prepare_slots(ColorTable *table)
{
    enum { FEWEST_SLOTS = 64 };
    ColorSlot *old = table->slots;
    size_t old_count = table->slot_count;
    if (4 * table->count < 3 * old_count)
        return;
    table->slot_count = FEWEST_SLOTS;
    while (4 * table->count >= 3 * table->slot_count)
        table->slot_count *= 2;
    table->slots = NEW(ColorSlot, table->slot_count);
    for (size_t i = 0; i < old_count; i++)
        if (old[i].color != UNCOLORED)
            place_slot(table, old[i]);
    /* A copied table, or one whose slots were freed, has names that must be hashed again. */
    if (!old) {
        for (ColorId color = 1; color <= table->count; color++) {
            const char *name = colors_name(table, color);
            place_slot(table, (ColorSlot){hash_name(table, name, strlen(name)), color});
        }
    }
    free(old);
}

void colors_free_hash_table(ColorTable *table)
{
    free(table->slots);
    table->slots = NULL;
    table->slot_count = 0;
}

/* Returns the slot that holds the name, or the free slot where the name belongs. */
static inline ColorSlot *slot_of(ColorTable *table, uint32_t hash, const char *name, size_t length)
{
    prepare_slots(table);
    for (size_t at = hash;; at++) {
        ColorSlot *slot = &table->slots[at & (table->slot_count - 1)];
        if (slot->color == UNCOLORED ||
            (slot->hash == hash && is_named(table, slot->color, name, length)))
            return slot;
    }
}

ColorId colors_find(ColorTable *table, const char *name, size_t length)
{
    ColorId color = slot_of(table, hash_name(table, name, length), name, length)->color;
    return color == UNCOLORED ? NO_COLOR : color;
}

ColorId colors_intern(ColorTable *table, const char *name, size_t length)
{
    uint32_t hash = hash_name(table, name, length);
    ColorSlot *slot = slot_of(table, hash, name, length);
    if (slot->color != UNCOLORED)
        return slot->color;

    RESERVE(table->starts, table->starts_allocated, table->count + 1);
    table->starts[table->count++] = (uint32_t)table->names.length;
    text_add_bytes(&table->names, name, length);
    table->names.length++; /* The name keeps its NUL. */
    *slot = (ColorSlot){hash, (ColorId)table->count};
    return (ColorId)table->count;
}

const char *colors_name(const ColorTable *table, ColorId color)
{
    return color == UNCOLORED ? "item" : table->names.chars + table->starts[color - 1];
}

ColorTable colors_copy(const ColorTable *table)
{
    ColorTable copy = {
        .count = table->count,
        .starts = memory_copy(table->starts, table->count, sizeof *table->starts),
        .starts_allocated = table->count,
        .keeps_spellings_apart = table->keeps_spellings_apart,
    };
    text_add_bytes(&copy.names, text_string(&table->names), table->names.length);
    return copy;
}

void colors_free(ColorTable *table)
{
    text_free(&table->names);
    free(table->starts);
    free(table->slots);
    *table = (ColorTable){0};
}

const char *color_name_of_letter(char letter)
{
    static const char *const names[] = {"black",  "white",  "red",  "green",  "yellow",
                                        "orange", "purple", "cyan", "magenta"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i][0] == letter)
            return names[i];
    return NULL;
}
