/* A panel is some lines of styled text, which may stand in columns. A panel is made once and can be
 * typeset for any medium, so the screen, the figures and the text export print the same. Panels
 * that stand side by side form a tier, and the result of typesetting is a Printout. */
#ifndef CHROMABIN_PICTURE_PANEL_H
#define CHROMABIN_PICTURE_PANEL_H

#include "chromabin/picture/looks.h"

typedef enum { LEFT, CENTER, RIGHT } Align;

typedef enum {
    SPAN_CELL,    /* A cell stands in a column, which is as wide as its widest cell. */
    SPAN_CHIP,    /* A chip is a cell that fills its column with the color of an item. */
    SPAN_SAMPLE,  /* A sample is not printed, but keeps its column at least as wide as itself. */
    SPAN_HEADING, /* A heading is followed by a horizontal rule to the end of its columns. */
    SPAN_WORDS,   /* Words follow the line's previous span, and wrap at the panel's edge. */
    SPAN_NOTE,    /* A note stands at the right end of its line, and must be added first. */
} SpanKind;

/* A Span is a piece of a line, in one style. */
typedef struct {
    SpanKind kind;
    Role role;
    Align align;
    size_t column;
    size_t last_column; /* This is set only for a span that covers several columns. */
    ColorId color;      /* A chip has this color. */
    size_t least_rows;  /* Wrapped words take this many rows even when they are short. */
    bool is_math;       /* The text is set as mathematics if the medium can do that. */
    bool is_blank;      /* The span takes its room, but is not printed yet. */
    size_t line;
    char *text;
} Span;

enum { COLUMN_LIMIT = 52 };

/* A zeroed panel is empty, and takes no room. */
typedef struct {
    Span *spans;
    size_t count, allocated;
    size_t lines;
    uint8_t gaps[COLUMN_LIMIT]; /* This many blanks precede each column that is not empty. */
    size_t least_letters;       /* A panel of words is at least this many letters wide. */
    /* Rows are kept for this many letters, so that the panel's height does not change with its
     * words. */
    size_t usual_letters;
    size_t least_rows;
    size_t most_rows; /* Later rows are cut off. The value 0 means that there is no limit. */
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

/* A Typeface says how a medium measures text. */
typedef struct {
    double (*width_of)(const char *text);
    double scale; /* The widths are multiplied by this. */
    double bold_scale;
} Typeface;

/* A PrintedSpan is a span that has been given its position, or one row of a wrapped span. */
typedef struct {
    double x;
    double width; /* The background, or the horizontal rule, is this wide. */
    size_t row;
    Role role;
    ColorId chip; /* This is NO_COLOR for plain text. */
    char *text;   /* This is NULL for a horizontal rule. */
    bool is_math;
    bool is_flush_right; /* A medium that only estimates widths places the span by its right end. */
} PrintedSpan;

/* A zeroed printout is empty. */
typedef struct {
    PrintedSpan *spans;
    size_t count, allocated;
    size_t rows;
    double least_width; /* The widest tier needs this much width. */
    size_t panels_in_first_tier;
    bool is_cut; /* Some panel was wider than the room, and has lost its right end. */
} Printout;

/* Sets the panels side by side, and starts a new tier where the width is used up. */
Printout panels_typeset(const Panel *panels, size_t count, const Typeface *typeface, double width);
void printout_free(Printout *printout);

/* If the character at `at` is the underscore of a symbol such as "α_c" or "CD_b", returns the
 * length of the subscript after it. Otherwise returns 0. */
size_t subscript_length(const char *text, const char *at);

#endif
