/* A Reader holds the state that the readers of all layouts share: the instance being built, the
 * current line, the unit and the decimal mark. While it reads, it collects notes on what it guessed
 * or skipped. These notes become the instance's `reading`, which is shown to the user. A function
 * that fails sets only the cause of the error, and reader_locate_error() adds the place. */
#ifndef CHROMABIN_IO_READ_READER_H
#define CHROMABIN_IO_READ_READER_H

#include "chromabin/core/builder.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"
#include "io/read/lines.h"
#include "io/read/numbers.h"

/* These are the kinds of lines that the notes mention by number. */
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

/* Zeroed notes are empty. */
typedef struct {
    Text clauses;
    struct {
        size_t count, first[LISTED_LINES];
    } lines[LINE_KINDS];
    size_t count; /* This counts the clauses and the lines together. */
} ReadingNotes;

void notes_add(ReadingNotes *notes, const char *format, ...) PRINTF_LIKE(2);
void notes_add_line(ReadingNotes *notes, LineKind kind, size_t line);
/* These two functions append to the instance's `reading`. */
void notes_write_clauses(const ReadingNotes *notes, Instance *instance);
void notes_write_lines(const ReadingNotes *notes, Instance *instance);
/* Frees the contents and leaves the notes empty. */
void notes_free(ReadingNotes *notes);

enum { NAME_LIMIT = 1000 };

/* A row whose color cell is empty gets this color. */
#define BLANK_COLOR "(blank)"

#define AMBIGUOUS_MARK_MESSAGE                                                                     \
    "'%.*s' could have decimals or a thousands separator; give --decimal point or --decimal comma"

/* This records the first size, such as 1,234, whose mark could be either a decimal mark or a
 * thousands separator. */
typedef struct {
    Text spelling;
    size_t line;
} AmbiguousNumber;

/* This cache entry maps a name of up to eight bytes, packed into one number, to its color. */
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

    Instance *instance; /* This is set between reader_begin() and reader_end(). */
    Builder builder;
    /* Each item's line is kept for the error about items that are larger than a bin. */
    uint32_t *lines;
    size_t lines_allocated;
    Text comment; /* This buffer holds the comment that is being added. */
    /* This cache spares most items a lookup in the color table. */
    ShortName recent[1 << SHORT_NAME_BITS];
    Measure measure;
    ReadingNotes notes;
    const Lines *source; /* The text came from here. This is NULL if the text was typed. */
    char separator; /* This is the table's delimiter, if a first line like "sep=;" states it. */
    bool is_live;   /* Later lines have not come yet, so each line must be valid by itself. */
    bool words_are_colors; /* The "m" of "2 m" is a color, not a unit. */
    const Unit *unit_word; /* This is the first such word that was taken for a unit. */
    bool has_comma_lists;  /* The text has lists of sizes like 400,700,500. */
    bool is_typed;         /* The text may hold only items, and its comments are not kept. */
    bool oversized;        /* The error is that an item is larger than a bin. */

    char mark; /* This is the decimal mark, or 0 while it is unknown. */
    bool saw_point, saw_comma;
    bool points_may_group; /* The delimiter is ';', as in countries that write decimal commas. */
    AmbiguousNumber ambiguous_point, ambiguous_comma;
} Reader;

/* Applies --decimal, --capacity and --unit to a new instance. */
bool reader_take_options(Reader *reader);
/* Sets the capacity that the file states, unless --capacity overrides it. */
bool reader_set_capacity(Reader *reader, Slice capacity);
/* Sets the unit that the file states for its sizes, unless --unit overrides it. */
bool reader_set_unit(Reader *reader, const Unit *unit);

/* Reads an item's size, in the instance's unit. An empty text leaves `size` as it is. */
bool reader_size(Reader *reader, Slice text, SizePool *pool, Ratio *size);
/* Works out a size in the current unit, without changing the reader. Returns false if the text is
 * not a size. */
bool reader_peek_size(const Reader *reader, Slice size, SizePool *pool, Ratio *value);

/* Starts an instance. If `name` is empty, the instance is named after the file. */
bool reader_begin(Reader *reader, Slice name);
/* Checks that the items fit a bin, and adds the instance to `done`. */
bool reader_end(Reader *reader);
/* Brings the instance's `reading` up to date. */
void reader_explain(Reader *reader);
/* Puts the file and the line before the error, and the reading so far after it. */
void reader_locate_error(Reader *reader);
void reader_free(Reader *reader);

/* Adds an item. `name` is its color, and is empty for no color. An empty size means 0. */
bool reader_add(Reader *reader, Slice name, Slice size);
/* Names the latest item. */
void reader_name(Reader *reader, Slice name);

/* Keeps a comment, given from its # on. Returns its cue, which is valid until another cue is
 * added. */
Cue *reader_add_comment(Reader *reader, Slice comment, bool trails);
/* Makes the items from `start` on occur `times` times in all, so 0 removes them. */
bool reader_repeat(Reader *reader, size_t start, uint64_t times);

/* Records in the options' SourceRows, if there are any, how the input is written. */
void reader_note_dialect(const Reader *reader);

#endif
