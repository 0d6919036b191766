/* The blackboard of a page: a derivation whose lines appear one at a time. Each line has a formula,
 * a reason, and the numbers of the picture on show. */
#ifndef CHROMABIN_LESSON_BOARD_H
#define CHROMABIN_LESSON_BOARD_H

#include "chromabin/lesson/formula.h"

typedef struct {
    CueKind kind;  /* CUE_LINE, CUE_SUM, CUE_VIOLATION, or CUE_THEN for a sentence. */
    Sides formula; /* It is empty for a sentence. */
    Text words;    /* The reason, or the sentence. */
    Evaluation numbers;
    bool has_numbers;
    bool is_shown; /* A line that has yet to appear only keeps its room. */
} BoardLine;

/* A zeroed board is empty. */
typedef struct {
    BoardLine *lines;
    size_t count, allocated;
} Board;

/* The lines that stand under the page's text, and those that follow before anything else does. A
 * line whose numbers cannot be had, as after an edit, has none. */
Board board_of(const Page *page, LessonRun *run);
void board_free(Board *board);

/* Checks the line that ends the page. Its numbers must come out true, or false if it is marked as a
 * violation. With no run, only its form is checked. */
bool board_check(const Page *page, LessonRun *run, Error *error);

#endif
