/* These functions write files for other programs to read: results as JSON or CSV, instances as .cbp
 * files or LP models, and schedules as CSV. They leave any write error in the stream, for the
 * caller to find with ferror() or fclose(). */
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

/* A RunResult is one run of one player, as `chromabin run` reports it. */
typedef struct {
    const Instance *instance;
    const char *player;
    const Outcome *outcome;
    /* These are the failures of the user's invariant, or NULL if no invariant was given. */
    const Failures *failures;
    Ratio lb1; /* LB₁ is measured in bins. */
    size_t lb2, lower_bound;
} RunResult;

void write_run_json(FILE *out, const RunResult *result);
/* Writes one line for each item, and stops early if the stream fails. `failures` are those of the
 * user's invariant, or NULL if no invariant was given. */
void write_trace_json(FILE *out, const History *history, const Player *player,
                      const Failures *failures);
void write_opt_json(FILE *out, const Instance *instance, size_t lower, size_t upper,
                    const BinId *assignment);

void write_run_csv_header(FILE *out, bool with_invariant);
void write_run_csv(FILE *out, const RunResult *result);

void write_csv_row(FILE *out, const char *const *cells, size_t count);

void write_grade_csv_header(FILE *out);
/* `grade` is NULL for a file that could not be graded. */
void write_grade_csv(FILE *out, const char *path, const char *status, const Grade *grade,
                     const char *problem);

/* Appends a CSV cell as RFC 4180 describes, in quotes if it needs them. A spreadsheet would run a
 * cell that starts like a formula, so such a cell gets an apostrophe in front, unless it is a plain
 * negative number. */
void csv_add_cell(Text *line, const char *cell);

/* Works like csv_add_cell() for any delimiter, and adds quotes only where that delimiter needs
 * them. */
void csv_add_cell_between(Text *line, const char *cell, char delimiter);

/* Writes a .cbp file that reads back as the same instance, with its cues, moves and comments. */
void write_cbp(FILE *out, const Instance *instance);

/* A capacity of more bits than this makes the coefficients of the LP model approximate. */
enum { LP_EXACT_BITS = 53 };

/* Returns whether a bin might be overfilled by so little that a solver's default tolerances accept
 * it. */
bool lp_risks_rounding(const Instance *instance);
/* Writes a mixed-integer program, in CPLEX's LP format, whose solution is an optimal packing that
 * keeps the order of the items and has at most `bins` bins. */
void write_lp(FILE *out, const Instance *instance, size_t bins);

/* A schedule is a CSV table with a row for each item. The row has the item's own cells, and then
 * three more: its bin, its position in that bin, and its start, which is the level below it. */

typedef struct Schedule Schedule;

/* `rows` are those that were filled when the instance was read. The instance and the rows are
 * borrowed, and may grow. If the input was not a table, the items so far determine the columns. No
 * control characters are sent to a terminal. */
Schedule *schedule_open(FILE *out, const Instance *instance, const SourceRows *rows,
                        bool is_like_input);
/* Does nothing if `schedule` is NULL. */
void schedule_close(Schedule *schedule);
/* An input column that is named "bin", "position" or "start" gets "input_" before its name. */
void schedule_write_header(Schedule *schedule);
/* Writes the row of the next item, which must be allowed in this bin. If the item is one of several
 * copies, its row has 1 as its count. */
void schedule_write_row(Schedule *schedule, BinId bin);
/* Appends a note for each column that was renamed, and a note if the items' names were left out. */
void schedule_add_remarks(Text *text, const Schedule *schedule);

#endif
