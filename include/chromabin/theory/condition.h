/* A user's expression about a position. As an invariant it must be true for every color c, and for
 * every two different colors b and w, of those that have come. Find asks for some. */
#ifndef CHROMABIN_THEORY_CONDITION_H
#define CHROMABIN_THEORY_CONDITION_H

#include "chromabin/base/progress.h"
#include "chromabin/players/lua/script.h"

enum { CONDITION_COLOR_LIMIT = 1000 };

typedef struct Condition Condition;

/* Errors begin with `what`: "the invariant". NULL if the expression does not compile. */
Condition *condition_new(const char *what, const char *expression, Error *error);
/* An invariant that fails where either does. It takes both over, and the first may be NULL. */
Condition *condition_join(Condition *first, Condition *second);
void condition_free(Condition *condition);

const char *condition_text(const Condition *condition);
/* As script_reads(). */
Reads condition_reads(const Condition *condition);
/* Appends a reminder if it has read `bins` in a run where that is not the number of real bins. */
void condition_write_caveat(Text *text, const Condition *condition, const History *history);

/* Colors for which the expression has some value. */
typedef struct {
    bool is_found;
    ColorStats colors[VARIABLES]; /* of the variables that it names */
    size_t d, bins, used;
    double lb1;
    const Condition *part; /* of joined ones */
} Example;

/* Looks among the situation's colors for an example of `value`. False on an error of the
 * expression.
 */
bool condition_seek(Condition *condition, const Situation *situation, bool value, Example *example,
                    Error *error);

/* The same at a step, after at least one item. An error says where. O(colors), and a call for each
 * choice of colors that differ in N or CD, unless a call with those figures was recent. */
bool condition_seek_at(Condition *condition, const HistoryCursor *cursor, bool value,
                       Example *example, Error *error);

/* Its part's own expression. */
const char *example_text(const Example *example);
/* "for c = red, with n[c] = 3 and d = 2", as far as the expression reads them. */
void example_write(Text *text, const Example *example, const Instance *instance);

/* The steps of a run at which an invariant fails. A zeroed one has none. */
typedef struct {
    uint32_t *turns; /* the steps at which it begins to fail and holds again, in turn */
    size_t count, allocated;
} Failures;

/* failures_free() is due either way. */
bool failures_find(Failures *failures, Condition *invariant, const History *history,
                   const Progress *progress, Error *error);
void failures_free(Failures *failures);

bool failures_have(const Failures *failures, size_t step);

/* The nearest step after, or before, `step` at which it begins to fail; 0 if there is none. */
size_t failures_next(const Failures *failures, size_t step);
size_t failures_previous(const Failures *failures, size_t step);

#endif
