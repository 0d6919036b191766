/* Finding a step of the active run. */
#ifndef CHROMABIN_SESSION_FIND_H
#define CHROMABIN_SESSION_FIND_H

#include "chromabin/session/runs.h"

/* What people look for, by name; NULL past the last. */
const char *find_offer(size_t index);

/* Seeks the nearest step after, or before, the one on show. The query is an offer, or an expression
 * that is to be true for some colors. Appends what is so at that step. To find none is an error. */
bool find_step(const Runs *runs, const char *query, bool forward, size_t *step, Text *what,
               Error *error);

#endif
