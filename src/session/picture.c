#include "chromabin/session/picture.h"

#include "chromabin/io/write/atomic_file.h"

bool save_picture(const Session *session, const ExportFormat *format, BinView view,
                  const char *path, Error *error)
{
    const Lane *lane = session_lane(session);
    AtomicFile file;
    if (!atomic_open(&file, path, error))
        return false;
    format->write(file.stream, &(Exhibit){&lane->moment, &lane->player, view});
    return atomic_commit(&file, error);
}
