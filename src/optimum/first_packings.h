/* The quick packings that a solver starts from. `assignment` is scratch space, a bin per item. */
#ifndef CHROMABIN_OPTIMUM_FIRST_PACKINGS_H
#define CHROMABIN_OPTIMUM_FIRST_PACKINGS_H

#include "chromabin/algorithms/algorithm.h"
#include "optimum/solver.h"

/* The optimal packing by color, each of its bins cut up by Next Fit. Sets the bound LB₂. */
void offer_by_color(Solver *solver, BinId *assignment);
/* A packing read backward is a packing too, so an online algorithm gives two. It offers none if
 * it is interrupted. */
void offer_online(Solver *solver, const Algorithm *algorithm, bool backward, BinId *assignment);
/* The packing that came with the instance, if there is a legal one. */
void offer_witness(Solver *solver);

#endif
