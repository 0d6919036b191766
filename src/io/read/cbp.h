/* These functions read .cbp, chromabin's own format. A list of bare numbers and a two-column table
 * without a header are special cases of that format. */
#ifndef CHROMABIN_IO_READ_CBP_H
#define CHROMABIN_IO_READ_CBP_H

#include "io/read/reader.h"

/* Reads the reader's whole text. */
bool read_cbp(Reader *reader);
/* Parses the reader's text as lines of a .cbp file, and adds them to the instance that has been
 * begun. */
bool cbp_parse(Reader *reader);
/* Returns the number of repeated groups that the line opens, minus the number that it closes. */
long cbp_groups_opened(Slice line);

#endif
