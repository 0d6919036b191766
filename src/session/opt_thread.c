/* This file runs the search for OPT in a POSIX thread. The thread publishes its latest bounds under
 * a lock, and the main thread takes them whenever it polls. PrefixBounds holds bounds on OPT for
 * the prefixes of the items. */
#include "chromabin/session/opt_thread.h"

#include "chromabin/base/memory.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>

struct OptThread {
    pthread_t thread;
    Instance *instance;
    double seconds;
    atomic_bool cancelled;
    pthread_mutex_t lock; /* The lock guards `latest` and `finished`. */
    PrefixBounds latest;
    bool finished;
};

static bool should_continue(void *context, const char *task, size_t done, size_t total)
{
    (void)task;
    (void)done;
    (void)total;
    return !atomic_load(&((OptThread *)context)->cancelled);
}

static void publish(void *context, PrefixBounds bounds, bool finished)
{
    OptThread *thread = context;
    pthread_mutex_lock(&thread->lock);
    prefix_bounds_free(&thread->latest);
    thread->latest = bounds;
    thread->finished = finished;
    pthread_mutex_unlock(&thread->lock);
}

static void *run_search(void *context)
{
    OptThread *thread = context;
    prefix_bounds_search(thread->instance, thread->seconds, &(Progress){should_continue, thread},
                         publish);
    return NULL;
}

OptThread *opt_thread_start(const Instance *instance, double seconds)
{
    OptThread *thread = NEW(OptThread, 1);
    thread->instance = instance_copy(instance);
    thread->seconds = seconds;
    atomic_init(&thread->cancelled, false);
    pthread_mutex_init(&thread->lock, NULL);
    /* Signals are for the thread that waits for keys. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    bool started = pthread_create(&thread->thread, NULL, run_search, thread) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (started)
        return thread;
    instance_free(thread->instance);
    free(thread);
    return NULL;
}

void opt_thread_stop(OptThread *thread)
{
    if (!thread)
        return;
    atomic_store(&thread->cancelled, true);
    pthread_join(thread->thread, NULL);
    pthread_mutex_destroy(&thread->lock);
    prefix_bounds_free(&thread->latest);
    instance_free(thread->instance);
    free(thread);
}

/* Moves the latest bounds into `bounds`, and returns whether there were any new ones. */
bool opt_thread_take(OptThread *thread, PrefixBounds *bounds, bool *finished)
{
    pthread_mutex_lock(&thread->lock);
    bool has_news = thread->latest.lower != NULL;
    if (has_news) {
        prefix_bounds_free(bounds);
        *bounds = thread->latest;
        thread->latest = (PrefixBounds){0};
    }
    *finished = thread->finished;
    pthread_mutex_unlock(&thread->lock);
    return has_news;
}
