/* The claims on zero-size items. */
#ifndef CHROMABIN_THEORY_CLAIMS_BY_COLOR_H
#define CHROMABIN_THEORY_CLAIMS_BY_COLOR_H

#include "chromabin/theory/trial.h"

void check_lemma_2_2(const Trial *trial, Finding *finding);
void check_theorem_2_3(const Trial *trial, Finding *finding);
void check_theorem_3_1(const Trial *trial, Finding *finding);
void check_theorem_3_2(const Trial *trial, Finding *finding);
void check_least_slack(const Trial *trial, Finding *finding);
void check_safe_and_lost(const Trial *trial, Finding *finding);
void check_next_fit(const Trial *trial, Finding *finding);
void check_reordering(const Trial *trial, Finding *finding);

#endif
