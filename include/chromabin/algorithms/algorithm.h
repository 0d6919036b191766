/* This header defines what an online algorithm is, and lists the algorithms. An algorithm only
 * chooses: given the packing before an item, it returns a bin and a reason. An algorithm can also
 * show its pseudocode, and state the bound that a theorem promises for it. */
#ifndef CHROMABIN_ALGORITHMS_ALGORITHM_H
#define CHROMABIN_ALGORITHMS_ALGORITHM_H

#include "chromabin/core/history.h"
#include "chromabin/core/invariants.h"
#include "chromabin/core/packing.h"

/* A listing is an algorithm's pseudocode, in which the lines that ran for one item are lit. */

typedef struct {
    const char *text; /* The listing does not own this string. */
    bool is_lit;
    Text numbers; /* These numbers, taken before the item, decided the line. */
} ListingLine;

/* A zeroed listing is empty. */
typedef struct {
    ListingLine *lines;
    size_t count, allocated;
    bool is_source; /* The lines are those of a source file. */
    Text cast;      /* This says which colors b and w stand for. It may be empty. */
} Listing;

/* A recorded move is the state before an item, with the record of where the item went. */
typedef struct {
    const HistoryCursor *before;
    const Record *record; /* If this is NULL, there is no move to show and no line is lit. */
} RecordedMove;

/* Adds the lines, which end with NULL. Returns the first line added, which is valid until more
 * lines are added. */
ListingLine *listing_add(Listing *listing, const char *const *lines);
/* Lights the line, and adds the formatted text to its numbers. */
void listing_light(ListingLine *line, const char *format, ...) PRINTF_LIKE(2);
/* Lights the line, and compares the item's size with the room of the bin beside it. */
void listing_light_room(ListingLine *line, RecordedMove move, BinId bin);
/* Adds and lights a rule of three lines: look at the bins that fit, take a bin, or else open a
 * bin. */
void listing_add_fit(Listing *listing, const char *const *lines, RecordedMove move);
void listing_free(Listing *listing);

static inline const char *move_color_name(RecordedMove move, ColorId color)
{
    return instance_color_name(move.before->history->instance, color);
}

/* A promise is a theorem's upper bound on the number of bins (not pseudo bins) that a run uses. Its
 * strings are static. */
typedef struct {
    /* This names the theorem, or says why nothing is promised, in at most 36 characters. */
    const char *source;
    /* This is the bound in symbols, such as "2·LB₁ + ⌈1.5·LB₂⌉", or NULL if nothing is promised. */
    const char *formula;
    size_t limit; /* This is the exact value of the formula, rounded down. */
} Promise;

static inline Promise no_promise(const char *reason)
{
    return (Promise){.source = reason};
}

/* Returns the promise of 2·LB₁ + `by_color` bins. Items without colors get the classical bound,
 * 2·LB₁ + 1. */
Promise promise_of(const HistoryCursor *cursor, const char *source, const char *formula,
                   size_t by_color);

/* Returns the promise of k/(k − 1)·LB₁ + `by_color` bins, where 1/k is the largest size and k is at
 * least 2. */
Promise promise_for_small_items(const HistoryCursor *cursor, const char *source,
                                const char *formula, size_t by_color);

/* Returns the promise of 2·LB₁ + LB₂ bins while at most two colors have come. After a third color
 * nothing is promised, and `beyond` says why. */
Promise promise_for_two_colors(const HistoryCursor *cursor, const char *source, const char *beyond);

/* To add an algorithm, write a file that defines an Algorithm, and add a row to ALGORITHMS. */

typedef struct {
    const char *name;    /* The command line uses this name. */
    const char *title;   /* Sentences use this name. */
    const char *summary; /* This states the rule in one line. */
    const char *picks;   /* A fit rule says here which bin it picks: "the fullest". */
    unsigned keeps;      /* These KEEP_ flags name the structures that `choose` reads. */
    bool zero_sizes_only;
    bool is_any_fit; /* The rule opens a bin only when the item fits nowhere. */
    bool is_random;  /* The choice depends on the seed and the item's number. */
    Choice (*choose)(const Packing *packing, Item item);
    /* Picks the pseudo bin for a zero-size item from the two commonest top colors alone. It is NULL
     * if `choose` needs to know more than that. */
    Choice (*by_counts)(const TwoCommonest *two_commonest, ColorId color);
    /* Returns the bound for the items so far. It is NULL if no theorem covers the algorithm. */
    Promise (*promise)(const HistoryCursor *cursor);
    /* Adds the pseudocode to the listing, and lights the lines that the move ran. It may be
     * NULL. */
    void (*pseudocode)(Listing *listing, RecordedMove move);
    /* Returns whether only the tie-break prefers the pseudo bin `chosen` to `other`, whose top
     * color also suits the item. It is NULL if the rule has no ties. */
    bool (*ties)(const Packing *packing, Item item, BinId chosen, BinId other);
} Algorithm;

/* Each algorithm has a row here, in the order of the menus. */
#define ALGORITHMS(ROW)                                                                            \
    ROW(baf)                                                                                       \
    ROW(pseudo_baf)                                                                                \
    ROW(pseudo)                                                                                    \
    ROW(greedy)                                                                                    \
    ROW(first_fit)                                                                                 \
    ROW(best_fit)                                                                                  \
    ROW(worst_fit)                                                                                 \
    ROW(next_fit)                                                                                  \
    ROW(random_fit)

#define DECLARE_ALGORITHM(name) extern const Algorithm name;
ALGORITHMS(DECLARE_ALGORITHM)

/* Turns the choice of a pseudo bin into the choice of a bin, by Next Fit: the item goes into the
 * pseudo bin's open bin if it fits there, and otherwise into a new bin of that pseudo bin. */
static inline Choice next_fit_inside(const Packing *packing, Item item, Choice of_pseudo)
{
    BinId pseudo_bin = of_pseudo.bin;
    if (pseudo_bin == NO_BIN)
        return of_pseudo;
    BinId open = packing_open_bin(packing, pseudo_bin);
    bool fits = packing_fit(packing, item, open) == FITS;
    return (Choice){.bin = fits ? open : NO_BIN, .pseudo = pseudo_bin, .reason = of_pseudo.reason};
}

/* Adds the pseudocode of next_fit_inside(), unless all the items have size zero. */
void next_fit_inside_pseudocode(Listing *listing, RecordedMove move);

/* Returns whether the rule, with some way to break ties, puts the item in `bin`, where NO_BIN means
 * a new bin. Our own tie-break always takes the oldest bin. */
bool algorithm_allows(const Algorithm *algorithm, const Packing *packing, Item item, BinId bin);

/* These two functions can serve as an Algorithm's `ties`. With the first, bins of equal level tie.
 * With the second, all pseudo bins tie, and so do all bins that the item fits. */
bool ties_on_level(const Packing *packing, Item item, BinId chosen, BinId other);
bool ties_always(const Packing *packing, Item item, BinId chosen, BinId other);

/* Returns the algorithm at that place in the menus, or NULL past the last algorithm. */
const Algorithm *algorithm_at(size_t index);
/* Returns the algorithm of that name, or NULL if there is none. */
const Algorithm *algorithm_named(const char *name);
const Algorithm *algorithm_default(const Instance *instance);
/* Returns false if the algorithm needs zero-size items and the instance has larger items. */
bool algorithm_suits(const Algorithm *algorithm, const Instance *instance);

#endif
