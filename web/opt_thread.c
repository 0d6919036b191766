/* This file implements opt_thread.h, the background search for OPT, for the web page. Threads need
 * HTTP headers that file:// and most servers cannot send, so a web worker runs a second copy of the
 * program instead. The worker receives a .cbp file, and answers with Reports. */
#include "chromabin/session/opt_thread.h"

#include "chromabin/base/memory.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/write/writers.h"

#include <emscripten.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Optimum whole; /* The pointer to its assignment is not valid in a Report. */
    bool finished;
    uint32_t numbers[]; /* The assignment comes first, then `lower`, then `upper`. */
} Report;

/* clang-format off */
EM_JS(int, worker_start, (const char *file, size_t length, double seconds),
      { return Module.searches.start(HEAPU8.slice(file, file + length), seconds); })
EM_JS(void, worker_stop, (int worker), { Module.searches.stop(worker); })
EM_JS(bool, worker_has_failed, (int worker), { return Module.searches.hasFailed(worker); })
EM_JS(bool, worker_take, (int worker, Report *report),
      { return Module.searches.take(worker, HEAPU8.subarray(report)); })
EM_JS(void, worker_post, (const Report *report, size_t length),
      { postMessage(HEAPU8.slice(report, report + length)); })
/* clang-format on */

struct OptThread {
    int worker;
    size_t count;
};

static size_t report_length(size_t count)
{
    return sizeof(Report) + (3 * count + 2) * sizeof(uint32_t);
}

OptThread *opt_thread_start(const Instance *instance, double seconds)
{
    Instance items = *instance;
    items.cue_count = 0;
    items.adversary = (Adversary){0};
    char *file = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&file, &length);
    if (!out)
        return NULL;
    write_cbp(out, &items);
    fclose(out);
    OptThread *thread = NEW(OptThread, 1);
    *thread = (OptThread){worker_start(file, length, seconds), instance->count};
    free(file);
    return thread;
}

void opt_thread_stop(OptThread *thread)
{
    if (thread)
        worker_stop(thread->worker);
    free(thread);
}

bool opt_thread_take(OptThread *thread, PrefixBounds *bounds, bool *finished)
{
    size_t count = thread->count;
    Report *report = memory_resize(NULL, report_length(count), 1);
    bool has_news = worker_take(thread->worker, report);
    *finished = has_news ? report->finished : worker_has_failed(thread->worker);
    if (has_news) {
        const uint32_t *lower = report->numbers + count, *upper = lower + count + 1;
        prefix_bounds_free(bounds);
        *bounds = (PrefixBounds){report->whole, memory_copy(lower, count + 1, sizeof *lower),
                                 memory_copy(upper, count + 1, sizeof *upper)};
        bounds->whole.assignment = memory_copy(report->numbers, count, sizeof(BinId));
    }
    free(report);
    return has_news;
}

/* The rest of the file runs in the worker, which the page terminates when it is no longer
 * needed. */

static bool go_on(void *context, const char *task, size_t done, size_t total)
{
    (void)context;
    (void)task;
    (void)done;
    (void)total;
    return true;
}

static void publish(void *context, PrefixBounds bounds, bool finished)
{
    size_t count = ((const Instance *)context)->count;
    Report *report = memory_resize(NULL, report_length(count), 1);
    *report = (Report){bounds.whole, finished};
    memcpy(report->numbers, bounds.whole.assignment, count * sizeof(BinId));
    memcpy(report->numbers + count, bounds.lower, (count + 1) * sizeof(uint32_t));
    memcpy(report->numbers + 2 * count + 1, bounds.upper, (count + 1) * sizeof(uint32_t));
    worker_post(report, report_length(count));
    free(report);
    prefix_bounds_free(&bounds);
}

/* Searches for the optimum of the items in `file`, posts Reports, and frees `file`. */
EMSCRIPTEN_KEEPALIVE bool search_for_opt(char *file, size_t length, double seconds)
{
    InstanceList list = {0};
    Error error;
    bool ok = read_bytes("items.cbp", file, length, &(ReadOptions){0}, &list, &error);
    free(file);
    if (ok)
        prefix_bounds_search(list.instances[0], seconds, &(Progress){go_on, list.instances[0]},
                             publish);
    instance_list_free(&list);
    return ok;
}
