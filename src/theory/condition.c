#include "chromabin/theory/condition.h"

#include "chromabin/base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MEMO_BITS = 14 };

/* All that the expression can see. */
typedef struct {
    uint32_t d, bins;
    int32_t n[VARIABLES], cd[VARIABLES];
    uint32_t place_of_c; /* 1 + the variable that has c's color */
} Question;

typedef struct {
    Question question;
    bool is_true;
} Memo;

struct Condition {
    char *what, *text;
    Script *script;
    bool names[VARIABLES], names_bins;
    size_t variables;
    Standing colors[CONDITION_COLOR_LIMIT], unlike[CONDITION_COLOR_LIMIT];
    Memo memos[1 << MEMO_BITS];
};

Condition *condition_new(const char *what, const char *expression, Error *error)
{
    Script *script = script_of_expression(what, expression, error);
    if (!script)
        return NULL;
    Condition *condition = NEW(Condition, 1);
    condition->what = string_copy(what);
    condition->text = string_copy(expression);
    condition->script = script;
    condition->names_bins = script_mentions(script, "bins");
    for (Variable variable = 0; variable < VARIABLES; variable++) {
        condition->names[variable] = script_mentions(script, variable_name(variable));
        condition->variables += condition->names[variable];
    }
    return condition;
}

void condition_free(Condition *condition)
{
    if (!condition)
        return;
    script_free(condition->script);
    free(condition->what);
    free(condition->text);
    free(condition);
}

const char *condition_text(const Condition *condition)
{
    return condition->text;
}

static Memo *memo_of(Condition *condition, const Question *question)
{
    uint64_t hash =
        (uint64_t)question->d * 1000003 + (uint64_t)question->bins * 4 + question->place_of_c;
    for (Variable variable = 0; variable < VARIABLES; variable++)
        hash = (hash + ((uint64_t)question->n[variable] << 24) +
                ((uint64_t)question->cd[variable] << 12)) *
               UINT64_C(0x9E3779B97F4A7C15);
    return &condition->memos[hash >> (64 - MEMO_BITS)];
}

/* `picks` are places in `unlike`. */
static bool evaluate(Condition *condition, const size_t picks[VARIABLES], Example *example,
                     bool *is_true, Error *error)
{
    size_t cast[VARIABLES] = {SIZE_MAX, SIZE_MAX, SIZE_MAX};
    Question question = {.d = (uint32_t)example->d,
                         .bins = condition->names_bins ? (uint32_t)example->bins : 0};
    for (Variable variable = 0; variable < VARIABLES; variable++) {
        if (!condition->names[variable])
            continue;
        example->colors[variable] = condition->unlike[picks[variable]];
        question.n[variable] = example->colors[variable].n;
        question.cd[variable] = example->colors[variable].cd;
        cast[variable] = variable;
    }
    for (Variable variable = 0; variable < VARIABLE_C && condition->names[VARIABLE_C]; variable++)
        if (condition->names[variable] && picks[variable] == picks[VARIABLE_C])
            cast[VARIABLE_C] = variable;
    question.place_of_c = condition->names[VARIABLE_C] ? (uint32_t)cast[VARIABLE_C] + 1 : 1;

    Memo *memo = memo_of(condition, &question);
    if (memcmp(&memo->question, &question, sizeof question) != 0) {
        Figures figures = {example->colors, VARIABLES, example->d, example->bins, NULL};
        if (!script_test(condition->script, &figures, cast, is_true, error))
            return false;
        *memo = (Memo){question, *is_true};
    }
    *is_true = memo->is_true;
    return true;
}

/* Of colors with the same figures, no more are needed than there are variables. */
static size_t keep_unlike(Condition *condition, const Figures *figures)
{
    size_t count = 0;
    for (size_t i = 0; i < figures->count; i++) {
        Standing color = figures->colors[i];
        size_t alike = 0;
        for (size_t kept = 0; kept < count && alike < condition->variables; kept++)
            alike += condition->unlike[kept].n == color.n && condition->unlike[kept].cd == color.cd;
        if (alike < condition->variables)
            condition->unlike[count++] = color;
    }
    return count;
}

/* Counts on, with a digit for each variable that is named. False after the last. */
static bool next_picks(const Condition *condition, size_t picks[VARIABLES], size_t count)
{
    for (size_t variable = VARIABLES; variable-- > 0; picks[variable] = 0)
        if (condition->names[variable] && ++picks[variable] < count)
            return true;
    return false;
}

bool condition_seek(Condition *condition, const Figures *figures, bool value, Example *example,
                    Error *error)
{
    *example = (Example){.d = figures->d, .bins = figures->bins};
    size_t count = keep_unlike(condition, figures), picks[VARIABLES] = {0};
    bool names_pair = condition->names[VARIABLE_B] && condition->names[VARIABLE_W];
    if (count == 0 && condition->variables > 0)
        return true;
    do {
        bool is_true;
        if (names_pair && picks[VARIABLE_B] == picks[VARIABLE_W])
            continue;
        if (!evaluate(condition, picks, example, &is_true, error))
            return false;
        example->is_found = is_true == value;
    } while (!example->is_found && next_picks(condition, picks, count));
    return true;
}

bool condition_seek_at(Condition *condition, const Moment *moment, bool value, Example *example,
                       Error *error)
{
    const Instance *instance = moment->history->instance;
    size_t colors = condition->variables > 0 ? instance->palette.count : 0;
    if (colors > CONDITION_COLOR_LIMIT)
        return FAIL(error, "%s: c, b and w can go through at most %d colors, and there are %zu",
                    condition->what, CONDITION_COLOR_LIMIT, colors);
    Figures figures = {condition->colors, 0, moment_d(moment), moment->pseudo_count, instance};
    for (ColorId color = 1; color <= colors; color++)
        if (moment_has_seen(moment, color))
            condition->colors[figures.count++] = moment_standing(moment, color);
    if (condition_seek(condition, &figures, value, example, error))
        return true;
    Text position = {0};
    figures_write(&position, &figures);
    error_append(error, " (after item %zu, in the position %s)", moment->step,
                 text_string(&position));
    text_free(&position);
    return false;
}

static void add_value(Text *values, const Condition *condition, const char *name, const char *index,
                      int64_t value)
{
    if (script_mentions(condition->script, name))
        text_add(values, "%s%s%s = %" PRId64, values->length > 0 ? ", " : "", name, index, value);
}

void example_write(Text *text, const Condition *condition, const Example *example,
                   const Instance *instance)
{
    Text values = {0};
    const char *before = "for";
    for (Variable variable = 0; variable < VARIABLES; variable++) {
        if (!condition->names[variable])
            continue;
        Standing color = example->colors[variable];
        char index[] = {'[', *variable_name(variable), ']', '\0'};
        text_add(text, "%s %s = %s", before, variable_name(variable),
                 instance_color_name(instance, color.color));
        before = ",";
        add_value(&values, condition, "n", index, color.n);
        add_value(&values, condition, "alpha", index, color.alpha);
        add_value(&values, condition, "cd", index, color.cd);
        add_value(&values, condition, "slack", index, slack_of(color));
    }
    add_value(&values, condition, "bins", "", (int64_t)example->bins);
    add_value(&values, condition, "half", "", half_of(example->d));
    add_value(&values, condition, "d", "", (int64_t)example->d);
    if (values.length > 0)
        text_add(text, "%swith %s", condition->variables > 0 ? ", " : "", text_string(&values));
    else if (condition->variables == 0)
        text_add(text, "for any colors");
    text_free(&values);
}

bool failures_find(Failures *failures, Condition *invariant, const History *history,
                   const Progress *progress, Error *error)
{
    *failures = (Failures){0};
    Moment moment = moment_new(history);
    bool ok = true;
    for (size_t step = 1; ok && step <= history->count; step++) {
        Example example;
        moment_seek(&moment, step);
        ok = (progress_report(progress, "judging", step - 1, history->count) ||
              FAIL(error, "stopped at step %zu", step)) &&
             condition_seek_at(invariant, &moment, false, &example, error);
        if (!ok || example.is_found == failures->count % 2)
            continue;
        RESERVE(failures->turns, failures->allocated, failures->count + 1);
        failures->turns[failures->count++] = (uint32_t)step;
    }
    moment_free(&moment);
    return ok;
}

void failures_free(Failures *failures)
{
    free(failures->turns);
    *failures = (Failures){0};
}

static size_t turns_up_to(const Failures *failures, size_t step)
{
    return steps_before(failures->turns, failures->count, step + 1);
}

bool failures_have(const Failures *failures, size_t step)
{
    return turns_up_to(failures, step) % 2 == 1;
}

size_t failures_next(const Failures *failures, size_t step)
{
    size_t turns = turns_up_to(failures, step), next = turns + turns % 2;
    return next < failures->count ? failures->turns[next] : 0;
}

size_t failures_previous(const Failures *failures, size_t step)
{
    size_t turns = steps_before(failures->turns, failures->count, step);
    return turns > 0 ? failures->turns[(turns - 1) / 2 * 2] : 0;
}
