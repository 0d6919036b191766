/* The means by which claims are tried. Every packing goes through the independent validator. */
#ifndef CHROMABIN_THEORY_EVIDENCE_H
#define CHROMABIN_THEORY_EVIDENCE_H

#include "chromabin/players/player.h"
#include "chromabin/theory/family.h"
#include "chromabin/theory/trial.h"

/* Notes the first failure. Returns `holds`. */
bool expect(Finding *finding, bool holds, const char *format, ...) PRINTF_LIKE(3);
/* Sets the worst figure, unless a failure stands there. */
void conclude(Finding *finding, const char *format, ...) PRINTF_LIKE(2);

/* The largest of some ratios of whole numbers. A zeroed one is below all. */
typedef struct {
    size_t bins, opt;
} Worst;

void worst_note(Worst *worst, size_t bins, size_t opt);
double worst_ratio(Worst worst);

/* The bins that an algorithm uses; a failure is noted if its packing is illegal. */
size_t bins_of(const Trial *trial, const char *algorithm, const Instance *instance,
               Finding *finding);
/* A seeded instance of up to `items` items, with sizes up to 1/`d` of a bin; 0 for zero sizes. */
Instance *sample_instance(size_t seed, size_t items, size_t colors, size_t d);
/* Expects `bins` from the algorithm on a family, and a legal packing into `opt` bins. */
void expect_family(const Trial *trial, const char *algorithm, const char *family, size_t n,
                   size_t d, size_t bins, size_t opt, Finding *finding);

#endif
