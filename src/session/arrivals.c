#include "chromabin/session/follow.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/builder.h"
#include "chromabin/io/read/feed.h"

#include <stdlib.h>
#include <string.h>

enum { REPORT_LIMIT = 100 };

struct Follow {
    Tail *tail;
    Feed *feed;
    bool has_ended;
    size_t problems;
    Error last_problem;
    Text report;
};

Follow *follow_open(const char *path, const ReadOptions *options, Error *error)
{
    Tail *tail = tail_open(path, error);
    if (!tail)
        return NULL;
    Follow *follow = NEW(Follow, 1);
    follow->tail = tail;
    follow->feed = feed_open(strcmp(path, "-") == 0 ? "stdin" : path, options);
    return follow;
}

void follow_close(Follow *follow)
{
    tail_close(follow->tail);
    feed_close(follow->feed);
    text_free(&follow->report);
    free(follow);
}

int follow_descriptor(const Follow *follow)
{
    return tail_descriptor(follow->tail);
}

static void note_problem(Follow *follow, const Error *problem)
{
    follow->last_problem = *problem;
    if (follow->problems++ < REPORT_LIMIT)
        text_add(&follow->report, "%s\n", problem->message);
}

static void take_lines(Follow *follow)
{
    Error problem;
    for (FeedStatus status;
         !follow->has_ended && (status = feed_next(follow->feed, &problem)) != FEED_WAITING;) {
        if (status == FEED_BAD_LINE || status == FEED_FATAL)
            note_problem(follow, &problem);
        follow->has_ended = status == FEED_FATAL || status == FEED_ENDED;
    }
}

bool follow_read(Follow *follow)
{
    Text bytes = {0};
    Error problem;
    TailStatus status =
        follow->has_ended ? TAIL_NOTHING : tail_read(follow->tail, &bytes, &problem);
    if (bytes.length > 0)
        feed_give(follow->feed, bytes.chars, bytes.length);
    if (status == TAIL_FAILED)
        note_problem(follow, &problem);
    if (status == TAIL_FAILED || status == TAIL_ENDED)
        feed_end(follow->feed);
    take_lines(follow);
    text_free(&bytes);
    return status != TAIL_NOTHING;
}

bool follow_has_ended(const Follow *follow)
{
    return follow->has_ended;
}

const Instance *follow_instance(const Follow *follow)
{
    return feed_instance(follow->feed);
}

bool follow_append(const Follow *follow, size_t first, Instance *instance, Error *error)
{
    const Instance *source = follow_instance(follow);
    Builder builder = builder_start(instance);
    bool ok = true;
    for (size_t i = first; ok && i < source->count; i++) {
        ColorId color = source->colors[i];
        const char *name = instance_item_name(source, i);
        Ratio size = {size_copy(&instance->pool, source->sizes[i]),
                      size_copy(&instance->pool, source->unit)};
        ok = builder_add(&builder,
                         color == UNCOLORED
                             ? color
                             : instance_color(instance, instance_color_name(source, color)),
                         size, error);
        if (ok && name)
            instance_name_item(instance, instance->count - 1, name, strlen(name));
    }
    builder_finish(&builder);
    return ok;
}

size_t follow_problems(const Follow *follow)
{
    return follow->problems;
}

const char *follow_last_problem(const Follow *follow)
{
    return follow->last_problem.message;
}

const char *follow_report(const Follow *follow)
{
    return text_string(&follow->report);
}
