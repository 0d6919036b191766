/* An instance in the making, and the line that its reader is on. */
#ifndef CHROMABIN_IO_READ_ITEMS_READER_STATE_H
#define CHROMABIN_IO_READ_ITEMS_READER_STATE_H

#include "chromabin/core/builder.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/read_options.h"
#include "io/read/items/remarks.h"
#include "io/read/numbers/measure.h"
#include "io/read/text/lines.h"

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

#endif
