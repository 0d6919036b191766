/* Results as CSV.
 * Errors of the stream are left in it, for the caller's ferror() or fclose(). */
#ifndef CHROMABIN_IO_WRITE_WRITE_CSV_H
#define CHROMABIN_IO_WRITE_WRITE_CSV_H

#include "chromabin/base/text.h"
#include "chromabin/io/write/run_result.h"
#include "chromabin/lesson/grade.h"

#include <stdio.h>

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
