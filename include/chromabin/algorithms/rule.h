/* An algorithm's pseudocode, with the lines that one item took. */
#ifndef CHROMABIN_ALGORITHMS_RULE_H
#define CHROMABIN_ALGORITHMS_RULE_H

#include "chromabin/core/moment.h"

enum { RULE_LIMIT = 10 };

typedef struct {
    const char *text;
    bool is_lit;
    Text numbers; /* that decided, in the state before the item */
} RuleLine;

/* A zeroed rule is empty. */
typedef struct {
    RuleLine lines[RULE_LIMIT];
    size_t count;
    Text cast; /* which colors its letters stand for; may be empty */
} Rule;

/* An item's move by a rule. */
typedef struct {
    const Moment *before;
    const Record *record; /* NULL if there is no such move, so that no line is lit */
} Taken;

/* Adds lines, up to a NULL. Returns the first. */
RuleLine *rule_add(Rule *rule, const char *const *lines);
void rule_light(RuleLine *line, const char *format, ...) PRINTF_LIKE(2);
/* Lights the line with the item's size against the room of a bin. */
void rule_light_room(RuleLine *line, Taken move, BinId bin);
/* For a rule of three lines: of the bins that fit, take one, or else open one. */
void rule_add_fit(Rule *rule, const char *const *lines, Taken move);
void rule_free(Rule *rule);

static inline const char *move_color_name(Taken move, ColorId color)
{
    return instance_color_name(move.before->history->instance, color);
}

#endif
