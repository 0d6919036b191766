/* What the readers of all layouts share: the start of an instance, its items, and its end.
 * A reader that fails sets the bare cause; reader_locate_error() adds the rest. */
#ifndef CHROMABIN_IO_READ_ITEMS_READER_H
#define CHROMABIN_IO_READ_ITEMS_READER_H

#include "io/read/items/reader_state.h"

/* Starts an instance; `name` is empty for that of the file. */
bool reader_begin(Reader *reader, Slice name);
/* Checks that the items fit a bin, and adds the instance to `done`. */
bool reader_end(Reader *reader);
/* Brings the instance's `reading` up to date. */
void reader_explain(Reader *reader);
/* Puts the file and the line before the error, and the reading so far after it. */
void reader_locate_error(Reader *reader);
void reader_free(Reader *reader);

/* Adds an item. An empty name means no color, an empty size 0. */
bool reader_add(Reader *reader, Slice name, Slice size);
/* Names the latest item. */
void reader_name(Reader *reader, Slice name);

/* Keeps a comment, given from its # on. Returns its cue, which is valid until the next. */
Cue *reader_add_comment(Reader *reader, Slice comment, bool trails);
bool reader_repeat(Reader *reader, size_t start, uint64_t times);

/* Tells the kept rows, if there are any, how the input is written. */
void reader_note_dialect(const Reader *reader);

#endif
