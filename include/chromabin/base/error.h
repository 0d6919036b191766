#ifndef CHROMABIN_BASE_ERROR_H
#define CHROMABIN_BASE_ERROR_H

#include "chromabin/base/text.h"

#include <stddef.h>

/* Errors as values. */

/* What went wrong and what to do about it, worded for the user. */
typedef struct {
    char message[1024];
    bool is_located; /* the message starts with the file that it is about */
} Error;

void error_set(Error *error, const char *format, ...) PRINTF_LIKE(2);
/* Puts context, such as "file:line: ", before the message. */
void error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);

void error_append(Error *error, const char *format, ...) PRINTF_LIKE(2);

/* Sets the error and is false, so that a function can `return FAIL(error, …)`. */
#define FAIL(...) (error_set(__VA_ARGS__), false)

/* Finds the known name that a mistyped one most resembles: offer each, then read `best`. */

typedef struct {
    const char *typed;
    const char *best; /* NULL while nothing offered is close */
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *name);

#endif
