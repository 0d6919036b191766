/* Extended M3U playlists: "#EXTINF:seconds,artist - title" above each path. */
#ifndef CHROMABIN_IO_READ_M3U_H
#define CHROMABIN_IO_READ_M3U_H

#include "io/read/reader.h"

typedef struct {
    Reader *reader;
    bool expects_path;
    Text artist;       /* of an #EXTART between tracks, which holds for all that follow */
    Text entry;        /* an #EXTINF with no artist, which may yet get one */
    size_t entry_line; /* 0 if there is none such */
} M3uReader;

bool looks_like_m3u(const Reader *reader);
bool m3u_start(M3uReader *m3u, Reader *reader);
bool m3u_take_line(M3uReader *m3u, Slice line);
/* Reads the reader's whole text. */
bool read_m3u(Reader *reader);

/* Due after the last line. */
bool m3u_finish(M3uReader *m3u);
void m3u_free(M3uReader *m3u);

#endif
