/* A cell of CSV, by RFC 4180. */
#ifndef CHROMABIN_IO_WRITE_CSV_CELL_H
#define CHROMABIN_IO_WRITE_CSV_CELL_H

#include "chromabin/base/text.h"

/* Appends the cell, in quotes if it needs them. A spreadsheet would run one that starts like a
 * formula, so an apostrophe keeps it text, unless it is a plain negative number. */
void csv_add_cell(Text *line, const char *cell);

/* The same for another delimiter, and with quotes only where that needs them. */
void csv_add_cell_between(Text *line, const char *cell, char delimiter);

#endif
