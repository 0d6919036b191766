#ifndef CHROMABIN_IO_READ_READER_H
#define CHROMABIN_IO_READ_READER_H

#include "chromabin/core/builder.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"
#include "io/read/lines.h"
#include "io/read/numbers.h"

/* What a reading took and what it left, collected while it goes on. */

typedef enum {
    LINE_ABOVE_TABLE,
    LINE_OF_UNITS,
    LINE_OF_COMMENT,
    LINE_OF_HEADER,
    LINE_OF_RULING,
    LINE_OF_TOTALS,
    LINE_WITHOUT_COPIES,
    LINE_WITHOUT_COLOR,
    LINE_WITHOUT_COUNT,
    LINE_KINDS
} LineKind;

enum { LISTED_LINES = 3 };

/* A zeroed one is empty. */
typedef struct {
    Text clauses;
    struct {
        size_t count, first[LISTED_LINES];
    } lines[LINE_KINDS];
    size_t count; /* of clauses and lines */
} Remarks;

void remarks_add(Remarks *remarks, const char *format, ...) PRINTF_LIKE(2);
void remarks_add_line(Remarks *remarks, LineKind kind, size_t line);
/* These add to the instance's `reading`. */
void remarks_note_clauses(const Remarks *remarks, Instance *instance);
void remarks_note_lines(const Remarks *remarks, Instance *instance);
/* Leaves it empty. */
void remarks_free(Remarks *remarks);

/* An instance in the making, and the line that its reader is on. */

enum { NAME_LIMIT = 1000 };

/* The color of the rows that leave theirs empty. */
#define BLANK_COLOR "(blank)"

#define MARK_DOUBT                                                                                 \
    "'%.*s' could have decimals or a thousands separator; give --decimal point or --decimal comma"

/* The first size whose mark could be either a decimal one or a thousands separator. */
typedef struct {
    Text spelling;
    size_t line;
} Doubt;

/* A name of up to eight bytes, as one number, and its color. */
typedef struct {
    uint64_t spelling;
    ColorId color;
} ShortName;

enum { SHORT_NAME_BITS = 8 };

typedef struct {
    const char *path;
    const ReadOptions *options;
    Slice text;
    size_t line, line_count;
    Error *error;
    InstanceList done;

    Instance *instance; /* between reader_begin() and reader_end() */
    Builder builder;
    uint32_t *lines; /* of the items, for the error on those larger than a bin */
    size_t lines_allocated;
    Text comment;                           /* a buffer for the one being added */
    ShortName recent[1 << SHORT_NAME_BITS]; /* spares most items the color table */
    Measure measure;
    Remarks remarks;
    const Lines *source;   /* of the text; NULL if that was typed */
    char separator;        /* of a table's cells, if a first line "sep=;" states it */
    bool is_live;          /* later lines are unknown, so each must be right by itself */
    bool words_are_colors; /* the "m" of "2 m" is no unit */
    const Unit *unit_word; /* the first such word that was taken for one */
    bool has_comma_lists;  /* like 400,700,500 */
    bool is_typed;         /* the text may hold only items, and its comments are not kept */
    bool oversized;        /* the error is that of an item larger than a bin */

    char mark; /* the decimal mark, or 0 while it is unknown */
    bool saw_point, saw_comma;
    bool suspect_points; /* the file's delimiter is that of the countries with decimal commas */
    Doubt on_point, on_comma;
} Reader;

/* A reader's numbers: the capacity, the unit, the decimal mark, and each item's size. */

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

/* What the readers of all layouts share: the start of an instance, its items, and its end.
 * A reader that fails sets the bare cause; reader_locate_error() adds the rest. */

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
