/* A schedule as CSV: each item's own cells, then its bin, its position in it, and its start, which
 * is the level below it. Errors of the stream are left in it, for the caller's ferror(). */
#ifndef CHROMABIN_IO_WRITE_SCHEDULE_H
#define CHROMABIN_IO_WRITE_SCHEDULE_H

#include "chromabin/io/read/source_rows.h"

#include <stdio.h>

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
