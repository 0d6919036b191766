/* A board is the derivation under the text of a page, whose lines appear one at a time. Each line
 * has a formula, a reason, and the same formula with the numbers of the picture filled in. */
#ifndef CHROMABIN_LESSON_BOARD_H
#define CHROMABIN_LESSON_BOARD_H

#include "chromabin/lesson/formula.h"

typedef struct {
    CueKind kind; /* This is CUE_LINE, CUE_SUM or CUE_VIOLATION, or CUE_THEN for a sentence. */
    FormulaSides formula; /* A sentence has an empty formula. */
    Text words;           /* This is the reason, or the sentence. */
    Evaluation numbers;
    bool has_numbers;
    bool is_shown; /* A line that has yet to appear only keeps its room. */
} BoardLine;

/* A zeroed board is empty. */
typedef struct {
    BoardLine *lines;
    size_t count, allocated;
} Board;

/* Returns the lines that have appeared under the page's text, and the lines that directly follow
 * them. A line has no numbers if they cannot be computed, as may happen after an edit. */
Board board_of(const Page *page, LessonRun *run);
void board_free(Board *board);

/* Checks the line that ends the page. Its numbers must come out true, or false if it is marked as a
 * violation. With no run, only its form is checked. */
bool board_check(const Page *page, LessonRun *run, Error *error);

#endif
