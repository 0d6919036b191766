/* An algorithm's pseudocode, with the lines that one item took. */
#ifndef CHROMABIN_ALGORITHMS_LISTING_H
#define CHROMABIN_ALGORITHMS_LISTING_H

#include "chromabin/core/moment.h"

typedef struct {
    const char *text; /* borrowed */
    bool is_lit;
    Text numbers; /* that decided, in the state before the item */
} ListingLine;

/* A zeroed listing is empty. */
typedef struct {
    ListingLine *lines;
    size_t count, allocated;
    bool is_source; /* of a file, line for line */
    Text cast;      /* which colors its letters stand for; may be empty */
} Listing;

/* An item's move by a rule. */
typedef struct {
    const Moment *before;
    const Record *record; /* NULL if there is no such move, so that no line is lit */
} Taken;

/* Adds lines, up to a NULL. Returns the first, which is valid until more are added. */
ListingLine *listing_add(Listing *listing, const char *const *lines);
void listing_light(ListingLine *line, const char *format, ...) PRINTF_LIKE(2);
/* Lights the line with the item's size against the room of a bin. */
void listing_light_room(ListingLine *line, Taken move, BinId bin);
/* For a rule of three lines: of the bins that fit, take one, or else open one. */
void listing_add_fit(Listing *listing, const char *const *lines, Taken move);
void listing_free(Listing *listing);

static inline const char *move_color_name(Taken move, ColorId color)
{
    return instance_color_name(move.before->history->instance, color);
}

#endif
