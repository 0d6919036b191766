/* Habits from other languages, and what Lua writes for them. */
#include "players/lua/source.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "players/lua/tokens.h"

#include <string.h>

typedef struct {
    const char *foreign; /* words, as for token_is() */
    const char *lua;
} Habit;

#define A_COMMENT "-- before a comment"
#define A_COUNTING_LOOP "for i = 1, 10 do ... end"
#define A_LIST_LOOP "for _, c in ipairs(others) do ... end"

static const char *lua_for(const Token *token, const Habit *habits, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (token_is(token, habits[i].foreign))
            return habits[i].lua;
    return NULL;
}

const char *source_lua_for(const char *name)
{
    static const Habit names[] = {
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
    /* East Asian keyboards type ASCII in a block of its own. */
    char wide[2] = {rune > 0xFF00 && rune < 0xFF5F ? (char)(rune - 0xFEE0) : '\0'};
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

/* How the block is written whose head goes on to this token; NULL if there is no such head. */
static const char *block_before(const Token *token)
{
    static const Habit blocks[] = {{"if", "if ... then ... end"},
                                   {"elseif", "elseif ... then ... end"},
                                   {"for", "for ... do ... end"},
                                   {"while", "while ... do ... end"},
                                   {"function", "function name(...) ... end"}};
    if (token_is(token - 1, "else"))
        return "else ... end";
    if (!token_ends_value(token - 1))
        return NULL;
    const Token *head = token - 1;
    for (int left = 100;
         left > 0 && head->kind != TOKEN_END &&
         (head->kind != TOKEN_KEYWORD || token_is(head, "and or not in nil true false"));
         left--)
        head--;
    return lua_for(head, blocks, COUNT_OF(blocks));
}

/* What to write for a token of code that does not compile, if it is foreign where it stands. */
static const char *lua_for_token(const Token *token)
{
    static const Habit signs[] = {{"!= !== <>", "~="},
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
    static const Habit openers[] = {{"elif elsif", "elseif ... then"},
                                    {"def", "local function name(...) ... end"},
                                    {"int float double bool auto var let const", "local"},
                                    {"is", "== or ~="}};
    const Token *before = token - 1, *next = token + 1;
    bool is_before_word = next->line == token->line && is_name_letter(*next->text);
    if (token_is(token, "continue") && !token_is(before, "goto ::"))
        return "an if around the rest of the loop";
    if (token->kind == TOKEN_VARIABLE)
        return token_is(token, "elif elsif") ||
                       (is_before_word && (next->kind == TOKEN_VARIABLE || token_is(token, "is")))
                   ? lua_for(token, openers, COUNT_OF(openers))
                   : NULL;
    if (token_is(token, "//"))
        return before->line < token->line || !token_ends_value(before) ||
                       (is_before_word &&
                        (next->kind == TOKEN_KEYWORD ||
                         (next[1].line == token->line && next[1].kind == TOKEN_VARIABLE)))
                   ? A_COMMENT
                   : NULL;
    if (token_is(token, "#"))
        return before->kind == TOKEN_END || token_ends_value(before) ||
                       token_is(before, "then else do end repeat break ;")
                   ? A_COMMENT
                   : NULL;
    if (token_is(token, "{") ||
        (token_is(token, ":") && !(is_before_word && token_is(next, "len sub format"))))
        return block_before(token);
    if (token_is(token, "[") && token_is(before, "= return in"))
        return "{1, 2, 3} for a list";
    if (token_is(token, "(") && token_is(before, "for"))
        return A_COUNTING_LOOP;
    return lua_for(token, signs, COUNT_OF(signs));
}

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
    int else_if = 0;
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

/* What to write for a token that compiles, on the line that failed with this message. */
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
