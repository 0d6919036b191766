/* Cleaning text: one kind of space, no invisible marks, and ASCII for its full-width forms. */
#ifndef CHROMABIN_IO_READ_TEXT_TIDY_H
#define CHROMABIN_IO_READ_TEXT_TIDY_H

#include "chromabin/base/text.h"
#include "io/read/text/slice.h"

Slice tidy_copy(Slice cell, Text *buffer);

/* A cell, cleaned and trimmed. The result may lie in the buffer, whose old content is lost. */
static inline Slice tidy_cell(Slice cell, Text *buffer)
{
    for (size_t i = 0; i < cell.length; i++)
        if ((unsigned char)cell.start[i] >= 0x80)
            return tidy_copy(cell, buffer);
    return slice_trimmed(cell);
}

/* In place. The names of a .cbp file's items, as in @"name", stay as they are. */
void tidy_lines(Text *text);

#endif
