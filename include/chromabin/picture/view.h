/* A view says where the bins stand: on which shelves, in which order, and under which brackets. The
 * screen, the figures and the text all draw that one layout. A new view is a file that defines a
 * View, and a row in presentation.h. */
#ifndef CHROMABIN_PICTURE_VIEW_H
#define CHROMABIN_PICTURE_VIEW_H

#include "chromabin/core/presentation.h"
#include "chromabin/picture/looks.h"
#include "chromabin/picture/run.h"

typedef struct Picture Picture;
typedef struct Shelf Shelf;
typedef struct ShelfList ShelfList;
typedef struct Group Group;

typedef struct {
    const char *summary;
    bool to_scale;    /* else each item is a row high */
    bool has_shelves; /* else the bins stand on the floor, in their own order */
    bool is_by_color; /* it has a shelf for each color, and shows a pseudo bin as its open bin */
    /* NULL if it suits any. */
    bool (*suits)(const Picture *picture, const Run *run);
    /* At most `limit` shelves, among them that of the color `wanted` unless that is NO_COLOR. */
    ShelfList (*shelve)(const Picture *picture, const Run *run, size_t limit, ColorId wanted);
    /* Those of one shelf, from the left. Valid until the lane is asked again. O(bins). */
    const BinId *(*bins)(const Run *run, const Shelf *shelf);
    /* Both are NULL if it has no brackets. */
    bool (*has_groups)(const Run *run);
    Group (*group)(const Picture *picture, const Run *run, BinId bin);
} View;

#define DECLARE_VIEW(id, name, view) extern const View view;
ALL_VIEWS(DECLARE_VIEW)

/* The second is for a lane that the first does not suit. */
typedef struct {
    const View *asked, *plain;
} ViewChoice;

#endif
