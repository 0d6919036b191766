/* This file chooses a view, which is a way to arrange the bins, and has the functions that work on
 * any view. */
#ifndef CHROMABIN_PICTURE_VIEWS_H
#define CHROMABIN_PICTURE_VIEWS_H

#include "chromabin/picture/shelves.h"

const View *view_at(BinView id);
/* Returns the view that is asked for, or else the default view for these items. */
const View *view_of(const Instance *instance, Presentation presentation);
ViewChoice views_choose(const Instance *instance, Presentation presentation);
/* Returns whether some item is lower than `thinnest` in a bin that is `full` high, so that a lid
 * must show each bin's top color. */
bool view_needs_lids(const Picture *picture, const View *view, int full, int thinnest);
/* Calls `visit` for every shelf that the run has in its view, however many there are. */
void view_visit_shelves(const Picture *picture, const Run *run, ShelfVisitor *visit, void *context);
/* Returns the mark that the view puts above a bin, or MARKS for none. */
Mark view_bin_mark(const View *view, const Picture *picture, const Run *run, BinId bin);
/* Returns whether the view gives this run a bracket at some step. */
bool view_groups_run(const View *view, const Run *run);
/* Returns whether any run has a bracket at some step. */
bool view_has_groups(const Picture *picture, const View *view);
/* Returns the position after the last bin in the list that shares the bracket of `bins[start]`. */
size_t group_end(const Picture *picture, const Run *run, const BinId *bins, size_t start,
                 size_t count);

/* Returns the bin to the right of this bin, or to its left, and wraps around at the ends. With
 * `with_new`, a new bin stands after all the others. */
BinId picture_neighbor(const Picture *picture, BinId bin, bool to_the_right, bool with_new);

#endif
