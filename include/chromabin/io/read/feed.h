/* Reading an input while it arrives: the lines of a .cbp file or a playlist, or a table's rows.
 * The caller does the I/O. The items are those that content.h finds in the whole text, except
 * where only a later line could settle a doubt. */
#ifndef CHROMABIN_IO_READ_FEED_H
#define CHROMABIN_IO_READ_FEED_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"

typedef struct Feed Feed;

typedef enum {
    FEED_WAITING,  /* there is no whole record yet */
    FEED_TAKEN,    /* one line or record was read, and appended any number of items */
    FEED_BAD_LINE, /* it is left out whole; the error starts with "file:line: " */
    FEED_FATAL,    /* no line can ever be read; each later call says the same */
    FEED_ENDED
} FeedStatus;

/* The path and the options are copied; what the options point to must outlive the feed. */
Feed *feed_open(const char *path, const ReadOptions *options);
/* The bytes may start and stop anywhere. */
void feed_give(Feed *feed, const char *bytes, size_t length);
/* No more will come, so a last line needs no newline. */
void feed_end(Feed *feed);

/* No more is wanted. A last line without its end may be half written, so it is not read. Returns
 * its number, or 0 if there is none. */
size_t feed_break_off(Feed *feed);
FeedStatus feed_next(Feed *feed, Error *error);
/* The same valid instance until the feed is closed. feed_next() appends to it, keeps its `reading`
 * up to date, and may multiply its unit, sizes and capacity by one factor. Only before the first
 * item can the capacity change otherwise. */
const Instance *feed_instance(const Feed *feed);
void feed_close(Feed *feed);

#endif
