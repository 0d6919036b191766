/* Strings that grow, and errors as values. All text inside the program is UTF-8. */
#ifndef CHROMABIN_BASE_TEXT_H
#define CHROMABIN_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

/* A zeroed Text is empty and ready for use. */
typedef struct {
    char *chars;
    size_t length, allocated;
} Text;

void text_add(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_add_list(Text *text, const char *format, va_list arguments);
void text_add_bytes(Text *text, const char *bytes, size_t count);
void text_clear(Text *text);
void text_free(Text *text);
/* Never NULL; valid until the text changes. */
const char *text_string(const Text *text);

/* The ending of "bin" or "bins". */
const char *plural(size_t count);

/* What went wrong and what to do about it, worded for the user. */
typedef struct {
    char message[1024];
    bool is_located; /* the message starts with the file that it is about */
} Error;

void error_set(Error *error, const char *format, ...) PRINTF_LIKE(2);
/* Puts context, such as "file:line: ", before the message. */
void error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);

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
