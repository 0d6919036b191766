/* The panels are the blocks of text under the bins. This file fits them into the room that a medium
 * has for them, and prints them. */
#ifndef CHROMABIN_PICTURE_PANELS_H
#define CHROMABIN_PICTURE_PANELS_H

#include "chromabin/picture/panel_kinds.h"

typedef struct {
    const Typeface *typeface;
    double width;
    size_t most_rows;        /* This is SIZE_MAX on a page that grows as needed. */
    size_t comfortable_rows; /* This many rows leave the bins tall enough to read. */
    size_t spare_rows; /* Panels that nobody asked for are added while all fit in this many. */
    bool has_side;     /* A panel that would exceed the comfortable rows may go beside the bins. */
} PanelRoom;

/* Returns the most detailed format in which the panels fit the room. If none fits, it returns the
 * tersest format. */
PanelFormat panels_fit(const Picture *picture, const PanelRoom *room);
/* Prints the panels under the bins. The printout has more than the room's `most_rows` if even the
 * tersest format did not fit. */
Printout panels_print(const Picture *whole, PanelFormat format, const Typeface *typeface,
                      double width);

/* Prints the panel that stands beside the bins, in at most `rows` rows. */
Printout panels_print_beside(const Picture *picture, PanelFormat format, const Typeface *typeface,
                             double width, size_t rows);

#endif
