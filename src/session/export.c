#include "chromabin/session/export.h"

#include "chromabin/io/write/atomic_file.h"

static Show show_of(const Runs *runs, const ExportFormat *format, Staging staging)
{
    Show show = {
        .lineup = runs_lineup(runs), .is_sequence = format->is_sequence, .staging = staging};
    show.first = show.is_sequence ? 0 : runs->step;
    show.last = show.is_sequence ? runs_last_step(runs) : runs->step;
    for (size_t i = 0; i < runs->count; i++) {
        show.histories[i] = runs->lanes[i].history;
        show.named[i] = runs->lanes[i].player;
    }
    return show;
}

bool save_picture(const Session *session, const ExportFormat *format, BinView view,
                  const char *path, Text *notes, Error *error)
{
    Show show = show_of(&session->runs, format,
                        (Staging){.view = view, .overlay = session->staging.overlay});
    AtomicFile file;
    if (!export_check(format, &show, notes, error) || !atomic_open(&file, path, error))
        return false;
    format->write(file.stream, &show);
    return atomic_commit(&file, error);
}
