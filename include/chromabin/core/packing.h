/* A Packing is a packing in progress. Players read it and choose a bin, and only packing_apply()
 * packs an item. A pseudo bin is a group of bins that counts as one bin of unlimited capacity
 * (section 4.1). Every bin belongs to a pseudo bin, and N_c counts the pseudo bins with top color
 * c. Without KEEP_PSEUDO_BINS, each bin is a pseudo bin by itself, with the same number. */
#ifndef CHROMABIN_CORE_PACKING_H
#define CHROMABIN_CORE_PACKING_H

#include "chromabin/core/discrepancy.h"
#include "chromabin/core/room_index.h"
#include "chromabin/core/room_order.h"
#include "chromabin/core/tops.h"

/* These flags say what a packing keeps up to date besides its bins, so that a rule pays only for
 * the structures that it reads. */
typedef enum {
    KEEP_PSEUDO_BINS = 1,
    KEEP_COUNTS = 2,      /* The packing keeps `discrepancy` and `tops`. */
    KEEP_OLDEST_TOPS = 4, /* With KEEP_COUNTS, `tops` knows each color's oldest pseudo bin. */
    KEEP_ROOM_INDEX = 8,  /* With pseudo bins, the index holds them, each with room 0. */
    KEEP_ROOM_ORDER = 16,
    KEEP_BOTTOMS = 32,
} KeepFlag;

typedef enum {
    REASON_FIT,            /* A fit rule picked a bin that fits, or found that none fits. */
    REASON_LAST_BIN,       /* Only the newest bin was tried. */
    REASON_OLDEST_OTHER,   /* The oldest pseudo bin of another color was taken. */
    REASON_NO_OTHER_COLOR, /* Every pseudo bin has the item's color on top. */
    REASON_CASE_1,         /* The item covers `b`, the commonest other color. */
    REASON_CASE_2_HEAVY,   /* `b` and `w` are heavy, and the item has one of these colors. */
    REASON_CASE_2_OTHER,   /* `b` and `w` are heavy, and the slack of `b` decided. */
    REASON_PLAN,           /* The move follows a packing that was made offline. */
    REASON_PROGRAM,        /* An outside program chose. */
    REASON_RULE,           /* A Lua rule chose. */
    REASON_RULE_BY_SIZE,   /* A Lua rule chose after it looked at sizes. */
    REASON_MANUAL,         /* A person chose. */
} ReasonKind;

/* A reason says why a bin was chosen. It uses bit fields so that a Choice fits in registers. 28
 * bits hold any color, because there are fewer than 2^28 items. */
typedef struct {
    ReasonKind kind : 4;
    ColorId w : 28;
    ColorId b;
} Reason;

static inline Reason reason_of(ReasonKind kind, ColorId b, ColorId w)
{
    return (Reason){.kind = kind & 0xF, .w = w & 0xFFFFFFF, .b = b};
}

typedef struct {
    BinId bin;    /* NO_BIN, or the next unused number, opens a bin. */
    BinId pseudo; /* An opened bin joins this pseudo bin. NO_BIN starts a new pseudo bin. */
    Reason reason;
} Choice;

typedef enum { FITS, SAME_COLOR, NO_ROOM, NO_SUCH_BIN } Fit;

typedef struct {
    Size room;
    ColorId top;
    BinId pseudo;
} Bin;

typedef struct {
    Size capacity;
    uint64_t seed;
    unsigned keeps; /* This is a set of KEEP_ flags. */
    size_t items;

    Bin *bins;
    size_t bin_count, bins_allocated;
    BinId *open_bins; /* For each pseudo bin, this is the bin that got its latest item. */
    size_t pseudo_count, pseudos_allocated;
    ItemId *bottoms; /* For each bin, this is its first item. */
    size_t bottoms_allocated;

    size_t color_slots; /* `discrepancy` and `tops` have space for this many colors. */
    Discrepancy discrepancy;
    Tops tops;
    RoomIndex *room_index;
    RoomOrder *room_order;
    SizePool pool;
} Packing;

/* Returns an empty packing for the capacity and the colors that the instance has now. */
Packing packing_new(const Instance *instance, unsigned keeps);
void packing_free(Packing *packing);
/* Adapts the packing to the colors and the unit that the instance has now. The true capacity of a
 * bin must not have changed. A new color costs O(1), amortized, and a new unit costs O(log bins)
 * for each bin. */
void packing_catch_up(Packing *packing, const Instance *instance);

/* Checks the choice. If the item FITS, packs the item and writes the numbers of its bin and pseudo
 * bin into the choice. */
Fit packing_apply(Packing *packing, Item item, Choice *choice);

/* Applies the rule of the problem: an item fits if the bin's top has another color and the item is
 * no larger than the bin's room. */
static inline Fit item_fit(Item item, ColorId top, Size room)
{
    if (top == color_to_avoid(item.color))
        return SAME_COLOR;
    if (size_less(room, item.size))
        return NO_ROOM;
    return FITS;
}

static inline Fit packing_fit(const Packing *packing, Item item, BinId bin)
{
    return item_fit(item, packing->bins[bin].top, packing->bins[bin].room);
}

/* Returns the bin that got the pseudo bin's latest item. */
static inline BinId packing_open_bin(const Packing *packing, BinId pseudo)
{
    return packing->keeps & KEEP_PSEUDO_BINS ? packing->open_bins[pseudo] : pseudo;
}

static inline ColorId packing_pseudo_top(const Packing *packing, BinId pseudo)
{
    return packing->bins[packing_open_bin(packing, pseudo)].top;
}

/* Returns the choice of a bin, with no pseudo bin and no colors in its reason. */
static inline Choice choice_of(BinId bin, ReasonKind kind)
{
    return (Choice){bin, NO_BIN, reason_of(kind, UNCOLORED, UNCOLORED)};
}

#endif
