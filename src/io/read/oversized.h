/* The error about items that are larger than a bin. */
#ifndef CHROMABIN_IO_READ_OVERSIZED_H
#define CHROMABIN_IO_READ_OVERSIZED_H

#include "chromabin/io/read/remedy.h"
#include "io/read/measure.h"

/* `lines` has each item's line in its file. Returns that of the first such item. */
size_t oversized_complain(const Instance *instance, const Measure *measure, const uint32_t *lines,
                          Remedy *remedy, Error *error);

#endif
