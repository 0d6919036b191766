/* Judges a student's saved answers again. All that is taken from the student's file is what they
 * answered; what is right comes from the teacher's. */
#ifndef CHROMABIN_LESSON_GRADE_H
#define CHROMABIN_LESSON_GRADE_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"
#include "chromabin/core/instance.h"
#include "chromabin/lesson/examiner.h"
#include "chromabin/players/player.h"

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
bool grade_answers(Examiner *runs, const Player *quizzed, Instance *student, Grade *grade,
                   Error *error);

#endif
