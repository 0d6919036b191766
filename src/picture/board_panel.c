/* This file sets a board, which is a lesson's derivation, as a panel. Each line has a formula, a
 * reason, and the formula's numbers in the current picture. The formulas are aligned at their
 * relations, and so are the numbers.
 *
 * A line of kind CUE_THEN is a plain sentence, a CUE_SUM stands under a rule, and a CUE_VIOLATION
 * has numbers that make it false. A blank span keeps the room of a line that is yet to appear. */
#include "chromabin/picture/panel_kinds.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

/* A formula and its numbers each take three columns: a left side, a relation and a right side. */
enum { COLUMN_FORMULA = 0, COLUMN_REASON = 3, COLUMN_NUMBERS = 4, COLUMN_VIOLATION = 7 };

/* The arrangements are listed from the widest to the narrowest. */
typedef enum {
    WITH_TERMS,    /* The numbers stand term by term, to the right of the reason. */
    WITH_TOTALS,   /* Only the total of each side stands to the right of the reason. */
    REASONS_BELOW, /* Each reason has a row of its own. */
    UNALIGNED,     /* Each line wraps like a sentence. */
} Arrangement;

static const char numbers_heading[] = "in this picture";

static void add_sides(Panel *panel, const FormulaSides *sides, Span span)
{
    const Text *const parts[] = {&sides->left, &sides->relation, &sides->right};
    span.is_math = true;
    for (size_t i = 0; i < COUNT_OF(parts); i++, span.column++) {
        span.align = i == 0 ? RIGHT : LEFT;
        panel_add(panel, span, "%s", text_string(parts[i]));
    }
}

static void add_sides_as_words(Panel *panel, const FormulaSides *sides, Span span)
{
    panel_add(panel, span, "%s%s%s %s", text_string(&sides->left),
              sides->left.length > 0 ? " " : "", text_string(&sides->relation),
              text_string(&sides->right));
}

static Role numbers_role(const BoardLine *line)
{
    return line->kind == CUE_VIOLATION ? ROLE_VIOLATION : ROLE_ACCENT;
}

static void add_unaligned(Panel *panel, const BoardLine *line)
{
    Span span = {SPAN_WORDS, ROLE_STRONG, .is_blank = !line->is_shown};
    add_sides_as_words(panel, &line->formula, span);
    span.role = ROLE_PLAIN;
    if (line->words.length > 0)
        panel_add(panel, span, "(%s)", line->words.chars);
    span.role = numbers_role(line);
    if (line->has_numbers)
        add_sides_as_words(panel, &line->numbers.totals, span);
}

static void add_aligned(Panel *panel, const BoardLine *line, Arrangement arrangement)
{
    Span span = {.role = ROLE_STRONG, .column = COLUMN_FORMULA, .is_blank = !line->is_shown};
    add_sides(panel, &line->formula, span);
    span.role = ROLE_PLAIN;
    span.column = COLUMN_REASON;
    if (arrangement != REASONS_BELOW)
        panel_add(panel, span, "%s", text_string(&line->words));
    span.role = numbers_role(line);
    span.column = COLUMN_NUMBERS;
    if (line->has_numbers)
        add_sides(panel, arrangement == WITH_TERMS ? &line->numbers.terms : &line->numbers.totals,
                  span);
    if (line->has_numbers && line->kind == CUE_VIOLATION) {
        panel_set_column(panel, COLUMN_VIOLATION, 1, "✗");
        span.kind = SPAN_WORDS;
        panel_add(panel, span, "✗");
    }
    if (arrangement == REASONS_BELOW && line->words.length > 0) {
        panel_start_line(panel);
        panel_add(panel, (Span){SPAN_WORDS, .is_blank = !line->is_shown}, "    %s",
                  line->words.chars);
    }
}

static void add_line(Panel *panel, const BoardLine *line, Arrangement arrangement)
{
    if (line->kind == CUE_SUM) {
        panel_start_line(panel);
        panel_add(
            panel,
            (Span){SPAN_HEADING, .last_column = COLUMN_LIMIT - 1, .is_blank = !line->is_shown},
            "%s", "");
    }
    panel_start_line(panel);
    if (line->kind == CUE_THEN)
        panel_add(panel, (Span){SPAN_WORDS, .is_blank = !line->is_shown}, "%s",
                  text_string(&line->words));
    else if (arrangement == UNALIGNED)
        add_unaligned(panel, line);
    else
        add_aligned(panel, line, arrangement);
}

static Panel arrange_board(const Board *board, Arrangement arrangement)
{
    /* Each gap is the number of blanks before one of the eight columns. */
    Panel panel = {.gaps = {0, 1, 1, 3, 3, 1, 1, 1}};
    const BoardLine *end = board->lines + board->count, *first_numbered = board->lines;
    while (first_numbered != end && !first_numbered->has_numbers)
        first_numbered++;
    if (first_numbered != end && arrangement != UNALIGNED) {
        Span heading = {.role = ROLE_FAINT,
                        .align = CENTER,
                        .column = COLUMN_NUMBERS,
                        .last_column = COLUMN_NUMBERS + 2,
                        .is_blank = !first_numbered->is_shown};
        panel_start_line(&panel);
        panel_add(&panel, heading, "%s", arrangement == WITH_TERMS ? numbers_heading : "here");
    }
    for (const BoardLine *line = board->lines; line != end; line++)
        add_line(&panel, line, arrangement);
    return panel;
}

/* Returns the board in the widest arrangement that fits, or else unaligned. */
Printout board_print(const Board *board, const Typeface *typeface, double width)
{
    for (Arrangement arrangement = WITH_TERMS;; arrangement++) {
        Panel panel = arrange_board(board, arrangement);
        Printout printout = panels_typeset(&panel, 1, typeface, width);
        panel_free(&panel);
        if (!printout.is_cut || arrangement == UNALIGNED)
            return printout;
        printout_free(&printout);
    }
}
