#include "players/lua/tokens.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define KEYWORDS                                                                                   \
    "and break do else elseif end false for function goto if in local nil not or repeat return "   \
    "then true until while"
#define LONG_SIGNS                                                                                 \
    "... === !== ..= .. == ~= <= >= << >> // :: != && || += -= *= /= %= ++ ** <> =< => /*"

bool is_name_letter(char letter)
{
    return (unsigned char)letter < 0x80 && (isalnum((unsigned char)letter) || letter == '_');
}

static bool is_among(const char *text, size_t length, const char *words)
{
    for (size_t size; *words; words += size + (words[size] == ' '))
        if ((size = strcspn(words, " ")) == length && memcmp(words, text, length) == 0)
            return true;
    return false;
}

bool token_is(const Token *token, const char *words)
{
    return token->kind != TOKEN_STRING && is_among(token->text, strlen(token->text), words);
}

bool token_names(const Token *token, const char *name)
{
    return token->kind == TOKEN_VARIABLE && strcmp(token->text, name) == 0;
}

bool token_ends_value(const Token *token)
{
    return token->kind == TOKEN_KEYWORD || token->kind == TOKEN_SIGN
               ? token_is(token, ") ] } ... nil true false")
               : token->kind != TOKEN_END;
}

const Token *token_partner(const Token *bracket)
{
    int way = token_is(bracket, "( [ {") ? 1 : -1, depth = way;
    while (depth != 0 && (bracket += way)->kind != TOKEN_END)
        depth += token_is(bracket, "( [ {") - token_is(bracket, ") ] }");
    return bracket;
}

/* The length of a long bracket, such as [==[, that starts here; or 0. */
static size_t long_bracket(const char *at, char bracket)
{
    size_t level = *at == bracket ? strspn(at + 1, "=") : 0;
    return *at == bracket && at[level + 1] == bracket ? level + 2 : 0;
}

/* A stretch of the source. Its text lies `quote` bytes inside each end. */
typedef struct {
    TokenKind kind; /* TOKEN_END for a blank or a comment */
    const char *end;
    size_t quote;
} Stretch;

static Stretch scan_long(const char *at, TokenKind kind)
{
    size_t quote = long_bracket(at, '[');
    for (at += quote; *at; at++)
        if (long_bracket(at, ']') == quote)
            return (Stretch){kind, at + quote, quote};
    return (Stretch){kind, at, 0};
}

static Stretch scan_quoted(const char *at)
{
    for (char quote = *at++; *at; at += *at == '\\' && at[1] ? 2 : 1)
        if (*at == quote)
            return (Stretch){TOKEN_STRING, at + 1, 1};
    return (Stretch){TOKEN_STRING, at, 0};
}

static Stretch scan(const char *at)
{
    const char *end = at;
    if (strchr(" \t\n\r\f\v", *at))
        return (Stretch){TOKEN_END, at + strspn(at, " \t\n\r\f\v"), 0};
    if (at[0] == '-' && at[1] == '-')
        return long_bracket(at + 2, '[') ? scan_long(at + 2, TOKEN_END)
                                         : (Stretch){TOKEN_END, at + strcspn(at, "\n\r"), 0};
    if (long_bracket(at, '['))
        return scan_long(at, TOKEN_STRING);
    if (*at == '"' || *at == '\'')
        return scan_quoted(at);
    bool is_number = isdigit((unsigned char)*at);
    while (is_name_letter(*end) || (is_number && *end == '.'))
        end++;
    if (end > at)
        return (Stretch){is_number                                    ? TOKEN_NUMBER
                         : is_among(at, (size_t)(end - at), KEYWORDS) ? TOKEN_KEYWORD
                                                                      : TOKEN_VARIABLE,
                         end, 0};
    for (size_t length = strnlen(at, 3); length > 1; length--)
        if (is_among(at, length, LONG_SIGNS))
            return (Stretch){TOKEN_SIGN, at + length, 0};
    utf8_next(&end);
    return (Stretch){TOKEN_SIGN, end, 0};
}

/* Any of CR, LF and a pair of the two ends a line. */
static int count_lines(const char *at, const char *end)
{
    int count = 0;
    for (; at < end; at++)
        if (*at == '\n' || *at == '\r') {
            count++;
            at += *at + at[1] == '\r' + '\n';
        }
    return count;
}

/* To Lua the end of `x--` is an empty comment. */
static bool is_decrement(const char *at, const char *end)
{
    return is_name_letter(at[-1]) && is_among(at, (size_t)(end - at), "-- --;");
}

Tokens tokens_of(const char *source)
{
    size_t most = strlen(source), slots = TOKEN_MARGIN + most + TOKEN_MARGIN;
    Token *all = NEW(Token, slots), *token = all + TOKEN_MARGIN;
    for (size_t i = 0; i < slots; i++)
        all[i].text = "";
    Tokens tokens = {token, NEW(char, 2 * most + 1)};
    char *text = tokens.chars;
    for (int line = 1; *source;) {
        Stretch stretch = scan(source);
        if (token > tokens.first && is_decrement(source, stretch.end))
            stretch.kind = TOKEN_SIGN;
        if (stretch.kind != TOKEN_END) {
            size_t length = (size_t)(stretch.end - source) - 2 * stretch.quote;
            bool is_field = stretch.kind == TOKEN_VARIABLE && token_is(token - 1, ". :");
            *token++ = (Token){is_field ? TOKEN_FIELD : stretch.kind, line,
                               memcpy(text, source + stretch.quote, length)};
            text += length + 1;
        }
        line += count_lines(source, stretch.end);
        source = stretch.end;
    }
    return tokens;
}

void tokens_free(Tokens *tokens)
{
    free(tokens->first - TOKEN_MARGIN);
    free(tokens->chars);
}
