/* This file fills in the live values of a caption, such as {bins}, {cd black} or {ff next top 2}.
 * It parses the text between the braces into an Expression, and computes that from a run at a step.
 * A value's subject is what it describes: the whole run, a color, a bin or the latest item. Where
 * `text` is NULL, the caption is only checked. */
#include "chromabin/lesson/caption.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/core/future_discrepancy.h"
#include "chromabin/core/history.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/theory/charges.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define OPT_SECONDS 0.2

typedef enum { OF_RUN, OF_COLOR, OF_BIN, OF_ITEM } Subject;

/* The values are grouped by subject, and subject_of() relies on their order. */
typedef enum {
    VALUE_ITEMS,
    VALUE_BINS,
    VALUE_PSEUDO, /* This counts the pseudo bins, which are groups of bins that count as one. */
    VALUE_OPT,
    VALUE_D,
    VALUE_HALF,
    VALUE_BOUND,
    VALUE_CAPACITY,
    VALUE_LB1,
    VALUE_LEFT, /* LEFT and RIGHT are the sides of the secondary invariant. */
    VALUE_RIGHT,
    VALUE_SEPARATED,
    VALUE_UNPAIRED,
    VALUE_SMALL,
    VALUE_CHAINED,
    VALUE_PAIRED,
    VALUE_BIG,
    VALUE_N,
    VALUE_CD,
    VALUE_ALPHA,
    VALUE_SLACK,
    VALUE_ALLOWANCE, /* This is the largest N that the main invariant allows. */
    VALUE_RESERVED,  /* This is the color's future discrepancy. */
    VALUE_TOP,
    VALUE_LEVEL,
    VALUE_ROOM,
    VALUE_COLOR,
    VALUE_SIZE,
    VALUE_BIN,
    VALUES
} Value;

static const char *const names[VALUES] = {
    "items", "bins", "pseudo", "opt",       "d",        "half",      "bound",    "capacity",
    "lb1",   "left", "right",  "separated", "unpaired", "small",     "chain",    "paired",
    "big",   "n",    "cd",     "alpha",     "slack",    "allowance", "reserved", "top",
    "level", "room", "color",  "size",      "bin"};

/* An expression has the form {[ALGORITHM] [next | last] VALUE [SUBJECT]}. */
typedef struct {
    const Algorithm *algorithm;
    int shift; /* This is 1 for "next", −1 for "last", and otherwise 0. */
    Value value;
    const char *subject;
    bool is_exact; /* A size is written as a fraction, in no unit and never rounded. */
} Expression;

static Subject subject_of(Value value)
{
    if (value >= VALUE_COLOR)
        return OF_ITEM;
    if (value >= VALUE_TOP)
        return OF_BIN;
    return value >= VALUE_N ? OF_COLOR : OF_RUN;
}

/* If the text starts with the word, this steps over the word and the blanks after it. */
static bool take_word(const char **text, const char *word)
{
    size_t length = strlen(word);
    if (strncasecmp(*text, word, length) != 0 ||
        ((*text)[length] != ' ' && (*text)[length] != '\0'))
        return false;
    *text += length + strspn(*text + length, " ");
    return true;
}

static bool parse(const char *text, Expression *expression)
{
    *expression = (Expression){0};
    for (size_t i = 0; algorithm_at(i) && !expression->algorithm && strchr(text, ' '); i++)
        if (take_word(&text, algorithm_at(i)->name))
            expression->algorithm = algorithm_at(i);
    if (take_word(&text, "next"))
        expression->shift = 1;
    else if (take_word(&text, "last"))
        expression->shift = -1;
    while (expression->value < VALUES && !take_word(&text, names[expression->value]))
        expression->value++;
    expression->subject = text;
    Subject subject = subject_of(expression->value);
    bool needs_subject = subject == OF_COLOR || subject == OF_BIN, has_subject = *text != '\0';
    return expression->value < VALUES && has_subject == needs_subject;
}

/* A color that an edit has left in the palette without any item does not count, since a saved file
 * would not have that color. */
ColorId caption_color(const Instance *instance, const char *name)
{
    for (ColorId color = 1; color < instance_color_slots(instance); color++) {
        bool is_named = colors_is_named(&instance->palette, color, name);
        for (size_t item = 0; is_named && item < instance->count; item++)
            if (instance->colors[item] == color)
                return color;
    }
    return NO_COLOR;
}

static void write_number(Text *text, long long number)
{
    text_add(text, "%s%lld", number < 0 ? "−" : "", llabs(number));
}

/* An exact number has the ASCII minus sign, which GMP can read. */
static void write_signed(Text *text, int32_t number, bool is_exact)
{
    if (is_exact)
        text_add(text, "%d", number);
    else
        write_number(text, number);
}

static void write_size(Text *text, const Instance *instance, Size size, bool is_exact)
{
    if (is_exact)
        ratio_write(text, (Ratio){size, instance->unit});
    else
        instance_write_size(text, instance, size);
}

static bool write_of_color(Text *text, const HistoryCursor *cursor, Expression expression,
                           Error *error)
{
    ColorId color = caption_color(cursor->history->instance, expression.subject);
    if (color == NO_COLOR)
        return FAIL(error, "no item has the color '%.40s'", expression.subject);
    if (expression.value == VALUE_RESERVED) {
        if (!cursor->history->future)
            return FAIL(error, "only opt reserves places, on zero sizes and from format 4 on");
        text_add(text, "%zu", future_discrepancy_of(cursor, color));
        return true;
    }
    ColorStats stats = cursor_stats(cursor, color);
    int32_t number;
    switch (expression.value) {
    case VALUE_N: number = stats.n; break;
    case VALUE_CD: number = stats.cd; break;
    case VALUE_ALPHA: number = stats.alpha; break;
    case VALUE_SLACK: number = slack_of(stats); break;
    case VALUE_ALLOWANCE:
    default: number = stats.n + slack_of(stats);
    }
    write_signed(text, number, expression.is_exact);
    return true;
}

static bool write_of_bin(Text *text, const HistoryCursor *cursor, Expression expression,
                         Error *error)
{
    const Instance *instance = cursor->history->instance;
    char *end;
    unsigned long number = strtoul(expression.subject, &end, 10);
    if (*end || number == 0 || number > cursor->bin_count)
        return FAIL(error, "there is no bin %.20s after item %zu", expression.subject,
                    cursor->step);
    Size room = cursor_bin(cursor, (BinId)number - 1)->room;
    SizePool pool = {0};
    if (expression.value == VALUE_TOP)
        text_add(text, "%s", instance_color_name(instance, cursor_top(cursor, (BinId)number - 1)));
    else if (expression.value == VALUE_ROOM)
        write_size(text, instance, room, expression.is_exact);
    else
        write_size(text, instance, size_subtract(&pool, instance->capacity, room),
                   expression.is_exact);
    size_pool_free(&pool);
    return true;
}

static bool write_of_item(Text *text, const HistoryCursor *cursor, Expression expression,
                          Error *error)
{
    Value value = expression.value;
    const Instance *instance = cursor->history->instance;
    if (cursor->step == 0)
        return FAIL(error, "no item has come yet");
    if (value == VALUE_COLOR)
        text_add(text, "%s", instance_color_name(instance, instance->colors[cursor->step - 1]));
    else if (value == VALUE_SIZE)
        write_size(text, instance, instance->sizes[cursor->step - 1], expression.is_exact);
    else
        write_number(text, cursor->history->records[cursor->step - 1].bin + 1);
    return true;
}

static void write_optimum(Text *text, const HistoryCursor *cursor)
{
    Optimum optimum = optimum_solve(cursor->history->instance, cursor->step, OPT_SECONDS, NULL);
    text_add(text, optimum.lower == optimum.upper ? "%zu" : "%zu–%zu", optimum.lower,
             optimum.upper);
    free(optimum.assignment);
}

/* A proof's scheme picks bins that are full enough, on average, for the total size to bound their
 * number. Returns how many other bins there are. */
static size_t unpaid_bins(const HistoryCursor *cursor, ChargingScheme scheme)
{
    Charges charges = charges_new(cursor->history, scheme);
    charges_seek(&charges, cursor->step);
    size_t unpaid = charges.unpaid;
    charges_free(&charges);
    return unpaid;
}

static bool write_of_run(Text *text, const HistoryCursor *cursor, Expression expression,
                         Error *error)
{
    Value value = expression.value;
    const Instance *instance = cursor->history->instance;
    size_t d = cursor_d(cursor);
    SizePool pool = {0};
    Inequality secondary = cursor_secondary(cursor);
    if ((value == VALUE_LEFT || value == VALUE_RIGHT) && secondary.verdict == DOES_NOT_APPLY)
        return FAIL(error, "the secondary invariant does not apply after item %zu", cursor->step);
    switch (value) {
    case VALUE_ITEMS: text_add(text, "%zu", cursor->step); break;
    case VALUE_BINS: text_add(text, "%zu", cursor->bin_count); break;
    case VALUE_PSEUDO: text_add(text, "%zu", cursor->pseudo_count); break;
    case VALUE_D: text_add(text, "%zu", d); break;
    case VALUE_HALF: text_add(text, "%zu", (size_t)ceil_half(d)); break;
    case VALUE_BOUND: text_add(text, "%zu", ceil_three_halves(d)); break;
    case VALUE_OPT: write_optimum(text, cursor); break;
    case VALUE_CAPACITY: write_size(text, instance, instance->capacity, expression.is_exact); break;
    case VALUE_LB1:
        if (expression.is_exact)
            ratio_write(text, history_lb1(cursor->history, cursor->step, &pool));
        else
            ratio_write_short(text, history_lb1(cursor->history, cursor->step, &pool));
        break;
    case VALUE_LEFT: write_signed(text, secondary.left, expression.is_exact); break;
    case VALUE_RIGHT: write_number(text, secondary.right); break;
    case VALUE_SEPARATED: text_add(text, "%zu", unpaid_bins(cursor, BY_CHAINS)); break;
    case VALUE_UNPAIRED: text_add(text, "%zu", unpaid_bins(cursor, BY_PAIRS)); break;
    case VALUE_SMALL: text_add(text, "%zu", unpaid_bins(cursor, BY_BIG_BINS)); break;
    case VALUE_CHAINED:
        text_add(text, "%zu", cursor->bin_count - unpaid_bins(cursor, BY_CHAINS));
        break;
    case VALUE_PAIRED:
        text_add(text, "%zu", cursor->bin_count - unpaid_bins(cursor, BY_PAIRS));
        break;
    case VALUE_BIG:
        text_add(text, "%zu", cursor->bin_count - unpaid_bins(cursor, BY_BIG_BINS));
        break;
    default: break;
    }
    size_pool_free(&pool);
    return true;
}

static bool write_at(Text *text, Expression expression, LessonRun *lesson_run, size_t step,
                     Error *error)
{
    step += (size_t)expression.shift; /* "last" at step 0 wraps around, and fails below. */
    if (step > lesson_run->history->count)
        return FAIL(error, "there is no %s item here", expression.shift < 0 ? "last" : "next");
    Subject subject = subject_of(expression.value);
    bool cannot_fail =
        subject == OF_RUN && expression.value != VALUE_LEFT && expression.value != VALUE_RIGHT;
    if (!text && cannot_fail)
        return true;
    const HistoryCursor *cursor = lesson_run_cursor(lesson_run, step);
    Text discarded = {0};
    if (!text)
        text = &discarded;
    bool ok;
    switch (subject) {
    case OF_COLOR: ok = write_of_color(text, cursor, expression, error); break;
    case OF_BIN: ok = write_of_bin(text, cursor, expression, error); break;
    case OF_ITEM: ok = write_of_item(text, cursor, expression, error); break;
    default: ok = write_of_run(text, cursor, expression, error);
    }
    text_free(&discarded);
    return ok;
}

static void put(Text *text, const char *bytes, size_t count)
{
    if (text)
        text_add_bytes(text, bytes, count);
}

static bool write_expression(Text *text, Expression expression, LessonRun *lesson_run, size_t step,
                             Error *error)
{
    if (expression.algorithm) {
        Player player = player_of(expression.algorithm);
        lesson_run = lesson_run_for(lesson_run, &player, error);
    }
    return lesson_run && write_at(text, expression, lesson_run, step, error);
}

static bool fail_unknown(const char *name, Error *error)
{
    return FAIL(error, "{%.40s} names no value; write one like {bins}, {cd black} or {top 2}",
                name);
}

/* Appends the value of `braced`, whose `length` includes the braces. */
static bool write_value(Text *text, const char *braced, size_t length, LessonRun *lesson_run,
                        size_t step, Error *error)
{
    Text name = {0};
    text_add_bytes(&name, braced + 1, length - 2);
    Expression expression;
    bool ok = parse(text_string(&name), &expression);
    if (!ok) {
        put(text, braced, length);
        fail_unknown(text_string(&name), error);
    } else if (!write_expression(text, expression, lesson_run, step, error)) {
        put(text, "?", 1);
        error_prefix(error, "{%.40s}: ", text_string(&name));
        ok = false;
    }
    text_free(&name);
    return ok;
}

bool caption_names_value(const char *name)
{
    Expression expression;
    return parse(name, &expression);
}

bool caption_value(const char *name, LessonRun *lesson_run, size_t step, Text *shown, Text *exact,
                   Error *error)
{
    Expression expression;
    if (!parse(name, &expression))
        return fail_unknown(name, error);
    if (!write_expression(shown, expression, lesson_run, step, error))
        return false;
    expression.is_exact = true;
    return write_expression(exact, expression, lesson_run, step, error);
}

bool caption_write(Text *text, const char *caption, LessonRun *lesson_run, size_t step,
                   Error *error)
{
    bool ok = true;
    Error later; /* Only the first failure is reported, and the others go here. */
    const char *last_close = strrchr(caption, '}');
    for (const char *open = strchr(caption, '{'); open; open = strchr(caption, '{')) {
        put(text, caption, (size_t)(open - caption));
        if (open[1] == '{' || !last_close || last_close < open) {
            put(text, "{", 1);
            caption = open + 1 + (open[1] == '{');
        } else {
            caption = strchr(open, '}') + 1;
            ok &= write_value(text, open, (size_t)(caption - open), lesson_run, step,
                              ok ? error : &later);
        }
    }
    put(text, caption, strlen(caption));
    return ok;
}
