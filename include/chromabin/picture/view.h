/* A view says where the bins stand: on which shelves, in which order, and under which brackets. The
 * screen, the figures and the text all draw that one layout. A new view is a file that defines a
 * View, and a row in presentation.h. */
#ifndef CHROMABIN_PICTURE_VIEW_H
#define CHROMABIN_PICTURE_VIEW_H

#include "chromabin/picture/shelf.h"

/* Neighbors with the same `id` share a bracket, which bears the longest of the names that fits. */
typedef struct {
    BinId id; /* NO_BIN for none */
    char names[2][32];
    Role role;
    Mark mark; /* that explains the short name; or MARKS */
} Group;

struct View {
    const char *summary;
    bool to_scale;    /* else each item is a row high */
    bool has_lids;    /* so that the items themselves need not tell the top */
    bool has_shelves; /* else the bins stand on the floor, in their own order */
    bool is_by_color; /* it shows each color's figures, and a pseudo bin as its open bin */
    /* NULL if it suits any. */
    bool (*suits)(const Picture *picture, const Lane *lane);
    /* At most `limit` shelves, among them that of the color `wanted` unless that is NO_COLOR. */
    Shelving (*shelve)(const Picture *picture, const Lane *lane, size_t limit, ColorId wanted);
    /* Those of one shelf, from the left. Valid until the lane is asked again. O(bins). */
    const BinId *(*bins)(const Lane *lane, const Shelf *shelf);
    /* NULL if it has no brackets. */
    Group (*group)(const Picture *picture, const Lane *lane, BinId bin);
};

#define DECLARE_VIEW(id, name, view) extern const View view;
ALL_VIEWS(DECLARE_VIEW)

const View *view_at(BinView id);
/* The one that is asked for, or else the default for these items. */
const View *view_of(const Instance *instance, Staging staging);
/* The picture's, or where that does not suit, the bins in their own order. */
const View *view_of_lane(const Picture *picture, const Lane *lane);
/* Whether any lane has brackets at some step. */
bool view_has_groups(const Picture *picture, const View *view);
/* The end of the neighbors in the list that share the bracket of the one at `start`. */
size_t group_end(const Picture *picture, const Lane *lane, const BinId *bins, size_t start,
                 size_t count);

/* The bin to the right of this one, or to its left, round the ends. With `with_new`, the number
 * after the last bin has the last place. */
BinId picture_neighbor(const Picture *picture, BinId bin, bool to_the_right, bool with_new);

/* Of the view `shelves`: a color's shelf has ⌈d/2⌉ gray places and CD_c blue ones, and on it stand
 * the (pseudo) bins that the color tops. So the main invariant says that every bin has a place. */
Shelf shelf_of_color(const Picture *picture, const Lane *lane, ColorId color);
/* Whether the bin, as the open one of its pseudo bin, is to be marked as past the end of that. */
bool shelf_lacks_place(const Picture *picture, const Moment *moment, BinId bin);
/* "pseudo " where some pseudo bin has several bins, so that the invariants do not count bins. */
const char *pseudo_prefix(const Moment *moment);

/* Of the view `paid`: the bins that have no place. */
size_t paid_overflow(const Lane *lane);
/* "Theorem 4.1"; NULL if the lane's bins are sorted by none. */
const char *paid_theorem(const Lane *lane);
/* A sentence on what the latest item did to the accounts, after a blank; or nothing. */
void paid_write_move(Text *text, const Lane *lane);

#endif
