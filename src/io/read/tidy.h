/* Cleaning text: one kind of space, no invisible marks, and ASCII for its full-width forms. */
#ifndef CHROMABIN_IO_READ_TIDY_H
#define CHROMABIN_IO_READ_TIDY_H

#include "chromabin/base/text.h"
#include "io/read/slice.h"

/* A cell, cleaned and trimmed. The result may lie in the buffer, whose old content is lost. */
Slice tidy_cell(Slice cell, Text *buffer);
/* In place. The names of a .cbp file's items, as in @"name", stay as they are. */
void tidy_lines(Text *text);

#endif
