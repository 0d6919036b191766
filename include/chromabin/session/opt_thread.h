/* Searches for OPT in a thread of its own, so that no key waits for it. */
#ifndef CHROMABIN_SESSION_OPT_THREAD_H
#define CHROMABIN_SESSION_OPT_THREAD_H

#include "chromabin/optimum/optimum.h"

typedef struct OptThread OptThread;

/* Works on a copy of the instance. NULL if no thread is to be had. */
OptThread *opt_thread_start(const Instance *instance, double seconds);
/* Takes NULL. */
void opt_thread_stop(OptThread *thread);
/* Replaces the bounds if there are newer. `finished` tells that no more will come. */
bool opt_thread_take(OptThread *thread, PrefixBounds *bounds, bool *finished);

#endif
