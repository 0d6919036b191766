/* This file splits a line of a .cbp file into tokens: words, quoted names, numbers, repeat counts,
 * brackets and separators. */
#include "io/read/cbp_lexer.h"

#include "io/read/numbers.h"

#include <string.h>

static bool looking_at(const Lexer *lexer, const char *at, const char *string)
{
    return (size_t)(lexer->end - at) >= strlen(string) && memcmp(at, string, strlen(string)) == 0;
}

/* No such character is above ';', so the first test quickly rules out letters. */
static inline bool ends_word(char c)
{
    return c <= ';' && (is_blank(c) || c == ',' || c == ';' || c == '(' || c == ')');
}

static const char *skip_blanks(const Lexer *lexer, const char *at)
{
    while (at < lexer->end && is_blank(*at))
        at++;
    return at;
}

/* Makes the text from the lexer's place up to `end` the current token, and moves past it. */
static void take(Lexer *lexer, TokenKind kind, const char *end)
{
    lexer->token = (Token){kind, {lexer->at, (size_t)(end - lexer->at)}};
    lexer->at = end;
}

static void take_quoted(Lexer *lexer, TokenKind kind, const char *open, const char *close)
{
    lexer->at += strlen(open);
    for (const char *at = lexer->at; at < lexer->end; at++) {
        if (at + 1 < lexer->end && (*at == '\\' || looking_at(lexer, at, "\"\""))) {
            at++;
        } else if (looking_at(lexer, at, close)) {
            take(lexer, kind, at);
            lexer->at += strlen(close);
            return;
        }
    }
    take(lexer, TOKEN_UNCLOSED_QUOTE, lexer->end);
}

void token_unquote(Text *text, Token token)
{
    for (const char *at = token.text.start, *end = at + token.text.length; at < end; at++) {
        bool is_escape =
            at + 1 < end && (*at == '\\' || *at == '"') && (at[1] == '\\' || at[1] == '"');
        if (is_escape)
            at++;
        text_add_bytes(text, at, 1);
    }
}

static inline const char *word_end(const Lexer *lexer, const char *at)
{
    while (at < lexer->end && !ends_word(*at))
        at++;
    return at;
}

/* If the digits that end at `at` are a count, as in "10 x (…)" or "10x black", returns the start of
 * what is repeated. Otherwise returns NULL. */
static const char *repeat_end(const Lexer *lexer, const char *at)
{
    at = skip_blanks(lexer, at);
    if (at == lexer->end)
        return NULL;
    size_t sign_length = 0;
    if (*at == 'x' || *at == 'X' || *at == '*')
        sign_length = 1;
    else if (looking_at(lexer, at, "×"))
        sign_length = strlen("×");
    const char *next = skip_blanks(lexer, at + sign_length);
    if (sign_length == 0 || next == lexer->end)
        return NULL;
    bool word_follows = next > at + sign_length && !ends_word(*next) && *next != '#';
    return *next == '(' || word_follows ? next : NULL;
}

/* Returns the end of the number whose first word ends at `end`. A comma between digits belongs
 * to the number if the whole run is a number, as 0,25 is. Otherwise the run is a list, and
 * `list_end` records that its commas separate numbers. */
static const char *number_end(Lexer *lexer, const char *end)
{
    const char *run = end;
    while (lexer->at >= lexer->list_end && run + 1 < lexer->end && *run == ',' && is_digit(run[1]))
        run = word_end(lexer, run + 1);
    if (run == end || number_is_meant((Slice){lexer->at, (size_t)(run - lexer->at)}))
        return run;
    lexer->list_end = run;
    return end;
}

/* Extends a number that ends at `end` over the blanks that people leave in "1 / 4" and "25 %". */
static const char *with_spaced_parts(const Lexer *lexer, const char *end)
{
    const char *next = skip_blanks(lexer, end);
    if (next < lexer->end && *next == '/' && word_end(lexer, next) == next + 1)
        return word_end(lexer, skip_blanks(lexer, next + 1));
    return next < lexer->end && *next == '%' ? next + 1 : end;
}

static void take_numeral(Lexer *lexer)
{
    const char *digits = lexer->at;
    while (digits < lexer->end && is_digit(*digits))
        digits++;
    const char *past_sign = digits > lexer->at ? repeat_end(lexer, digits) : NULL;
    if (past_sign) {
        take(lexer, TOKEN_REPEAT, digits);
        lexer->at = past_sign;
        return;
    }
    const char *end = with_spaced_parts(lexer, number_end(lexer, word_end(lexer, digits)));
    bool is_number =
        end == digits || number_is_meant((Slice){lexer->at, (size_t)(end - lexer->at)});
    take(lexer, is_number ? TOKEN_NUMBER : TOKEN_WORD, end);
}

void lexer_advance(Lexer *lexer)
{
    lexer->at = skip_blanks(lexer, lexer->at);
    const char *at = lexer->at;
    if (at == lexer->end || *at == '#')
        take(lexer, TOKEN_END, lexer->end);
    else if (*at == '(')
        take(lexer, TOKEN_OPEN, at + 1);
    else if (*at == ')')
        take(lexer, TOKEN_CLOSE, at + 1);
    else if (ends_word(*at))
        take(lexer, TOKEN_SEPARATOR, at + 1);
    else if (*at == '"')
        take_quoted(lexer, TOKEN_QUOTED, "\"", "\"");
    else if (looking_at(lexer, at, "@\""))
        take_quoted(lexer, TOKEN_ITEM_NAME, "@\"", "\"");
    else if (looking_at(lexer, at, "“"))
        take_quoted(lexer, TOKEN_QUOTED, "“", "”");
    else if (is_digit(*at) || *at == '.' || *at == '-' || *at == '+' || looking_at(lexer, at, "−"))
        take_numeral(lexer);
    else
        take(lexer, TOKEN_WORD, word_end(lexer, at));
}

Lexer lexer_start(Slice line)
{
    Lexer lexer = {.start = line.start,
                   .at = line.start,
                   .end = line.start + line.length,
                   .list_end = line.start};
    lexer_advance(&lexer);
    return lexer;
}

/* Returns whether the line is like "#ff0000 0.5", which could be a comment or an item. */
bool line_is_hex_color_item(Slice line)
{
    enum { HEX_DIGITS = 6, SEPARATOR_AT = 1 + HEX_DIGITS, SIZE_AT = SEPARATOR_AT + 1 };
    if (*line.start != '#' || strspn(line.start + 1, "0123456789abcdefABCDEF") != HEX_DIGITS)
        return false;
    if (line.length <= SIZE_AT || !strchr(" \t,;", line.start[SEPARATOR_AT]))
        return false;
    return number_is_meant(slice_trimmed(slice_from(line, SIZE_AT)));
}
