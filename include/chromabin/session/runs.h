#ifndef CHROMABIN_SESSION_RUNS_H
#define CHROMABIN_SESSION_RUNS_H

#include "chromabin/picture/looks.h"
#include "chromabin/picture/run.h"
#include "chromabin/players/player.h"
#include "chromabin/session/opt_thread.h"

/* An instance and its runs side by side, at one step, with the search for its OPT. */

/* Set `progress` and `opt_seconds`, and zero the rest.
 *
 * A person who has yet to pack an item is on show alone, at that item. So every step up to
 * runs_last_step() exists in every lane. */
typedef struct {
    const Progress *progress;
    double opt_seconds;

    const Instance *instance; /* borrowed */
    Looks looks;
    Condition *invariant; /* the user's; may be NULL */
    Run list[RUN_LIMIT];
    Run shadows[RUN_LIMIT]; /* at the step that a motion left; zeroed until there is one */
    size_t count, active;
    size_t step;
    unsigned generation; /* changes whenever a bin's number may mean another bin than before */

    OptThread *thread; /* NULL when it has nothing more to say */
    PrefixBounds optimum;
} Runs;

/* Runs the players on an instance and shows that at `step`. Changes nothing if it fails. */
bool runs_show(Runs *runs, const Instance *instance, const Lineup *lineup, size_t step,
               Error *error);
/* Judges this invariant in every lane from now on; none if it is NULL. Takes it over, and changes
 * nothing if it fails. */
bool runs_set_invariant(Runs *runs, Condition *invariant, Error *error);

void runs_free(Runs *runs);
void runs_seek(Runs *runs, size_t step);
void runs_activate(Runs *runs, size_t run);
/* Studies the lanes, and their shadows at `left` if that is another step. Returns whether there are
 * such shadows, which a very long run does without. */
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
/* What is proved about the OPT of the items up to a step. */
Range runs_optimum(const Runs *runs, size_t step);
/* The first step at which two lanes chose different bins; 0 if they never do. */
size_t runs_first_difference(const Runs *runs);
/* As run_nearest_onset(), of any lane; and that lane. */
size_t runs_nearest_onset(const Runs *runs, bool forward, size_t *run);
bool runs_have_violations(const Runs *runs);

/* Finding a step of the active run. */

/* What people look for, by name; NULL past the last. */
const char *find_offer(size_t index);

/* Seeks the nearest step after, or before, the one on show. The query is an offer, or an expression
 * that is to be true for some colors. Appends what is so at that step. To find none is an error. */
bool find_step(const Runs *runs, const char *query, bool forward, size_t *step, Text *what,
               Error *error);

#endif
