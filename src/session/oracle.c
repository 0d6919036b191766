#include "chromabin/session/oracle.h"

#include "chromabin/base/memory.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>

/* Up to this many items, each prefix is solved too. */
enum { PREFIX_LIMIT = 400 };

struct Oracle {
    pthread_t thread;
    Instance *instance;
    double seconds;
    atomic_bool cancelled;
    pthread_mutex_t lock; /* of the two below */
    PrefixBounds latest;
    bool finished;
};

static bool is_wanted(void *context, const char *task, size_t done, size_t total)
{
    (void)task;
    (void)done;
    (void)total;
    return !atomic_load(&((Oracle *)context)->cancelled);
}

static void publish(Oracle *oracle, PrefixBounds bounds, bool finished)
{
    pthread_mutex_lock(&oracle->lock);
    prefix_bounds_free(&oracle->latest);
    oracle->latest = bounds;
    oracle->finished = finished;
    pthread_mutex_unlock(&oracle->lock);
}

static void *work(void *context)
{
    Oracle *oracle = context;
    const Progress progress = {is_wanted, oracle};
    size_t count = oracle->instance->count;
    Optimum whole = optimum_solve(oracle->instance, count, 0, &progress);
    if (whole.lower < whole.upper && count <= SEARCH_ITEM_LIMIT) {
        publish(oracle, prefix_bounds_of(whole, count), false);
        whole = optimum_solve(oracle->instance, count, oracle->seconds, &progress);
    }
    PrefixBounds bounds = prefix_bounds_of(whole, count);
    if (count <= PREFIX_LIMIT)
        prefix_bounds_tighten(&bounds, oracle->instance, oracle->seconds / 2, &progress);
    publish(oracle, bounds, true);
    return NULL;
}

Oracle *oracle_start(const Instance *instance, double seconds)
{
    Oracle *oracle = NEW(Oracle, 1);
    oracle->instance = instance_copy(instance);
    oracle->seconds = seconds;
    atomic_init(&oracle->cancelled, false);
    pthread_mutex_init(&oracle->lock, NULL);
    /* Signals are for the thread that waits for keys. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    bool started = pthread_create(&oracle->thread, NULL, work, oracle) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (started)
        return oracle;
    instance_free(oracle->instance);
    free(oracle);
    return NULL;
}

void oracle_stop(Oracle *oracle)
{
    if (!oracle)
        return;
    atomic_store(&oracle->cancelled, true);
    pthread_join(oracle->thread, NULL);
    pthread_mutex_destroy(&oracle->lock);
    prefix_bounds_free(&oracle->latest);
    instance_free(oracle->instance);
    free(oracle);
}

bool oracle_take(Oracle *oracle, PrefixBounds *bounds, bool *finished)
{
    pthread_mutex_lock(&oracle->lock);
    bool has_news = oracle->latest.lower != NULL;
    if (has_news) {
        prefix_bounds_free(bounds);
        *bounds = oracle->latest;
        oracle->latest = (PrefixBounds){0};
    }
    *finished = oracle->finished;
    pthread_mutex_unlock(&oracle->lock);
    return has_news;
}
