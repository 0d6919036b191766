#include "ui/oracle.h"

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
    Knowledge latest;
    bool finished;
};

void knowledge_free(Knowledge *knowledge)
{
    free(knowledge->whole.assignment);
    free(knowledge->lower);
    free(knowledge->upper);
    *knowledge = (Knowledge){0};
}

static bool is_wanted(void *context, const char *task, size_t done, size_t total)
{
    (void)task;
    (void)done;
    (void)total;
    return !atomic_load(&((Oracle *)context)->cancelled);
}

/* A packing's prefix packs the prefix, and each item left out saves at most one bin. */
static Knowledge knowledge_of(Optimum whole, size_t count)
{
    Knowledge knowledge = {whole, NEW(uint32_t, count + 1), NEW(uint32_t, count + 1)};
    for (size_t step = 1; step <= count; step++) {
        knowledge.upper[step] = MAX(knowledge.upper[step - 1], whole.assignment[step - 1] + 1);
        knowledge.lower[step] = (uint32_t)(whole.lower - MIN(whole.lower, count - step));
    }
    return knowledge;
}

static void solve_prefixes(Oracle *oracle, Knowledge *knowledge, const Progress *progress)
{
    size_t count = oracle->instance->count;
    double deadline = clock_now() + oracle->seconds / 2;
    for (size_t step = 1; step < count && !atomic_load(&oracle->cancelled); step++) {
        uint32_t *lower = &knowledge->lower[step], *upper = &knowledge->upper[step];
        *lower = MAX(*lower, lower[-1]);
        if (*lower == *upper)
            continue;
        Optimum prefix =
            optimum_solve(oracle->instance, step, (deadline - clock_now()) / 8, progress);
        *lower = MAX(*lower, (uint32_t)prefix.lower);
        *upper = MIN(*upper, (uint32_t)prefix.upper);
        free(prefix.assignment);
    }
}

static void publish(Oracle *oracle, Knowledge knowledge, bool finished)
{
    pthread_mutex_lock(&oracle->lock);
    knowledge_free(&oracle->latest);
    oracle->latest = knowledge;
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
        publish(oracle, knowledge_of(whole, count), false);
        whole = optimum_solve(oracle->instance, count, oracle->seconds, &progress);
    }
    Knowledge knowledge = knowledge_of(whole, count);
    if (count <= PREFIX_LIMIT)
        solve_prefixes(oracle, &knowledge, &progress);
    publish(oracle, knowledge, true);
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
    knowledge_free(&oracle->latest);
    instance_free(oracle->instance);
    free(oracle);
}

bool oracle_take(Oracle *oracle, Knowledge *knowledge, bool *finished)
{
    pthread_mutex_lock(&oracle->lock);
    bool has_news = oracle->latest.lower != NULL;
    if (has_news) {
        knowledge_free(knowledge);
        *knowledge = oracle->latest;
        oracle->latest = (Knowledge){0};
    }
    *finished = oracle->finished;
    pthread_mutex_unlock(&oracle->lock);
    return has_news;
}
