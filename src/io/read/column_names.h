/* What the name of a table's column says about its content. */
#ifndef CHROMABIN_IO_READ_COLUMN_NAMES_H
#define CHROMABIN_IO_READ_COLUMN_NAMES_H

#include "chromabin/io/read/read_options.h"
#include "io/read/slice.h"

typedef enum { COLOR_COLUMN, SIZE_COLUMN, COLUMN_ROLES } ColumnRole;

/* The name that an option gives for the role's column, or NULL. */
const char *column_requested(const ReadOptions *options, ColumnRole role);

/* How well a header cell names a role. An option's name, if given, is the only one that counts. */
typedef enum { NAMED_NOT, NAMED_IN_PART, NAMED_BY_SYNONYM, NAMED_EXACTLY } Naming;

Naming column_naming(Slice cell, ColumnRole role, const ReadOptions *options);

#endif
