/* A packing in progress. Players read it and choose; packing_apply() alone changes it.
 *
 * Every bin belongs to a pseudo bin, and N_c counts pseudo bins. Unless the packing keeps
 * KEEP_PSEUDO_BINS, each bin is a pseudo bin by itself, with the same number. */
#ifndef CHROMABIN_CORE_PACKING_H
#define CHROMABIN_CORE_PACKING_H

#include "chromabin/core/discrepancy.h"
#include "chromabin/core/room_index.h"
#include "chromabin/core/room_order.h"
#include "chromabin/core/tops.h"

/* What a packing keeps up to date besides its bins, so that a rule pays only for what it reads. */
typedef enum {
    KEEP_PSEUDO_BINS = 1,
    KEEP_COUNTS = 2,      /* `discrepancy` and `tops` */
    KEEP_OLDEST_TOPS = 4, /* with KEEP_COUNTS: the oldest pseudo bin of each color */
    KEEP_ROOM_INDEX = 8,  /* of the pseudo bins, all with room 0, if there are pseudo bins */
    KEEP_ROOM_ORDER = 16,
    KEEP_BOTTOMS = 32,
} Keep;

typedef enum {
    REASON_FIT,            /* a fit rule picked among the bins that fit, or none did */
    REASON_LAST_BIN,       /* only the newest bin was tried */
    REASON_OLDEST_OTHER,   /* the oldest pseudo bin of another color */
    REASON_NO_OTHER_COLOR, /* every (pseudo) bin has the item's color on top */
    REASON_CASE_1,         /* on `b`, the commonest other color */
    REASON_CASE_2_HEAVY,   /* `b` and `w` are heavy, and the item has one of these colors */
    REASON_CASE_2_OTHER,   /* `b` and `w` are heavy, and b's slack decided */
    REASON_PLAN,           /* a packing made offline */
    REASON_PROGRAM,        /* an outside program's answer */
    REASON_RULE,           /* a Lua rule's */
    REASON_RULE_BY_SIZE,   /* the same, after a look at sizes */
    REASON_MANUAL,         /* a person's move */
} ReasonKind;

/* Small, so that a Choice travels in registers. There are fewer colors than 2^28, as of items. */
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
    BinId bin;    /* NO_BIN, or the next unused number, opens a bin */
    BinId pseudo; /* which an opened bin joins; NO_BIN for a new one */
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
    unsigned keeps; /* of Keep */
    size_t items;

    Bin *bins;
    size_t bin_count, bins_allocated;
    BinId *open_bins; /* of each pseudo bin, the bin that got its latest item */
    size_t pseudo_count, pseudos_allocated;
    ItemId *bottoms; /* by bin */
    size_t bottoms_allocated;

    size_t color_slots; /* of `discrepancy` and `tops` */
    Discrepancy discrepancy;
    Tops tops;
    RoomIndex *room_index;
    RoomOrder *room_order;
    SizePool pool;
} Packing;

/* Empty, for the capacity and the colors that the instance has now. */
Packing packing_new(const Instance *instance, unsigned keeps);
void packing_free(Packing *packing);
/* Takes on the colors and the unit that the instance has now; a bin must still hold as much. New
 * colors cost O(1) each, amortized, and a new unit O(log bins) for each bin. */
void packing_catch_up(Packing *packing, const Instance *instance);

/* Checks the choice and, if the item FITS, packs it and fills in the numbers of a new bin. */
Fit packing_apply(Packing *packing, Item item, Choice *choice);

/* The rule of the problem: the top has another color, and the item is no larger than the room. */
static inline Fit item_fit(Item item, ColorId top, Size room)
{
    return top == color_to_avoid(item.color) ? SAME_COLOR
           : size_less(room, item.size)      ? NO_ROOM
                                             : FITS;
}

static inline Fit packing_fit(const Packing *packing, Item item, BinId bin)
{
    return item_fit(item, packing->bins[bin].top, packing->bins[bin].room);
}

static inline BinId packing_open_bin(const Packing *packing, BinId pseudo)
{
    return packing->keeps & KEEP_PSEUDO_BINS ? packing->open_bins[pseudo] : pseudo;
}

static inline ColorId packing_pseudo_top(const Packing *packing, BinId pseudo)
{
    return packing->bins[packing_open_bin(packing, pseudo)].top;
}

/* A bin that is named without a pseudo bin. */
static inline Choice choice_of(BinId bin, ReasonKind kind)
{
    return (Choice){bin, NO_BIN, reason_of(kind, UNCOLORED, UNCOLORED)};
}

#endif
