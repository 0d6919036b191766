/* This file builds the derivation that stands under a page's text, and checks that each of its
 * lines is true. A line's numbers are its formula with the values of the run filled in. A cue is a
 * line of the file other than an item, such as 'page:'. Each line of a derivation is a cue that
 * ends a page of its own, and the head of such a page is the page with the text. A 'then:' line is
 * a sentence, and a 'violation:' line must be false. */
#include "chromabin/lesson/board.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/lesson/caption.h"

#include <stdlib.h>
#include <string.h>

/* No screen holds more lines than this, and the limit keeps the check of a long lesson linear. */
enum { LINE_LIMIT = 40 };

/* A line is written as "formula | reason | numbers", and the last two may be left out. */
typedef struct {
    Text formula, reason, numbers;
} Fields;

static Fields fields_of(const char *text)
{
    Fields fields = {0};
    Text *const order[] = {&fields.formula, &fields.reason, &fields.numbers};
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        text += strspn(text, " ");
        bool is_last = i + 1 == COUNT_OF(order);
        size_t length = is_last ? strlen(text) : strcspn(text, "|");
        size_t kept = length;
        while (kept > 0 && text[kept - 1] == ' ')
            kept--;
        text_add(order[i], "%.*s", (int)kept, text);
        text += length + (text[length] == '|');
    }
    return fields;
}

static void fields_free(Fields *fields)
{
    text_free(&fields->formula);
    text_free(&fields->reason);
    text_free(&fields->numbers);
}

/* Returns the formula from which a line's numbers are computed, or NULL if the line has none. On a
 * page without a picture, a line has numbers only if its third field gives them. */
static const char *formula_for_numbers(const Fields *fields, const Page *page)
{
    if (strcmp(fields->numbers.chars, "-") == 0)
        return NULL;
    if (fields->numbers.length > 0)
        return fields->numbers.chars;
    return page_has_picture(page) ? fields->formula.chars : NULL;
}

/* Returns the numbers of the last line that is no sentence, or NULL if there are none. */
static const Evaluation *last_numbers(const Board *board)
{
    for (size_t i = board->count; i-- > 0;)
        if (board->lines[i].kind != CUE_THEN)
            return board->lines[i].has_numbers ? &board->lines[i].numbers : NULL;
    return NULL;
}

/* Adds the line of a cue, and returns whether its values could be computed. `page` is the page that
 * the cue ends. */
static bool add_line(Board *board, const Page *page, const Cue *cue, LessonRun *run, Error *error)
{
    BoardLine line = {.kind = cue->kind};
    Fields fields = fields_of(cue->text);
    Text formula = {0};
    bool ok;
    if (cue->kind == CUE_THEN) {
        ok = caption_write(&line.words, cue->text, run, page->step, error);
    } else {
        const char *numbers = formula_for_numbers(&fields, page);
        ok = caption_write(&formula, fields.formula.chars, run, page->step, error);
        if (!caption_write(&line.words, fields.reason.chars, run, page->step, error))
            ok = false;
        formula_split(text_string(&formula), &line.formula);
        if (ok && numbers) {
            ok = formula_evaluate(numbers, page, run, last_numbers(board), &line.numbers, error);
            line.has_numbers = ok;
        }
    }
    RESERVE(board->lines, board->allocated, board->count + 1);
    board->lines[board->count++] = line;
    fields_free(&fields);
    text_free(&formula);
    return ok;
}

/* Adds the lines up to the page, and with `with_coming` also the lines that have yet to appear.
 * Returns whether the page's own line, if it has one, could be computed. */
static bool add_lines(Board *board, const Page *page, LessonRun *run, bool with_coming,
                      Error *error)
{
    Page each = page_head(page);
    bool ok = true;
    do {
        const Cue *cue = page_line(&each);
        bool is_shown = each.end <= page->end;
        if (!is_shown && !(with_coming && page_only_adds_line(&each)))
            break;
        if (!cue)
            continue;
        Error ignored;
        bool is_own = each.end == page->end;
        ok = add_line(board, &each, cue, run, is_own ? error : &ignored) || !is_own;
        board->lines[board->count - 1].is_shown = is_shown;
    } while (board->count <= LINE_LIMIT && page_turn(&each));
    return ok;
}

Board board_of(const Page *page, LessonRun *run)
{
    Board board = {0};
    Error error;
    bool with_coming = true;
    add_lines(&board, page, run, with_coming, &error);
    return board;
}

void board_free(Board *board)
{
    for (size_t i = 0; i < board->count; i++) {
        sides_free(&board->lines[i].formula);
        text_free(&board->lines[i].words);
        evaluation_free(&board->lines[i].numbers);
    }
    free(board->lines);
    *board = (Board){0};
}

static bool check_form(const Page *page, const Cue *cue, Error *error)
{
    if (page_only_adds_line(page) && page_head(page).end == page->end)
        return FAIL(error, "a derivation stands under some text; put a 'page:' above this line");
    Fields fields = fields_of(cue->text);
    FormulaSides sides;
    bool has_relation = formula_split(fields.formula.chars, &sides);
    sides_free(&sides);
    fields_free(&fields);
    if (has_relation || cue->kind == CUE_THEN)
        return true;
    return FAIL(error, "the line has no relation; write it like 'α_b ≤ CD_b | the main invariant', "
                       "or a sentence after 'then:'");
}

static bool check_truth(const BoardLine *line, Error *error)
{
    const FormulaSides *totals = &line->numbers.totals;
    if (!line->has_numbers || line->numbers.holds == (line->kind != CUE_VIOLATION))
        return true;
    const char *left = totals->left.length > 0 ? totals->left.chars : "the line above";
    const char *relation = text_string(&totals->relation), *right = text_string(&totals->right);
    if (line->numbers.holds)
        return FAIL(error, "the line is marked as a violation, but it holds here: %s %s %s", left,
                    relation, right);
    return FAIL(error,
                "the line is false here, since %s %s %s; mend it, or write 'violation:' for it",
                left, relation, right);
}

bool board_check(const Page *page, LessonRun *run, Error *error)
{
    if (!check_form(page, page_line(page), error))
        return false;
    if (!run)
        return true;
    Board board = {0};
    bool with_coming = false;
    bool ok = add_lines(&board, page, run, with_coming, error);
    if (ok && board.count > LINE_LIMIT)
        ok = FAIL(error, "a derivation has at most %d lines; start a new 'page:'", LINE_LIMIT);
    if (ok && board.count > 0)
        ok = check_truth(&board.lines[board.count - 1], error);
    board_free(&board);
    return ok;
}
