/* These are the three search methods of a hunt. Each method treats an error in a rule or in the
 * user's invariant as a counterexample. hunt_run() tells the two apart when it packs the input
 * again. */
#ifndef CHROMABIN_THEORY_HUNT_METHODS_H
#define CHROMABIN_THEORY_HUNT_METHODS_H

#include "chromabin/theory/hunt.h"

/* Searches breadth first over the states that an algorithm or a rule can tell apart. */
HuntResult hunt_states(const Hunt *hunt, const Progress *progress);

/* Searches breadth first over positions. A rule's move depends only on the position, so its result
 * comes with the items, but the search is given up once the rule reads `fits`. For an algorithm,
 * `by_counts` is asked under every tie-break, so the result has no items. HUNT_FOUND then means
 * that some tie-break loses to `depth` items, and that no tie-break loses to fewer. */
HuntResult hunt_positions(const Hunt *hunt, const Progress *progress);

/* Tries inputs one by one, each on a fresh start of the player. This is for a program, whose state
 * is hidden. */
HuntResult hunt_attempts(const Hunt *hunt, const Progress *progress, Error *error);

#endif
