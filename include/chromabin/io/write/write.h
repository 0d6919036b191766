/* Writing results. Errors of a stream are left in it, for the caller's ferror() or fclose(). */
#ifndef CHROMABIN_IO_WRITE_WRITE_H
#define CHROMABIN_IO_WRITE_WRITE_H

#include "chromabin/core/moment.h"
#include "chromabin/players/player.h"

#include <stdio.h>

/* A .cbp file that reads back as the same instance, cues, moves and comments included. */
void write_cbp(FILE *out, const Instance *instance);

/* One run of one player, for `chromabin run`. */
typedef struct {
    const Instance *instance;
    const char *player;
    const Outcome *outcome;
    Ratio lb1; /* in bins */
    size_t lb2, lower_bound;
} RunResult;

void write_run_json(FILE *out, const RunResult *result);
void write_run_csv_header(FILE *out);
void write_run_csv(FILE *out, const RunResult *result);
/* One line for each item. Stops early if the stream fails. */
void write_trace_json(FILE *out, const History *history, const Player *player);
void write_opt_json(FILE *out, const Instance *instance, size_t lower, size_t upper,
                    const BinId *assignment);

/* A capacity of more bits than this makes the model's coefficients approximate. */
enum { LP_EXACT_BITS = 53 };

/* The optimum as a model for a MIP solver, with at most `bins` bins. */
void write_lp(FILE *out, const Instance *instance, size_t bins);

/* A file that appears whole or not at all: it is written beside `path`, then renamed. A
 * symbolic link stays, and the file that it points to is replaced or made. */
typedef struct {
    FILE *stream;
    char *path, *temporary;
} AtomicFile;

bool atomic_open(AtomicFile *file, const char *path, Error *error);
/* Closes the file. If anything failed, what was at the path before is still there. */
bool atomic_commit(AtomicFile *file, Error *error);

#endif
