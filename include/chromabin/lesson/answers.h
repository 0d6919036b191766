#ifndef CHROMABIN_LESSON_ANSWERS_H
#define CHROMABIN_LESSON_ANSWERS_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"
#include "chromabin/core/instance.h"
#include "chromabin/lesson/lesson_run.h"
#include "chromabin/players/player.h"

/* A student's first answers. In a file they are the lines 'answer:' and 'guess:'. */

enum { ANSWER_LENGTH = 256 };

typedef struct {
    size_t number;   /* of a lesson's question, or of the item in a quiz */
    char player[32]; /* that the quiz asked about; empty for a lesson's question */
    char text[ANSWER_LENGTH];
} Answer;

/* Sorted by player and number. A zeroed sheet is empty. */
typedef struct {
    Answer *list;
    size_t count, allocated;
} Answers;

/* NULL if there is none. */
const Answer *answers_find(const Answers *answers, size_t number, const char *player);
/* Only the first answer to a question is kept. Returns whether this is it. */
bool answers_add(Answers *answers, size_t number, const char *player, const char *text);
void answers_free(Answers *answers);

/* Reads "3 bbwr" after 'answer:', or "7 ff 2" after 'guess:'. */
bool answer_parse(const char *line, bool is_guess, Answer *answer, Error *error);
/* Takes the instance's answers out of it. */
Answers answers_take_from(Instance *instance);
void answers_put_in(const Answers *answers, Instance *instance);

/* Judges a student's saved answers again. All that is taken from the student's file is what they
 * answered; what is right comes from the teacher's. */

typedef struct {
    size_t questions, answered, right;
    Text marks; /* for each question "right", "wrong" or "open" */
} Grade;

/* How like a lesson a student's file is, from least to most. */
typedef enum {
    LIKENESS_NONE,
    LIKENESS_QUESTIONS, /* the same items and questions, which is enough to grade it */
    LIKENESS_EDITION    /* and the same choices, right answers, goals and players */
} Likeness;

Likeness grade_likeness(const Instance *lesson, const Instance *student);

/* A lesson is graded on its questions. Any other instance, or a file with no answers but guesses,
 * is graded on where `quizzed` puts each item. Fails if the file is for something else.
 * `runs` has the lesson as its instance, and serves a whole class. */
bool grade_answers(LessonRun *runs, const Player *quizzed, Instance *student, Grade *grade,
                   Error *error);

#endif
