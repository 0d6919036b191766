/* Telling a text's layout. */
#ifndef CHROMABIN_IO_READ_FORMATS_H
#define CHROMABIN_IO_READ_FORMATS_H

#include "io/read/reader.h"

typedef bool LayoutReader(Reader *reader);

/* The reader for the whole text, which `reader->text` must show; NULL, with an error, if that is
 * open. Unless the layout has cells to be split first, the text is cleaned. */
LayoutReader *layout_find(Reader *reader, Text *text);
/* NULL with an error. */
LayoutReader *layout_named(const char *name, Error *error);
/* Fails if the reader's text is JSON or a playlist other than M3U, or its start is. */
bool layout_refuse_foreign(const Reader *reader);

#endif
