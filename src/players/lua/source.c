/* This file helps with Lua source that does not run as it was written. It decodes a file's bytes,
 * and explains errors that come from the habits of other languages.
 *
 * A token list has TOKEN_MARGIN tokens of kind TOKEN_END on both sides, so a look at `token - 2` or
 * `token + 5` is safe. */
#include "players/lua/source.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Returns the UTF-16 unit at a byte offset, or 0 past the end. `high` is the place, 0 or 1, of a
 * unit's high byte. */
static Rune unit_at(const Text *bytes, size_t at, size_t high)
{
    const unsigned char *unit = (const unsigned char *)bytes->chars + at;
    return at + 1 < bytes->length ? (Rune)(unit[high] << 8 | unit[1 - high]) : 0;
}

/* UTF-16 writes a character beyond its 16 bits as a high and a low surrogate, of 10 bits each. */
enum {
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_BITS = 10,
    FIRST_PAIRED_RUNE = 0x10000
};
enum { BYTE_ORDER_MARK = 0xFEFF };

static bool is_surrogate(Rune unit, Rune kind)
{
    return unit >> SURROGATE_BITS == kind >> SURROGATE_BITS;
}

/* Appends UTF-16 as UTF-8. Half a unit at the end becomes a NUL. */
static void add_utf16(Text *text, const Text *bytes, size_t high)
{
    for (size_t at = 0; at < bytes->length; at += 2) {
        Rune rune = unit_at(bytes, at, high);
        Rune next = unit_at(bytes, MIN(at + 2, bytes->length), high);
        if (is_surrogate(rune, HIGH_SURROGATE) && is_surrogate(next, LOW_SURROGATE)) {
            rune = FIRST_PAIRED_RUNE +
                   ((rune - HIGH_SURROGATE) << SURROGATE_BITS | (next - LOW_SURROGATE));
            at += 2;
        } else if (is_surrogate(rune, HIGH_SURROGATE) || is_surrogate(rune, LOW_SURROGATE)) {
            rune = RUNE_INVALID;
        }
        utf8_add(text, rune);
    }
}

bool source_decode(Text *source, Error *error)
{
    /* UTF-16 starts with its byte order mark, or else with an ASCII character, as all Lua code
     * does. */
    for (size_t high = 0; high < 2 && source->length >= 2; high++) {
        Rune first = unit_at(source, 0, high);
        if (first == BYTE_ORDER_MARK || (first >= '\t' && first <= '~')) {
            Text utf8 = {0};
            add_utf16(&utf8, source, high);
            text_free(source);
            *source = utf8;
            break;
        }
    }
    if (strlen(text_string(source)) < source->length)
        return FAIL(error, "this is no text; a rule is Lua source, in UTF-8");
    /* UTF-8 may start with a byte order mark too. */
    if (strncmp(text_string(source), "\xEF\xBB\xBF", 3) == 0) {
        source->length -= 3;
        memmove(source->chars, source->chars + 3, source->length + 1);
    }
    /* A first line such as #!/usr/bin/lua becomes a comment. */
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

/* A translation says what Lua writes for some words or signs of other languages. */

typedef struct {
    const char *foreign; /* These words are separated by blanks, as for token_is(). */
    const char *lua;
} Translation;

#define A_COMMENT "-- before a comment"
#define A_COUNTING_LOOP "for i = 1, 10 do ... end"
#define A_LIST_LOOP "for _, c in ipairs(others) do ... end"

static const char *lua_for(const Token *token, const Translation *translations, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (token_is(token, translations[i].foreign))
            return translations[i].lua;
    return NULL;
}

const char *source_lua_for(const char *name)
{
    static const Translation names[] = {
        {"None none null NULL nullptr Nil undefined", "nil"},
        {"True TRUE", "true"},
        {"False FALSE", "false"},
        {"len length", "#others for the length of a list"},
        {"min", "math.min"},
        {"max", "math.max"},
        {"abs fabs", "math.abs"},
        {"floor int", "math.floor"},
        {"ceil", "math.ceil"},
        {"sqrt", "math.sqrt"},
        {"inf INFINITY INT_MAX", "math.huge"},
        {"pow", "x ^ y"},
        {"str", "tostring"},
        {"printf", "print"},
        {"sorted", "table.sort(list)"},
        {"append", "table.insert(list, value)"},
        {"range", A_COUNTING_LOOP},
        {"enumerate", A_LIST_LOOP},
    };
    return lua_for(&(Token){.kind = TOKEN_VARIABLE, .text = name}, names, COUNT_OF(names));
}

static void explain_character(const char *text, Error *error)
{
    static const struct {
        const char *runes, *name, *lua;
    } known[] = {
        {"“”„«»″", "curly quote", "a straight one, \""},
        {"‘’‚′´", "curly quote", "a straight one, '"},
        {"\u00A0\u202F\u2007", "no-break space", "a plain space"},
        {"\u2002\u2003\u2009\u200A\u3000", "special space", "a plain space"},
        {"\u200B\u200C\u200D\u2060\uFEFF\u00AD", "invisible character",
         "the line again without it"},
        {"≤⩽", "sign ≤", "<="},
        {"≥⩾", "sign ≥", ">="},
        {"≠", "sign ≠", "~="},
        {"−", "minus sign −", "-"},
        {"–—‐‑", "dash", "- for minus, and " A_COMMENT},
        {"×·⋅", "multiplication sign", "*"},
        {"÷", "sign ÷", "/"},
        {"∧", "sign ∧", "and"},
        {"∨", "sign ∨", "or"},
        {"¬", "sign ¬", "not"},
        {"⌈⌉", "ceiling bracket", "math.ceil(x)"},
        {"⌊⌋", "floor bracket", "math.floor(x)"},
        {"∞", "sign ∞", "math.huge"},
        {"²", "exponent ²", "^2"},
        {"α", "letter α", "alpha"},
    };
    const char *end = text;
    Rune rune = utf8_next(&end);
    for (size_t i = 0; i < COUNT_OF(known); i++)
        for (const char *at = known[i].runes; *at;)
            if (utf8_next(&at) == rune) {
                error_set(error, "the %s (U+%04X) is not Lua; write %s", known[i].name, rune,
                          known[i].lua);
                return;
            }
    /* East Asian keyboards type fullwidth forms of the ASCII characters from ! to ~. */
    enum { FIRST_FULLWIDTH = 0xFF01, LAST_FULLWIDTH = 0xFF5E };
    char wide[2] = "";
    if (rune >= FIRST_FULLWIDTH && rune <= LAST_FULLWIDTH)
        wide[0] = (char)(rune - FIRST_FULLWIDTH + '!');
    const char *ascii = *wide ? wide : rune_in_ascii(rune);
    if (rune == RUNE_INVALID)
        error_set(error, "the byte 0x%02X is not Lua", (unsigned char)*text);
    else
        error_set(error, "'%s' (U+%04X) is not Lua", rune_is_control(rune) ? "?" : text, rune);
    if (*ascii && strcmp(ascii, "?") != 0)
        error_append(error, "; write %s", ascii);
    else
        error_append(error, "; write only ASCII outside strings and comments");
}

/* If the head of a block, such as `if x > 1`, ends just before the token, returns how Lua writes
 * that block. Otherwise returns NULL. */
static const char *block_before(const Token *token)
{
    static const Translation blocks[] = {{"if", "if ... then ... end"},
                                         {"elseif", "elseif ... then ... end"},
                                         {"for", "for ... do ... end"},
                                         {"while", "while ... do ... end"},
                                         {"function", "function name(...) ... end"}};
    if (token_is(token - 1, "else"))
        return "else ... end";
    if (!token_ends_value(token - 1))
        return NULL;
    enum { LONGEST_HEAD = 100 };
    const Token *head = token - 1;
    for (int length = 0; length < LONGEST_HEAD && head->kind != TOKEN_END; length++) {
        if (head->kind == TOKEN_KEYWORD && !token_is(head, "and or not in nil true false"))
            break;
        head--;
    }
    return lua_for(head, blocks, COUNT_OF(blocks));
}

/* Tells whether a word follows the token on its line. */
static bool is_before_word(const Token *token)
{
    return token[1].line == token->line && is_name_letter(*token[1].text);
}

/* Returns what Lua writes for a keyword of another language, which Lua reads as a variable. */
static const char *lua_for_keyword(const Token *token)
{
    static const Translation keywords[] = {{"elif elsif", "elseif ... then"},
                                           {"def", "local function name(...) ... end"},
                                           {"int float double bool auto var let const", "local"},
                                           {"is", "== or ~="}};
    bool stands_as_keyword =
        is_before_word(token) && (token[1].kind == TOKEN_VARIABLE || token_is(token, "is"));
    if (stands_as_keyword || token_is(token, "elif elsif"))
        return lua_for(token, keywords, COUNT_OF(keywords));
    return NULL;
}

/* Tells whether a // is meant to start a comment, and not to divide. */
static bool slashes_start_comment(const Token *token)
{
    const Token *before = token - 1, *next = token + 1;
    if (before->line < token->line || !token_ends_value(before))
        return true;
    if (!is_before_word(token))
        return false;
    return next->kind == TOKEN_KEYWORD ||
           (next[1].line == token->line && next[1].kind == TOKEN_VARIABLE);
}

/* Tells whether a # is meant to start a comment, and not to take a length. */
static bool hash_starts_comment(const Token *token)
{
    const Token *before = token - 1;
    return before->kind == TOKEN_END || token_ends_value(before) ||
           token_is(before, "then else do end repeat break ;");
}

/* Returns what to write for a token in code that does not compile, or NULL if the token is good Lua
 * where it stands. */
static const char *lua_for_token(const Token *token)
{
    static const Translation signs[] = {{"!= !== <>", "~="},
                                        {"===", "=="},
                                        {"!", "not"},
                                        {"&&", "and"},
                                        {"||", "or"},
                                        {"=<", "<="},
                                        {"=>", ">=, or for \"x implies y\": not (x) or y"},
                                        {"**", "^"},
                                        {"+= ++", "x = x + 1"},
                                        {"-= -- --;", "x = x - 1"},
                                        {"*=", "x = x * 2"},
                                        {"/=", "x = x / 2, or ~= for unequal"},
                                        {"%=", "x = x % 2"},
                                        {"..=", "x = x .. y"},
                                        {"/*", A_COMMENT},
                                        {"?", "test and x or y"}};
    const Token *before = token - 1;
    if (token_is(token, "continue") && !token_is(before, "goto ::"))
        return "an if around the rest of the loop";
    if (token->kind == TOKEN_VARIABLE)
        return lua_for_keyword(token);
    if (token_is(token, "//"))
        return slashes_start_comment(token) ? A_COMMENT : NULL;
    if (token_is(token, "#"))
        return hash_starts_comment(token) ? A_COMMENT : NULL;
    bool is_before_method = is_before_word(token) && token_is(token + 1, "len sub format");
    if (token_is(token, "{") || (token_is(token, ":") && !is_before_method))
        return block_before(token);
    if (token_is(token, "[") && token_is(before, "= return in"))
        return "{1, 2, 3} for a list";
    if (token_is(token, "(") && token_is(before, "for"))
        return A_COUNTING_LOOP;
    return lua_for(token, signs, COUNT_OF(signs));
}

/* Replaces the error by advice if the token is to blame, and tells whether it did so. */
static bool explain_token(const Token *token, Error *error)
{
    const char *lua = lua_for_token(token);
    if (lua)
        error_set(error, "'%s' is not Lua here; write %s", token->text, lua);
    else if (token->kind == TOKEN_SIGN && (unsigned char)*token->text > 0x7F)
        explain_character(token->text, error);
    else
        return false;
    return true;
}

void source_explain_syntax(const char *source, int *line, Error *error)
{
    Tokens tokens = tokens_of(source);
    const Token *token = tokens.first;
    int else_if = 0; /* This is the line of the latest `else if`, or 0. */
    for (; token->kind != TOKEN_END && token->line <= *line; token++) {
        if (explain_token(token, error))
            break;
        if (token_is(token, "if") && token_is(token - 1, "else") && token[-1].line == token->line)
            else_if = token->line;
    }
    if (token->kind != TOKEN_END && token->line <= *line)
        *line = token->line;
    else if (strstr(error->message, "expected near '='") || strstr(error->message, ") near '='"))
        error_append(error, "; write == to compare");
    else if (else_if > 0 && strstr(error->message, "'end' expected"))
        error_append(error, "; 'else if' at line %d needs an end of its own, so write elseif",
                     else_if);
    else if (strstr(error->message, "<eof> expected near 'if'") && strstr(source, "else"))
        error_append(error, "; return ends its block, so write test and x or y");
    else if (strstr(error->message, "'do' expected"))
        error_append(error, "; write do ... end around the loop's body");
    else if (strstr(error->message, "'then' expected"))
        error_append(error, "; write if ... then ... end");
    tokens_free(&tokens);
}

/* Returns what to write for a token that compiles but is on the line that failed with this message.
 * Returns NULL if the token is not to blame. */
static const char *lua_for_failure(const Token *token, const char *message)
{
    if (token_is(token, "in") && !token_is(token + 2, "(") && strstr(message, "attempt to call"))
        return A_LIST_LOOP;
    if (token_is(token, "[") && strstr(message, "needs a color, and got a number"))
        return A_LIST_LOOP " to go through the colors";
    if (token_is(token, "//") && token[1].kind == TOKEN_VARIABLE &&
        (strstr(message, "unknown name") || strstr(message, "arithmetic on a color")))
        return A_COMMENT ", since // divides";
    if (token_is(token, "& | ~") && strstr(message, "boolean"))
        return "and, or, not";
    if (token_is(token, "< <= > >=") && strstr(message, "compare boolean with number"))
        return "x < y and y < z for a chain, and not (x < y)";
    if (token->kind == TOKEN_FIELD && token_is(token, "length append") && strstr(message, " nil"))
        return source_lua_for(token->text);
    return NULL;
}

void source_explain_failure(const char *source, int line, Error *error)
{
    Tokens tokens = tokens_of(source);
    const char *lua = NULL;
    for (const Token *token = tokens.first; token->kind != TOKEN_END && !lua; token++)
        if (token->line == line)
            lua = lua_for_failure(token, error->message);
    if (lua)
        error_append(error, "; write %s", lua);
    tokens_free(&tokens);
}
