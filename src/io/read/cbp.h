/* The .cbp format. A list of bare numbers and a two-column table without a header are cases of it.
 */
#ifndef CHROMABIN_IO_READ_CBP_H
#define CHROMABIN_IO_READ_CBP_H

#include "io/read/reader.h"

/* Reads the reader's whole text. */
bool read_cbp(Reader *reader);
/* Reads it as the lines of a .cbp file into the instance that has been begun. */
bool cbp_parse(Reader *reader);
/* The groups that a line opens, less those that it closes. */
long cbp_groups_opened(Slice line);

#endif
