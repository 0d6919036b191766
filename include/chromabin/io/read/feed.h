/* A FeedParser reads an input while it is still arriving. The input may be a .cbp file, a playlist
 * or a table, and the caller does the I/O. The parser finds the same items as read_bytes() finds in
 * the whole text, except where only a later line could resolve an ambiguity. A record is one line,
 * or several lines that a quote or a repeated group holds together. */
#ifndef CHROMABIN_IO_READ_FEED_H
#define CHROMABIN_IO_READ_FEED_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"

typedef struct FeedParser FeedParser;

typedef enum {
    FEED_WAITING,  /* No whole record has arrived yet. */
    FEED_TAKEN,    /* One record was read. It may have appended any number of items. */
    FEED_BAD_LINE, /* A whole record was left out. The error starts with "file:line: ". */
    FEED_FATAL,    /* No line can ever be read, and every later call returns this too. */
    FEED_ENDED
} FeedStatus;

/* Copies the path and the options. Whatever the options point to must outlive the parser. */
FeedParser *feed_open(const char *path, const ReadOptions *options);
/* Adds input. The bytes may start and stop anywhere, even within a character. */
void feed_add_bytes(FeedParser *feed, const char *bytes, size_t length);
/* Declares that no more bytes will come, so the last line needs no newline. */
void feed_end(FeedParser *feed);

/* Ends the input early. A last line without a newline may be half written, so it is not read.
 * Returns the number of that line, or 0 if there is no such line. */
size_t feed_stop_early(FeedParser *feed);
FeedStatus feed_next(FeedParser *feed, Error *error);
/* Returns the instance read so far, which stays valid and at the same address until the parser is
 * closed. feed_next() appends items, keeps `reading` up to date, and may multiply the unit, the
 * sizes and the capacity by one factor. The capacity can change in other ways only before the first
 * item. */
const Instance *feed_instance(const FeedParser *feed);
void feed_close(FeedParser *feed);

#endif
