/* Taking a lesson: turning its pages, answering its questions, and doing its tasks. The quiz is a
 * lesson that asks about every item. Cues take
 * effect as the run passes them, either way; in between, the user's own choices stand. */
#ifndef CHROMABIN_SESSION_LESSON_H
#define CHROMABIN_SESSION_LESSON_H

#include "chromabin/lesson/question.h"
#include "chromabin/session/session.h"

Page lesson_page(const Session *session);

/* These two seek, and obey the cues in force. They fail, at the new place, if those name a player
 * who cannot pack the items. */
bool lesson_turn_to(Session *session, size_t step, size_t page, Error *error);
/* To a step's first page; or within another instance, while a page shows one. */
bool lesson_go_to(Session *session, size_t step, Error *error);
/* The first step after this one, up to `limit`, at which playback stops; 0 if there is none. */
size_t lesson_next_stop(const Session *session, size_t limit);

/* The right answer that was given to the page's question, or NULL. */
const char *lesson_solution(const Session *session);
/* Takes a try at the page's question; the first one counts. Fails if it is no try at all. */
bool lesson_answer(Session *session, const char *answer, Error *error);
/* "✓ Yes, bin 2." or "✗ Not 5.", and why. Returns whether the answer is right. */
bool lesson_write_verdict(Text *text, const Session *session, const char *answer);
/* After a right answer to an 'ask:', shows the item in that bin until the page is turned. */
bool lesson_land(Session *session, const char *answer, Error *error);
bool lesson_has_landed(const Session *session);
/* Shows the task's position after these items. Once they decide it, they count as a try. */
bool lesson_send(Session *session, const char *letters, Error *error);
/* The letters of the items that stand sent in the page's task. */
Letters lesson_sent(const Session *session);
/* Solves the page's question, as no try of the student's. Fails if no answer is found. */
bool lesson_show_answer(Session *session, Error *error);

TaskState lesson_task_state(const Session *session);

/* From this step, or from the start if the run is over. */
bool quiz_start(Session *session, Error *error);
/* To a step's question; past the last item, the quiz is over. */
bool quiz_go_to(Session *session, size_t step, Error *error);

bool lesson_is_at_end(const Session *session);
/* The first page whose question is neither solved nor given up. False if there is none. */
bool lesson_open_question(const Session *session, Page *page);

#endif
