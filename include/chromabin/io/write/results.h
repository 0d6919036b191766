/* Results, for other programs to read. Errors of the stream are left in it, for the caller's
 * ferror() or fclose(). */
#ifndef CHROMABIN_IO_WRITE_RESULTS_H
#define CHROMABIN_IO_WRITE_RESULTS_H

#include "chromabin/base/text.h"
#include "chromabin/core/history.h"
#include "chromabin/lesson/grade.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/condition.h"

#include <stdio.h>

/* One run of one player, as `chromabin run` reports it. */
typedef struct {
    const Instance *instance;
    const char *player;
    const Outcome *outcome;
    const Failures *failures; /* of the user's invariant; NULL if there is none */
    Ratio lb1;                /* in bins */
    size_t lb2, lower_bound;
} RunResult;

/* As JSON. */

void write_run_json(FILE *out, const RunResult *result);
/* One line for each item. Stops early if the stream fails. `failures` are of the user's invariant,
 * or NULL if there is none. */
void write_trace_json(FILE *out, const History *history, const Player *player,
                      const Failures *failures);
void write_opt_json(FILE *out, const Instance *instance, size_t lower, size_t upper,
                    const BinId *assignment);

/* As CSV. */

void write_run_csv_header(FILE *out, bool with_invariant);
void write_run_csv(FILE *out, const RunResult *result);

void write_csv_row(FILE *out, const char *const *cells, size_t count);

void write_grade_csv_header(FILE *out);
/* `grade` is NULL for a file that could not be graded. */
void write_grade_csv(FILE *out, const char *path, const char *status, const Grade *grade,
                     const char *problem);

/* A cell of CSV, by RFC 4180. */

/* Appends the cell, in quotes if it needs them. A spreadsheet would run one that starts like a
 * formula, so an apostrophe keeps it text, unless it is a plain negative number. */
void csv_add_cell(Text *line, const char *cell);

/* The same for another delimiter, and with quotes only where that needs them. */
void csv_add_cell_between(Text *line, const char *cell, char delimiter);

#endif
