/* Results as CSV.
 * Errors of the stream are left in it, for the caller's ferror() or fclose(). */
#ifndef CHROMABIN_IO_WRITE_WRITE_CSV_H
#define CHROMABIN_IO_WRITE_WRITE_CSV_H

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

#endif
