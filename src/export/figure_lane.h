/* One run in a figure: its heading and verdicts, and its bins, on shelves or in their own order. */
#ifndef CHROMABIN_EXPORT_FIGURE_LANE_H
#define CHROMABIN_EXPORT_FIGURE_LANE_H

#include "chromabin/picture/picture.h"
#include "export/shapes.h"

/* How much room its bins get. */
typedef struct {
    double height;   /* of a full bin; all stand in one row. 0 for what they need, in any rows */
    bool is_compact; /* shelves in small, even if large ones would fit the width */
} BinRoom;

/* Adds it under what the figure has. */
void figure_add_lane(Figure *figure, const Picture *picture, const Lane *lane, BinRoom room);

#endif
