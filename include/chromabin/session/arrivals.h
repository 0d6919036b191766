/* Items that keep arriving, from a pipe or a growing file. */
#ifndef CHROMABIN_SESSION_FOLLOW_H
#define CHROMABIN_SESSION_FOLLOW_H

#include "chromabin/core/instance.h"
#include "chromabin/io/read/read_options.h"
#include "chromabin/io/read/tail.h"

typedef struct Follow Follow;

/* The options must outlive it. NULL on failure. */
Follow *follow_open(const char *path, const ReadOptions *options, Error *error);
void follow_close(Follow *follow);
/* As tail_descriptor(). */
int follow_descriptor(const Follow *follow);
/* Reads what has come, and never waits. Returns whether there was anything. */
bool follow_read(Follow *follow);
bool follow_has_ended(const Follow *follow);

/* All the items so far. */
const Instance *follow_instance(const Follow *follow);
/* Appends those from `first` on to another instance. After a failure that is fit only to be freed.
 */
bool follow_append(const Follow *follow, size_t first, Instance *instance, Error *error);

/* The bad lines, and a failure that ended the input. */
size_t follow_problems(const Follow *follow);
const char *follow_last_problem(const Follow *follow);
/* The first hundred of them, a line each. */
const char *follow_report(const Follow *follow);

#endif
