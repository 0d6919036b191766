/* This header has Text, a string that grows, and functions for Unicode. All text inside the program
 * is UTF-8, and a Rune is one Unicode code point. Text that is shown must have no control
 * characters, and must be ASCII if the user asks for that. */
#ifndef CHROMABIN_BASE_TEXT_H
#define CHROMABIN_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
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
/* Returns the string, which is never NULL and is valid until the text changes. */
const char *text_string(const Text *text);

/* Returns the ending of a counted noun: "" for a count of 1, and otherwise "s". */
const char *plural(size_t count);

typedef uint32_t Rune;

enum { RUNE_INVALID = 0xFFFD };

/* Reads one character and advances. A malformed byte is read, alone, as RUNE_INVALID. */
Rune utf8_next(const char **cursor);
/* Writes up to four bytes, and returns how many. */
size_t utf8_encode(Rune rune, char *bytes);
void utf8_add(Text *text, Rune rune);
/* `string[length]` must be NUL. */
bool utf8_is_valid(const char *string, size_t length);
/* Appends the name in Unicode's canonical caseless form, which is the same whatever the name's case
 * and however its accents are encoded. The result does not depend on the locale. */
void utf8_add_folded(Text *text, const char *string, size_t length);
/* Lowercases each character by itself, which leaves "ß" and "ss" apart. */
void utf8_add_lowercase(Text *text, const char *string, size_t length);

bool locale_is_utf8(void);
/* Returns whether the environment names a UTF-8 locale, even if that locale is not installed. */
bool locale_asks_for_utf8(void);

/* Returns whether a terminal would obey the character instead of showing it. */
bool rune_is_control(Rune rune);
/* Returns the width of the character in terminal cells: 0, 1 or 2. */
int rune_width(Rune rune);
size_t utf8_width(const char *string);
/* Appends at most `cells` cells of the string. If the string is cut, the last cell is "…". */
void utf8_add_clipped(Text *text, const char *string, size_t cells);
/* Returns whether `at` points to a blank of the string at which a line may end. Phrases such as
 * "α = 1", "⌈1.5 d⌉" and "bin 4" are never split. */
bool line_may_break(const char *string, const char *at);
/* Returns an ASCII spelling of a character outside ASCII, such as "alpha", "<=", or "e" for "é".
 * Returns "?" if there is no such spelling. */
const char *rune_in_ascii(Rune rune);

/* Appends `string` with "?" for each control character but the newline. */
void text_add_printable(Text *text, const char *string, bool ascii);

#endif
