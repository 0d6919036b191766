/* These are the tools with which claims.c checks a claim on finitely many cases. Every packing that
 * they make goes through the independent validator. */
#ifndef CHROMABIN_THEORY_EVIDENCE_H
#define CHROMABIN_THEORY_EVIDENCE_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/families.h"
#include "chromabin/theory/solved_game.h"

/* This says what the claims are tried on. A test swaps in a broken algorithm, game claim or rule to
 * see a claim fail. */
typedef struct {
    const Algorithm *(*algorithm_named)(const char *name);
    size_t effort; /* FULL_EFFORT takes seconds, and 1 takes a moment. */
    const GameClaim *game_claim;
    const char *least_slack; /* This is the name of the least-slack rule. */
} ClaimSetup;

enum { FULL_EFFORT = 100 };

/* This is the result of checking one claim. */
typedef struct {
    Text ran;   /* This describes the cases that were tried. */
    Text worst; /* This gives the worst figure seen, or the first failure. */
    bool failed;
} Evidence;

void evidence_free(Evidence *evidence);

/* Records a failure if `holds` is false and nothing has failed before. Returns `holds`. */
bool expect(Evidence *evidence, bool holds, const char *format, ...) PRINTF_LIKE(3);
/* Records the worst figure, unless a failure has been recorded. */
void conclude(Evidence *evidence, const char *format, ...) PRINTF_LIKE(2);

/* This is the largest ratio bins/opt seen so far. A zeroed value is below every ratio. */
typedef struct {
    size_t bins, opt;
} WorstRatio;

void worst_note(WorstRatio *worst, size_t bins, size_t opt);
double worst_ratio(WorstRatio worst);

/* Returns the number of bins that an algorithm uses, and records a failure if its packing is
 * illegal. */
size_t bins_of(const ClaimSetup *setup, const char *algorithm, const Instance *instance,
               Evidence *evidence);
/* Returns a seeded instance of up to `items` items, with sizes up to 1/`d` of a bin. If `d` is 0,
 * all sizes are zero. */
Instance *sample_instance(size_t seed, size_t items, size_t colors, size_t d);
/* Expects that the algorithm uses `bins` bins on a family's instance, and that the family's own
 * packing is legal with `opt` bins. */
void expect_family(const ClaimSetup *setup, const char *algorithm, const char *family, size_t n,
                   size_t d, size_t bins, size_t opt, Evidence *evidence);

/* The following functions check the claims about zero-size items. */

void check_lemma_2_2(const ClaimSetup *setup, Evidence *evidence);
void check_theorem_2_3(const ClaimSetup *setup, Evidence *evidence);
void check_theorem_3_1(const ClaimSetup *setup, Evidence *evidence);
void check_theorem_3_2(const ClaimSetup *setup, Evidence *evidence);
void check_least_slack(const ClaimSetup *setup, Evidence *evidence);
void check_safe_and_lost(const ClaimSetup *setup, Evidence *evidence);
void check_next_fit(const ClaimSetup *setup, Evidence *evidence);
void check_reordering(const ClaimSetup *setup, Evidence *evidence);

/* The following functions check the claims about items with sizes. */

void check_theorem_4_1(const ClaimSetup *setup, Evidence *evidence);
void check_theorem_4_1_parametric(const ClaimSetup *setup, Evidence *evidence);
void check_proposition_4_2(const ClaimSetup *setup, Evidence *evidence);
void check_proposition_4_3(const ClaimSetup *setup, Evidence *evidence);
void check_theorem_5_1(const ClaimSetup *setup, Evidence *evidence);
void check_theorem_5_3(const ClaimSetup *setup, Evidence *evidence);
void check_ratio_2(const ClaimSetup *setup, Evidence *evidence);
void check_ratio_2_5(const ClaimSetup *setup, Evidence *evidence);
void check_greedy_tight(const ClaimSetup *setup, Evidence *evidence);

#endif
