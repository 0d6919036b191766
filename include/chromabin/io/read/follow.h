/* Following a pipe or a growing file, for the screen and for pack: a tail's bytes go to a feed.
 * However it ends, each whole line is taken or reported. */
#ifndef CHROMABIN_IO_READ_FOLLOW_H
#define CHROMABIN_IO_READ_FOLLOW_H

#include "chromabin/io/read/feed.h"
#include "chromabin/io/read/tail.h"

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
