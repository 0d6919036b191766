/* A student's first answers. In a file they are the lines 'answer:' and 'guess:'. */
#ifndef CHROMABIN_LESSON_SHEET_H
#define CHROMABIN_LESSON_SHEET_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

enum { ANSWER_LENGTH = 256 };

typedef struct {
    size_t number;   /* of a lesson's question, or of the item in a quiz */
    char player[32]; /* that the quiz asked about; empty for a lesson's question */
    char text[ANSWER_LENGTH];
} Answer;

/* Sorted by player and number. A zeroed sheet is empty. */
typedef struct {
    Answer *answers;
    size_t count, allocated;
} Sheet;

/* NULL if there is none. */
const Answer *sheet_find(const Sheet *sheet, size_t number, const char *player);
/* Only the first answer to a question is kept. Returns whether this is it. */
bool sheet_add(Sheet *sheet, size_t number, const char *player, const char *text);
void sheet_free(Sheet *sheet);

/* Reads "3 bbwr" after 'answer:', or "7 ff 2" after 'guess:'. */
bool answer_parse(const char *line, bool is_guess, Answer *answer, Error *error);
/* Takes the instance's answers out of it. */
Sheet sheet_take_from(Instance *instance);
void sheet_put_in(const Sheet *sheet, Instance *instance);

#endif
