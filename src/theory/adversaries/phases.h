/* The phases of Theorem 3.1: zero-size items of three colors, which keep LB₂ at n. */
#ifndef CHROMABIN_THEORY_ADVERSARIES_PHASES_H
#define CHROMABIN_THEORY_ADVERSARIES_PHASES_H

#include "theory/adversaries/duel.h"

/* BLACK_BINS_STAND leaves out the first n black items, for a match that has n black bins. */
typedef enum { OPEN_WITH_BLACK, BLACK_BINS_STAND } Opening;

/* Until there are ⌈1.5 n⌉ (pseudo) bins. */
void phases_force_bins(Duel *duel, Cast cast, Opening opening);
/* Until ⌈1.5 n⌉ of them have one color on top, which is that of the last item. The match must
 * have KEEP_COUNTS. */
void phases_force_tops(Duel *duel, Cast cast);

#endif
