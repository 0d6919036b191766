/* This file collects the items that keep arriving from a pipe or a growing file, and notes the
 * lines that could not be read. */
#include "chromabin/session/arrivals.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/builder.h"
#include "chromabin/io/read/feed.h"
#include "chromabin/io/read/follow.h"

#include <stdlib.h>
#include <string.h>

enum { REPORT_LIMIT = 100 };

struct Arrivals {
    InputFollower follow;
    size_t problems;
    Error last_problem;
    Text report;
};

Arrivals *arrivals_open(const char *path, const ReadOptions *options, Error *error)
{
    Arrivals *arrivals = NEW(Arrivals, 1);
    if (follow_open(&arrivals->follow, path, options, error))
        return arrivals;
    free(arrivals);
    return NULL;
}

void arrivals_close(Arrivals *arrivals)
{
    follow_close(&arrivals->follow);
    text_free(&arrivals->report);
    free(arrivals);
}

int arrivals_descriptor(const Arrivals *arrivals)
{
    return tail_descriptor(arrivals->follow.tail);
}

static void note_problem(Arrivals *arrivals, const Error *problem)
{
    arrivals->last_problem = *problem;
    if (arrivals->problems++ < REPORT_LIMIT)
        text_add(&arrivals->report, "%s\n", problem->message);
}

/* Reads the lines that have arrived, without waiting, and returns whether there were any. */
bool arrivals_read(Arrivals *arrivals)
{
    /* This limit gives the keys their turn while lines pour in. */
    enum { LINES_AT_ONCE = 20000 };
    size_t taken = 0;
    for (Error problem; !arrivals->follow.has_ended && taken < LINES_AT_ONCE; taken++) {
        FeedStatus status = follow_next(&arrivals->follow, &problem);
        if (status == FEED_WAITING)
            break;
        if (status == FEED_BAD_LINE || status == FEED_FATAL)
            note_problem(arrivals, &problem);
    }
    return taken > 0;
}

void arrivals_stop(Arrivals *arrivals)
{
    follow_stop(&arrivals->follow);
    while (!arrivals->follow.has_ended)
        arrivals_read(arrivals);
}

bool arrivals_has_ended(const Arrivals *arrivals)
{
    return arrivals->follow.has_ended;
}

const Instance *arrivals_instance(const Arrivals *arrivals)
{
    return feed_instance(arrivals->follow.feed);
}

/* Appends the arrived items from `first` on to another instance, in that instance's own colors and
 * unit of size. */
bool arrivals_append(const Arrivals *arrivals, size_t first, Instance *instance, Error *error)
{
    const Instance *source = arrivals_instance(arrivals);
    Builder builder = builder_start(instance);
    bool ok = true;
    for (size_t i = first; ok && i < source->count; i++) {
        ColorId color = source->colors[i];
        const char *name = instance_item_name(source, i);
        Ratio size = {size_copy(&instance->pool, source->sizes[i]),
                      size_copy(&instance->pool, source->unit)};
        if (color != UNCOLORED)
            color = instance_color(instance, instance_color_name(source, color));
        ok = builder_add(&builder, color, size, error);
        if (ok && name)
            instance_name_item(instance, instance->count - 1, name, strlen(name));
    }
    builder_finish(&builder);
    return ok;
}

size_t arrivals_problems(const Arrivals *arrivals)
{
    return arrivals->problems;
}

const char *arrivals_last_problem(const Arrivals *arrivals)
{
    return arrivals->last_problem.message;
}

const char *arrivals_report(const Arrivals *arrivals)
{
    return text_string(&arrivals->report);
}
