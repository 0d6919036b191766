/* The library never prints an error. A function that can fail returns false, and describes the
 * failure in an Error that its caller passes in. */
#ifndef CHROMABIN_BASE_ERROR_H
#define CHROMABIN_BASE_ERROR_H

#include "chromabin/base/text.h"

#include <stddef.h>

/* An Error tells the user what went wrong and what to do about it. */
typedef struct {
    char message[1024];
    bool is_located; /* The message starts with the name of the file that it is about. */
} Error;

void error_set(Error *error, const char *format, ...) PRINTF_LIKE(2);
/* Puts context, such as "file:line: ", before the message. */
void error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);

void error_append(Error *error, const char *format, ...) PRINTF_LIKE(2);

/* Sets the error and evaluates to false, so that a function can `return FAIL(error, …)`. */
#define FAIL(...) (error_set(__VA_ARGS__), false)

/* A Suggestion finds the known name that a mistyped name most resembles. Set `typed`, pass each
 * known name to suggestion_offer(), and then read `best`. */
typedef struct {
    const char *typed;
    const char *best; /* This is NULL until a close name is offered. */
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *name);

#endif
