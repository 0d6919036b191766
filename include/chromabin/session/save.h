/* This header saves what a session shows, as a .cbp file or as a picture. Each file is written
 * whole or not at all. It also remembers which bundled lessons the user has finished. */
#ifndef CHROMABIN_SESSION_SAVE_H
#define CHROMABIN_SESSION_SAVE_H

#include "chromabin/export/export.h"
#include "chromabin/session/session.h"

#include <stdbool.h>

/* Returns a copy of the instance that opens to the runs now shown. A file cannot name a program, so
 * each program's moves go in as a recording of its own. */
Instance *save_snapshot(const Session *session);
/* Returns whether the players now shown are the players that the lesson names here, so that saving
 * leaves its cues as they are. */
bool save_follows_lesson(const Session *session);
/* Writes the snapshot as a .cbp file. */
bool save_session(Session *session, const char *path, Error *error);

/* Exports all the runs at this step, or at every step if the format is a sequence. `notes` is
 * passed to export_check(). */
bool save_picture(const Session *session, const ExportFormat *format, const char *path, Text *notes,
                  Error *error);

/* Each finished lesson is an empty file in $XDG_STATE_HOME/chromabin/finished. So there is no
 * content to damage, and two programs cannot undo each other's work. A folder that cannot be read
 * or written counts as empty. */

/* Does nothing unless `lesson` is the name of a bundled lesson. */
void finished_add(const char *lesson);
bool finished_has(const char *lesson);

#endif
