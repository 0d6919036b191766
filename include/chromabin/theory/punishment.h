/* Turning a broken invariant into a broken bound, without raising d (Claim 3.3). */
#ifndef CHROMABIN_THEORY_PUNISHMENT_H
#define CHROMABIN_THEORY_PUNISHMENT_H

#include "chromabin/core/judgement.h"
#include "chromabin/core/moment.h"

/* The items up to the moment, then those that punish, with a caption. NULL if there are none. */
Instance *punishment_after(const Moment *moment, const Judgement *judgement);

#endif
