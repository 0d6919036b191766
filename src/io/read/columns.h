#ifndef CHROMABIN_IO_READ_COLUMNS_H
#define CHROMABIN_IO_READ_COLUMNS_H

#include "chromabin/io/read/options.h"
#include "io/read/numbers.h"
#include "io/read/reader.h"
#include "io/read/rows.h"

/* What the name of a table's column says about its content. */

typedef enum {
    COLOR_COLUMN,
    SIZE_COLUMN,
    COUNT_COLUMN,
    NAME_COLUMN,
    UNIT_COLUMN,
    COLUMN_ROLES
} ColumnRole;

/* The name that an option gives for the role's column, or NULL. */
const char *column_requested(const ReadOptions *options, ColumnRole role);

/* How well a header cell names a role. An option's name, if given, is the only one that counts. */
typedef enum { NAMED_NOT, NAMED_IN_PART, NAMED_BY_SYNONYM, NAMED_EXACTLY } Naming;

Naming column_naming(Slice cell, ColumnRole role, const ReadOptions *options);
/* "Time" and "Seconds" could be a duration, but also a time of day. */
bool column_is_named_as_time(Slice cell);
/* Whether a column of this name could measure that; a length is also a duration. */
bool column_could_measure(Slice cell, Dimension dimension);
/* Of "duration_ms", "Length (min)" or "hh:mm"; NULL if it names none. */
const Unit *column_unit(Slice cell);
/* Whether the cell is only a unit, like "(mm)", or a pattern like "m:ss", whose unit may be NULL.
 */
bool cell_is_unit(Slice cell, const Unit **unit);

/* Whether the role's option is a number, which it then sets. */
bool column_number(const ReadOptions *options, ColumnRole role, uint64_t *number);

/* Whether it may give a number of copies, though its name is none of the usual ones. */
bool column_could_count(Slice cell);

/* Which columns hold the colors, the sizes, the copies and the names. */

#define NO_COLUMN SIZE_MAX

typedef struct {
    size_t of[COLUMN_ROLES]; /* NO_COLUMN where there is none */
} Columns;

/* Fails, listing the columns, where it would be a guess. `sample` is the first row of data,
 * cleaned; while it is NULL, only what no row could change is an error. */
bool columns_choose(const Reader *reader, const Row *header, const Row *sample, Columns *columns);
/* Says which were taken, and which left. */
void columns_remark(Reader *reader, const Row *header, const Columns *columns);

#endif
