/* What an export shows, one step of one run, and the words that every format has for it. */
#ifndef CHROMABIN_EXPORT_EXHIBIT_H
#define CHROMABIN_EXPORT_EXHIBIT_H

#include "chromabin/core/invariants.h"
#include "chromabin/core/moment.h"
#include "chromabin/core/presentation.h"
#include "chromabin/io/lesson/page.h"
#include "chromabin/picture/looks.h"
#include "chromabin/players/player.h"

/* The most that any of the exhibits that are seen together, or in turn, has to hold. Each leaves
 * room for that, so they share a scale and nothing jumps. Zeroed for one that stands alone. */
typedef struct {
    size_t bins, tallest, colors, d;
    bool has_groups;
} Extent;

typedef struct {
    const Moment *moment;
    const Player *player;
    BinView view;
    Parts hidden;
    const char *reason; /* for the latest item; NULL to leave no room for one */
    Extent extent;
    const Pointer *pointer; /* may be NULL */
} Exhibit;

static inline bool exhibit_shows(const Exhibit *exhibit, Part part)
{
    return !(exhibit->hidden & parts_of(part));
}

typedef enum { QUANTITY_N, QUANTITY_CD, QUANTITY_ALPHA, QUANTITIES } Quantity;
typedef enum { REMARK_SCOPE, REMARK_PROMISE, REMARKS } Remark;

#define GROUPS_LEGEND "P1, P2, …: pseudo bins. N counts their tops."

/* Whether some pseudo bin has several bins, so that the pseudo bins must be marked. */
bool exhibit_has_groups(const Moment *moment);
/* Whether the invariants speak of this packing, so that verdicts and gauges may be shown. */
bool exhibit_is_judged(const Moment *moment);
bool exhibit_shows_gauges(const Exhibit *exhibit);
Part quantity_part(Quantity quantity);
Part invariant_part(Invariant invariant);
bool exhibit_shows_quantity(const Exhibit *exhibit, Quantity quantity);
bool exhibit_shows_invariant(const Exhibit *exhibit, Invariant invariant);
/* Whether the verdict must go unsaid, because the lesson hides what is lost. */
bool exhibit_conceals(const Exhibit *exhibit, Verdict verdict);
Pointer exhibit_pointer(const Exhibit *exhibit);
/* Widens the extent to hold the moment. */
void extent_include(Extent *extent, const Moment *moment);

void exhibit_heading(Text *text, const Exhibit *exhibit);
void exhibit_bounds(Text *text, const Exhibit *exhibit);
/* Why the invariants do not apply, or what is promised with sizes; nothing where that is moot. */
void exhibit_remark(Text *text, const Exhibit *exhibit, Remark remark);

/* What no other color has: its letter, or past the lettered ones its number. None if UNCOLORED. */
void exhibit_tag(Text *text, const Looks *looks, ColorId color);
const char *quantity_name(Quantity quantity);
/* "3→2", or "3" if the latest item left it as it was. This and the next need a step above 0. */
void exhibit_change(Text *text, const Moment *moment, ColorId color, Quantity quantity,
                    const char *arrow);
void exhibit_change_legend(Text *text, const Exhibit *exhibit, const char *arrow);
/* "slack 2", "heavy, tight", "heavy, 1 over". */
void exhibit_state(Text *text, const Exhibit *exhibit, Standing standing);

#endif
