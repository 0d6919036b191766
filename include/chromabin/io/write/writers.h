#ifndef CHROMABIN_IO_WRITE_WRITERS_H
#define CHROMABIN_IO_WRITE_WRITERS_H

#include "chromabin/base/text.h"
#include "chromabin/core/history.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/source_rows.h"
#include "chromabin/lesson/answers.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/condition.h"

#include <stdio.h>

/* Results, for other programs to read. Errors of the stream are left in it, for the caller's
 * ferror() or fclose(). */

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

/* Saving an instance.
 * Errors of the stream are left in it, for the caller's ferror() or fclose(). */

/* A .cbp file that reads back as the same instance, cues, moves and comments included. */
void write_cbp(FILE *out, const Instance *instance);

/* The order-keeping optimum as a mixed-integer program, in CPLEX's LP format.
 * Errors of the stream are left in it, for the caller's ferror() or fclose(). */

/* A capacity of more bits than this makes the model's coefficients approximate. */
enum { LP_EXACT_BITS = 53 };

/* Whether a bin might be overfilled by so little that a solver's default tolerances accept it. */
bool lp_is_delicate(const Instance *instance);
/* The optimum as a model for a MIP solver, with at most `bins` bins. */
void write_lp(FILE *out, const Instance *instance, size_t bins);

/* A schedule as CSV: each item's own cells, then its bin, its position in it, and its start, which
 * is the level below it. Errors of the stream are left in it, for the caller's ferror(). */

typedef struct Schedule Schedule;

/* `options` are those that the instance was read with, with `rows` set. All is borrowed, and may
 * grow. Where there is no table, the items so far decide on the columns. A terminal is sent no
 * control characters. */
Schedule *schedule_open(FILE *out, const Instance *instance, const SourceRows *rows,
                        bool is_like_input);
/* Takes NULL. */
void schedule_close(Schedule *schedule);
/* A column of the table that is named like one of the three gets "input_" before its name. */
void schedule_write_header(Schedule *schedule);
/* The row of the next item. The move must be legal. The row of a copy has 1 as its count. */
void schedule_write_row(Schedule *schedule, BinId bin);
/* Appends what the user should know of the columns, if anything: a rename, or names left out. */
void schedule_add_remarks(Text *text, const Schedule *schedule);

#endif
