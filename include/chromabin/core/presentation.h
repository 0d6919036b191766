/* The ways to show a packing that a lesson can ask for by name. */
#ifndef CHROMABIN_CORE_PRESENTATION_H
#define CHROMABIN_CORE_PRESENTATION_H

#include "chromabin/base/error.h"

#include <stdint.h>

/* A row for each view, in the order in which a key goes round them: its name, and the View that
 * picture/view.h declares for it. */
#define ALL_VIEWS(ROW)                                                                             \
    ROW(VIEW_SCALE, "scale", scale_view)                                                           \
    ROW(VIEW_SHELVES, "shelves", shelves_view)                                                     \
    ROW(VIEW_PAID, "paid", paid_view)                                                              \
    ROW(VIEW_STACK, "stack", stack_view)

#define VIEW_ITSELF(id, name, view) id,
typedef enum { VIEW_AUTO, ALL_VIEWS(VIEW_ITSELF) VIEWS } BinView;

typedef enum {
    OVERLAY_NONE,
    OVERLAY_LB2,    /* the interval that attains LB₂ */
    OVERLAY_CD,     /* the interval that attains a color's CD */
    OVERLAY_WALK,   /* a color's CD, item by item */
    OVERLAY_CHAINS, /* Theorem 5.1 */
    OVERLAY_SMALL,  /* Theorem 5.3 */
    OVERLAY_PAIRS,  /* Theorem 4.1 */
    OVERLAYS
} OverlayKind;

/* In a file, a view of its own kind: the screen opens at the first violation, in the inspector. */
#define VIEW_INSPECT "inspect"

bool view_named(const char *name, BinView *view, Error *error);
bool overlay_named(const char *name, OverlayKind *overlay, Error *error);
const char *overlay_name(OverlayKind overlay);

/* Whether it opens the view `paid`, for one theorem. */
static inline bool overlay_sorts_bins(OverlayKind overlay)
{
    return overlay >= OVERLAY_CHAINS;
}

/* What can be shown or hidden: the panels up to "bin", the rest of the screen, and what they are
 * made of. */
#define ALL_PARTS(ROW)                                                                             \
    ROW(PART_COLORS, "colors")                                                                     \
    ROW(PART_INVARIANTS, "invariants")                                                             \
    ROW(PART_RULE, "rule")                                                                         \
    ROW(PART_PROOF, "proof")                                                                       \
    ROW(PART_COUNTS, "counts")                                                                     \
    ROW(PART_CHART, "chart")                                                                       \
    ROW(PART_BIN, "bin")                                                                           \
    ROW(PART_TAPE, "tape")                                                                         \
    ROW(PART_REASONS, "reasons")                                                                   \
    ROW(PART_TIMELINE, "timeline")                                                                 \
    ROW(PART_FUTURE, "future") /* on the tape: the items to come */                                \
    ROW(PART_OPT, "opt")                                                                           \
    ROW(PART_PLAYER, "player") /* its name */                                                      \
    ROW(PART_N, "n")                                                                               \
    ROW(PART_CD, "cd")                                                                             \
    ROW(PART_ALPHA, "alpha")                                                                       \
    ROW(PART_D, "d")                                                                               \
    ROW(PART_LB1, "lb1")                                                                           \
    ROW(PART_GAUGES, "gauges")                                                                     \
    ROW(PART_MAIN, "main")                                                                         \
    ROW(PART_SECONDARY, "secondary")                                                               \
    ROW(PART_BOUND, "bound")                                                                       \
    ROW(PART_PROMISE, "promise")                                                                   \
    ROW(PART_CHANGES, "changes") /* the arrows beside numbers that the last item changed */        \
    ROW(PART_LOST, "lost")       /* violations, wherever they show */                              \
    ROW(PART_LOSSES, "losses") /* on the shelves: the places that the next item will take away */  \
    ROW(PART_BINS, "bins")     /* their number, as a figure */                                     \
    ROW(PART_SHARES, "shares") /* a stretch of items, and each bin's share of its lead */

#define PART_ITSELF(part, name) part,
typedef enum { ALL_PARTS(PART_ITSELF) PARTS } Part;

/* A set: bit i is Part i. */
typedef uint32_t Parts;

static inline Parts parts_of(Part part)
{
    return (Parts)1 << part;
}

const char *part_name(Part part);

static inline Parts all_parts(void)
{
    return parts_of(PARTS) - 1;
}

/* Reads a list such as "colors, cd", or "all". */
bool parts_named(const char *list, Parts *parts, Error *error);

/* How the packing is shown. The user and a lesson's cues both set it. */
typedef struct {
    BinView view;
    OverlayKind overlay;
    Parts hidden;
    Parts asked;  /* for by name; a small screen has no other panels */
    Part favored; /* the panel that gets its rows first */
    bool is_bare; /* the bins alone, as large as they can be */
} Presentation;

static inline bool presentation_is_paid(Presentation presentation)
{
    return presentation.view == VIEW_PAID || overlay_sorts_bins(presentation.overlay);
}

#endif
