/* Searches for OPT in a thread of its own, so that no key waits for it. */
#ifndef CHROMABIN_UI_ORACLE_H
#define CHROMABIN_UI_ORACLE_H

#include "chromabin/optimum/optimum.h"

/* What is known of OPT. A zeroed one knows nothing. */
typedef struct {
    Optimum whole;
    uint32_t *lower, *upper; /* on the OPT of the items so far, by step */
} Knowledge;

typedef struct Oracle Oracle;

/* Works on a copy of the instance. */
Oracle *oracle_start(const Instance *instance, double seconds);
/* Takes NULL. */
void oracle_stop(Oracle *oracle);
/* Replaces the knowledge if there is newer. `finished` tells that no more will come. */
bool oracle_take(Oracle *oracle, Knowledge *knowledge, bool *finished);
void knowledge_free(Knowledge *knowledge);

#endif
