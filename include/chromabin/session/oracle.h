/* Searches for OPT in a thread of its own, so that no key waits for it. */
#ifndef CHROMABIN_SESSION_ORACLE_H
#define CHROMABIN_SESSION_ORACLE_H

#include "chromabin/optimum/prefixes.h"

typedef struct Oracle Oracle;

/* Works on a copy of the instance. NULL if no thread is to be had. */
Oracle *oracle_start(const Instance *instance, double seconds);
/* Takes NULL. */
void oracle_stop(Oracle *oracle);
/* Replaces the bounds if there are newer. `finished` tells that no more will come. */
bool oracle_take(Oracle *oracle, PrefixBounds *bounds, bool *finished);

#endif
