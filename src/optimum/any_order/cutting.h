/* Gilmore and Gomory's relaxation as for cutting stock: a row for each kind of item, so that its
 * size does not grow with their number. relaxation.c tells how weights prove a bound. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_CUTTING_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_CUTTING_H

#include "optimum/any_order/pattern.h"

/* No legal bin weighs more than `heaviest`. */
typedef struct {
    Weight *weights; /* by kind */
    Weight heaviest;
} Weighing;

typedef struct {
    Solver *solver;
    const Kinds *kinds;
    size_t *demands; /* by kind: the items to pack */
    Simplex simplex;
    PatternFinder finder;
    Weighing proof;  /* of the best bound */
    double fraction; /* that bound before it is rounded up; only a guide */
    size_t bound;    /* on the bins for the demands */
    Weight *trial;   /* the weights being tried */
    uint64_t work;   /* in cells of tables */
} Cutting;

Cutting cutting_new(Solver *solver, const Kinds *kinds);
void cutting_free(Cutting *lp);
/* Goes on for that much work, and raises the solver's lower bound. True once it is solved. */
bool cutting_bound(Cutting *lp, uint64_t work);
/* Rounds a solved relaxation, a few bins at a time. Returns a start for anneal(), which the caller
 * frees: the bins are legal as kinds only, and items may be left with NO_BIN. */
BinId *cutting_dive(const Cutting *solved, uint64_t work);

#endif
