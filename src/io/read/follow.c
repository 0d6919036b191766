#include "chromabin/io/read/follow.h"

#include "chromabin/io/read/content.h"

#include <string.h>

bool follow_open(Follow *follow, const char *path, const ReadOptions *options, Error *error)
{
    *follow = (Follow){.tail = tail_open(path, error)};
    if (follow->tail)
        follow->feed = feed_open(strcmp(path, "-") == 0 ? STANDARD_INPUT : path, options);
    return follow->tail != NULL;
}

void follow_close(Follow *follow)
{
    tail_close(follow->tail);
    feed_close(follow->feed);
    text_free(&follow->bytes);
}

void follow_stop(Follow *follow)
{
    if (!follow->is_stopping)
        tail_limit(follow->tail);
    follow->is_stopping = true;
}

/* False if there is nothing new for the feed. */
static bool fetch(Follow *follow)
{
    text_clear(&follow->bytes);
    TailStatus status = tail_read(follow->tail, &follow->bytes, &follow->failure);
    if (status == TAIL_READ)
        feed_give(follow->feed, follow->bytes.chars, follow->bytes.length);
    else if (status == TAIL_ENDED)
        feed_end(follow->feed);
    else if (status == TAIL_FAILED || follow->is_stopping)
        follow->unfinished_line = feed_break_off(follow->feed);
    else
        return false;
    return true;
}

FeedStatus follow_next(Follow *follow, Error *error)
{
    FeedStatus status = feed_next(follow->feed, error);
    if (status == FEED_WAITING && fetch(follow))
        status = feed_next(follow->feed, error);
    if (status == FEED_ENDED && *follow->failure.message) {
        *error = follow->failure;
        status = FEED_FATAL;
    }
    follow->has_ended = status == FEED_FATAL || status == FEED_ENDED;
    return status;
}
