#include "chromabin/algorithms/listing.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

ListingLine *listing_add(Listing *listing, const char *const *lines)
{
    size_t first = listing->count;
    for (; *lines; lines++) {
        RESERVE(listing->lines, listing->allocated, listing->count + 1);
        listing->lines[listing->count++] = (ListingLine){.text = *lines};
    }
    return &listing->lines[first];
}

void listing_light(ListingLine *line, const char *format, ...)
{
    line->is_lit = true;
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&line->numbers, format, arguments);
    va_end(arguments);
}

void listing_light_room(ListingLine *line, Taken move, BinId bin)
{
    const Instance *instance = move.before->history->instance;
    Size size = instance->sizes[move.before->step], room = moment_bin(move.before, bin)->room;
    listing_light(line, "bin %u", bin + 1);
    if (!instance_is_sized(instance))
        return;
    text_add(&line->numbers, ": ");
    instance_write_size(&line->numbers, instance, size);
    text_add(&line->numbers, size_less(room, size) ? " > " : " ≤ ");
    instance_write_size(&line->numbers, instance, room);
}

void listing_add_fit(Listing *listing, const char *const *lines, Taken move)
{
    ListingLine *line = listing_add(listing, lines);
    if (!move.record)
        return;
    listing_light(&line[0], "%zu open", move.before->bin_count);
    if (move.record->below != NO_ITEM)
        listing_light_room(&line[1], move, move.record->bin);
    else
        listing_light(&line[2], "bin %u", move.record->bin + 1);
}

void listing_free(Listing *listing)
{
    for (size_t i = 0; i < listing->count; i++)
        text_free(&listing->lines[i].numbers);
    free(listing->lines);
    text_free(&listing->cast);
    *listing = (Listing){0};
}
