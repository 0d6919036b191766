/* This file collects the paragraphs that stand under the bins, measures them and draws them. A
 * claim is a lesson's statement that stays above the other paragraphs, and the board holds the
 * lines of a derivation. A cue is a direction in an input file, such as a caption or a question. */
#include "ui/views/messages.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panels.h"

#include <stdlib.h>
#include <string.h>

Text *messages_add(Messages *messages, Role role, Priority priority)
{
    Paragraph *paragraph = &messages->paragraphs[MIN(messages->count, MESSAGES_LIMIT - 1)];
    messages->count = MIN(messages->count + 1, MESSAGES_LIMIT);
    paragraph->kind = PARAGRAPH_TEXT;
    paragraph->role = role;
    paragraph->priority = priority;
    return &paragraph->text;
}

void messages_add_claim(Messages *messages, Text claim)
{
    if (claim.length == 0 || messages->count == MESSAGES_LIMIT) {
        text_free(&claim);
        return;
    }
    memmove(messages->paragraphs + 1, messages->paragraphs, messages->count++ * sizeof(Paragraph));
    messages->paragraphs[0] = (Paragraph){PARAGRAPH_CLAIM, claim, ROLE_KEY, MUST_SHOW};
}

bool messages_has_claim(const Messages *messages)
{
    return messages->count > 0 && messages->paragraphs[0].kind == PARAGRAPH_CLAIM;
}

void messages_add_board(Messages *messages, Board board)
{
    board_free(&messages->board);
    messages->board = board;
    if (board.count > 0 && messages->count < MESSAGES_LIMIT)
        messages->paragraphs[messages->count++] =
            (Paragraph){PARAGRAPH_BOARD, .priority = MUST_SHOW};
}

static Printout print_board(const Canvas *canvas, const Messages *messages, int width)
{
    Typeface typeface = canvas_typeface(canvas);
    return board_print(&messages->board, &typeface, width);
}

static int paragraph_rows(const Canvas *canvas, const Messages *messages,
                          const Paragraph *paragraph, int width)
{
    if (paragraph->kind != PARAGRAPH_BOARD)
        return canvas_rows_of(canvas, text_string(&paragraph->text), width);
    Printout printout = print_board(canvas, messages, width);
    int rows = (int)printout.rows;
    printout_free(&printout);
    return rows;
}

static void draw_paragraph(Canvas *canvas, const Messages *messages, const Paragraph *paragraph,
                           Rect area)
{
    const char *text = text_string(&paragraph->text);
    if (paragraph->kind == PARAGRAPH_BOARD) {
        Printout printout = print_board(canvas, messages, area.width);
        draw_printout(canvas, &printout, NULL, area);
        printout_free(&printout);
        return;
    }
    canvas_wrap(canvas, area, 0, role_style(canvas, paragraph->role), text);
    if (paragraph->kind == PARAGRAPH_CLAIM) {
        take_left(&area, canvas_width_of(canvas, text) + 1);
        canvas_fill(canvas, take_top(&area, 1), "─", role_style(canvas, ROLE_FAINT));
    }
}

void messages_free(Messages *messages)
{
    board_free(&messages->board);
    for (size_t i = 0; i < messages->count; i++)
        text_free(&messages->paragraphs[i].text);
}

/* Returns the rows of the paragraphs that are at least as important as `least`. */
int messages_rows(const Canvas *canvas, const Messages *messages, Priority least, int width)
{
    int rows = 0;
    for (size_t i = 0; i < messages->count; i++)
        if (messages->paragraphs[i].priority <= least)
            rows += paragraph_rows(canvas, messages, &messages->paragraphs[i], width);
    return rows;
}

/* Estimates the rows for that many letters, and allows for the room that wrapping wastes. */
static int rows_for(size_t letters, int width)
{
    enum { WASTED_PER_ROW = 4 };
    int usable = width - WASTED_PER_ROW;
    return (int)((letters + (size_t)usable - 1) / (size_t)MAX(usable, 1));
}

/* Estimates the rows of the instance's longest page or caption, with its choices and a line for the
 * answer. */
int messages_usual_rows(const Instance *instance, int width)
{
    enum { LOOKED_AT = 2000, PROMPT = 1 };
    int most = 0, rows = 0;
    size_t letters = 0;
    CueKind question = CUE_KINDS; /* CUE_KINDS means that the page has no question yet. */
    for (const Cue *cue = instance->cues;
         cue < instance->cues + MIN(instance->cue_count, LOOKED_AT); cue++) {
        bool is_reply = cue->kind == CUE_RIGHT || cue->kind == CUE_WRONG;
        bool starts_page =
            !is_reply && cue > instance->cues &&
            (cue[-1].step != cue->step || cue_is_page(cue - 1) || question != CUE_KINDS);
        if (starts_page) {
            letters = 0;
            rows = 0;
            question = CUE_KINDS;
        }
        if (cue_is_question(cue)) {
            question = cue->kind;
            rows += rows_for(utf8_width(cue->text), width) + PROMPT + (question != CUE_CHOOSE);
        } else if (is_reply && question == CUE_CHOOSE) {
            rows += rows_for(strcspn(cue->text, "|"), width);
        } else if (cue->kind == CUE_SAY ||
                   (cue_is_stop(cue) && cue->kind != CUE_WORDS && !strstr(cue->text, "\\n"))) {
            letters += utf8_width(cue->text) + 1;
        }
        most = MAX(most, rows + rows_for(letters, width));
    }
    return most;
}

int messages_reply_rows(const Page *page, int width)
{
    enum { VERDICT_LETTERS = 18 };
    int most = 0;
    Reply reply;
    for (size_t i = 0; (reply = page_reply(page, i)).answer; i++) {
        int rows = rows_for(VERDICT_LETTERS + utf8_width(reply.why), width);
        most = MAX(most, rows);
        free(reply.answer);
    }
    return most;
}

void draw_messages(Canvas *canvas, const Messages *messages, Rect area)
{
    int spare = area.height - messages_rows(canvas, messages, MUST_SHOW, area.width);
    for (size_t i = 0; i < messages->count; i++) {
        const Paragraph *paragraph = &messages->paragraphs[i];
        int rows = paragraph_rows(canvas, messages, paragraph, area.width);
        if (paragraph->priority == MAY_BE_OMITTED && rows > spare && i > 0)
            continue;
        if (paragraph->priority != MUST_SHOW) {
            rows = CLAMP(rows, 0, spare);
            spare -= rows;
        }
        draw_paragraph(canvas, messages, paragraph, take_top(&area, rows));
    }
}
