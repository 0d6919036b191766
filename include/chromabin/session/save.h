/* Files of what is on show. Each appears whole or not at all. */
#ifndef CHROMABIN_SESSION_SAVE_H
#define CHROMABIN_SESSION_SAVE_H

#include "chromabin/session/session.h"

/* A copy of the instance that opens to the runs on show. A file cannot name a program, so each
 * program's moves go in as a recording of its own. */
Instance *save_snapshot(const Session *session);
/* Writes that as a .cbp file. */
bool save_session(Session *session, const char *path, Error *error);

#endif
