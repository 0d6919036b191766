/* These functions choose the reader for a text's layout, which is one of .cbp, table, M3U,
 * OR-Library and BPPLIB. */
#ifndef CHROMABIN_IO_READ_FORMATS_H
#define CHROMABIN_IO_READ_FORMATS_H

#include "io/read/reader.h"

typedef bool LayoutReader(Reader *reader);

/* Returns the function that reads this text, or NULL with an error if the layout is unsupported or
 * unclear. `reader->text` must be the whole of `text`. The text is cleaned in place by
 * tidy_lines(), unless the layout has fields that must be split first. */
LayoutReader *layout_find(Reader *reader, Text *text);
/* Returns the reader that --layout names, or NULL with an error. */
LayoutReader *layout_named(const char *name, Error *error);
/* Fails if the reader's text is, or starts like, JSON or a playlist other than M3U. */
bool layout_check_supported(const Reader *reader);

#endif
