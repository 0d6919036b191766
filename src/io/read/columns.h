/* These functions decide which columns of a table hold the colors, the sizes, the numbers of
 * copies, the names and the units. Each of these five is called a role. The decision rests on the
 * options, the names in the header, and the first row of data. */
#ifndef CHROMABIN_IO_READ_COLUMNS_H
#define CHROMABIN_IO_READ_COLUMNS_H

#include "chromabin/io/read/options.h"
#include "io/read/numbers.h"
#include "io/read/reader.h"
#include "io/read/rows.h"

typedef enum {
    COLOR_COLUMN,
    SIZE_COLUMN,
    COUNT_COLUMN,
    NAME_COLUMN,
    UNIT_COLUMN,
    COLUMN_ROLES
} ColumnRole;

/* Returns the name that an option gives for the role's column, or NULL. */
const char *column_requested(const ReadOptions *options, ColumnRole role);

/* A NameMatch says how well a header cell names a role, from worst to best. If an option names the
 * role's column, only that name counts. */
typedef enum {
    NAME_MATCH_NONE,
    NAME_MATCH_PARTIAL,
    NAME_MATCH_SYNONYM,
    NAME_MATCH_EXACT
} NameMatch;

NameMatch column_name_match(Slice cell, ColumnRole role, const ReadOptions *options);
/* Returns whether the name is like "Time" or "Seconds", which could mean a duration, but also a
 * time of day. */
bool column_is_named_as_time(Slice cell);
/* Returns whether a column of this name could measure the dimension. "Length" may also mean a
 * duration. */
bool column_could_measure(Slice cell, Dimension dimension);
/* Returns the unit in a name like "duration_ms", "Length (min)" or "h:mm", or NULL if the name has
 * no unit. */
const Unit *column_unit(Slice cell);
/* Returns whether the cell is only a unit, like "(mm)", or a pattern like "m:ss". A pattern may set
 * `unit` to NULL. */
bool cell_is_unit(Slice cell, const Unit **unit);

/* Returns whether the role's option gives its column by number, and if so sets `number`. */
bool column_number(const ReadOptions *options, ColumnRole role, uint64_t *number);

/* Returns whether the column may give a number of copies, although its name is not a usual name for
 * that. */
bool column_could_count(Slice cell);

#define NO_COLUMN SIZE_MAX

typedef struct {
    size_t of[COLUMN_ROLES]; /* A role that no column has is NO_COLUMN. */
} Columns;

/* Chooses a column for each role. Fails, and lists the columns, where the choice would be a guess.
 * `sample` is the first row of data, cleaned. While `sample` is NULL, this reports only the errors
 * that no row could change. */
bool columns_choose(const Reader *reader, const Row *header, const Row *sample, Columns *columns);
/* Adds notes that tell the user which columns were used and which were left out. */
void columns_add_notes(Reader *reader, const Row *header, const Columns *columns);

#endif
