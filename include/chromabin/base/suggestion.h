/* Finds the known name that a mistyped one most resembles: offer each, then read `best`. */
#ifndef CHROMABIN_BASE_SUGGESTION_H
#define CHROMABIN_BASE_SUGGESTION_H

#include <stddef.h>

typedef struct {
    const char *typed;
    const char *best; /* NULL while nothing offered is close */
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *name);

#endif
