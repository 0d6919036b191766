/* Tables with a header: CSV and its relatives. */
#ifndef CHROMABIN_IO_READ_READ_TABLE_H
#define CHROMABIN_IO_READ_READ_TABLE_H

#include "io/read/reader.h"

/* Reads the reader's whole text. */
bool read_table(Reader *reader);

#endif
