/* This header lists the ways to show a packing that a user or a lesson can ask for by name. A view
 * arranges the bins, an overlay marks the items or bins that an argument is about, and a part is a
 * piece of the screen that can be shown or hidden. */
#ifndef CHROMABIN_CORE_PRESENTATION_H
#define CHROMABIN_CORE_PRESENTATION_H

#include "chromabin/base/error.h"

#include <stdint.h>

/* Each view has a row, in the order in which a key cycles through the views. The row gives the
 * view's constant, its name, and the View that picture/view.h declares for it. */
#define ALL_VIEWS(ROW)                                                                             \
    ROW(VIEW_SCALE, "scale", scale_view)                                                           \
    ROW(VIEW_SHELVES, "shelves", shelves_view)                                                     \
    ROW(VIEW_PAID, "paid", paid_view)                                                              \
    ROW(VIEW_STACK, "stack", stack_view)

#define VIEW_ID(id, name, view) id,
typedef enum { VIEW_AUTO, ALL_VIEWS(VIEW_ID) VIEWS } BinView;

typedef enum {
    OVERLAY_NONE,
    OVERLAY_LB2,    /* The overlay marks the interval that attains LB₂. */
    OVERLAY_CD,     /* The overlay marks the interval that attains a color's CD. */
    OVERLAY_WALK,   /* The overlay plots a color's CD, item by item. */
    OVERLAY_CHAINS, /* The overlay shows the chains of Theorem 5.1. */
    OVERLAY_SMALL,  /* The overlay shows the small bins of Theorem 5.3. */
    OVERLAY_PAIRS,  /* The overlay shows the pairs of Theorem 4.1. */
    OVERLAYS
} OverlayKind;

/* A file may give this name as a view. The screen then opens in the inspector, at the first
 * violation. */
#define VIEW_INSPECT "inspect"

bool view_named(const char *name, BinView *view, Error *error);
bool overlay_named(const char *name, OverlayKind *overlay, Error *error);
const char *overlay_name(OverlayKind overlay);

/* Returns whether the overlay opens the view `paid`, which sorts the bins as a theorem does. */
static inline bool overlay_sorts_bins(OverlayKind overlay)
{
    return overlay >= OVERLAY_CHAINS;
}

/* Each part that can be shown or hidden has a row. The panels come first, up to "bin". The other
 * areas of the screen follow, and then the details within the panels and areas. */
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
    ROW(PART_FUTURE, "future") /* The tape shows the items to come. */                             \
    ROW(PART_OPT, "opt")                                                                           \
    ROW(PART_PLAYER, "player") /* The player's name is shown. */                                   \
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
    ROW(PART_CHANGES, "changes") /* Arrows mark the numbers that the last item changed. */         \
    ROW(PART_LOST, "lost")       /* Violations are marked, wherever they appear. */                \
    ROW(PART_LOSSES, "losses")   /* Shelves mark the places that the next item takes away. */      \
    ROW(PART_BINS, "bins")       /* The number of bins is shown. */                                \
    ROW(PART_SHARES, "shares")   /* Each bin shows its share of an interval's lead. */

#define PART_ID(part, name) part,
typedef enum { ALL_PARTS(PART_ID) PARTS } Part;

/* In a set of parts, bit i stands for Part i. */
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

/* A Presentation says how the packing is shown. Both the user and a lesson's cues set it. */
typedef struct {
    BinView view;
    OverlayKind overlay;
    Parts hidden;
    Parts asked;  /* These parts were asked for by name. A small screen has no other panels. */
    Part favored; /* This panel gets its rows first. */
    bool is_bare; /* Only the bins are shown, as large as they can be. */
} Presentation;

static inline bool presentation_is_paid(Presentation presentation)
{
    return presentation.view == VIEW_PAID || overlay_sorts_bins(presentation.overlay);
}

#endif
