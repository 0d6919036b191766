#include "chromabin/lesson/question.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/state_set.h"
#include "chromabin/core/history.h"
#include "chromabin/lesson/caption.h"
#include "chromabin/players/explain.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/safety.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Reads "NAME NUMBER". */
static bool take_figure(const char **text, const char *name, size_t *figure)
{
    size_t length = strlen(name);
    if (strncmp(*text, name, length) != 0 || (*text)[length] != ' ')
        return false;
    char *end;
    *figure = strtoul(*text + length, &end, 10);
    *text = end;
    return *figure > 0;
}

bool goal_parse(const char *text, Goal *goal, Error *error)
{
    *goal = (Goal){.most_d = SIZE_MAX, .most_items = TASK_ITEM_LIMIT};
    bool ok = true;
    if (strncmp(text, "lost", 4) == 0 || strncmp(text, "bound", 5) == 0) {
        goal->kind = *text == 'l' ? GOAL_LOST : GOAL_BOUND;
        text += *text == 'l' ? 4 : 5;
    } else {
        goal->kind = *text == 't' ? GOAL_TOPS : GOAL_BINS;
        ok = take_figure(&text, *text == 't' ? "tops" : "bins", &goal->count);
    }
    while (ok && *(text += strspn(text, ", ")))
        ok = take_figure(&text, "d", &goal->most_d) ||
             take_figure(&text, "items", &goal->most_items);
    return (ok && goal->most_items <= TASK_ITEM_LIMIT) ||
           FAIL(error,
                "a goal is 'bins N', 'tops N', 'lost' or 'bound', and may go on like ', d 4, items "
                "8' (at most %d items)",
                TASK_ITEM_LIMIT);
}

Goal task_goal(const Page *page)
{
    const Cue *cue = page_cue_in_force(page, CUE_GOAL);
    Goal goal;
    Error error;
    goal_parse(cue ? cue->text : "bound", &goal, &error);
    return goal;
}

Instance *task_instance(const Page *page, const char *letters)
{
    Instance *instance = instance_copy(page->instance);
    instance_truncate(instance, page->step);
    for (; *letters; letters++)
        instance_append(
            instance, (Item){size_of(0), instance_color(instance, color_name_of_letter(*letters))});
    return instance;
}

static bool is_reached(Goal goal, const HistoryCursor *cursor)
{
    Broken broken = cursor->history->broken[cursor->step];
    switch (goal.kind) {
    case GOAL_BINS: return cursor->bin_count >= goal.count;
    case GOAL_TOPS: return (size_t)cursor_judge(cursor).leaders.first.n >= goal.count;
    case GOAL_LOST: return broken != 0;
    case GOAL_BOUND: break;
    }
    return broken_has(broken, INVARIANT_BOUND);
}

bool task_is_trivial(const Page *page, const HistoryCursor *cursor)
{
    Goal goal = task_goal(page);
    return is_reached(goal, cursor) || cursor_d(cursor) > goal.most_d;
}

TaskState task_state(const Page *page, const History *history)
{
    Goal goal = task_goal(page);
    HistoryCursor cursor = cursor_new(history);
    TaskState state = TASK_OPEN;
    for (size_t step = page->step + 1; state == TASK_OPEN && step <= history->count; step++) {
        cursor_seek(&cursor, step);
        state = cursor_d(&cursor) > goal.most_d        ? TASK_RAISED_D
                : is_reached(goal, &cursor)            ? TASK_WON
                : step - page->step == goal.most_items ? TASK_TOO_LONG
                                                       : TASK_OPEN;
    }
    cursor_free(&cursor);
    return state;
}

/* Those that first led to a state of the search. */
static Letters letters_to(const StateSet *seen, size_t state)
{
    Letters path = {0};
    size_t length, *states = state_set_path(seen, state, &length);
    for (size_t i = 0; i < length; i++)
        path.letters[i] = (char)seen->entries[states[i]].move;
    free(states);
    return path;
}

/* Runs that agree in d, in the tops and in the CDs go on alike. */
static void write_state(Text *state, const History *history)
{
    HistoryCursor cursor = cursor_new(history);
    cursor_seek(&cursor, SIZE_MAX);
    text_add(state, "%zu", cursor_d(&cursor));
    for (BinId pseudo = 0; pseudo < cursor.pseudo_count; pseudo++)
        text_add(state, "%s",
                 instance_color_name(history->instance, cursor_pseudo_top(&cursor, pseudo)));
    for (ColorId color = 1; color < instance_color_slots(history->instance); color++)
        text_add(state, " %d%s", cursor_stats(&cursor, color).cd,
                 instance_color_name(history->instance, color));
    cursor_free(&cursor);
}

/* Adds the state that the letters lead to, if the task is still open there. */
static bool wins(const Page *page, const Player *player, const char *letters, StateSet *seen,
                 size_t parent)
{
    Instance *instance = task_instance(page, letters);
    Error error;
    History *history = player_record(player, instance, NULL, &error);
    TaskState state = history ? task_state(page, history) : TASK_TOO_LONG;
    Text key = {0};
    if (state == TASK_OPEN) {
        write_state(&key, history);
        state_set_add(seen, (const uint8_t *)key.chars, key.length, parent,
                      (uint8_t)letters[strlen(letters) - 1]);
    }
    text_free(&key);
    history_free(history);
    instance_free(instance);
    return state == TASK_WON;
}

/* The lesson's items after the page, as far as a task could send them. */
static Letters own_letters(const Page *page)
{
    const Instance *instance = page->instance;
    Letters own = {0};
    for (size_t item = page->step; item < MIN(instance->count, page->step + TASK_ITEM_LIMIT);
         item++) {
        const char *letter = TASK_LETTERS;
        while (*letter && !colors_is_named(&instance->palette, instance->colors[item],
                                           color_name_of_letter(*letter)))
            letter++;
        if (!*letter || !size_is_zero(instance->sizes[item]))
            break;
        own.letters[item - page->step] = *letter;
    }
    return own;
}

bool task_is_continued(const Page *page, const char *letters)
{
    Letters own = own_letters(page);
    return strncmp(own.letters, letters, strlen(letters)) == 0;
}

static bool solve_by_own(Text *answer, const Page *page, const Player *player)
{
    Letters own = own_letters(page);
    StateSet unused = {0};
    for (size_t length = 1; length <= strlen(own.letters); length++) {
        Letters some = {0};
        memcpy(some.letters, own.letters, length);
        if (wins(page, player, some.letters, &unused, 0)) {
            text_add(answer, "%s", some.letters);
            return true;
        }
    }
    return false;
}

bool task_solve(Text *answer, const Page *page, const Player *player)
{
    static const double seconds = 5;
    StateSet seen = {.budget = 1 << 26};
    double deadline = clock_now() + seconds;
    bool is_won = solve_by_own(answer, page, player);
    state_set_add(&seen, (const uint8_t *)"", 1, 0, 0);
    for (Visit visit = {0}; !is_won && clock_now() < deadline && state_set_visit(&seen, &visit);) {
        Letters path = letters_to(&seen, visit.index);
        size_t length = strlen(path.letters);
        for (const char *letter = TASK_LETTERS; !is_won && *letter; letter++) {
            path.letters[length] = *letter;
            is_won = wins(page, player, path.letters, &seen, visit.index);
        }
        text_add(answer, "%s", is_won ? path.letters : "");
    }
    state_set_free(&seen);
    return is_won;
}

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

bool question_accepts(const Page *page, LessonRun *lesson_run, const char *answer, Error *error)
{
    size_t bins = history_bins(lesson_run->history, MIN(page->step, lesson_run->history->count));
    switch (page->question->kind) {
    case CUE_ASK:
        return (page->step < lesson_run->history->count && number_up_to(answer, bins + 1) > 0) ||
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

static bool is_right_bin(const Page *page, LessonRun *lesson_run, const char *kind, BinId bin)
{
    if (strcmp(kind, "safe") != 0 && strcmp(kind, "legal") != 0)
        return lesson_run_allows(lesson_run, page->step, bin);
    const HistoryCursor *cursor = lesson_run_cursor(lesson_run, page->step);
    if (*kind == 'l')
        return bin == cursor->bin_count ||
               cursor_fit(cursor, instance_item(page->instance, page->step), bin) == FITS;
    Outlook outlook = outlook_of(cursor);
    return outlook_safety(&outlook, cursor, bin) == SAFETY_SAFE;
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
static bool is_same_number(const Page *page, LessonRun *lesson_run, const char *expected,
                           const char *answer)
{
    Text live = {0};
    Error error;
    caption_write(&live, expected, lesson_run, page->step, &error);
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

static bool fits_reply(const Page *page, LessonRun *lesson_run, Reply reply, size_t index,
                       const char *answer)
{
    CueKind kind = page->question->kind;
    if (kind == CUE_CHOOSE)
        return number_up_to(answer, SIZE_MAX) == index + 1;
    if (kind == CUE_TASK)
        return reply.is_right && wins_task(page, &lesson_run->player, answer);
    if (kind == CUE_ASK && reply.is_right && !reply_names_bin(reply.answer))
        return is_right_bin(page, lesson_run, reply.answer,
                            (BinId)number_up_to(answer, SIZE_MAX) - 1);
    return is_same_number(page, lesson_run, reply.answer, answer);
}

/* The right reply that fits the answer, else the wrong one that does, else the wrong one that
 * names no answer. A question without a 'right:' has one that says nothing. */
static Reply find_reply(const Page *page, LessonRun *lesson_run, const char *answer)
{
    Reply found = {.why = ""}, reply;
    bool has_right = false, is_particular = false;
    for (size_t i = 0; (reply = page_reply(page, i)).answer; i++) {
        bool fits = fits_reply(page, lesson_run, reply, i, answer);
        has_right |= reply.is_right;
        if (!found.is_right && (fits || (!reply.is_right && !*reply.answer && !is_particular)))
            found = (Reply){NULL, reply.why, reply.is_right};
        is_particular |= fits;
        free(reply.answer);
    }
    Reply silent = {(char[]){""}, "", true};
    return !has_right && fits_reply(page, lesson_run, silent, SIZE_MAX - 1, answer)
               ? (Reply){NULL, "", true}
               : found;
}

bool question_is_right(const Page *page, LessonRun *lesson_run, const char *answer)
{
    Error error;
    return question_accepts(page, lesson_run, answer, &error) &&
           find_reply(page, lesson_run, answer).is_right;
}

/* The try of that number: the run's own bin and then each bin, or each reply. False past the last.
 */
static bool write_try(Text *answer, const Page *page, LessonRun *lesson_run, size_t index)
{
    const History *history = lesson_run->history;
    text_clear(answer);
    if (page->question->kind == CUE_ASK && page->step < history->count) {
        text_add(answer, "%zu", index > 0 ? index : history->records[page->step].bin + 1);
        return index <= history_bins(history, page->step) + 1;
    }
    Reply reply = page_reply(page, index);
    Error error;
    if (reply.answer && page->question->kind == CUE_NUMBER)
        caption_write(answer, reply.answer, lesson_run, page->step, &error);
    else if (reply.answer)
        text_add(answer, "%zu", index + 1);
    free(reply.answer);
    return index < page_reply_count(page);
}

bool question_solve(Text *answer, const Page *page, LessonRun *lesson_run)
{
    if (page->question->kind == CUE_TASK)
        return task_solve(answer, page, &lesson_run->player);
    for (size_t index = 0; write_try(answer, page, lesson_run, index); index++)
        if (question_is_right(page, lesson_run, text_string(answer)))
            return true;
    return false;
}

const char *question_noun(const Page *page)
{
    return page->question->kind == CUE_ASK      ? "bin "
           : page->question->kind == CUE_CHOOSE ? "choice "
                                                : "";
}

static ColorId top_of(const HistoryCursor *cursor, BinId bin)
{
    return bin < cursor->bin_count ? cursor_top(cursor, bin) : NO_COLOR;
}

/* What the picture itself says of a bin that was chosen. Returns whether the lesson's own words,
 * which for a right answer are about the bin of the run, are true of it as well. */
static bool explain_bin_answer(Text *text, const Page *page, LessonRun *lesson_run, BinId bin,
                               Reply reply)
{
    BinId taken = lesson_run->history->records[page->step].bin;
    bool is_tie = reply.is_right && bin != taken && lesson_run_allows(lesson_run, page->step, bin);
    const HistoryCursor *before = lesson_run_cursor(lesson_run, page->step);
    size_t length = text->length;
    explain_misfit(text, before, bin);
    if (reply.is_right && bin != taken)
        text_add(text, "%s this run takes bin %u, and goes on from there.",
                 is_tie ? "That is a tie:" : "There is more than one;", taken + 1);
    else if (reply.is_right && !*reply.why)
        explain_move(text, before, &lesson_run->player);
    else if (!*reply.why && text->length == length)
        text_add(text, "That is legal, but not what %s does.",
                 lesson_run->player.algorithm ? player_title(&lesson_run->player) : "this run");
    text_add(text, "%s", text->length > length ? " " : "");
    return !is_tie ||
           (top_of(before, bin) == top_of(before, taken) && !instance_is_sized(page->instance));
}

void question_explain(Text *text, const Page *page, LessonRun *lesson_run, const char *answer)
{
    Reply reply = find_reply(page, lesson_run, answer);
    Error error;
    if (page->question->kind != CUE_ASK ||
        explain_bin_answer(text, page, lesson_run, (BinId)number_up_to(answer, SIZE_MAX) - 1,
                           reply))
        caption_write(text, reply.why, lesson_run, page->step, &error);
}
