/* A reader's numbers: the capacity, the unit, the decimal mark, and each item's size. */
#ifndef CHROMABIN_IO_READ_ITEMS_SIZES_H
#define CHROMABIN_IO_READ_ITEMS_SIZES_H

#include "io/read/items/reader_state.h"

/* Applies --decimal, --capacity and --unit to a new instance. */
bool reader_take_options(Reader *reader);
/* The capacity that the file states. --capacity overrides it. */
bool reader_set_capacity(Reader *reader, Slice capacity);
/* The same for the unit of the sizes, and --unit. */
bool reader_set_unit(Reader *reader, const Unit *unit);

/* An item's size in the instance's unit. An empty text leaves `size` as it is. */
bool reader_size(Reader *reader, Slice text, SizePool *pool, Ratio *size);
/* What a size would be in the unit so far; false if it is none. Changes nothing. */
bool reader_peek(const Reader *reader, Slice size, SizePool *pool, Ratio *value);

#endif
