/* The claims on items with sizes. */
#ifndef CHROMABIN_THEORY_CLAIMS_BY_SIZE_H
#define CHROMABIN_THEORY_CLAIMS_BY_SIZE_H

#include "chromabin/theory/trial.h"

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
