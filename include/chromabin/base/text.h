/* Strings that grow. All text inside the program is UTF-8. */
#ifndef CHROMABIN_BASE_TEXT_H
#define CHROMABIN_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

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

#endif
