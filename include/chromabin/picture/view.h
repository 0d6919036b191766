/* A view says where the bins stand: on which shelves, in which order, and under which brackets. A
 * shelf is a row of places for bins, and a bracket joins neighbors that belong together. The
 * screen, the figures and the text all draw that one layout. To add a view, write a file that
 * defines a View, and add a row to presentation.h. */
#ifndef CHROMABIN_PICTURE_VIEW_H
#define CHROMABIN_PICTURE_VIEW_H

#include "chromabin/core/presentation.h"
#include "chromabin/picture/looks.h"
#include "chromabin/picture/mark.h"
#include "chromabin/picture/run.h"

typedef struct Picture Picture;
typedef struct Shelf Shelf;
typedef struct ShelfList ShelfList;
typedef struct Group Group;

typedef void ShelfVisitor(const Shelf *shelf, void *context);

typedef struct {
    const char *summary;
    bool to_scale;    /* An item is as high as it is large. Otherwise each item is one row high. */
    bool has_shelves; /* Without shelves, the bins stand on the floor in their own order. */
    bool is_by_color; /* Each color has a shelf, and a pseudo bin is drawn as its open bin. */
    /* Returns at most `limit` shelves, among them that of the color `wanted` unless `wanted` is
     * NO_COLOR. */
    ShelfList (*shelve)(const Picture *picture, const Run *run, size_t limit, ColorId wanted);
    /* Returns the bins of one shelf from the left, in O(bins) time. The list is valid until the
     * next call for the same run. */
    const BinId *(*bins)(const Run *run, const Shelf *shelf);

    /* The remaining members may be NULL. The functions of views.h supply the defaults. */

    /* Returns whether the view can show this run. By default it can show every run. */
    bool (*suits)(const Picture *picture, const Run *run);
    /* Visits every shelf, however many there are. By default those of `shelve` are visited. */
    void (*visit_shelves)(const Picture *picture, const Run *run, ShelfVisitor *visit,
                          void *context);
    /* Returns the mark that stands above a bin, or MARKS for none, which is the default. */
    Mark (*bin_mark)(const Picture *picture, const Run *run, BinId bin);
    /* Returns the bracket under a bin. By default there are no brackets. */
    Group (*group)(const Picture *picture, const Run *run, BinId bin);
    /* Returns whether the run has a bracket at any step. By default it has if `group` is set. */
    bool (*has_groups)(const Run *run);
} View;

#define DECLARE_VIEW(id, name, view) extern const View view;
ALL_VIEWS(DECLARE_VIEW)

/* `plain` is used for a run that `asked` does not suit. */
typedef struct {
    const View *asked, *plain;
} ViewChoice;

#endif
