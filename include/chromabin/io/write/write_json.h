/* Results as JSON.
 * Errors of the stream are left in it, for the caller's ferror() or fclose(). */
#ifndef CHROMABIN_IO_WRITE_WRITE_JSON_H
#define CHROMABIN_IO_WRITE_WRITE_JSON_H

#include "chromabin/core/history.h"
#include "chromabin/io/write/run_result.h"

#include <stdio.h>

void write_run_json(FILE *out, const RunResult *result);
/* One line for each item. Stops early if the stream fails. `failures` are of the user's invariant,
 * or NULL if there is none. */
void write_trace_json(FILE *out, const History *history, const Player *player,
                      const Failures *failures);
void write_opt_json(FILE *out, const Instance *instance, size_t lower, size_t upper,
                    const BinId *assignment);

#endif
