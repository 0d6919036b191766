/* This header keeps a student's first answers and grades them. In a file, an answer to a lesson's
 * question is a line 'answer:', and an answer in a quiz is a line 'guess:'. */
#ifndef CHROMABIN_LESSON_ANSWERS_H
#define CHROMABIN_LESSON_ANSWERS_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"
#include "chromabin/core/instance.h"
#include "chromabin/lesson/lesson_run.h"
#include "chromabin/players/player.h"

enum { ANSWER_LENGTH = 256 };

typedef struct {
    size_t number;   /* This numbers the lesson's question, or the item in a quiz. */
    char player[32]; /* A quiz asked about this player. It is empty in a lesson. */
    char text[ANSWER_LENGTH];
} Answer;

/* The list is sorted by player and number. A zeroed list is empty. */
typedef struct {
    Answer *list;
    size_t count, allocated;
} Answers;

/* Returns NULL if there is no such answer. */
const Answer *answers_find(const Answers *answers, size_t number, const char *player);
/* Keeps only the first answer to each question. Returns whether this answer was the first. */
bool answers_add(Answers *answers, size_t number, const char *player, const char *text);
void answers_free(Answers *answers);

/* Reads "3 bbwr" after 'answer:', or "7 ff 2" after 'guess:'. */
bool answer_parse(const char *line, bool is_guess, Answer *answer, Error *error);
/* Removes the answers and guesses from the instance's cues, and returns them. */
Answers answers_take_from(Instance *instance);
void answers_put_in(const Answers *answers, Instance *instance);

/* Grading judges a student's saved answers again. Only the answers are taken from the student's
 * file; the teacher's file says what is right. */

typedef struct {
    size_t questions, answered, right;
    Text marks; /* This has a word for each question: "right", "wrong" or "open". */
} Grade;

/* This says how closely a student's file matches a lesson, from least to most. */
typedef enum {
    LESSON_MATCH_NONE,
    LESSON_MATCH_QUESTIONS, /* The items and questions agree, which is enough to grade it. */
    LESSON_MATCH_EDITION    /* The choices, right answers, goals and players agree as well. */
} LessonMatch;

LessonMatch grade_match_lesson(const Instance *lesson, const Instance *student);

/* Grades a lesson on its questions. Any other instance, or a file that has only guesses, is graded
 * on where `quizzed` puts each item. Fails if the file is for another instance. `runs` has the
 * lesson as its instance, and can be reused for a whole class. */
bool grade_answers(LessonRun *runs, const Player *quizzed, Instance *student, Grade *grade,
                   Error *error);

#endif
