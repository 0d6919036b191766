/* When the user saves the file of a Lua rule or of a lesson, the session reads it again and stays
 * at the same step. */
#ifndef CHROMABIN_SESSION_RELOAD_H
#define CHROMABIN_SESSION_RELOAD_H

#include "chromabin/session/session.h"

/* Returns whether the session has a file that could be reloaded. */
bool reload_is_possible(const Session *session);

bool reload_is_due(const Session *session);

/* Reloads one changed file, and returns its name. If that fails, it returns NULL, and the last good
 * run is still shown. */
const char *reload(Session *session);

/* Returns the reason why a file's latest version is not shown, or NULL if every file is up to date.
 */
const char *reload_error(const Session *session);

#endif
