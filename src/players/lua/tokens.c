/* This file cuts Lua source into tokens, and answers simple questions about a token.
 *
 * A token list has TOKEN_MARGIN tokens of kind TOKEN_END on both sides, so a look at `token - 2` or
 * `token + 5` is safe. */
#include "players/lua/tokens.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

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

/* Tells whether the text is one of the words, which are separated by single blanks. */
static bool is_among(const char *text, size_t length, const char *words)
{
    while (*words) {
        size_t word_length = strcspn(words, " ");
        if (word_length == length && memcmp(words, text, length) == 0)
            return true;
        words += word_length;
        if (*words == ' ')
            words++;
    }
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
    if (token->kind == TOKEN_KEYWORD || token->kind == TOKEN_SIGN)
        return token_is(token, ") ] } ... nil true false");
    return token->kind != TOKEN_END;
}

const Token *token_partner(const Token *bracket)
{
    int direction = token_is(bracket, "( [ {") ? 1 : -1;
    int depth = direction;
    const Token *token = bracket;
    while (depth != 0) {
        token += direction;
        if (token->kind == TOKEN_END)
            break;
        depth += token_is(token, "( [ {") - token_is(token, ") ] }");
    }
    return token;
}

/* Returns the length of the long bracket, such as [==[, that starts at `at`, or 0 if none does. */
static size_t long_bracket(const char *at, char bracket)
{
    if (*at != bracket)
        return 0;
    size_t level = strspn(at + 1, "=");
    return at[level + 1] == bracket ? level + 2 : 0;
}

/* A lexeme is the part of the source that makes one token, a run of blanks or a comment. Its
 * text lies `quote` bytes inside each end. */
typedef struct {
    TokenKind kind; /* The kind is TOKEN_END for blanks and comments. */
    const char *end;
    size_t quote;
} Lexeme;

static Lexeme scan_long(const char *at, TokenKind kind)
{
    size_t quote = long_bracket(at, '[');
    for (at += quote; *at; at++)
        if (long_bracket(at, ']') == quote)
            return (Lexeme){kind, at + quote, quote};
    return (Lexeme){kind, at, 0};
}

static Lexeme scan_quoted(const char *start)
{
    for (const char *at = start + 1;; at++) {
        if (*at == '\0')
            return (Lexeme){TOKEN_STRING, at, 0};
        if (*at == *start)
            return (Lexeme){TOKEN_STRING, at + 1, 1};
        if (*at == '\\' && at[1] != '\0')
            at++;
    }
}

/* Scans a number, a keyword or a variable. */
static Lexeme scan_word(const char *at)
{
    bool is_number = isdigit((unsigned char)*at);
    const char *end = at;
    while (is_name_letter(*end) || (is_number && *end == '.'))
        end++;
    if (is_number)
        return (Lexeme){TOKEN_NUMBER, end, 0};
    if (is_among(at, (size_t)(end - at), KEYWORDS))
        return (Lexeme){TOKEN_KEYWORD, end, 0};
    return (Lexeme){TOKEN_VARIABLE, end, 0};
}

/* Scans the longest operator that matches, or else one character. */
static Lexeme scan_sign(const char *at)
{
    enum { LONGEST_SIGN = 3 };
    for (size_t length = strnlen(at, LONGEST_SIGN); length > 1; length--)
        if (is_among(at, length, LONG_SIGNS))
            return (Lexeme){TOKEN_SIGN, at + length, 0};
    const char *end = at;
    utf8_next(&end);
    return (Lexeme){TOKEN_SIGN, end, 0};
}

static Lexeme scan(const char *at)
{
    if (strchr(" \t\n\r\f\v", *at))
        return (Lexeme){TOKEN_END, at + strspn(at, " \t\n\r\f\v"), 0};
    if (at[0] == '-' && at[1] == '-') {
        if (long_bracket(at + 2, '['))
            return scan_long(at + 2, TOKEN_END);
        return (Lexeme){TOKEN_END, at + strcspn(at, "\n\r"), 0};
    }
    if (long_bracket(at, '['))
        return scan_long(at, TOKEN_STRING);
    if (*at == '"' || *at == '\'')
        return scan_quoted(at);
    if (is_name_letter(*at))
        return scan_word(at);
    return scan_sign(at);
}

/* Any of CR, LF and a pair of the two ends a line. */
static int count_lines(const char *at, const char *end)
{
    int count = 0;
    for (; at < end; at++)
        if (*at == '\n' || *at == '\r') {
            count++;
            char partner = *at == '\n' ? '\r' : '\n';
            if (at[1] == partner)
                at++;
        }
    return count;
}

/* Tells whether a lexeme is the end of `x--`, which Lua takes for an empty comment. */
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
        Lexeme lexeme = scan(source);
        if (token > tokens.first && is_decrement(source, lexeme.end))
            lexeme.kind = TOKEN_SIGN;
        if (lexeme.kind != TOKEN_END) {
            size_t length = (size_t)(lexeme.end - source) - 2 * lexeme.quote;
            bool is_field = lexeme.kind == TOKEN_VARIABLE && token_is(token - 1, ". :");
            *token++ = (Token){is_field ? TOKEN_FIELD : lexeme.kind, line,
                               memcpy(text, source + lexeme.quote, length)};
            text += length + 1;
        }
        line += count_lines(source, lexeme.end);
        source = lexeme.end;
    }
    return tokens;
}

void tokens_free(Tokens *tokens)
{
    free(tokens->first - TOKEN_MARGIN);
    free(tokens->chars);
}
