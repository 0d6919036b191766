#ifndef CHROMABIN_BASE_TEXT_H
#define CHROMABIN_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Strings that grow. All text inside the program is UTF-8. */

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

/* UTF-8, and the two rules for showing text: no control characters, and ASCII on request. */

typedef uint32_t Rune;

enum { RUNE_INVALID = 0xFFFD };

/* Reads one character and advances. A malformed byte is read, alone, as RUNE_INVALID. */
Rune utf8_next(const char **cursor);
/* Writes up to four bytes, and returns how many. */
size_t utf8_encode(Rune rune, char *bytes);
void utf8_add(Text *text, Rune rune);
/* `string[length]` must be NUL. */
bool utf8_is_valid(const char *string, size_t length);
/* Appends what all spellings of a name share, whatever their case and however their accents are
 * encoded: Unicode's canonical caseless form. It does not depend on the locale. */
void utf8_add_folded(Text *text, const char *string, size_t length);
/* Lowercases each character by itself, which leaves "ß" and "ss" apart. */
void utf8_add_lowercase(Text *text, const char *string, size_t length);

bool locale_is_utf8(void);
/* Whether the environment names a UTF-8 locale, installed or not. */
bool locale_asks_for_utf8(void);

/* Whether a terminal would obey the character instead of showing it. */
bool rune_is_control(Rune rune);
/* Terminal cells: 0, 1 or 2. */
int rune_width(Rune rune);
size_t utf8_width(const char *string);
/* Appends at most `cells` cells of the string, the last being "…" if it is cut. */
void utf8_add_clipped(Text *text, const char *string, size_t cells);
/* Whether `at` is a blank of the string at which a line may end. "α = 1", "⌈1.5 d⌉" and "bin 4"
 * stay whole. */
bool line_may_break(const char *string, const char *at);
/* A character beyond ASCII spelled in it: "alpha", "<=", "e" for "é", "?" as a last resort. */
const char *rune_in_ascii(Rune rune);

/* Appends `string` with "?" for each control character but the newline. */
void text_add_printable(Text *text, const char *string, bool ascii);

#endif
