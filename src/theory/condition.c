/* This file evaluates a condition, which is a user's Lua expression, for every choice of its color
 * variables c, b and w. Calls of Lua are slow, so their results are cached, and colors with equal N
 * and CD are not all tried. Some names that an expression reads become known only when it runs.
 * Whenever it reads a new name, the cache is cleared and the search starts again.
 *
 * An example is a choice of colors for which the expression has a wanted value; b and w always
 * differ. The name `bins` counts pseudo bins, which are groups of bins that the invariants treat as
 * one, `used` counts real bins, and `lb1` is the total size in bins. */
#include "chromabin/theory/condition.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { CACHE_BITS = 14 };

/* A key holds everything that the expression can see. */
typedef struct {
    uint64_t lb1; /* These are the bits of a double. */
    uint32_t d, bins, used;
    int32_t n[VARIABLES], cd[VARIABLES];
    /* This is 1 + the first variable that has c's color. It is never 0, so no key equals an empty
     * entry. */
    uint32_t place_of_c;
} CacheKey;

typedef struct {
    CacheKey key;
    bool is_true;
} CacheEntry;

struct Condition {
    char *what, *own_text;
    Text text; /* This text includes the conditions that are joined to this one. */
    Condition *next;
    Script *script;
    NameSet reads; /* The cache's keys were made for this set of names. */
    ColorStats colors[CONDITION_COLOR_LIMIT];
    ColorStats candidates[CONDITION_COLOR_LIMIT]; /* The variables range over these colors. */
    CacheEntry cache[1 << CACHE_BITS];
};

Condition *condition_new(const char *what, const char *expression, Error *error)
{
    Script *script = script_of_expression(what, expression, error);
    if (!script)
        return NULL;
    Condition *condition = NEW(Condition, 1);
    condition->what = string_copy(what);
    condition->own_text = string_copy(expression);
    text_add(&condition->text, "%s", expression);
    condition->script = script;
    condition->reads = script_reads(script);
    return condition;
}

Condition *condition_join(Condition *first, Condition *second)
{
    if (!first)
        return second;
    if (!first->next) {
        text_clear(&first->text);
        text_add(&first->text, "(%s)", first->own_text);
    }
    text_add(&first->text, " and (%s)", second->own_text);
    first->next = condition_join(first->next, second);
    return first;
}

void condition_free(Condition *condition)
{
    if (!condition)
        return;
    script_free(condition->script);
    free(condition->what);
    free(condition->own_text);
    text_free(&condition->text);
    condition_free(condition->next);
    free(condition);
}

const char *condition_text(const Condition *condition)
{
    return text_string(&condition->text);
}

const char *example_text(const Example *example)
{
    return example->part->own_text;
}

NameSet condition_reads(const Condition *condition)
{
    return condition ? condition->reads | condition_reads(condition->next) : 0;
}

void condition_write_caveat(Text *text, const Condition *condition, const History *history)
{
    if ((condition_reads(condition) & (READS(BINS) | READS(USED))) == READS(BINS) &&
        history->pseudo_count < history->bin_count)
        text_add(text, "'bins' counts the %zu pseudo bin%s; 'used' counts the %zu real bins",
                 history->pseudo_count, plural(history->pseudo_count), history->bin_count);
}

static bool has_read(const Condition *condition, ScriptName name)
{
    return condition->reads >> name & 1;
}

static size_t variable_count(const Condition *condition)
{
    return (size_t)(has_read(condition, NAME_B) + has_read(condition, NAME_W) +
                    has_read(condition, NAME_C));
}

static CacheEntry *cache_entry_of(Condition *condition, const CacheKey *key)
{
    uint64_t hash = (uint64_t)key->d * 1000003 + (uint64_t)key->bins * 4 + key->place_of_c +
                    ((uint64_t)key->used << 40) + (key->lb1 ^ key->lb1 >> 32);
    for (ScriptName variable = 0; variable < VARIABLES; variable++)
        hash = (hash + ((uint64_t)key->n[variable] << 24) + ((uint64_t)key->cd[variable] << 12)) *
               UINT64_C(0x9E3779B97F4A7C15);
    return &condition->cache[hash >> (64 - CACHE_BITS)];
}

/* Evaluates the expression for one choice of colors. `picks` gives each variable's index in
 * `candidates`. Returns false if the expression raises an error. */
static bool evaluate(Condition *condition, const Situation *whole, const size_t picks[VARIABLES],
                     Example *example, bool *is_true, Error *error)
{
    /* A binding is an index into the example's colors, or SIZE_MAX for an unused variable. */
    size_t bindings[VARIABLES] = {SIZE_MAX, SIZE_MAX, SIZE_MAX};
    CacheKey key = {.d = (uint32_t)example->d,
                    .bins = has_read(condition, NAME_BINS) ? (uint32_t)example->bins : 0,
                    .used = has_read(condition, NAME_USED) ? (uint32_t)example->used : 0};
    memcpy(&key.lb1, &example->lb1, sizeof key.lb1);
    for (ScriptName variable = 0; variable < VARIABLES; variable++) {
        if (!has_read(condition, variable))
            continue;
        example->colors[variable] = condition->candidates[picks[variable]];
        key.n[variable] = example->colors[variable].n;
        key.cd[variable] = example->colors[variable].cd;
        bindings[variable] = variable;
    }
    for (ScriptName variable = 0; variable < NAME_C && has_read(condition, NAME_C); variable++)
        if (has_read(condition, variable) && picks[variable] == picks[NAME_C])
            bindings[NAME_C] = variable;
    key.place_of_c = has_read(condition, NAME_C) ? (uint32_t)bindings[NAME_C] + 1 : 1;

    CacheEntry *entry = cache_entry_of(condition, &key);
    if (memcmp(&entry->key, &key, sizeof key) != 0) {
        Situation situation = *whole;
        situation.colors = example->colors;
        situation.count = VARIABLES;
        if (!script_test(condition->script, &situation, bindings, is_true, error))
            return false;
        *entry = (CacheEntry){key, *is_true};
    }
    *is_true = entry->is_true;
    return true;
}

/* Fills `candidates` and returns their number. Of colors with the same N and CD, we need no more
 * than there are variables. */
static size_t choose_candidates(Condition *condition, const Situation *situation)
{
    size_t count = 0, variables = variable_count(condition);
    for (size_t i = 0; i < situation->count; i++) {
        ColorStats color = situation->colors[i];
        size_t alike = 0;
        for (size_t kept = 0; kept < count && alike < variables; kept++)
            alike += condition->candidates[kept].n == color.n &&
                     condition->candidates[kept].cd == color.cd;
        if (alike < variables)
            condition->candidates[count++] = color;
    }
    return count;
}

/* Advances `picks` like an odometer that has a digit for each variable that the expression names.
 * Returns false after the last choice. */
static bool next_picks(const Condition *condition, size_t picks[VARIABLES], size_t count)
{
    for (size_t variable = VARIABLES; variable-- > 0;) {
        if (has_read(condition, (ScriptName)variable)) {
            picks[variable]++;
            if (picks[variable] < count)
                return true;
        }
        picks[variable] = 0;
    }
    return false;
}

/* Tries each choice of colors on this condition alone, without the joined conditions. Stops early
 * if the expression reads a new name. */
static bool find_own_example(Condition *condition, const Situation *situation, bool value,
                             Example *example, Error *error)
{
    *example = (Example){
        .d = situation->d, .bins = situation->bins, .used = situation->used, .part = condition};
    if (has_read(condition, NAME_LB1))
        example->lb1 = ratio_nearest((Ratio){situation->load, situation->capacity});
    size_t count = choose_candidates(condition, situation), picks[VARIABLES] = {0};
    bool names_pair = has_read(condition, NAME_B) && has_read(condition, NAME_W);
    if (count == 0 && variable_count(condition) > 0)
        return true;
    do {
        bool is_true;
        if (names_pair && picks[NAME_B] == picks[NAME_W])
            continue;
        if (!evaluate(condition, situation, picks, example, &is_true, error))
            return false;
        example->is_found = is_true == value;
    } while (!example->is_found && condition->reads == script_reads(condition->script) &&
             next_picks(condition, picks, count));
    return true;
}

bool condition_find_example(Condition *condition, const Situation *situation, bool value,
                            Example *example, Error *error)
{
    bool ok = find_own_example(condition, situation, value, example, error);
    if (condition->reads != script_reads(condition->script)) {
        condition->reads = script_reads(condition->script);
        memset(condition->cache, 0, sizeof condition->cache);
        return condition_find_example(condition, situation, value, example, error);
    }
    if (!ok)
        return false;
    if (example->is_found || !condition->next)
        return true;
    return condition_find_example(condition->next, situation, value, example, error);
}

bool condition_find_example_at(Condition *condition, const HistoryCursor *cursor, bool value,
                               Example *example, Error *error)
{
    const Instance *instance = cursor->history->instance;
    NameSet reads = condition_reads(condition);
    size_t colors = reads & (READS(B) | READS(W) | READS(C)) ? instance->palette.count : 0;
    if (colors > CONDITION_COLOR_LIMIT)
        return FAIL(error, "%s: c, b and w can go through at most %d colors, and there are %zu",
                    condition->what, CONDITION_COLOR_LIMIT, colors);
    Situation situation = {.colors = condition->colors,
                           .d = cursor_d(cursor),
                           .bins = cursor->pseudo_count,
                           .used = cursor->bin_count,
                           .capacity = instance->capacity,
                           .instance = instance};
    for (ColorId color = 1; color <= colors; color++)
        if (cursor_has_seen(cursor, color))
            condition->colors[situation.count++] = cursor_stats(cursor, color);
    SizePool pool = {0};
    if (reads & READS(LB1))
        situation.load = history_lb1(cursor->history, cursor->step, &pool).numerator;
    bool ok = condition_find_example(condition, &situation, value, example, error);
    size_pool_free(&pool);
    if (condition_reads(condition) != reads)
        return condition_find_example_at(condition, cursor, value, example, error);
    if (ok)
        return true;
    Text position = {0};
    situation_write(&position, &situation);
    error_append(error, " (after item %zu, in the position %s)", cursor->step,
                 text_string(&position));
    text_free(&position);
    return false;
}

static void add_value(Text *values, const Condition *condition, ScriptName name, const char *index,
                      double value)
{
    if (has_read(condition, name))
        text_add(values, name == NAME_LB1 ? "%s%s%s = %.4g" : "%s%s%s = %.0f",
                 values->length > 0 ? ", " : "", name_in_lua(name), index, value);
}

void example_write(Text *text, const Example *example, const Instance *instance)
{
    const Condition *condition = example->part;
    Text values = {0};
    const char *before = "for";
    for (ScriptName variable = 0; variable < VARIABLES; variable++) {
        if (!has_read(condition, variable))
            continue;
        ColorStats color = example->colors[variable];
        char index[] = {'[', *name_in_lua(variable), ']', '\0'};
        text_add(text, "%s %s = %s", before, name_in_lua(variable),
                 instance_color_name(instance, color.color));
        before = ",";
        add_value(&values, condition, NAME_N, index, color.n);
        add_value(&values, condition, NAME_ALPHA, index, color.alpha);
        add_value(&values, condition, NAME_CD, index, color.cd);
        add_value(&values, condition, NAME_SLACK, index, slack_of(color));
    }
    add_value(&values, condition, NAME_BINS, "", (double)example->bins);
    add_value(&values, condition, NAME_USED, "", (double)example->used);
    add_value(&values, condition, NAME_LB1, "", example->lb1);
    add_value(&values, condition, NAME_HALF, "", ceil_half(example->d));
    add_value(&values, condition, NAME_D, "", (double)example->d);
    if (values.length > 0)
        text_add(text, "%swith %s", variable_count(condition) > 0 ? ", " : "",
                 text_string(&values));
    else if (variable_count(condition) == 0)
        text_add(text, "for any colors");
    text_free(&values);
}

/* Records the turns, which are the steps at which the invariant begins to fail and holds again, in
 * alternation. */
bool failures_find(Failures *failures, Condition *invariant, const History *history,
                   const Progress *progress, Error *error)
{
    *failures = (Failures){0};
    HistoryCursor cursor = cursor_new(history);
    bool ok = true;
    for (size_t step = 1; ok && step <= history->count; step++) {
        Example example;
        cursor_seek(&cursor, step);
        if (progress_report(progress, "judging", step - 1, history->count))
            ok = condition_find_example_at(invariant, &cursor, false, &example, error);
        else
            ok = FAIL(error, "stopped at step %zu", step);
        bool was_failing = failures->count % 2 == 1;
        if (!ok || example.is_found == was_failing)
            continue;
        RESERVE(failures->turns, failures->allocated, failures->count + 1);
        failures->turns[failures->count++] = (uint32_t)step;
    }
    cursor_free(&cursor);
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
