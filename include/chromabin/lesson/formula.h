/* This header evaluates a formula in the paper's notation, such as "2α_b + 2α_w ≤ CD_b + CD_w + 1",
 * exactly and with the numbers of a run. chromabin(5) lists the symbols. */
#ifndef CHROMABIN_LESSON_FORMULA_H
#define CHROMABIN_LESSON_FORMULA_H

#include "chromabin/lesson/page.h"

/* This is a formula split at its first relation. The left side may be empty, and the right side may
 * have further relations. */
typedef struct {
    Text left, relation, right;
} FormulaSides;

/* Returns false if the formula has no relation. The caller frees the sides either way. */
bool formula_split(const char *formula, FormulaSides *sides);
void sides_free(FormulaSides *sides);

typedef struct {
    FormulaSides terms;  /* Each symbol is replaced by its number: "2·1 + 2·1 ≤ 1 + 3 + 1". */
    FormulaSides totals; /* Each side is added up: "4 ≤ 5". */
    bool holds;          /* If a relation is false, `terms` and `totals` show the true relation. */
    Text last; /* This is the exact value of the last side, which the next line may continue. */
} Evaluation;

/* Takes the numbers from the page's step of the run, and the names from the 'let:' lines above it.
 * A formula that starts with its relation goes on from `previous`, which may be NULL. The caller
 * frees the evaluation either way. */
bool formula_evaluate(const char *formula, const Page *page, LessonRun *run,
                      const Evaluation *previous, Evaluation *evaluation, Error *error);
void evaluation_free(Evaluation *evaluation);

/* Checks the form of a line 'let: c = black, n = 4'. */
bool definitions_check(const char *text, Error *error);

#endif
