/* Extended M3U playlists: "#EXTINF:seconds,artist - title" above each path. */
#ifndef CHROMABIN_IO_READ_READ_M3U_H
#define CHROMABIN_IO_READ_READ_M3U_H

#include "io/read/reader.h"

typedef struct {
    Reader *reader;
    bool expects_path;
} Playlist;

bool looks_like_m3u(const Reader *reader);
bool playlist_start(Playlist *playlist, Reader *reader);
bool playlist_take_line(Playlist *playlist, Slice line);
/* Reads the reader's whole text. */
bool read_m3u(Reader *reader);

#endif
