#include "chromabin/base/unicode.h"

#include "chromabin/base/memory.h"

#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

Rune utf8_next(const char **cursor)
{
    static const Rune smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
        return RUNE_INVALID;
    size_t more = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
    Rune rune = bytes[0] & (0x3FU >> more);
    for (size_t i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return RUNE_INVALID;
        rune = rune << 6 | (bytes[i] & 0x3FU);
    }
    if (rune < smallest[more] || rune > 0x10FFFF || (rune >= 0xD800 && rune <= 0xDFFF))
        return RUNE_INVALID;
    *cursor += more;
    return rune;
}

size_t utf8_encode(Rune rune, char *bytes)
{
    static const Rune lead[] = {0, 0xC0, 0xE0, 0xF0};
    size_t more = rune < 0x80 ? 0 : rune < 0x800 ? 1 : rune < 0x10000 ? 2 : 3;

    for (size_t i = more; i > 0; i--, rune >>= 6)
        bytes[i] = (char)(0x80 | (rune & 0x3F));
    bytes[0] = (char)(lead[more] | rune);
    return more + 1;
}

void utf8_add(Text *text, Rune rune)
{
    char bytes[4];
    text_add_bytes(text, bytes, utf8_encode(rune, bytes));
}

bool utf8_is_valid(const char *string, size_t length)
{
    for (const char *at = string; at < string + length;) {
        const char *start = at;
        if (utf8_next(&at) == RUNE_INVALID && at == start + 1)
            return false;
    }
    return true;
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
    bool reorders_text = (rune >= 0x2028 && rune <= 0x202E) || (rune >= 0x2066 && rune <= 0x2069);
    return rune < 0x20 || (rune >= 0x7F && rune < 0xA0) || reorders_text || rune == 0xFFFE ||
           rune == 0xFFFF;
}

int rune_width(Rune rune)
{
    int width = rune < 0x7F ? 1 : wcwidth((wchar_t)rune);
    return width < 0 ? 1 : width;
}

size_t utf8_width(const char *string)
{
    size_t width = 0;
    while (*string)
        width += (size_t)rune_width(utf8_next(&string));
    return width;
}

const char *rune_in_ascii(Rune rune)
{
    static const struct {
        const char *runes, *spelling;
    } spellings[] = {
        {"α", "alpha"},       {"ε", "eps"},    {"δ", "delta"}, {"≤", "<="},     {"≥", ">="},
        {"⌈", "ceil("},       {"⌉", ")"},      {"₁", "1"},     {"₂", "2"},      {"≈", "~"},
        {"←◂‹", "<"},         {"→", "->"},     {"▸▶›", ">"},   {"↑▲", "^"},     {"↓▼", "v"},
        {"…", ".."},          {"·•●", "*"},    {"─–—−▔", "-"}, {"━═", "="},     {"│▕▏", "|"},
        {"┌┐└┘├┤╭╮╰╯✓", "+"}, {"×✗", "x"},     {"≠", "!="},    {"▁▂", "_"},     {"▃▄░□", "."},
        {"▅▆▒", ":"},         {"▇█■", "#"},    {"‘’", "'"},    {"“”", "\""},    {"ß", "ss"},
        {"àáâãäå", "a"},      {"çč", "c"},     {"èéêëě", "e"}, {"ìíîï", "i"},   {"ñ", "n"},
        {"òóôõöø", "o"},      {"ùúûü", "u"},   {"ýÿ", "y"},    {"ř", "r"},      {"š", "s"},
        {"ž", "z"},           {"ÀÁÂÃÄÅ", "A"}, {"ÈÉÊË", "E"},  {"ÒÓÔÕÖØ", "O"}, {"ÙÚÛÜ", "U"},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        for (const char *at = spellings[i].runes; *at;)
            if (utf8_next(&at) == rune)
                return spellings[i].spelling;
    return "?";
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
