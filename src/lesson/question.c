#include "chromabin/lesson/question.h"

#include "chromabin/base/memory.h"
#include "chromabin/lesson/caption.h"
#include "chromabin/lesson/task.h"
#include "chromabin/players/explain.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/safety.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

Page quiz_page(const Instance *instance, size_t step)
{
    static const Cue ask = {.kind = CUE_ASK, .text = ""};
    return (Page){.instance = instance, .step = step, .question = &ask};
}

bool reply_names_bin(const char *reply)
{
    return isdigit((unsigned char)*reply) || *reply == '{';
}

size_t question_number(const Page *page)
{
    size_t number = 0;
    for (Page each = {.instance = page->instance};
         page->question && each.end < page->end && page_next_stop(&each);)
        number += each.question != NULL;
    return number;
}

size_t question_count(const Instance *instance)
{
    size_t count = 0;
    Page page;
    for (bool more = page_first_stop(instance, &page); more; more = page_next_stop(&page))
        count += page.question != NULL;
    return count;
}

/* 0 unless the text is a whole number from 1 to `most`. */
static size_t number_up_to(const char *text, size_t most)
{
    size_t number =
        strlen(text) < 10 && !text[strspn(text, "0123456789")] ? strtoul(text, NULL, 10) : 0;
    return number <= most ? number : 0;
}

bool question_accepts(const Page *page, Examiner *examiner, const char *answer, Error *error)
{
    size_t bins = history_bins(examiner->history, MIN(page->step, examiner->history->count));
    switch (page->question->kind) {
    case CUE_ASK:
        return (page->step < examiner->history->count && number_up_to(answer, bins + 1) > 0) ||
               FAIL(error, "type a bin from 1 to %zu; %zu is a new one", bins + 1, bins + 1);
    case CUE_CHOOSE:
        return number_up_to(answer, page_reply_count(page)) > 0 ||
               FAIL(error, "type a number from 1 to %zu", page_reply_count(page));
    case CUE_TASK:
        return (*answer && !answer[strspn(answer, TASK_LETTERS)] &&
                strlen(answer) <= TASK_ITEM_LIMIT) ||
               FAIL(error, "send items with b, w and r");
    default: return strpbrk(answer, "0123456789") || FAIL(error, "type a number");
    }
}

static bool is_right_bin(const Page *page, Examiner *examiner, const char *kind, BinId bin)
{
    if (strcmp(kind, "safe") != 0 && strcmp(kind, "legal") != 0)
        return examiner_allows(examiner, page->step, bin);
    const Moment *moment = examiner_moment(examiner, page->step);
    if (*kind == 'l')
        return bin == moment->bin_count ||
               moment_fit(moment, instance_item(page->instance, page->step), bin) == FITS;
    Outlook outlook = outlook_of(moment);
    return outlook_safety(&outlook, moment, bin) == SAFETY_SAFE;
}

/* Of a number like −3, 0.25, 2/8 or 1:30:00; NAN if the text is none. */
static double value_of(const char *number)
{
    size_t sign = *number == '-' ? 1 : strncmp(number, "−", strlen("−")) == 0 ? strlen("−") : 0;
    number += sign;
    if (number[strspn(number, "0123456789./:")])
        return NAN;
    char *end;
    double value = strtod(number, &end);
    while (end > number && *end) {
        char joint = *end;
        double part = strtod(number = end + 1, &end);
        value = joint == ':' ? 60 * value + part : joint == '/' && part > 0 ? value / part : NAN;
    }
    return end == number ? NAN : sign > 0 ? -value : value;
}

/* An answer has a dozen characters at most, so numbers that differ at all differ by far more than
 * rounding does. */
static bool is_same_number(const Page *page, Examiner *examiner, const char *expected,
                           const char *answer)
{
    Text live = {0};
    Error error;
    caption_write(&live, expected, examiner, page->step, &error);
    double right = value_of(text_string(&live));
    bool is_same = strcmp(text_string(&live), answer) == 0 ||
                   fabs(value_of(answer) - right) <= 4 * DBL_EPSILON * fabs(right);
    text_free(&live);
    return is_same;
}

static bool wins_task(const Page *page, const Player *player, const char *letters)
{
    Instance *instance = task_instance(page, letters);
    Error error;
    History *history = player_record(player, instance, NULL, &error);
    bool is_won = history && task_state(page, history) == TASK_WON;
    history_free(history);
    instance_free(instance);
    return is_won;
}

static bool fits_reply(const Page *page, Examiner *examiner, Reply reply, size_t index,
                       const char *answer)
{
    CueKind kind = page->question->kind;
    if (kind == CUE_CHOOSE)
        return number_up_to(answer, SIZE_MAX) == index + 1;
    if (kind == CUE_TASK)
        return reply.is_right && wins_task(page, &examiner->player, answer);
    if (kind == CUE_ASK && reply.is_right && !reply_names_bin(reply.answer))
        return is_right_bin(page, examiner, reply.answer,
                            (BinId)number_up_to(answer, SIZE_MAX) - 1);
    return is_same_number(page, examiner, reply.answer, answer);
}

/* The right reply that fits the answer, else the wrong one that does, else the wrong one that
 * names no answer. A question without a 'right:' has one that says nothing. */
static Reply find_reply(const Page *page, Examiner *examiner, const char *answer)
{
    Reply found = {.why = ""}, reply;
    bool has_right = false, is_particular = false;
    for (size_t i = 0; (reply = page_reply(page, i)).answer; i++) {
        bool fits = fits_reply(page, examiner, reply, i, answer);
        has_right |= reply.is_right;
        if (!found.is_right && (fits || (!reply.is_right && !*reply.answer && !is_particular)))
            found = (Reply){NULL, reply.why, reply.is_right};
        is_particular |= fits;
        free(reply.answer);
    }
    Reply silent = {(char[]){""}, "", true};
    return !has_right && fits_reply(page, examiner, silent, SIZE_MAX - 1, answer)
               ? (Reply){NULL, "", true}
               : found;
}

bool question_is_right(const Page *page, Examiner *examiner, const char *answer)
{
    Error error;
    return question_accepts(page, examiner, answer, &error) &&
           find_reply(page, examiner, answer).is_right;
}

/* The try of that number: the run's own bin and then each bin, or each reply. False past the last.
 */
static bool write_try(Text *answer, const Page *page, Examiner *examiner, size_t index)
{
    const History *history = examiner->history;
    text_clear(answer);
    if (page->question->kind == CUE_ASK && page->step < history->count) {
        text_add(answer, "%zu", index > 0 ? index : history->records[page->step].bin + 1);
        return index <= history_bins(history, page->step) + 1;
    }
    Reply reply = page_reply(page, index);
    Error error;
    if (reply.answer && page->question->kind == CUE_NUMBER)
        caption_write(answer, reply.answer, examiner, page->step, &error);
    else if (reply.answer)
        text_add(answer, "%zu", index + 1);
    free(reply.answer);
    return index < page_reply_count(page);
}

bool question_solve(Text *answer, const Page *page, Examiner *examiner)
{
    if (page->question->kind == CUE_TASK)
        return task_solve(answer, page, &examiner->player);
    for (size_t index = 0; write_try(answer, page, examiner, index); index++)
        if (question_is_right(page, examiner, text_string(answer)))
            return true;
    return false;
}

const char *question_noun(const Page *page)
{
    return page->question->kind == CUE_ASK      ? "bin "
           : page->question->kind == CUE_CHOOSE ? "choice "
                                                : "";
}

void question_write_answer(Text *text, const Page *page, const char *answer)
{
    text_add(text, "%s %s%s. ",
             page->question->kind == CUE_TASK ? "One way:" : "The answer:", question_noun(page),
             answer);
}

static ColorId top_of(const Moment *moment, BinId bin)
{
    return bin < moment->bin_count ? moment_top(moment, bin) : NO_COLOR;
}

/* What the picture itself says of a bin that was chosen. Returns whether the lesson's own words,
 * which for a right answer are about the bin of the run, are true of it as well. */
static bool explain_bin_answer(Text *text, const Page *page, Examiner *examiner, BinId bin,
                               Reply reply)
{
    BinId taken = examiner->history->records[page->step].bin;
    bool is_tie = reply.is_right && bin != taken && examiner_allows(examiner, page->step, bin);
    const Moment *before = examiner_moment(examiner, page->step);
    size_t length = text->length;
    explain_misfit(text, before, bin);
    if (reply.is_right && bin != taken)
        text_add(text, "%s this run takes bin %u, and goes on from there.",
                 is_tie ? "That is a tie:" : "There is more than one;", taken + 1);
    else if (reply.is_right && !*reply.why)
        explain_move(text, before, &examiner->player);
    else if (!*reply.why && text->length == length)
        text_add(text, "That is legal, but not what %s does.",
                 examiner->player.algorithm ? player_title(&examiner->player) : "this run");
    text_add(text, "%s", text->length > length ? " " : "");
    return !is_tie ||
           (top_of(before, bin) == top_of(before, taken) && !instance_is_sized(page->instance));
}

void question_explain(Text *text, const Page *page, Examiner *examiner, const char *answer)
{
    Reply reply = find_reply(page, examiner, answer);
    Error error;
    if (page->question->kind != CUE_ASK ||
        explain_bin_answer(text, page, examiner, (BinId)number_up_to(answer, SIZE_MAX) - 1, reply))
        caption_write(text, reply.why, examiner, page->step, &error);
}
