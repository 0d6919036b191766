#include "chromabin/io/lesson/caption.h"

#include "chromabin/algorithms/table.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/judgement.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/accounts.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define OPT_SECONDS 0.2

typedef enum { OF_NOTHING, OF_COLOR, OF_BIN, OF_ITEM } Subject;

typedef enum {
    VALUE_ITEMS,
    VALUE_BINS,
    VALUE_PSEUDO,
    VALUE_OPT,
    VALUE_D,
    VALUE_HALF,
    VALUE_BOUND,
    VALUE_CAPACITY,
    VALUE_LB1,
    VALUE_LEFT,
    VALUE_RIGHT,
    VALUE_SEPARATED,
    VALUE_UNPAIRED,
    VALUE_N,
    VALUE_CD,
    VALUE_ALPHA,
    VALUE_SLACK,
    VALUE_ALLOWANCE,
    VALUE_TOP,
    VALUE_LEVEL,
    VALUE_ROOM,
    VALUE_COLOR,
    VALUE_SIZE,
    VALUE_BIN,
    VALUES
} Value;

static const char *const names[VALUES] = {
    "items", "bins",      "pseudo", "opt",       "d",        "half",  "bound", "capacity",
    "lb1",   "left",      "right",  "separated", "unpaired", "n",     "cd",    "alpha",
    "slack", "allowance", "top",    "level",     "room",     "color", "size",  "bin"};

/* {[ALGORITHM] [next | last] VALUE [SUBJECT]} */
typedef struct {
    const Algorithm *algorithm;
    int shift;
    Value value;
    const char *subject;
} Expression;

static Subject subject_of(Value value)
{
    return value >= VALUE_COLOR ? OF_ITEM
           : value >= VALUE_TOP ? OF_BIN
           : value >= VALUE_N   ? OF_COLOR
                                : OF_NOTHING;
}

/* Steps over the word and the blank after it, if the text starts so. */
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
        expression->algorithm = take_word(&text, algorithm_at(i)->name) ? algorithm_at(i) : NULL;
    expression->shift = take_word(&text, "next") ? 1 : take_word(&text, "last") ? -1 : 0;
    while (expression->value < VALUES && !take_word(&text, names[expression->value]))
        expression->value++;
    expression->subject = text;
    Subject subject = subject_of(expression->value);
    return expression->value < VALUES &&
           (*text != '\0') == (subject == OF_COLOR || subject == OF_BIN);
}

ColorId caption_color(const Instance *instance, const char *name)
{
    for (ColorId color = 1; color < instance_color_slots(instance); color++)
        if (colors_is_named(&instance->palette, color, name))
            return color;
    return NO_COLOR;
}

static void write_number(Text *text, long long number)
{
    text_add(text, "%s%lld", number < 0 ? "−" : "", llabs(number));
}

static bool write_of_color(Text *text, const Moment *moment, Expression expression, Error *error)
{
    ColorId color = caption_color(moment->history->instance, expression.subject);
    if (color == NO_COLOR)
        return FAIL(error, "no item has the color '%.40s'", expression.subject);
    Standing standing = moment_standing(moment, color);
    int32_t figures[] = {standing.n, standing.cd, standing.alpha, slack_of(standing),
                         standing.n + slack_of(standing)};
    write_number(text, figures[expression.value - VALUE_N]);
    return true;
}

static bool write_of_bin(Text *text, const Moment *moment, Expression expression, Error *error)
{
    const Instance *instance = moment->history->instance;
    char *end;
    unsigned long number = strtoul(expression.subject, &end, 10);
    if (*end || number == 0 || number > moment->bin_count)
        return FAIL(error, "there is no bin %.20s after item %zu", expression.subject,
                    moment->step);
    Size room = moment_bin(moment, (BinId)number - 1)->room;
    SizePool pool = {0};
    if (expression.value == VALUE_TOP)
        text_add(text, "%s", instance_color_name(instance, moment_top(moment, (BinId)number - 1)));
    else
        instance_write_size(
            text, instance,
            expression.value == VALUE_ROOM ? room : size_subtract(&pool, instance->capacity, room));
    size_pool_free(&pool);
    return true;
}

static bool write_of_item(Text *text, const Moment *moment, Value value, Error *error)
{
    const Instance *instance = moment->history->instance;
    if (moment->step == 0)
        return FAIL(error, "no item has come yet");
    if (value == VALUE_COLOR)
        text_add(text, "%s", instance_color_name(instance, instance->colors[moment->step - 1]));
    else if (value == VALUE_SIZE)
        instance_write_size(text, instance, instance->sizes[moment->step - 1]);
    else
        write_number(text, moment->history->records[moment->step - 1].bin + 1);
    return true;
}

static void write_optimum(Text *text, const Moment *moment)
{
    Optimum optimum = optimum_solve(moment->history->instance, moment->step, OPT_SECONDS, NULL);
    text_add(text, optimum.lower == optimum.upper ? "%zu" : "%zu–%zu", optimum.lower,
             optimum.upper);
    free(optimum.assignment);
}

static size_t unpaid_bins(const Moment *moment, OverlayKind kind)
{
    Accounts accounts = {.kind = kind};
    accounts_update(&accounts, moment);
    size_t unpaid = accounts.unpaid;
    accounts_free(&accounts);
    return unpaid;
}

static bool write_of_run(Text *text, const Moment *moment, Value value, Error *error)
{
    const Instance *instance = moment->history->instance;
    size_t d = moment_d(moment),
           counts[] = {moment->step,       moment->bin_count, moment->pseudo_count, 0, d,
                       (size_t)half_of(d), bound_of(d)};
    SizePool pool = {0};
    Inequality secondary = moment_secondary(moment);
    if ((value == VALUE_LEFT || value == VALUE_RIGHT) && secondary.verdict == DOES_NOT_APPLY)
        return FAIL(error, "the secondary invariant does not apply after item %zu", moment->step);
    switch (value) {
    case VALUE_OPT: write_optimum(text, moment); break;
    case VALUE_CAPACITY: instance_write_size(text, instance, instance->capacity); break;
    case VALUE_LB1:
        ratio_write_short(text, history_lb1(moment->history, moment->step, &pool));
        break;
    case VALUE_LEFT: write_number(text, secondary.left); break;
    case VALUE_RIGHT: write_number(text, secondary.right); break;
    case VALUE_SEPARATED: text_add(text, "%zu", unpaid_bins(moment, OVERLAY_CHAINS)); break;
    case VALUE_UNPAIRED: text_add(text, "%zu", unpaid_bins(moment, OVERLAY_PAIRS)); break;
    default: text_add(text, "%zu", counts[value]);
    }
    size_pool_free(&pool);
    return true;
}

static bool write_at(Text *text, Expression expression, const History *history, size_t step,
                     Error *error)
{
    step += (size_t)expression.shift;
    if (step > history->count)
        return FAIL(error, "there is no %s item here", expression.shift < 0 ? "last" : "next");
    Moment moment = moment_new(history);
    moment_seek(&moment, step);
    Subject subject = subject_of(expression.value);
    bool ok = subject == OF_COLOR  ? write_of_color(text, &moment, expression, error)
              : subject == OF_BIN  ? write_of_bin(text, &moment, expression, error)
              : subject == OF_ITEM ? write_of_item(text, &moment, expression.value, error)
                                   : write_of_run(text, &moment, expression.value, error);
    moment_free(&moment);
    return ok;
}

static bool write_value(Text *text, const char *name, const History *history, size_t step,
                        Error *error)
{
    Expression expression;
    if (!parse(name, &expression)) {
        text_add(text, "{%s}", name);
        return FAIL(error, "{%.40s} names no value; write one like {bins}, {cd black} or {top 2}",
                    name);
    }
    History *own = NULL;
    if (expression.algorithm) {
        Player player = player_of(expression.algorithm);
        history = own = player_record(&player, history->instance, NULL, error);
    }
    bool ok = history && write_at(text, expression, history, step, error);
    if (!ok) {
        text_add(text, "?");
        error_prefix(error, "{%.40s}: ", name);
    }
    history_free(own);
    return ok;
}

bool caption_write(Text *text, const char *caption, const History *history, size_t step,
                   Error *error)
{
    bool ok = true;
    Text name = {0};
    Error later;
    for (const char *open, *close; (open = strchr(caption, '{')) && (close = strchr(open, '}'));
         caption = close + 1) {
        text_add_bytes(text, caption, (size_t)(open - caption));
        text_clear(&name);
        text_add_bytes(&name, open + 1, (size_t)(close - open - 1));
        if (open[1] == '{')
            text_add(text, "%s}", text_string(&name));
        else
            ok &= write_value(text, text_string(&name), history, step, ok ? error : &later);
    }
    text_add(text, "%s", caption);
    text_free(&name);
    return ok;
}
