/* A condition is a Lua expression that a user writes about a position, such as `n[c] <= d`. Its
 * variables c, b and w range over the colors that have come so far, and b always differs from w. As
 * an invariant, a condition must be true for every choice of colors. The screen's Find command asks
 * whether it is true for some choice. */
#ifndef CHROMABIN_THEORY_CONDITION_H
#define CHROMABIN_THEORY_CONDITION_H

#include "chromabin/base/progress.h"
#include "chromabin/players/lua/script.h"

enum { CONDITION_COLOR_LIMIT = 1000 };

typedef struct Condition Condition;

/* Compiles an expression, or returns NULL if that fails. Error messages begin with `what`, such as
 * "the invariant". */
Condition *condition_new(const char *what, const char *expression, Error *error);
/* Returns an invariant that fails wherever either argument fails. The result owns both arguments,
 * and `first` may be NULL. */
Condition *condition_join(Condition *first, Condition *second);
void condition_free(Condition *condition);

const char *condition_text(const Condition *condition);
/* Returns the set of names that the condition reads, as script_reads() does for a script. */
NameSet condition_reads(const Condition *condition);
/* Appends a reminder if the condition reads `bins` in a run where `bins` is not the number of real
 * bins. */
void condition_write_caveat(Text *text, const Condition *condition, const History *history);

/* An example is a choice of colors for which the expression has a wanted value. */
typedef struct {
    bool is_found;
    ColorStats colors[VARIABLES]; /* Only the variables that the expression names are set. */
    size_t d, bins, used;
    double lb1;
    const Condition *part; /* Of several joined conditions, this one has the value. */
} Example;

/* Looks among the situation's colors for an example in which the expression has `value`. Returns
 * false if the expression raises an error. */
bool condition_find_example(Condition *condition, const Situation *situation, bool value,
                            Example *example, Error *error);

/* Looks for an example at the cursor's step, which must be at least 1. An error message names the
 * step. This takes O(colors) time, and one Lua call for each choice of colors that differ in N or
 * CD, unless the result for those numbers is still in the cache. */
bool condition_find_example_at(Condition *condition, const HistoryCursor *cursor, bool value,
                               Example *example, Error *error);

/* Returns the expression of the example's `part` alone. */
const char *example_text(const Example *example);
/* Appends the values that the expression reads, as in "for c = red, with n[c] = 3 and d = 2". */
void example_write(Text *text, const Example *example, const Instance *instance);

/* These are the steps of a run at which an invariant fails. A zeroed value holds no steps. */
typedef struct {
    /* These steps alternate: the invariant begins to fail at the first, holds again at the second,
     * and so on. */
    uint32_t *turns;
    size_t count, allocated;
} Failures;

/* Checks the invariant at every step. The caller must call failures_free() even after an error. */
bool failures_find(Failures *failures, Condition *invariant, const History *history,
                   const Progress *progress, Error *error);
void failures_free(Failures *failures);

bool failures_have(const Failures *failures, size_t step);

/* These return the nearest step after or before `step` at which the invariant begins to fail, or 0
 * if there is no such step. */
size_t failures_next(const Failures *failures, size_t step);
size_t failures_previous(const Failures *failures, size_t step);

#endif
