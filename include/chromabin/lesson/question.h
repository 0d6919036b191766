/* This header judges and explains the answers to a lesson's questions, for the screen and for
 * `chromabin grade`. A question asks for the next item's bin ('ask:'), for a number or for a
 * choice, or it is a task. In a task the student plays the adversary, and sends items of size zero
 * until a goal is reached or missed. */
#ifndef CHROMABIN_LESSON_QUESTION_H
#define CHROMABIN_LESSON_QUESTION_H

#include "chromabin/lesson/page.h"

/* Each of these letters sends an item of its color. */
#define TASK_LETTERS "bwr"

enum { TASK_ITEM_LIMIT = 200 };

typedef struct {
    char letters[TASK_ITEM_LIMIT + 2];
} Letters;

typedef enum { GOAL_BINS, GOAL_TOPS, GOAL_LOST, GOAL_BOUND } GoalKind;

typedef struct {
    GoalKind kind;
    size_t count; /* The goal needs this many bins, or this many tops of one color. */
    size_t most_d, most_items;
} Goal;

typedef enum { TASK_OPEN, TASK_WON, TASK_RAISED_D, TASK_TOO_LONG } TaskState;

/* Reads a goal such as "bins 6, d 4, items 8". It may also start with "tops 5", "lost" or "bound".
 */
bool goal_parse(const char *text, Goal *goal, Error *error);
Goal task_goal(const Page *page);
/* Returns the lesson's items up to the page, followed by an item of size zero for each letter. */
Instance *task_instance(const Page *page, const char *letters);
/* Judges a run of a task_instance(). The first item that decides the task counts. */
TaskState task_state(const Page *page, const History *history);

/* Returns whether the lesson's own items after the page begin with these letters. */
bool task_is_continued(const Page *page, const char *letters);

/* Appends letters that win against the player. It prefers the lesson's own items, because the next
 * page continues from them, and otherwise finds the fewest. Returns false if a short search finds
 * none. */
bool task_solve(Text *answer, const Page *page, const Player *player);
/* Returns whether the lesson's own run has already reached the goal, or missed it. */
bool task_is_trivial(const Page *page, const HistoryCursor *cursor);

/* The functions below work on questions of every kind. */

/* Returns the page that a quiz shows at a step, which is an 'ask:' with no words. */
Page quiz_page(const Instance *instance, size_t step);

/* Returns whether the 'right:' of an 'ask:' names a bin, so that no other bin is right. */
bool reply_names_bin(const char *reply);

/* Returns the question's number, counted from 1, or 0 if the page has no question. */
size_t question_number(const Page *page);
size_t question_count(const Instance *instance);
/* Fails if the answer is not of the kind that the question asks for. It is then no attempt. */
bool question_accepts(const Page *page, LessonRun *lesson_run, const char *answer, Error *error);
/* The answer is a bin's number, a number, a choice's number, or the letters sent in a task. */
bool question_is_right(const Page *page, LessonRun *lesson_run, const char *answer);
/* Appends a right answer. Returns false if none is found. */
bool question_solve(Text *answer, const Page *page, LessonRun *lesson_run);
/* Returns the word that precedes an answer in a sentence: "bin ", "choice " or nothing. */
const char *question_noun(const Page *page);
/* Says why the answer is right or wrong, without giving the right one away. */
void question_explain(Text *text, const Page *page, LessonRun *lesson_run, const char *answer);

#endif
