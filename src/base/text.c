/* This file implements strings that grow, and reads, folds, measures and transliterates UTF-8 with
 * the help of utf8proc. A Rune is one Unicode code point. */
#include "chromabin/base/text.h"

#include "chromabin/base/memory.h"

#include <langinfo.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

void text_add_list(Text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int measured = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t length = (size_t)MAX(measured, 0);
    RESERVE(text->chars, text->allocated, text->length + length + 1);
    vsnprintf(text->chars + text->length, length + 1, format, arguments);
    text->length += length;
}

void text_add(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_add_list(text, format, arguments);
    va_end(arguments);
}

void text_add_bytes(Text *text, const char *bytes, size_t count)
{
    RESERVE(text->chars, text->allocated, text->length + count + 1);
    memcpy(text->chars + text->length, bytes, count);
    text->length += count;
    text->chars[text->length] = '\0';
}

void text_clear(Text *text)
{
    text->length = 0;
}

void text_free(Text *text)
{
    free(text->chars);
    *text = (Text){0};
}

const char *text_string(const Text *text)
{
    return text->length > 0 ? text->chars : "";
}

const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

Rune utf8_next(const char **cursor)
{
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)*cursor;
    utf8proc_int32_t rune = bytes[0];
    utf8proc_ssize_t length =
        rune < 0x80 ? 1 : utf8proc_iterate(bytes, (utf8proc_ssize_t)strnlen(*cursor, 4), &rune);
    *cursor += MAX(length, 1);
    return length > 0 ? (Rune)rune : RUNE_INVALID;
}

size_t utf8_encode(Rune rune, char *bytes)
{
    return (size_t)utf8proc_encode_char((utf8proc_int32_t)rune, (utf8proc_uint8_t *)bytes);
}

void utf8_add(Text *text, Rune rune)
{
    char bytes[4];
    text_add_bytes(text, bytes, utf8_encode(rune, bytes));
}

bool utf8_is_valid(const char *string, size_t length)
{
    const utf8proc_uint8_t *at = (const utf8proc_uint8_t *)string, *end = at + length;
    while (at < end) {
        utf8proc_int32_t rune;
        utf8proc_ssize_t step = *at < 0x80 ? 1 : utf8proc_iterate(at, end - at, &rune);
        if (step < 0)
            return false;
        at += step;
    }
    return true;
}

/* No character folds or decomposes to more than four characters. */
enum { LONGEST_EXPANSION = 4 };

static size_t expand(utf8proc_int32_t rune, utf8proc_option_t options,
                     utf8proc_int32_t parts[LONGEST_EXPANSION])
{
    int boundary = 0;
    utf8proc_ssize_t count =
        utf8proc_decompose_char(rune, parts, LONGEST_EXPANSION, options, &boundary);
    return (size_t)CLAMP(count, 0, LONGEST_EXPANSION);
}

void utf8_add_folded(Text *text, const char *string, size_t length)
{
    /* Combining marks are put in order before folding, because the iota subscript is a mark that
     * folds to a letter. */
    size_t room = LONGEST_EXPANSION * length;
    utf8proc_int32_t *runes = memory_resize(NULL, room + 1, sizeof *runes);
    utf8proc_ssize_t count =
        utf8proc_decompose((const utf8proc_uint8_t *)string, (utf8proc_ssize_t)length, runes,
                           (utf8proc_ssize_t)room, UTF8PROC_DECOMPOSE);
    if (count < 0)
        text_add_bytes(text, string, length);
    for (utf8proc_ssize_t i = 0; i < count; i++) {
        utf8proc_int32_t parts[LONGEST_EXPANSION];
        size_t part_count = expand(runes[i], UTF8PROC_CASEFOLD | UTF8PROC_DECOMPOSE, parts);
        for (size_t part = 0; part < part_count; part++)
            utf8_add(text, (Rune)parts[part]);
    }
    free(runes);
}

void utf8_add_lowercase(Text *text, const char *string, size_t length)
{
    for (const char *end = string + length; string < end;)
        utf8_add(text, (Rune)utf8proc_tolower((utf8proc_int32_t)utf8_next(&string)));
}

bool locale_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

bool locale_asks_for_utf8(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *value = getenv(variables[i]);
        if (value && *value)
            return strstr(value, "UTF-8") || strstr(value, "utf8");
    }
    return false;
}

bool rune_is_control(Rune rune)
{
    bool is_c0_or_c1 = rune < 0x20 || (rune >= 0x7F && rune < 0xA0);
    bool reorders_text = (rune >= 0x2028 && rune <= 0x202E) || (rune >= 0x2066 && rune <= 0x2069);
    bool is_noncharacter = rune == 0xFFFE || rune == 0xFFFF;
    return is_c0_or_c1 || reorders_text || is_noncharacter;
}

int rune_width(Rune rune)
{
    if (rune < 0x7F)
        return 1;
    /* Curses places characters by the C library's widths, so a UTF-8 locale must use those
     * widths. */
    int width =
        locale_is_utf8() ? wcwidth((wchar_t)rune) : utf8proc_charwidth((utf8proc_int32_t)rune);
    return width < 0 ? 1 : width;
}

size_t utf8_width(const char *string)
{
    size_t width = 0;
    while (*string)
        width += (size_t)rune_width(utf8_next(&string));
    return width;
}

void utf8_add_clipped(Text *text, const char *string, size_t cells)
{
    if (utf8_width(string) <= cells) {
        text_add_bytes(text, string, strlen(string));
        return;
    }
    const char *end = string;
    size_t width = 0;
    const char *at = string;
    while (true) {
        width += (size_t)rune_width(utf8_next(&at));
        if (width >= cells)
            break;
        end = at;
    }
    text_add(text, "%.*s…", (int)(end - string), string);
}

static bool starts_with_operator(const char *word)
{
    static const char *const operators[] = {"=", "<", ">", "≤", "≥", "+", "−", "×", "→"};
    for (size_t i = 0; i < COUNT_OF(operators); i++)
        if (strncmp(word, operators[i], strlen(operators[i])) == 0)
            return true;
    return false;
}

static bool is_continuation_byte(char byte)
{
    return (byte & 0xC0) == 0x80;
}

bool line_may_break(const char *string, const char *at)
{
    if (*at != ' ' || at == string || starts_with_operator(at + 1))
        return false;
    /* `word` moves to the start of the word before the blank, and `last` to its last character. */
    const char *word = at, *last = at - 1;
    while (word > string && word[-1] != ' ')
        word--;
    while (last > word && is_continuation_byte(*last))
        last--;
    bool is_in_ceiling = strncmp(word, "⌈", strlen("⌈")) == 0 &&
                         !memmem(word, (size_t)(at - word), "⌉", strlen("⌉"));
    bool is_numbered = at[1] >= '0' && at[1] <= '9' && !strchr(".,:;", *last);
    return !starts_with_operator(last) && !is_in_ceiling && !is_numbered;
}

/* Returns a Latin letter without its accents. Returns "" for an accent that stands alone, and "?"
 * for any other character. */
static const char *without_accents(Rune rune)
{
    static const char letters[][2] = {
        "A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L", "M", "N", "O", "P", "Q", "R",
        "S", "T", "U", "V", "W", "X", "Y", "Z", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j",
        "k", "l", "m", "n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z"};
    utf8proc_int32_t parts[LONGEST_EXPANSION];
    size_t count = expand((utf8proc_int32_t)rune, UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK, parts);
    for (size_t i = 0; count == 1 && i < COUNT_OF(letters); i++)
        if (letters[i][0] == parts[0])
            return letters[i];
    return count == 0 ? "" : "?";
}

const char *rune_in_ascii(Rune rune)
{
    /* The table has our own symbols, and three letters that Unicode does not decompose. */
    static const struct {
        const char *runes, *spelling;
    } spellings[] = {
        {"α", "alpha"},  {"ε", "eps"}, {"δ", "delta"},  {"≤", "<="},          {"≥", ">="},
        {"⌈", "ceil("},  {"⌉⌋", ")"},  {"⌊", "floor("}, {"₁", "1"},           {"₂", "2"},
        {"≈", "~"},      {"←◂‹", "<"}, {"→", "->"},     {"▸▶›", ">"},         {"↑▲", "^"},
        {"↓▼", "v"},     {"…", ".."},  {"·•●", "*"},    {"○", "_"},           {"▀╌┄", "-"},
        {"─–—−▔¯", "-"}, {"━═", "="},  {"│▕▏", "|"},    {"┌┐└┘├┤╭╮╰╯✓", "+"}, {"×✗", "x"},
        {"≠", "!="},     {"▁▂", "_"},  {"▗", "/"},      {"▖", "\\"},          {"▃▄░□", "."},
        {"▅▆▒▘⋮", ":"},  {"▇█■", "#"}, {"‘’′", "'"},    {"“”", "\""},         {"ß", "ss"},
        {"ø", "o"},      {"Ø", "O"},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        for (const char *at = spellings[i].runes; *at;)
            if (utf8_next(&at) == rune)
                return spellings[i].spelling;
    return without_accents(rune);
}

void text_add_printable(Text *text, const char *string, bool ascii)
{
    while (*string) {
        Rune rune = utf8_next(&string);
        if (rune_is_control(rune) && rune != '\n')
            utf8_add(text, '?');
        else if (ascii && rune > 0x7F)
            text_add(text, "%s", rune_in_ascii(rune));
        else
            utf8_add(text, rune);
    }
}
