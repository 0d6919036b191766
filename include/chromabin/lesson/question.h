#ifndef CHROMABIN_LESSON_QUESTION_H
#define CHROMABIN_LESSON_QUESTION_H

#include "chromabin/lesson/page.h"

/* A question that is answered by sending items: the student plays the adversary. */

/* The keys that send an item, each the letter of a color. */
#define TASK_LETTERS "bwr"

enum { TASK_ITEM_LIMIT = 200 };

typedef struct {
    char letters[TASK_ITEM_LIMIT + 2];
} Letters;

typedef enum { GOAL_BINS, GOAL_TOPS, GOAL_LOST, GOAL_BOUND } GoalKind;

typedef struct {
    GoalKind kind;
    size_t count; /* of bins, or of tops of one color */
    size_t most_d, most_items;
} Goal;

typedef enum { TASK_OPEN, TASK_WON, TASK_RAISED_D, TASK_TOO_LONG } TaskState;

/* Reads "bins 6, d 4, items 8"; in place of bins, "tops 5", "lost" or "bound". */
bool goal_parse(const char *text, Goal *goal, Error *error);
Goal task_goal(const Page *page);
/* The lesson up to the page, and then an item of size zero for each letter. */
Instance *task_instance(const Page *page, const char *letters);
/* How a run of that instance stands. The first item that decides the task counts. */
TaskState task_state(const Page *page, const History *history);

/* Whether the lesson's own items go on with just these letters. */
bool task_is_continued(const Page *page, const char *letters);

/* Appends letters that win against the player: the lesson's own items if they do, so that its next
 * page follows, and else the fewest. False if a short search finds none. */
bool task_solve(Text *answer, const Page *page, const Player *player);
/* Whether the lesson's own run has reached the goal already, or missed it. */
bool task_is_trivial(const Page *page, const HistoryCursor *cursor);

/* Judging answers. The screen and `chromabin grade` both ask here. */

/* What a quiz asks at any step: an 'ask:' with no words of its own. */
Page quiz_page(const Instance *instance, size_t step);

/* Whether the 'right:' of an 'ask:' gives a bin, so that no other is right. */
bool reply_names_bin(const char *reply);

/* Questions count from 1. 0 if the page has none. */
size_t question_number(const Page *page);
size_t question_count(const Instance *instance);
/* Fails if the answer is not of the kind that the question asks for, so that it is no try. */
bool question_accepts(const Page *page, LessonRun *lesson_run, const char *answer, Error *error);
/* The answer is a bin's number, a number, a choice's number, or the letters sent in a task. */
bool question_is_right(const Page *page, LessonRun *lesson_run, const char *answer);
/* Appends a right answer. False if none is found. */
bool question_solve(Text *answer, const Page *page, LessonRun *lesson_run);
/* What stands before an answer in a sentence: "bin ", "choice " or nothing. */
const char *question_noun(const Page *page);
/* Says why the answer is right or wrong, without giving the right one away. */
void question_explain(Text *text, const Page *page, LessonRun *lesson_run, const char *answer);

#endif
