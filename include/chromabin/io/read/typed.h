/* Input that is typed instead of saved: --letters, a size in an option, items on the screen. */
#ifndef CHROMABIN_IO_READ_TYPED_H
#define CHROMABIN_IO_READ_TYPED_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/notation.h"

/* Adds an instance with one zero-size item for each letter. The letters may have powers and stand
 * in groups, as in "b^4 (wr)^2". */
bool read_letters(const char *letters, InstanceList *list, Error *error);

/* Appends items written as in a .cbp file, on any number of lines. Comments are passed over, and
 * directives refused. After a failure the instance is fit only to be freed. */
bool read_more_items(Instance *instance, const char *typed, Error *error);
/* Does the same for items in the notation of a blackboard. */
bool read_more_notation(Instance *instance, const char *typed, const Alphabet *alphabet,
                        Error *error);
/* One size, in any of the spellings that a file may use. */
bool read_size(const char *typed, SizePool *pool, Ratio *size, Error *error);

#endif
