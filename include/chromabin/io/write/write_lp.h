/* The order-keeping optimum as a mixed-integer program, in CPLEX's LP format.
 * Errors of the stream are left in it, for the caller's ferror() or fclose(). */
#ifndef CHROMABIN_IO_WRITE_WRITE_LP_H
#define CHROMABIN_IO_WRITE_WRITE_LP_H

#include "chromabin/core/instance.h"

#include <stdio.h>

/* A capacity of more bits than this makes the model's coefficients approximate. */
enum { LP_EXACT_BITS = 53 };

/* Whether a bin might be overfilled by so little that a solver's default tolerances accept it. */
bool lp_is_delicate(const Instance *instance);
/* The optimum as a model for a MIP solver, with at most `bins` bins. */
void write_lp(FILE *out, const Instance *instance, size_t bins);

#endif
