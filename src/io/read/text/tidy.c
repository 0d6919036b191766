#include "io/read/text/tidy.h"

#include "chromabin/base/unicode.h"

/* What stands for a character in plain text: an ASCII one, 0 for nothing, or itself. */
static Rune plain(Rune rune)
{
    if (rune == 0xA0 || (rune >= 0x2000 && rune <= 0x200A) || rune == 0x202F || rune == 0x3000)
        return ' ';
    if (rune == 0xFEFF || rune == 0x200B || rune == 0x200E || rune == 0x200F || rune == 0x2060 ||
        rune == 0xAD)
        return 0;
    if (rune >= 0xFF01 && rune <= 0xFF5E) /* full-width forms */
        return rune - 0xFEE0;
    return rune == 0x2044 ? '/' : rune;
}

/* The length of the quoted name after an @, or of as much as the line has of it. */
static size_t name_length(const char *name)
{
    const char *at = name + 2;
    while (*at && *at != '\n' && *at != '"')
        at += *at == '\\' && (at[1] == '"' || at[1] == '\\') ? 2 : 1;
    return (size_t)(at - name) + (*at == '"');
}

/* No replacement is longer than what it replaces. */
static void tidy(Text *text, bool keeps_names)
{
    char *out = text->chars;
    bool is_quoted = false;
    for (const char *at = text->chars; *at;) {
        if ((unsigned char)*at >= 0x80) {
            Rune rune = plain(utf8_next(&at));
            out += rune != 0 ? utf8_encode(rune, out) : 0;
            continue;
        }
        size_t length = 1;
        if (*at == '@' && at[1] == '"' && keeps_names && !is_quoted)
            length = name_length(at);
        else if (*at == '\\' && (at[1] == '"' || at[1] == '\\'))
            length = 2;
        else if (*at == '"' || *at == '\n')
            is_quoted = *at == '"' && !is_quoted;
        while (length-- > 0)
            *out++ = *at++;
    }
    *out = '\0';
    text->length = (size_t)(out - text->chars);
}

Slice tidy_copy(Slice cell, Text *buffer)
{
    text_clear(buffer);
    text_add_bytes(buffer, cell.start, cell.length);
    tidy(buffer, false);
    return slice_trimmed(slice_of_text(buffer));
}

void tidy_lines(Text *text)
{
    if (!slice_is_ascii(slice_of_text(text)))
        tidy(text, true);
}
