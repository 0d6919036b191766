#ifndef CHROMABIN_THEORY_EVIDENCE_H
#define CHROMABIN_THEORY_EVIDENCE_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/families.h"
#include "chromabin/theory/solved_game.h"

/* What a claim is tried on, and what comes of it. */

/* What the claims are tried on. A test swaps in a broken algorithm, game_claim or rule to see a
 * claim fail.
 */
typedef struct {
    const Algorithm *(*algorithm_named)(const char *name);
    size_t effort; /* FULL_EFFORT takes seconds; 1 takes a moment */
    const GameClaim *game_claim;
    const char *least_slack; /* the rule's name */
} Trial;

enum { FULL_EFFORT = 100 };

typedef struct {
    Text ran;   /* what was tried */
    Text worst; /* the worst figure seen, or the first failure */
    bool failed;
} Finding;

void finding_free(Finding *finding);

/* The means by which claims are tried. Every packing goes through the independent validator. */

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

/* The claims on zero-size items. */

void check_lemma_2_2(const Trial *trial, Finding *finding);
void check_theorem_2_3(const Trial *trial, Finding *finding);
void check_theorem_3_1(const Trial *trial, Finding *finding);
void check_theorem_3_2(const Trial *trial, Finding *finding);
void check_least_slack(const Trial *trial, Finding *finding);
void check_safe_and_lost(const Trial *trial, Finding *finding);
void check_next_fit(const Trial *trial, Finding *finding);
void check_reordering(const Trial *trial, Finding *finding);

/* The claims on items with sizes. */

void check_theorem_4_1(const Trial *trial, Finding *finding);
void check_theorem_4_1_parametric(const Trial *trial, Finding *finding);
void check_proposition_4_2(const Trial *trial, Finding *finding);
void check_proposition_4_3(const Trial *trial, Finding *finding);
void check_theorem_5_1(const Trial *trial, Finding *finding);
void check_theorem_5_3(const Trial *trial, Finding *finding);
void check_ratio_2(const Trial *trial, Finding *finding);
void check_ratio_2_5(const Trial *trial, Finding *finding);
void check_greedy_tight(const Trial *trial, Finding *finding);

#endif
