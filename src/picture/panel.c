/* This file builds panels and typesets them. A panel is lines of styled spans, which may stand in
 * columns. Typesetting measures the columns of each panel, puts as many panels side by side in a
 * tier as fit the width, and then gives each span its position.
 *
 * A cell stands in a column, a chip is a cell in an item's color, and a sample only keeps its
 * column wide. A heading ends in a horizontal rule, words wrap, and a note stands at the right
 * end. */
#include "chromabin/picture/panel.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LETTERS_BETWEEN_PANELS = 2 };

/* A highlight continues across a gap that is narrower than this many letters. */
enum { HIGHLIGHT_GAP_LETTERS = 4 };

/* Widths are sums of fractions, so a comparison allows for their rounding. */
#define TOLERANCE 0.001

void panel_start_line(Panel *panel)
{
    panel->lines++;
}

static void add_span(Panel *panel, Span span, const char *format, va_list arguments)
{
    Text text = {0};
    text_add_list(&text, format, arguments);
    span.text = text.chars ? text.chars : string_copy("");
    span.line = panel->lines;
    span.last_column = MAX(span.last_column, span.column);
    RESERVE(panel->spans, panel->allocated, panel->count + 1);
    panel->spans[panel->count++] = span;
}

void panel_add(Panel *panel, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_span(panel, span, format, arguments);
    va_end(arguments);
}

void panel_add_words(Panel *panel, Role role, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_span(panel, (Span){.kind = SPAN_WORDS, .role = role}, format, arguments);
    va_end(arguments);
}

void panel_set_column(Panel *panel, size_t column, uint8_t gap, const char *sample)
{
    panel->gaps[column] = gap;
    panel_add(panel, (Span){.kind = SPAN_SAMPLE, .column = column}, "%s", sample);
}

void panel_free(Panel *panel)
{
    for (size_t i = 0; i < panel->count; i++)
        free(panel->spans[i].text);
    free(panel->spans);
    *panel = (Panel){0};
}

void printout_free(Printout *printout)
{
    for (size_t i = 0; i < printout->count; i++)
        free(printout->spans[i].text);
    free(printout->spans);
    *printout = (Printout){0};
}

/* Returns the length of the subscript if `at` is the underscore of a symbol such as CD_b, or else
 * 0. */
size_t subscript_length(const char *text, const char *at)
{
    static const char *const symbols[] = {"α", "N", "CD", "FD"};
    if (*at != '_')
        return 0;
    size_t length = strspn(at + 1, "0123456789");
    if (length == 0 && isalpha((unsigned char)at[1]))
        length = 1;
    if (length == 0 || isalnum((unsigned char)at[1 + length]))
        return 0;
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        size_t symbol = strlen(symbols[i]);
        if ((size_t)(at - text) >= symbol && strncmp(at - symbol, symbols[i], symbol) == 0)
            return length;
    }
    return 0;
}

static double width_in(const Typeface *typeface, Role role, const char *text)
{
    double scale = role_is_bold(role) ? typeface->bold_scale : 1;
    return typeface->width_of(text) * typeface->scale * scale;
}

static double letter_width(const Typeface *typeface)
{
    return width_in(typeface, ROLE_PLAIN, "0");
}

static double blank_width(const Typeface *typeface)
{
    return width_in(typeface, ROLE_PLAIN, " ");
}

/* Columns says where the columns of a panel start and end, measured from its left edge. */
typedef struct {
    double starts[COLUMN_LIMIT], ends[COLUMN_LIMIT];
    double width; /* The panel needs at least this width. */
} Columns;

static double cell_width(const Typeface *typeface, const Span *span)
{
    double margins = span->kind == SPAN_CHIP ? 2 * blank_width(typeface) : 0;
    return width_in(typeface, span->role, span->text) + margins;
}

static void place_columns(Columns *columns, const Panel *panel, const Typeface *typeface,
                          const double widths[COLUMN_LIMIT])
{
    double x = 0;
    for (size_t i = 0; i < COLUMN_LIMIT; i++) {
        if (x > 0 && widths[i] > 0)
            x += panel->gaps[i] * blank_width(typeface);
        columns->starts[i] = x;
        x += widths[i];
        columns->ends[i] = x;
    }
    columns->width = MAX(x, (double)panel->least_letters * letter_width(typeface));
}

/* The cells of single columns are measured first. A cell that covers several columns then widens
 * them if it must. */
static Columns measure_columns(const Panel *panel, const Typeface *typeface)
{
    double widths[COLUMN_LIMIT] = {0};
    const Span *end = panel->spans + panel->count;
    for (const Span *span = panel->spans; span != end; span++) {
        bool sets_width =
            span->kind == SPAN_CELL || span->kind == SPAN_CHIP || span->kind == SPAN_SAMPLE;
        if (!sets_width || span->last_column > span->column)
            continue;
        double width = cell_width(typeface, span);
        widths[span->column] = MAX(widths[span->column], width);
    }
    Columns columns;
    place_columns(&columns, panel, typeface, widths);
    for (const Span *span = panel->spans; span != end; span++) {
        bool needs_room =
            span->kind == SPAN_CELL || (span->kind == SPAN_HEADING && span->column > 0);
        if (!needs_room || span->last_column == span->column)
            continue;
        double room = columns.ends[span->last_column] - columns.starts[span->column];
        double lack = cell_width(typeface, span) - room;
        if (lack > 0) {
            widths[span->align == RIGHT ? span->column : span->last_column] += lack;
            place_columns(&columns, panel, typeface, widths);
        }
    }
    return columns;
}

/* A Typesetter holds the state of one panel while the panel is being set. */
typedef struct {
    Printout *printout;
    const Panel *panel;
    const Typeface *typeface;
    Columns columns;
    double left, right;
    size_t row, end_row; /* The panel is cut off at `end_row`, which is SIZE_MAX for no limit. */
    const Span *span;    /* This span is being set. */
    double pen;          /* The next words of the row start here. */
    double line_end;     /* This is less than `right` if the line has a note. */
} Typesetter;

/* Returns how many bytes of the text's first line fit the width. With `at_break`, a line that does
 * not fit whole ends at the last place where it may break, or has length 0 if there is none. */
static size_t fitting_length(const Typesetter *setter, Role role, const char *text, double width,
                             bool at_break)
{
    if (!strchr(text, '\n') && width_in(setter->typeface, role, text) <= width + TOLERANCE)
        return strlen(text);
    size_t length = 0, before_break = 0;
    for (const char *at = text; *at && *at != '\n' && width > -TOLERANCE;) {
        char character[5] = {0};
        if (line_may_break(text, at))
            before_break = length;
        utf8_encode(utf8_next(&at), character);
        width -= width_in(setter->typeface, role, character);
        if (width > -TOLERANCE)
            length = (size_t)(at - text);
    }
    bool is_whole_line = text[length] == '\n' || text[length] == '\0';
    return at_break && !is_whole_line ? before_break : length;
}

/* Adds the span to the printout and moves the pen past it. If the previous span has the same
 * highlight, the highlight is extended through the gap between them. */
static void emit(Typesetter *setter, PrintedSpan span)
{
    Printout *printout = setter->printout;
    span.row = setter->row;
    span.is_math = setter->span->is_math;
    span.is_flush_right = setter->span->is_math && setter->span->align == RIGHT;
    setter->pen = span.x + span.width + blank_width(setter->typeface);
    if (setter->span->is_blank) {
        free(span.text);
        return;
    }
    RESERVE(printout->spans, printout->allocated, printout->count + 1);
    bool is_first = printout->count == 0;
    PrintedSpan *previous = &printout->spans[is_first ? 0 : printout->count - 1];
    bool has_neighbor = !is_first && previous->row == span.row && previous->x >= setter->left;
    if (has_neighbor && role_is_highlight(span.role) && previous->role == span.role &&
        span.x - previous->x - previous->width <
            HIGHLIGHT_GAP_LETTERS * letter_width(setter->typeface))
        previous->width = MAX(span.x - previous->x, previous->width);
    printout->spans[printout->count++] = span;
}

/* Prints the text at x, with an ellipsis if it would pass the end of the line. */
static void print_cut(Typesetter *setter, Role role, const char *text, double x)
{
    double room = setter->line_end - x;
    Text shown = {0};
    size_t length = fitting_length(setter, role, text, room, false);
    if (text[length] == '\0') {
        text_add(&shown, "%s", text);
    } else if (room > 2 * letter_width(setter->typeface)) {
        room -= width_in(setter->typeface, role, "…");
        text_add(&shown, "%.*s…", (int)fitting_length(setter, role, text, room, false), text);
    }
    if (shown.length == 0) {
        text_free(&shown);
        return;
    }
    emit(setter, (PrintedSpan){.x = x,
                               .width = width_in(setter->typeface, role, shown.chars),
                               .role = role,
                               .chip = NO_COLOR,
                               .text = shown.chars});
}

static void set_cell(Typesetter *setter, const Span *span)
{
    double start = setter->left + setter->columns.starts[span->column];
    double end = setter->left + setter->columns.ends[span->last_column];
    if (span->kind == SPAN_CHIP) {
        emit(setter, (PrintedSpan){.x = start,
                                   .width = MIN(end, setter->right) - start,
                                   .role = span->role,
                                   .chip = span->color,
                                   .text = string_copy(span->text)});
        return;
    }
    double spare = end - start - cell_width(setter->typeface, span);
    const double shifts[] = {[LEFT] = 0, [CENTER] = spare / 2, [RIGHT] = spare};
    print_cut(setter, span->role, span->text, start + shifts[span->align]);
}

/* A heading that covers the last of the columns runs on to the panel's edge. */
static void set_heading(Typesetter *setter, const Span *span)
{
    const Columns *columns = &setter->columns;
    double whole_end = setter->line_end, start = setter->left + columns->starts[span->column];
    if (columns->ends[span->last_column] < columns->ends[COLUMN_LIMIT - 1])
        setter->line_end = MIN(whole_end, setter->left + columns->ends[span->last_column]);
    setter->pen = start;
    print_cut(setter, span->role, span->text, start);
    if (setter->line_end - setter->pen > TOLERANCE)
        emit(setter, (PrintedSpan){.x = setter->pen,
                                   .width = setter->line_end - setter->pen,
                                   .role = ROLE_FAINT,
                                   .chip = NO_COLOR});
    setter->line_end = whole_end;
}

/* A note that would take more than half of the line is left out. */
static void set_note(Typesetter *setter, const Span *span)
{
    double width = width_in(setter->typeface, span->role, span->text);
    if (width == 0 || 2 * width > setter->right - setter->left)
        return;
    print_cut(setter, span->role, span->text, setter->right - width);
    setter->line_end = setter->right - width - blank_width(setter->typeface);
    setter->pen = setter->left;
}

static void next_row(Typesetter *setter)
{
    setter->row++;
    setter->pen = setter->left;
    setter->line_end = setter->right;
}

/* The rows after the first are indented to the span's column. */
static void set_words(Typesetter *setter, const Span *span)
{
    double indent = setter->left + setter->columns.starts[span->column];
    size_t least_end = setter->row + span->least_rows;
    for (const char *text = span->text; *text;) {
        double x = MAX(setter->pen, indent), room = setter->line_end - x;
        if (setter->panel->cuts_lines || setter->row + 1 >= setter->end_row) {
            print_cut(setter, span->role, text, x);
            break;
        }
        size_t length = fitting_length(setter, span->role, text, room, true);
        /* A word that is wider than a whole row is broken in the middle. */
        if (length == 0 && x == indent && *text != '\n')
            length = fitting_length(setter, span->role, text, room, false);
        if (length == 0 && x == indent && *text != '\n')
            break;
        char *part = memory_copy(text, length + 1, 1);
        part[length] = '\0';
        print_cut(setter, span->role, part, x);
        free(part);
        text += length;
        if (*text)
            next_row(setter);
        if (*text == ' ' || *text == '\n')
            text++;
    }
    while (setter->row + 1 < MIN(least_end, setter->end_row))
        next_row(setter);
}

static void set_span(Typesetter *setter, const Span *span)
{
    setter->span = span;
    switch (span->kind) {
    case SPAN_CELL:
    case SPAN_CHIP: set_cell(setter, span); break;
    case SPAN_HEADING: set_heading(setter, span); break;
    case SPAN_WORDS: set_words(setter, span); break;
    case SPAN_NOTE: set_note(setter, span); break;
    case SPAN_SAMPLE: break;
    }
}

/* Returns the row after the panel. */
static size_t set_panel(Typesetter *setter)
{
    const Panel *panel = setter->panel;
    size_t top = setter->row, line = 1;
    double letters_per_row = (setter->right - setter->left) / letter_width(setter->typeface);
    size_t usual_rows = (size_t)((double)panel->usual_letters / letters_per_row + 1 - TOLERANCE);
    setter->end_row = panel->most_rows > 0 ? top + panel->most_rows : SIZE_MAX;
    setter->pen = setter->left;
    setter->line_end = setter->right;
    for (size_t i = 0; i < panel->count; i++) {
        for (; line < panel->spans[i].line; line++)
            next_row(setter);
        if (setter->row < setter->end_row)
            set_span(setter, &panel->spans[i]);
    }
    size_t end = MAX(setter->row + 1 + panel->lines - line, top + panel->least_rows + usual_rows);
    return MIN(end, setter->end_row);
}

/* Sets one tier of panels. The spare width goes to the panels of words, or to all the panels if the
 * tier has no panel of words. */
static void set_tier(Typesetter *setters, size_t count, double spare)
{
    Printout *printout = setters->printout;
    size_t top = printout->rows, word_panels = 0;
    if (top == 0)
        printout->panels_in_first_tier = count;
    for (size_t i = 0; i < count; i++)
        word_panels += setters[i].panel->least_letters > 0;
    double letter = letter_width(setters->typeface), x = 0;
    size_t share = (size_t)(MAX(spare, 0) / letter) / (word_panels > 0 ? word_panels : count);
    for (Typesetter *setter = setters; setter < setters + count; setter++) {
        bool grows = word_panels == 0 || setter->panel->least_letters > 0;
        double width = setter->columns.width + (grows ? (double)share * letter : 0);
        setter->left = x;
        if (setter + 1 < setters + count)
            setter->right = x + width;
        setter->row = top;
        size_t end = set_panel(setter);
        printout->rows = MAX(printout->rows, end);
        x += width + LETTERS_BETWEEN_PANELS * letter;
    }
}

Printout panels_typeset(const Panel *panels, size_t count, const Typeface *typeface, double width)
{
    Printout printout = {0};
    Typesetter *tier = NEW(Typesetter, count + 1);
    double gap = LETTERS_BETWEEN_PANELS * letter_width(typeface), spare = width + gap;
    size_t in_tier = 0;
    for (const Panel *panel = panels; panel < panels + count; panel++) {
        if (panel->lines == 0)
            continue;
        Columns columns = measure_columns(panel, typeface);
        if (columns.ends[COLUMN_LIMIT - 1] > width + TOLERANCE)
            printout.is_cut = true;
        if (in_tier > 0 && columns.width + gap > spare + TOLERANCE) {
            set_tier(tier, in_tier, spare);
            in_tier = 0;
            spare = width + gap;
        }
        tier[in_tier++] = (Typesetter){&printout, panel, typeface, columns, .right = width};
        spare -= columns.width + gap;
        printout.least_width = MAX(printout.least_width, width - spare);
    }
    if (in_tier > 0)
        set_tier(tier, in_tier, spare);
    free(tier);
    return printout;
}
