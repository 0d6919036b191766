/* This header provides --follow, which reads a pipe or a growing file while it is being written. A
 * TailInput fetches the bytes, as `tail -f` does, and an InputFollower passes them to a FeedParser.
 */
#ifndef CHROMABIN_IO_READ_FOLLOW_H
#define CHROMABIN_IO_READ_FOLLOW_H

#include "chromabin/base/error.h"
#include "chromabin/io/read/feed.h"

/* Reading from a TailInput never blocks. A pipe or a FIFO ends when its writers have closed it, and
 * a regular file on standard input ends at its last byte. A regular file that is opened by name
 * never ends. */

/* An input that has no descriptor to wait on is checked at this interval. */
#define TAIL_POLL_SECONDS 0.1

typedef struct TailInput TailInput;

typedef enum {
    TAIL_NOTHING, /* No new bytes have come yet. */
    TAIL_READ,    /* Bytes were read, and more may be ready at once. */
    TAIL_ENDED,
    /* Reading failed, or the file has shrunk, been replaced or been rewritten. Later reads return
     * TAIL_ENDED. */
    TAIL_FAILED,
} TailStatus;

/* Opens the path, where "-" means standard input. Returns NULL on failure. */
TailInput *tail_open(const char *path, Error *error);
/* Does nothing if `tail` is NULL. */
void tail_close(TailInput *tail);
/* Returns a descriptor that becomes readable when bytes arrive, or −1 if there is no such
 * descriptor, as for a regular file. */
int tail_descriptor(const TailInput *tail);
/* Appends the bytes that are ready, up to 256 kB. They may stop within a line or a character. */
TailStatus tail_read(TailInput *tail, Text *bytes, Error *error);

/* Returns when new bytes may have come, when a signal arrives, or when the time is up. */
void tail_wait(const TailInput *tail, double seconds);

/* Lets later reads ignore whatever is written from now on. */
void tail_limit(TailInput *tail);

/* The screen and `pack` both use an InputFollower. However the input ends, every whole line is
 * either read or reported. */

typedef struct {
    TailInput *tail;
    FeedParser *feed;
    Text bytes;
    bool is_stopping, has_ended;
    /* This line had no newline yet when following stopped. It is 0 if there was no such line. */
    size_t unfinished_line;
    Error failure; /* An error of `tail` waits here until the lines before it have been read. */
} InputFollower;

/* Opens the path, where "-" means standard input. Whatever the options point to must outlive the
 * Follower. */
bool follow_open(InputFollower *follow, const char *path, const ReadOptions *options, Error *error);
void follow_close(InputFollower *follow);

/* Works like feed_next() on the bytes that have come so far, and never waits. Sets `has_ended` when
 * it returns FEED_FATAL or FEED_ENDED. */
FeedStatus follow_next(InputFollower *follow, Error *error);

/* Makes the input end after the bytes that have been written so far. */
void follow_stop(InputFollower *follow);

#endif
