#include "players/lua/source.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "players/lua/tokens.h"

#include <string.h>

/* `high` is the place, 0 or 1, of a unit's high byte. */
static Rune unit_at(const Text *bytes, size_t at, size_t high)
{
    const unsigned char *unit = (const unsigned char *)bytes->chars + at;
    return at + 1 < bytes->length ? (Rune)(unit[high] << 8 | unit[1 - high]) : 0;
}

/* Half a unit at the end becomes a NUL. */
static void add_utf16(Text *text, const Text *bytes, size_t high)
{
    for (size_t at = 0; at < bytes->length; at += 2) {
        Rune rune = unit_at(bytes, at, high),
             low = unit_at(bytes, MIN(at + 2, bytes->length), high);
        if (rune >> 10 == 0xD800 >> 10 && low >> 10 == 0xDC00 >> 10) {
            rune = 0x10000 + ((rune & 0x3FF) << 10 | (low & 0x3FF));
            at += 2;
        }
        utf8_add(text, rune >> 11 == 0xD800 >> 11 ? RUNE_INVALID : rune);
    }
}

bool source_decode(Text *source, Error *error)
{
    /* UTF-16 starts with its mark, or else with a character of ASCII, as all Lua does. */
    for (size_t high = 0; high < 2 && source->length >= 2; high++) {
        Rune first = unit_at(source, 0, high);
        if (first == 0xFEFF || (first >= '\t' && first <= '~')) {
            Text utf8 = {0};
            add_utf16(&utf8, source, high);
            text_free(source);
            *source = utf8;
            break;
        }
    }
    if (strlen(text_string(source)) < source->length)
        return FAIL(error, "this is no text; a rule is Lua source, in UTF-8");
    if (strncmp(text_string(source), "\xEF\xBB\xBF", 3) == 0) {
        source->length -= 3;
        memmove(source->chars, source->chars + 3, source->length + 1);
    }
    if (strncmp(text_string(source), "#!", 2) == 0)
        memset(source->chars, '-', 2);
    return true;
}

bool source_names(const char *source, const char *name)
{
    Tokens tokens = tokens_of(source);
    const Token *token = tokens.first;
    while (token->kind != TOKEN_END && !token_names(token, name))
        token++;
    bool is_found = token->kind != TOKEN_END;
    tokens_free(&tokens);
    return is_found;
}
