/* A lesson is any instance with a pause or a question. Cues take effect as the run passes them,
 * either way; in between, the user's own choices stand. */
#ifndef CHROMABIN_SESSION_LESSON_H
#define CHROMABIN_SESSION_LESSON_H

#include "chromabin/session/session.h"

/* Seeks, and obeys the cues in force. It fails, at the new step, if they name a player who cannot
 * pack the items. */
bool lesson_go_to(Session *session, size_t step, Error *error);
/* Asks the step's question, if it has one that is not answered. */
void lesson_ask(Session *session);
/* The first step after this one, up to `limit`, that has a pause or a question; 0 if none has. */
size_t lesson_next_stop(const Session *session, size_t limit);
bool lesson_is_finished(const Session *session);

#endif
