#ifndef CHROMABIN_ALGORITHMS_ALGORITHM_H
#define CHROMABIN_ALGORITHMS_ALGORITHM_H

#include "chromabin/core/history.h"
#include "chromabin/core/invariants.h"
#include "chromabin/core/packing.h"

/* An algorithm's pseudocode, with the lines that one item took. */

typedef struct {
    const char *text; /* borrowed */
    bool is_lit;
    Text numbers; /* that decided, in the state before the item */
} ListingLine;

/* A zeroed listing is empty. */
typedef struct {
    ListingLine *lines;
    size_t count, allocated;
    bool is_source; /* of a file, line for line */
    Text cast;      /* which colors its letters stand for; may be empty */
} Listing;

/* An item's move by a rule. */
typedef struct {
    const HistoryCursor *before;
    const Record *record; /* NULL if there is no such move, so that no line is lit */
} RecordedMove;

/* Adds lines, up to a NULL. Returns the first, which is valid until more are added. */
ListingLine *listing_add(Listing *listing, const char *const *lines);
void listing_light(ListingLine *line, const char *format, ...) PRINTF_LIKE(2);
/* Lights the line with the item's size against the room of a bin. */
void listing_light_room(ListingLine *line, RecordedMove move, BinId bin);
/* For a rule of three lines: of the bins that fit, take one, or else open one. */
void listing_add_fit(Listing *listing, const char *const *lines, RecordedMove move);
void listing_free(Listing *listing);

static inline const char *move_color_name(RecordedMove move, ColorId color)
{
    return instance_color_name(move.before->history->instance, color);
}

/* What a theorem promises of a run's real bins, with sizes or without. */

/* The strings are static. */
typedef struct {
    const char *source;  /* "Theorem 4.1"; or why nothing is promised. At most 36 characters */
    const char *formula; /* "2·LB₁ + ⌈1.5·LB₂⌉"; NULL if nothing is promised */
    size_t limit;        /* the formula rounded down, exactly */
} Promise;

static inline Promise no_promise(const char *reason)
{
    return (Promise){.source = reason};
}

/* For a formula that is 2·LB₁ + `by_color`. */
Promise promise_of(const HistoryCursor *cursor, const char *source, const char *formula,
                   size_t by_color);

/* The same for k/(k − 1)·LB₁ + `by_color`, where 1/k is the largest size and k is at least 2. */
Promise promise_for_small_items(const HistoryCursor *cursor, const char *source,
                                const char *formula, size_t by_color);

/* 2·LB₁ + LB₂ while at most two colors have come; then nothing, for the reason `beyond`. */
Promise promise_for_two_colors(const HistoryCursor *cursor, const char *source, const char *beyond);

/* The online algorithms. Each only chooses: from the packing before an item, a bin and a reason.
 * A new one is a file that defines an Algorithm, and a row below. */

typedef struct {
    const char *name;    /* on the command line */
    const char *title;   /* in a sentence */
    const char *summary; /* its rule, in a line */
    const char *picks;   /* for a fit rule, which of the bins that fit: "the fullest" */
    unsigned keeps;      /* of Keep: what `choose` reads */
    bool zero_sizes_only;
    bool is_any_fit; /* opens a bin only when the item fits nowhere */
    bool is_random;  /* depends on the seed and the item's number */
    Choice (*choose)(const Packing *packing, Item item);
    /* If `choose` reads only the leaders when items have no size: that rule, which picks a pseudo
     * bin. Else NULL. */
    Choice (*by_counts)(const Leaders *leaders, ColorId color);
    /* What a theorem says of this algorithm, for the items so far. NULL if none does. */
    Promise (*promise)(const HistoryCursor *cursor);
    /* Adds its pseudocode to the listing, and lights the lines that the move took. May be NULL. */
    void (*pseudocode)(Listing *listing, RecordedMove move);
    /* Whether only the tie-break prefers the pseudo bin `chosen` to `other`, whose top color also
     * suits the item. NULL if the rule has no ties. */
    bool (*ties)(const Packing *packing, Item item, BinId chosen, BinId other);
} Algorithm;

/* A row for each algorithm, in the order of the menus. */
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

/* Turns the choice of a pseudo bin into that of a bin, by Next Fit inside the pseudo bin. */

static inline Choice next_fit_inside(const Packing *packing, Item item, Choice of_pseudo)
{
    if (of_pseudo.bin == NO_BIN)
        return of_pseudo;
    BinId open = packing_open_bin(packing, of_pseudo.bin);
    return (Choice){packing_fit(packing, item, open) == FITS ? open : NO_BIN, of_pseudo.bin,
                    of_pseudo.reason};
}

/* Adds nothing if the items have no sizes. */
void next_fit_inside_pseudocode(Listing *listing, RecordedMove move);

/* Which other answers an algorithm's rule allows. Our tie-break is always the oldest bin. */

/* Whether the rule, with some way to break ties, puts the item in `bin`; NO_BIN is a new one. */
bool algorithm_allows(const Algorithm *algorithm, const Packing *packing, Item item, BinId bin);

/* For an Algorithm's `ties`. */
bool ties_on_level(const Packing *packing, Item item, BinId chosen, BinId other);
bool ties_always(const Packing *packing, Item item, BinId chosen, BinId other);

/* All the algorithms, by number and by name. */

/* NULL past the last. */
const Algorithm *algorithm_at(size_t index);
/* NULL if there is none of that name. */
const Algorithm *algorithm_named(const char *name);
const Algorithm *algorithm_default(const Instance *instance);
bool algorithm_suits(const Algorithm *algorithm, const Instance *instance);

#endif
