/* These functions read extended M3U playlists, which have a line "#EXTINF:seconds,artist - title"
 * above each path. Each track becomes an item whose color is its artist. */
#ifndef CHROMABIN_IO_READ_M3U_H
#define CHROMABIN_IO_READ_M3U_H

#include "io/read/reader.h"

typedef struct {
    Reader *reader;
    bool expects_path;
    Text artist; /* An #EXTART line between tracks names the artist of all later tracks. */
    Text entry;  /* An #EXTINF line without an artist waits here, since an #EXTART may follow. */
    size_t entry_line; /* This is the line of the waiting entry, or 0 if no entry waits. */
} M3uReader;

bool looks_like_m3u(const Reader *reader);
bool m3u_start(M3uReader *m3u, Reader *reader);
bool m3u_take_line(M3uReader *m3u, Slice line);
/* Reads the reader's whole text. */
bool read_m3u(Reader *reader);

/* Adds the entry that is still waiting, if any. It must be called after the last line. */
bool m3u_finish(M3uReader *m3u);
void m3u_free(M3uReader *m3u);

#endif
