/* A duel is an adversary at work: it appends items and captions, and a match packs each at once. */
#ifndef CHROMABIN_THEORY_ADVERSARIES_DUEL_H
#define CHROMABIN_THEORY_ADVERSARIES_DUEL_H

#include "chromabin/players/match.h"

typedef struct {
    Instance *instance;
    Match *match; /* has packed the instance so far */
    size_t n;     /* the bins that the items must fit in */
    Error *error;
    bool failed;
    /* By a failure, or until a person moves. Sending and saying then do nothing, so a strategy
     * need not ask after each item. */
    bool halted;
} Duel;

/* The colors that play the paper's roles. */
typedef struct {
    ColorId black, white, red;
} Cast;

/* Adds the three colors to the instance. */
Cast duel_cast(Duel *duel);
const char *duel_color_name(const Duel *duel, ColorId color);
/* Where the player put the item; meaningless once the duel is halted. */
Choice duel_send(Duel *duel, ColorId color, uint64_t size);
/* A caption before the next item. */
void duel_say(Duel *duel, const char *format, ...) PRINTF_LIKE(2);
void duel_say_list(Duel *duel, const char *format, va_list arguments);

#endif
