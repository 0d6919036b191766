/* Arrivals reads items that keep arriving from a pipe or a growing file, and collects them in an
 * instance. It skips bad lines and keeps a report of them. */
#ifndef CHROMABIN_SESSION_ARRIVALS_H
#define CHROMABIN_SESSION_ARRIVALS_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"

typedef struct Arrivals Arrivals;

/* Returns NULL on failure. The options must outlive the result. */
Arrivals *arrivals_open(const char *path, const ReadOptions *options, Error *error);
void arrivals_close(Arrivals *arrivals);
/* Returns the descriptor on which to wait for input; see tail_descriptor(). */
int arrivals_descriptor(const Arrivals *arrivals);
/* Reads the lines that have arrived, and never waits. Returns whether there were any. */
bool arrivals_read(Arrivals *arrivals);
/* Reads all that has been written so far, so that no bad line goes unreported, and then ends the
 * input. */
void arrivals_stop(Arrivals *arrivals);
bool arrivals_has_ended(const Arrivals *arrivals);

/* Returns all the items that have arrived so far. */
const Instance *arrivals_instance(const Arrivals *arrivals);
/* Appends the items from `first` on to another instance. After a failure, that instance can only be
 * freed. */
bool arrivals_append(const Arrivals *arrivals, size_t first, Instance *instance, Error *error);

/* Counts the problems, which are the bad lines and a failure that ended the input. */
size_t arrivals_problems(const Arrivals *arrivals);
const char *arrivals_last_problem(const Arrivals *arrivals);
/* Returns the first hundred problems, a line each. */
const char *arrivals_report(const Arrivals *arrivals);

#endif
