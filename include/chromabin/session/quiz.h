/* "Where does this item go?" Any answer that the rule allows is right. */
#ifndef CHROMABIN_SESSION_QUIZ_H
#define CHROMABIN_SESSION_QUIZ_H

#include "chromabin/session/session.h"

/* From this step, or from the start if the run is over. */
bool quiz_start(Session *session, Error *error);
void quiz_stop(Session *session);
/* Judges the answer, says why, and packs the item. Returns whether it was right. */
bool quiz_answer(Session *session, BinId answer, Text *feedback);

#endif
