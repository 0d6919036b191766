/* A check on the solver, with which it shares nothing. */
#ifndef CHROMABIN_OPTIMUM_BRUTE_FORCE_H
#define CHROMABIN_OPTIMUM_BRUTE_FORCE_H

#include "chromabin/core/instance.h"

/* OPT by trying every packing, for a dozen items or so. */
size_t optimum_by_brute_force(const Instance *instance);

#endif
