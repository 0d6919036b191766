/* The ways to hunt. Each takes an error of a rule or of the user's invariant for a find, which
 * hunt_run() tells apart when it plays the input again. */
#ifndef CHROMABIN_THEORY_HUNT_METHODS_H
#define CHROMABIN_THEORY_HUNT_METHODS_H

#include "chromabin/theory/hunt.h"

/* Breadth first over what an algorithm or a rule can see. */
HuntResult hunt_states(const Hunt *hunt, const Progress *progress);

/* Breadth first over positions. A rule is a function of them, so its find comes with the items; but
 * once it reads `fits`, the search is given up. An algorithm's `by_counts` is asked under every
 * tie-break, so its find has none: some tie-break loses to `depth` items, and none to fewer. */
HuntResult hunt_positions(const Hunt *hunt, const Progress *progress);

/* For a player whose state is hidden: inputs are tried one by one, each on a fresh start. */
HuntResult hunt_attempts(const Hunt *hunt, const Progress *progress, Error *error);

#endif
