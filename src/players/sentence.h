/* These are the parts that the sentences about a move share. Each function takes the moment just
 * before the item that the sentence describes. */
#ifndef CHROMABIN_PLAYERS_SENTENCE_H
#define CHROMABIN_PLAYERS_SENTENCE_H

#include "chromabin/players/explain.h"

static inline Item next_item(const Moment *before)
{
    return instance_item(before->history->instance, before->step);
}

static inline const Record *next_record(const Moment *before)
{
    return &before->history->records[before->step];
}

static inline const char *name_of(const Moment *moment, ColorId color)
{
    return instance_color_name(moment->history->instance, color);
}

static inline const char *next_color_name(const Moment *before)
{
    return name_of(before, next_item(before).color);
}

/* A sentence mentions pseudo bins only where they can differ from bins. */
static inline bool speaks_of_pseudo_bins(const Moment *moment)
{
    return moment->history->has_pseudo_bins && instance_is_sized(moment->history->instance);
}

static inline const char *bin_word(const Moment *moment)
{
    return speaks_of_pseudo_bins(moment) ? "pseudo bin" : "bin";
}

/* Appends the sentences for a move whose bin was chosen by its top color: by BAF, Greedy, Pseudo or
 * a Lua rule. With `has_details`, they also give the bin and the numbers that decided. */
void explain_move_by_color(Text *text, const Moment *before, const Player *player,
                           bool has_details);

#endif
