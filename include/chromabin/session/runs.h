/* Runs holds the runs of several players on one instance, side by side and at the same step. It
 * also holds the search for the instance's OPT. One of the runs is active: edits and Find apply to
 * that run. */
#ifndef CHROMABIN_SESSION_RUNS_H
#define CHROMABIN_SESSION_RUNS_H

#include "chromabin/picture/looks.h"
#include "chromabin/picture/run.h"
#include "chromabin/players/player.h"
#include "chromabin/session/opt_thread.h"

/* To initialize it, set `progress` and `opt_seconds`, and zero the rest. A person who has yet to
 * pack an item is shown alone, at that item. So every step up to runs_last_step() exists in every
 * run. */
typedef struct {
    const Progress *progress;
    double opt_seconds;

    const Instance *instance; /* This is borrowed. */
    Looks looks;
    Condition *invariant; /* This is the user's own invariant, or NULL. */
    Run list[RUN_LIMIT];
    Run shadows[RUN_LIMIT]; /* These copies are at the step where an animation began; they start
                               zeroed. */
    size_t count, active;
    size_t step;
    unsigned generation; /* This changes whenever a bin's number may now mean another bin. */

    OptThread *thread; /* This is NULL unless a search is under way. */
    PrefixBounds optimum;
} Runs;

/* Runs the players on an instance and shows that at `step`. Changes nothing if it fails. */
bool runs_show(Runs *runs, const Instance *instance, const Lineup *lineup, size_t step,
               Error *error);
/* Checks this invariant in every run from now on, or none if it is NULL. Takes the invariant over,
 * and changes nothing if it fails. */
bool runs_set_invariant(Runs *runs, Condition *invariant, Error *error);

void runs_free(Runs *runs);
void runs_seek(Runs *runs, size_t step);
void runs_activate(Runs *runs, size_t run);
/* Calls run_analyze() on each run. If an animation began at another step, `left`, it also prepares
 * the shadows at that step. Returns whether it did so; a very long run gets no shadows. */
bool runs_study(Runs *runs, Presentation presentation, size_t left);
/* Takes in what the search for OPT has found. Returns whether anything changed. */
bool runs_poll(Runs *runs);

static inline const Run *runs_active(const Runs *runs)
{
    return &runs->list[runs->active];
}

static inline size_t runs_last_step(const Runs *runs)
{
    return runs->list[0].history->count;
}

static inline bool runs_await_person(const Runs *runs)
{
    return runs_last_step(runs) < runs->instance->count;
}

Lineup runs_lineup(const Runs *runs);
/* Returns the proved bounds on the OPT of the items up to a step. */
Range runs_optimum(const Runs *runs, size_t step);
/* Returns the first step at which two runs chose different bins, or 0 if they never do. */
size_t runs_first_difference(const Runs *runs);
/* Returns the nearest run_nearest_onset() among all the runs, and sets `run` to the run that has
 * it. */
size_t runs_nearest_onset(const Runs *runs, bool forward, size_t *run);
bool runs_have_violations(const Runs *runs);

/* The Find command looks for a step of the active run. */

/* Returns the name of a predefined query, such as "new bin", or NULL past the last. */
const char *find_preset_name(size_t index);

/* Finds the nearest matching step after or before the current step. The query is a predefined name,
 * or an expression that must be true for some colors. Appends a sentence about that step to `what`.
 * Fails if no step matches. */
bool find_step(const Runs *runs, const char *query, bool forward, size_t *step, Text *what,
               Error *error);

#endif
