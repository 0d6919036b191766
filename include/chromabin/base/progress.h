/* A long computation uses a Progress to tell the front end that it is still running, and to learn
 * whether it should stop. This header also has the clock for deadlines and animation. */
#ifndef CHROMABIN_BASE_PROGRESS_H
#define CHROMABIN_BASE_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    /* Returns false to stop the work. */
    bool (*report)(void *context, const char *task, size_t done, size_t total);
    void *context;
} Progress;

/* A front end shows progress once a task has lasted this long. */
#define PROGRESS_DELAY_SECONDS 0.4

/* A reader reports this task once, as 0 of 0, when it has waited a long time for a pipe. */
#define TASK_WAITING "waiting"

/* A loop over items reports once for this many items. */
enum { PROGRESS_STRIDE = 1 << 14 };

/* Reports progress, and returns false if the work should stop. A NULL progress never stops it. */
static inline bool progress_report(const Progress *progress, const char *task, size_t done,
                                   size_t total)
{
    return !progress || progress->report(progress->context, task, done, total);
}

/* Returns the time in seconds, on a clock that never goes back. */
double clock_now(void);

#endif
