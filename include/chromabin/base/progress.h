/* How long work tells a front end that it is still going, and learns that it should stop. */
#ifndef CHROMABIN_BASE_PROGRESS_H
#define CHROMABIN_BASE_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    /* Returns false to stop the work. */
    bool (*report)(void *context, const char *task, size_t done, size_t total);
    void *context;
} Progress;

/* A front end shows a wait once it has lasted this long. */
#define PATIENT_SECONDS 0.4

/* The task of a reader that has long been waiting for a pipe. It is reported once, as 0 of 0. */
#define TASK_WAITING "waiting"

/* Loops over items report once in this many. */
enum { PROGRESS_STRIDE = 1 << 14 };

/* A NULL progress never stops. */
static inline bool progress_report(const Progress *progress, const char *task, size_t done,
                                   size_t total)
{
    return !progress || progress->report(progress->context, task, done, total);
}

/* The time, for deadlines and animation. */

/* Seconds on a clock that never goes back. */
double clock_now(void);

#endif
