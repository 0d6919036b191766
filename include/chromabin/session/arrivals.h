/* Items that keep arriving, from a pipe or a growing file. */
#ifndef CHROMABIN_SESSION_ARRIVALS_H
#define CHROMABIN_SESSION_ARRIVALS_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"

typedef struct Arrivals Arrivals;

/* The options must outlive it. NULL on failure. */
Arrivals *arrivals_open(const char *path, const ReadOptions *options, Error *error);
void arrivals_close(Arrivals *arrivals);
/* As tail_descriptor(). */
int arrivals_descriptor(const Arrivals *arrivals);
/* Reads what has come, and never waits. Returns whether there was anything. */
bool arrivals_read(Arrivals *arrivals);
/* Reads what has been written by now, so that no bad line goes unreported, and no more. */
void arrivals_stop(Arrivals *arrivals);
bool arrivals_has_ended(const Arrivals *arrivals);

/* All the items so far. */
const Instance *arrivals_instance(const Arrivals *arrivals);
/* Appends those from `first` on to another instance. After a failure that is fit only to be freed.
 */
bool arrivals_append(const Arrivals *arrivals, size_t first, Instance *instance, Error *error);

/* The bad lines, and a failure that ended the input. */
size_t arrivals_problems(const Arrivals *arrivals);
const char *arrivals_last_problem(const Arrivals *arrivals);
/* The first hundred of them, a line each. */
const char *arrivals_report(const Arrivals *arrivals);

#endif
