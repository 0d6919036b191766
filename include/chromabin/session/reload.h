/* Running a rule or a lesson again, at the same step, when its file is saved. */
#ifndef CHROMABIN_SESSION_RELOAD_H
#define CHROMABIN_SESSION_RELOAD_H

#include "chromabin/session/session.h"

/* Whether there is such a file. */
bool reload_is_possible(const Session *session);

bool reload_is_due(const Session *session);

/* Returns the name of a file that it has taken up, or NULL. A file that fails leaves the last good
 * run on show. */
const char *reload(Session *session);

/* Why a file's latest version is not on show; NULL if all are. */
const char *reload_trouble(const Session *session);

#endif
