/* Shortening an input that breaks a player, with few starts of it. */
#ifndef CHROMABIN_THEORY_SHRINK_H
#define CHROMABIN_THEORY_SHRINK_H

#include "theory/bout.h"

/* Replaces a won bout by shorter won ones, for the chase's seconds at most; or by a failed one, if
 * the player fails on the way. Leaves any other bout as it is. */
void shrink(const Chase *chase, Bout *bout, const Progress *progress);

#endif
