#ifndef CHROMABIN_SESSION_SAVE_H
#define CHROMABIN_SESSION_SAVE_H

#include "chromabin/export/export.h"
#include "chromabin/session/session.h"

#include <stdbool.h>

/* Files of what is on show. Each appears whole or not at all. */

/* A copy of the instance that opens to the runs on show. A file cannot name a program, so each
 * program's moves go in as a recording of its own. */
Instance *save_snapshot(const Session *session);
/* Whether the players on show are those that a lesson names here, so that its cues stay as they
 * are. */
bool save_follows_lesson(const Session *session);
/* Writes the snapshot as a .cbp file. */
bool save_session(Session *session, const char *path, Error *error);

/* Exports all the lanes: at this step, or at every step if the format is a sequence. `notes` is
 * that of export_check(). */
bool save_picture(const Session *session, const ExportFormat *format, const char *path, Text *notes,
                  Error *error);

/* The bundled lessons that the user has finished, kept from one run to the next. Each is an empty
 * file in $XDG_STATE_HOME/chromabin/finished, so there is no content to damage, and two programs
 * cannot undo each other's work. A state that cannot be read or written counts as empty. */

/* Does nothing unless `lesson` is the name of a bundled lesson. */
void finished_add(const char *lesson);
bool finished_has(const char *lesson);

#endif
