#ifndef CHROMABIN_IO_READ_FOLLOW_H
#define CHROMABIN_IO_READ_FOLLOW_H

#include "chromabin/base/error.h"
#include "chromabin/io/read/feed.h"

/* The bytes of a pipe or a growing file, as they are written. Nothing here blocks.
 *
 * A pipe or a FIFO ends when its writers have left, and a regular file on standard input at its
 * end. A regular file that is named never ends. */

/* How soon to look again at a tail that has no descriptor to wait on. */
#define TAIL_POLL_SECONDS 0.1

typedef struct Tail Tail;

typedef enum {
    TAIL_NOTHING, /* yet */
    TAIL_READ,    /* and there may be more at once */
    TAIL_ENDED,
    TAIL_FAILED, /* also if a file has shrunk, or was replaced or rewritten; later reads give
                    TAIL_ENDED */
} TailStatus;

/* "-" is standard input. NULL on failure. */
Tail *tail_open(const char *path, Error *error);
/* Takes NULL. */
void tail_close(Tail *tail);
/* Is readable when there is news. −1 if there is none such, as for a regular file. */
int tail_descriptor(const Tail *tail);
/* Appends what is there, up to 256 kB. It may stop within a line or a character. */
TailStatus tail_read(Tail *tail, Text *bytes, Error *error);

/* Returns when there may be news, on a signal, or after that long. */
void tail_wait(const Tail *tail, double seconds);

/* What is written from now on need not be read. */
void tail_limit(Tail *tail);

/* Following a pipe or a growing file, for the screen and for pack: a tail's bytes go to a feed.
 * However it ends, each whole line is taken or reported. */

typedef struct {
    Tail *tail;
    Feed *feed;
    Text bytes;
    bool is_stopping, has_ended;
    size_t unfinished_line; /* that had no end yet when following stopped; else 0 */
    Error failure;          /* of the tail, which is told after the lines that came before it */
} Follow;

/* "-" is standard input. What the options point to must outlive it. */
bool follow_open(Follow *follow, const char *path, const ReadOptions *options, Error *error);
void follow_close(Follow *follow);

/* As feed_next(), with what has come by now. It never waits. After FEED_FATAL and FEED_ENDED,
 * `has_ended` is set. */
FeedStatus follow_next(Follow *follow, Error *error);

/* Lets it end with what has been written by now. */
void follow_stop(Follow *follow);

#endif
