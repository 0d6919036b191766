/* Shortening an input that breaks a player, with few starts of it. */
#ifndef CHROMABIN_THEORY_HUNT_SHRINK_H
#define CHROMABIN_THEORY_HUNT_SHRINK_H

#include "theory/hunt/attempt.h"

/* Replaces a won attempt by shorter won ones, for the hunt's seconds at most; or by a failed one,
 * if the player fails on the way. Leaves any other attempt as it is. */
void shrink(const Hunt *hunt, Attempt *attempt, const Progress *progress);

#endif
