/* A panel is some lines of styled text, which may stand in columns. It is worked out once, and
 * typeset here for any medium, so the screen, the figures and the text export print the same. */
#ifndef CHROMABIN_PICTURE_PANEL_H
#define CHROMABIN_PICTURE_PANEL_H

#include "chromabin/picture/looks.h"

typedef enum { LEFT, CENTER, RIGHT } Align;

typedef enum {
    SPAN_CELL,    /* It stands in a column, which is as wide as its widest cell. */
    SPAN_CHIP,    /* It is a cell that fills its column with the color of an item. */
    SPAN_SAMPLE,  /* It is not printed, but keeps its column at least that wide. */
    SPAN_HEADING, /* A rule follows it to the end of its columns. */
    SPAN_WORDS,   /* It follows the line's previous span, and wraps at the panel's edge. */
    SPAN_NOTE,    /* It stands at the right end of its line, and must be added first. */
} SpanKind;

/* A piece of a line, in one style. */
typedef struct {
    SpanKind kind;
    Role role;
    Align align;
    size_t column;
    size_t last_column; /* It is set for a span that covers several columns. */
    ColorId color;      /* The color of a chip. */
    size_t least_rows;  /* The rows that wrapped words take even when they are short. */
    bool is_math;       /* A medium that can sets it as mathematics. */
    bool is_blank;      /* It takes its room, but has yet to appear. */
    size_t line;
    char *text;
} Span;

enum { COLUMN_LIMIT = 52 };

/* A zeroed panel is empty, and takes no room. */
typedef struct {
    Span *spans;
    size_t count, allocated;
    size_t lines;
    uint8_t gaps[COLUMN_LIMIT]; /* The blanks before each column that is not empty. */
    size_t least_letters;       /* A panel of words is at least this many letters wide. */
    size_t usual_letters;       /* Its words get rows for this many, so that it does not jump. */
    size_t least_rows;
    size_t most_rows; /* What passes this row is cut. It is 0 if there is no limit. */
    bool cuts_lines;  /* Words that pass the edge are cut, not wrapped. */
} Panel;

/* Starts a new line. Spans are added to the latest line. */
void panel_start_line(Panel *panel);
/* Adds a span with the given place and style. */
void panel_add(Panel *panel, Span span, const char *format, ...) PRINTF_LIKE(3);
/* Adds words that follow the line's previous span after a blank. */
void panel_add_words(Panel *panel, Role role, const char *format, ...) PRINTF_LIKE(3);
/* Gives a column its gap, and makes it at least as wide as the sample. */
void panel_set_column(Panel *panel, size_t column, uint8_t gap, const char *sample);
void panel_free(Panel *panel);

/* How a medium measures text. */
typedef struct {
    double (*width_of)(const char *text);
    double scale; /* The widths are multiplied by this. */
    double bold_scale;
} Typeface;

/* A span that has been given its place, or one row of it. */
typedef struct {
    double x;
    double width; /* Its background, or its rule, covers this much. */
    size_t row;
    Role role;
    ColorId chip; /* It is NO_COLOR for plain text. */
    char *text;   /* It is NULL for a horizontal rule. */
    bool is_math;
    bool is_flush_right; /* A medium whose widths are estimates places it by its right end. */
} PrintedSpan;

/* A zeroed printout is empty. */
typedef struct {
    PrintedSpan *spans;
    size_t count, allocated;
    size_t rows;
    double least_width; /* The widest band needs this much. */
    size_t panels_in_first_band;
    bool is_cut; /* Some panel was wider than the room, and has lost its right end. */
} Printout;

/* Sets the panels side by side, and starts a new band of them where the width is used up. */
Printout panels_typeset(const Panel *panels, size_t count, const Typeface *typeface, double width);
void printout_free(Printout *printout);

/* Whether the character at `at` is the underscore of a symbol such as "α_c" or "CD_b". Returns the
 * length of the subscript after it, or 0. */
size_t subscript_length(const char *text, const char *at);

#endif
