/* This header lets the user take a lesson: turn its pages, answer its questions and do its tasks.
 * The quiz is a lesson that asks about every item. Cues take effect as the run passes them in
 * either direction, and between cues the user's own choices stand. */
#ifndef CHROMABIN_SESSION_LESSON_H
#define CHROMABIN_SESSION_LESSON_H

#include "chromabin/lesson/question.h"
#include "chromabin/session/session.h"

Page lesson_page(const Session *session);

/* Moves to a page and obeys the cues in force there. If they name a player who cannot pack the
 * items, it fails, but stays at the new page. */
bool lesson_turn_to(Session *session, size_t step, size_t page, Error *error);
/* Turns to a step's first page. While a page shows another instance, it moves within that instance
 * instead. */
bool lesson_go_to(Session *session, size_t step, Error *error);
/* Returns the next step up to `limit` at which playback stops, or 0 if there is none. */
size_t lesson_next_stop(const Session *session, size_t limit);

/* Returns the right answer that was given to the page's question, or NULL. */
const char *lesson_solution(const Session *session);
/* Records an attempt at the page's question; the first attempt is graded. Fails if the answer is
 * not of the right kind. */
bool lesson_answer(Session *session, const char *answer, Error *error);
/* Appends "✓ Yes, bin 2." or "✗ Not 5.", and the reason. Returns whether the answer is right. */
bool lesson_write_verdict(Text *text, const Session *session, const char *answer);
/* After a right answer to an 'ask:', shows the item in that bin until the page is turned. */
bool lesson_place_item(Session *session, const char *answer, Error *error);
bool lesson_item_is_placed(const Session *session);
/* Shows the task's position after these items. Once the items decide the task, they count as an
 * attempt. */
bool lesson_send(Session *session, const char *letters, Error *error);
/* Returns the letters of the items that have been sent in the page's task. */
Letters lesson_sent(const Session *session);
/* Reveals the answer to the page's question, which does not count as an attempt. Fails if no answer
 * is found. */
bool lesson_show_answer(Session *session, Error *error);

TaskState lesson_task_state(const Session *session);

/* Starts the quiz at this step, or at the start if the run is over. */
bool quiz_start(Session *session, Error *error);
/* Moves to a step's question. Past the last item, the quiz ends. */
bool quiz_go_to(Session *session, size_t step, Error *error);

bool lesson_is_at_end(const Session *session);
/* Finds the first page whose question is neither solved nor given up. Returns false if there is
 * none. */
bool lesson_open_question(const Session *session, Page *page);

#endif
