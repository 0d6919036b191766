/* The panels under the bins, and how they are fitted into the room that a medium has for them. */
#ifndef CHROMABIN_PICTURE_PANELS_H
#define CHROMABIN_PICTURE_PANELS_H

#include "chromabin/picture/panel_kinds.h"

typedef struct {
    const Typeface *typeface;
    double width;
    size_t most_rows;  /* It is SIZE_MAX on a page that grows as needed. */
    size_t easy_rows;  /* This many rows leave the bins tall enough to read. */
    size_t spare_rows; /* Panels that nobody asked for are added while all fit in this many. */
    bool has_side;     /* A panel that would take more than the easy rows may go beside the bins. */
} PanelRoom;

PanelFormat panels_fit(const Picture *picture, const PanelRoom *room);
/* The printout may have more than the room's most rows, if even the tersest format has. */
Printout panels_print(const Picture *whole, PanelFormat format, const Typeface *typeface,
                      double width);

/* Prints the panel that stands beside the bins, in at most `rows` rows. */
Printout panels_print_beside(const Picture *picture, PanelFormat format, const Typeface *typeface,
                             double width, size_t rows);

#endif
