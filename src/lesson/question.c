/* This file judges, solves and explains a lesson's questions. The first half handles tasks, in
 * which the student sends items to reach a goal; a breadth-first search finds a solution. The
 * second half matches an answer against the question's replies, which are its lines 'right:' and
 * 'wrong:'. An 'ask:' asks for the next item's bin. The goal "lost" is to break any invariant,
 * "bound" is to force more than ⌈1.5 d⌉ bins, and "tops" counts the bins of one top color. A move
 * is safe if it breaks no invariant. */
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

/* Reads "NAME NUMBER", and returns whether it found the name with a positive number. */
static bool take_named_number(const char **text, const char *name, size_t *number)
{
    size_t length = strlen(name);
    if (strncmp(*text, name, length) != 0 || (*text)[length] != ' ')
        return false;
    char *end;
    *number = strtoul(*text + length, &end, 10);
    *text = end;
    return *number > 0;
}

static bool take_prefix(const char **text, const char *prefix)
{
    if (strncmp(*text, prefix, strlen(prefix)) != 0)
        return false;
    *text += strlen(prefix);
    return true;
}

static bool read_goal(const char *text, Goal *goal)
{
    if (take_prefix(&text, "lost")) {
        goal->kind = GOAL_LOST;
    } else if (take_prefix(&text, "bound")) {
        goal->kind = GOAL_BOUND;
    } else {
        bool counts_tops = *text == 't';
        goal->kind = counts_tops ? GOAL_TOPS : GOAL_BINS;
        if (!take_named_number(&text, counts_tops ? "tops" : "bins", &goal->count))
            return false;
    }
    for (text += strspn(text, ", "); *text; text += strspn(text, ", "))
        if (!take_named_number(&text, "d", &goal->most_d) &&
            !take_named_number(&text, "items", &goal->most_items))
            return false;
    return true;
}

bool goal_parse(const char *text, Goal *goal, Error *error)
{
    *goal = (Goal){.most_d = SIZE_MAX, .most_items = TASK_ITEM_LIMIT};
    if (read_goal(text, goal) && goal->most_items <= TASK_ITEM_LIMIT)
        return true;
    return FAIL(error,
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
    InvariantSet broken = cursor->history->broken[cursor->step];
    switch (goal.kind) {
    case GOAL_BINS: return cursor->bin_count >= goal.count;
    case GOAL_TOPS:
        return (size_t)cursor_check_invariants(cursor).two_commonest.first.n >= goal.count;
    case GOAL_LOST: return broken != 0;
    case GOAL_BOUND: break;
    }
    return invariant_set_has(broken, INVARIANT_BOUND);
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
        if (cursor_d(&cursor) > goal.most_d)
            state = TASK_RAISED_D;
        else if (is_reached(goal, &cursor))
            state = TASK_WON;
        else if (step - page->step == goal.most_items)
            state = TASK_TOO_LONG;
    }
    cursor_free(&cursor);
    return state;
}

/* Returns the letters by which the search first reached a state. */
static Letters letters_to(const StateSet *seen, size_t state)
{
    Letters path = {0};
    size_t length, *states = state_set_path(seen, state, &length);
    for (size_t i = 0; i < length; i++)
        path.letters[i] = (char)seen->entries[states[i]].move;
    free(states);
    return path;
}

/* Writes the search's key for the end of a run. Runs that agree in d, in the tops and in every CD_c
 * continue alike. */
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

/* Returns whether the letters win the task. If they leave it open, their state is added to `seen`.
 */
static bool try_letters(const Page *page, const Player *player, const char *letters, StateSet *seen,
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

/* Returns the letters of the lesson's items after the page, as far as a task could send those
 * items. */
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

static bool solve_with_lesson_items(Text *answer, const Page *page, const Player *player)
{
    Letters own = own_letters(page);
    StateSet unused = {0};
    for (size_t length = 1; length <= strlen(own.letters); length++) {
        Letters some = {0};
        memcpy(some.letters, own.letters, length);
        if (try_letters(page, player, some.letters, &unused, 0)) {
            text_add(answer, "%s", some.letters);
            return true;
        }
    }
    return false;
}

bool task_solve(Text *answer, const Page *page, const Player *player)
{
    enum { SEARCH_SECONDS = 5, SEARCH_BYTES = 1 << 26 };
    StateSet seen = {.budget = SEARCH_BYTES};
    double deadline = clock_now() + SEARCH_SECONDS;
    bool is_won = solve_with_lesson_items(answer, page, player);
    /* The search starts from a one-byte key that stands for no letters; its parent and move are
     * 0. */
    state_set_add(&seen, (const uint8_t *)"", 1, 0, 0);
    for (BreadthFirstSearch visit = {0};
         !is_won && clock_now() < deadline && state_set_visit(&seen, &visit);) {
        Letters path = letters_to(&seen, visit.index);
        size_t length = strlen(path.letters);
        for (const char *letter = TASK_LETTERS; !is_won && *letter; letter++) {
            path.letters[length] = *letter;
            is_won = try_letters(page, player, path.letters, &seen, visit.index);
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

/* Returns the text's value if it is a whole number from 1 to `most`, and 0 otherwise. */
static size_t number_up_to(const char *text, size_t most)
{
    enum { MOST_DIGITS = 9 };
    if (strlen(text) > MOST_DIGITS || text[strspn(text, "0123456789")])
        return 0;
    size_t number = strtoul(text, NULL, 10);
    return number <= most ? number : 0;
}

bool question_accepts(const Page *page, LessonRun *lesson_run, const char *answer, Error *error)
{
    size_t bins = history_bins(lesson_run->history, MIN(page->step, lesson_run->history->count));
    switch (page->question->kind) {
    case CUE_ASK:
        if (page->step >= lesson_run->history->count || number_up_to(answer, bins + 1) == 0)
            return FAIL(error, "type a bin from 1 to %zu; %zu is a new one", bins + 1, bins + 1);
        break;
    case CUE_CHOOSE:
        if (number_up_to(answer, page_reply_count(page)) == 0)
            return FAIL(error, "type a number from 1 to %zu", page_reply_count(page));
        break;
    case CUE_TASK:
        if (!*answer || answer[strspn(answer, TASK_LETTERS)] || strlen(answer) > TASK_ITEM_LIMIT)
            return FAIL(error, "send items with b, w and r");
        break;
    default:
        if (!strpbrk(answer, "0123456789"))
            return FAIL(error, "type a number");
    }
    return true;
}

/* `kind` is "safe" or "legal". Any other text means the bins that the player's rule allows. */
static bool is_right_bin(const Page *page, LessonRun *lesson_run, const char *kind, BinId bin)
{
    if (strcmp(kind, "safe") != 0 && strcmp(kind, "legal") != 0)
        return lesson_run_allows(lesson_run, page->step, bin);
    const HistoryCursor *cursor = lesson_run_cursor(lesson_run, page->step);
    if (strcmp(kind, "legal") == 0)
        return bin == cursor->bin_count ||
               cursor_fit(cursor, instance_item(page->instance, page->step), bin) == FITS;
    NextPosition next_position = next_position_of(cursor);
    return safety_of_move(&next_position, cursor, bin) == SAFETY_SAFE;
}

/* Returns the value of a number like −3, 0.25, 2/8 or 1:30:00, or NAN if the text is no number. */
static double value_of(const char *number)
{
    enum { SECONDS_PER_MINUTE = 60 };
    bool is_negative = take_prefix(&number, "-") || take_prefix(&number, "−");
    if (number[strspn(number, "0123456789./:")])
        return NAN;
    char *end;
    double value = strtod(number, &end);
    while (end > number && *end) {
        char separator = *end;
        number = end + 1;
        double part = strtod(number, &end);
        if (separator == ':')
            value = SECONDS_PER_MINUTE * value + part;
        else if (separator == '/' && part > 0)
            value /= part;
        else
            value = NAN;
    }
    if (end == number)
        return NAN;
    return is_negative ? -value : value;
}

/* An answer has at most a dozen characters, so two numbers that differ at all differ by far more
 * than the rounding error. */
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

/* Returns the right reply that fits the answer, or else the wrong reply that fits it, or else the
 * wrong reply that names no answer. A question without a 'right:' is treated as if it had an empty
 * 'right:'. The result's `answer` is NULL. */
static Reply find_reply(const Page *page, LessonRun *lesson_run, const char *answer)
{
    Reply found = {.why = ""};
    bool has_right = false, has_match = false;
    size_t count = page_reply_count(page);
    for (size_t i = 0; i < count; i++) {
        Reply reply = page_reply(page, i);
        bool fits = fits_reply(page, lesson_run, reply, i, answer);
        bool is_fallback = !reply.is_right && !*reply.answer && !has_match;
        if (!found.is_right && (fits || is_fallback))
            found = (Reply){.why = reply.why, .is_right = reply.is_right};
        has_right |= reply.is_right;
        has_match |= fits;
        free(reply.answer);
    }
    /* The empty reply gets an index that no choice can have. */
    Reply empty = {.answer = (char[]){""}, .why = "", .is_right = true};
    if (!has_right && fits_reply(page, lesson_run, empty, SIZE_MAX - 1, answer))
        return (Reply){.why = "", .is_right = true};
    return found;
}

bool question_is_right(const Page *page, LessonRun *lesson_run, const char *answer)
{
    Error error;
    return question_accepts(page, lesson_run, answer, &error) &&
           find_reply(page, lesson_run, answer).is_right;
}

/* Writes the candidate answer of that index, and returns false past the last. For an 'ask:', the
 * candidates are the run's own bin and then every bin; otherwise they are the replies. */
static bool write_candidate(Text *answer, const Page *page, LessonRun *lesson_run, size_t index)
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
    for (size_t index = 0; write_candidate(answer, page, lesson_run, index); index++)
        if (question_is_right(page, lesson_run, text_string(answer)))
            return true;
    return false;
}

const char *question_noun(const Page *page)
{
    switch (page->question->kind) {
    case CUE_ASK: return "bin ";
    case CUE_CHOOSE: return "choice ";
    default: return "";
    }
}

static ColorId top_of(const HistoryCursor *cursor, BinId bin)
{
    return bin < cursor->bin_count ? cursor_top(cursor, bin) : NO_COLOR;
}

/* Appends what the packing itself shows about the chosen bin. The lesson's own explanation of a
 * right answer is about the run's bin; this returns whether it is true of the chosen bin as well.
 */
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
    if (page->question->kind == CUE_ASK) {
        BinId bin = (BinId)number_up_to(answer, SIZE_MAX) - 1;
        if (!explain_bin_answer(text, page, lesson_run, bin, reply))
            return;
    }
    caption_write(text, reply.why, lesson_run, page->step, &error);
}
