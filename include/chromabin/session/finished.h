/* The bundled lessons that the user has finished, kept from one run to the next. Each is an empty
 * file in $XDG_STATE_HOME/chromabin/finished, so there is no content to damage, and two programs
 * cannot undo each other's work. A state that cannot be read or written counts as empty. */
#ifndef CHROMABIN_SESSION_FINISHED_H
#define CHROMABIN_SESSION_FINISHED_H

#include <stdbool.h>

/* Does nothing unless `lesson` is the name of a bundled lesson. */
void finished_add(const char *lesson);
bool finished_has(const char *lesson);

#endif
