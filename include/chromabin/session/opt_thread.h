/* An OptThread searches for OPT in the background, so that the keys never wait for the search. */
#ifndef CHROMABIN_SESSION_OPT_THREAD_H
#define CHROMABIN_SESSION_OPT_THREAD_H

#include "chromabin/optimum/optimum.h"

typedef struct OptThread OptThread;

/* Starts a search on a copy of the instance. Returns NULL if no thread can be created. */
OptThread *opt_thread_start(const Instance *instance, double seconds);
/* Ends the search and frees the thread, which may be NULL. */
void opt_thread_stop(OptThread *thread);
/* Replaces the bounds if there are newer bounds, and returns whether it did. Sets `finished` if no
 * more will come. */
bool opt_thread_take(OptThread *thread, PrefixBounds *bounds, bool *finished);

#endif
