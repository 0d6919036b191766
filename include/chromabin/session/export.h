/* An export of what is on show. The file appears whole or not at all. */
#ifndef CHROMABIN_SESSION_EXPORT_H
#define CHROMABIN_SESSION_EXPORT_H

#include "chromabin/export/export.h"
#include "chromabin/session/session.h"

/* All the lanes: at this step, or at every step if the format is a sequence. `notes` is that of
 * export_check(). */
bool save_picture(const Session *session, const ExportFormat *format, BinView view,
                  const char *path, Text *notes, Error *error);

#endif
