#include "chromabin/session/find.h"

#include "chromabin/base/memory.h"

#include <strings.h>

/* Of the item that follows the moment. Any player has BAF's cases, since they are the position's.
 */
static bool meets_case_2(const Moment *before)
{
    int32_t half = half_of(moment_d(before));
    size_t heavy = 0, slots = instance_color_slots(before->history->instance);
    if (before->pseudo_count < 2 * (size_t)half + 2 ||
        !history_applies(before->history, before->step + 1))
        return false;
    for (ColorId color = 1; color < slots && heavy < 2; color++)
        heavy += before->n_of_color[color] > half;
    return heavy == 2;
}

static bool opens_bin(const Moment *before)
{
    return before->history->records[before->step].below == NO_ITEM;
}

static bool raises_d(const Moment *before)
{
    return before->history->records[before->step].d > moment_d(before);
}

typedef struct {
    const char *name;
    bool (*test)(const Moment *before); /* NULL for the one step with the worst ratio */
    const char *sentence;
} Offer;

static const Offer offers[] = {
    {"case 2", meets_case_2, "came while two colors were heavy: case 2"},
    {"new bin", opens_bin, "opens a bin"},
    {"d rises", raises_d, "raises d"},
    {"worst ratio", NULL, NULL},
};

const char *find_offer(size_t index)
{
    return index < COUNT_OF(offers) ? offers[index].name : NULL;
}

/* The ratio can rise only when a bin opens. */
static bool find_worst_ratio(const History *history, size_t *step, Text *what, Error *error)
{
    size_t bins = 0, bound = 1;
    for (size_t at = 1; at <= history->count; at++) {
        size_t lower =
            history->records[at - 1].below == NO_ITEM ? history_lower_bound(history, at) : 0;
        if (lower > 0 && history_bins(history, at) * bound > bins * lower) {
            bins = history_bins(history, *step = at);
            bound = lower;
        }
    }
    if (bins > 0)
        text_add(what,
                 "Item %zu has the worst ratio, %.3f: %zu bin%s, where the lower bound is %zu.",
                 *step, (double)bins / (double)bound, bins, plural(bins), bound);
    return bins > 0 || FAIL(error, "there are no items");
}

typedef struct {
    const Offer *offer; /* NULL for an expression */
    Condition *condition;
    Moment moment;
    Example example;
} Finder;

/* Sets `example.is_found`. */
static bool look_at(Finder *finder, size_t step, Error *error)
{
    moment_seek(&finder->moment, finder->offer ? step - 1 : step);
    if (!finder->offer)
        return condition_seek_at(finder->condition, &finder->moment, true, &finder->example, error);
    finder->example.is_found = finder->offer->test(&finder->moment);
    return true;
}

static bool scan(Finder *finder, const Runs *runs, bool forward, size_t *step, Error *error)
{
    size_t count = forward ? runs_last_step(runs) - runs->step : MAX(runs->step, 1) - 1;
    for (size_t done = 0; done < count; done++) {
        *step = forward ? runs->step + 1 + done : runs->step - 1 - done;
        if (!progress_report(runs->progress, "finding", done, count))
            return FAIL(error, "stopped at item %zu", *step);
        if (!look_at(finder, *step, error))
            return false;
        if (finder->example.is_found)
            return true;
    }
    return runs->step == 0 && forward
               ? FAIL(error, "nowhere in this run")
               : FAIL(error, "nowhere %s item %zu", forward ? "after" : "before", runs->step);
}

bool find_step(const Runs *runs, const char *query, bool forward, size_t *step, Text *what,
               Error *error)
{
    const History *history = runs_lane(runs)->history;
    Finder finder = {0};
    for (size_t i = 0; i < COUNT_OF(offers); i++)
        finder.offer = strcasecmp(query, offers[i].name) == 0 ? &offers[i] : finder.offer;
    if (finder.offer && !finder.offer->test)
        return find_worst_ratio(history, step, what, error);
    if (!finder.offer && !(finder.condition = condition_new("the expression", query, error)))
        return false;
    finder.moment = moment_new(history);
    bool ok = scan(&finder, runs, forward, step, error);
    if (ok && finder.offer) {
        text_add(what, "Item %zu %s.", *step, finder.offer->sentence);
    } else if (ok) {
        text_add(what, "After item %zu it is true ", *step);
        example_write(what, &finder.example, history->instance);
        text_add(what, ".");
    }
    moment_free(&finder.moment);
    condition_free(finder.condition);
    return ok;
}
