/* This file looks at a user's Lua source without running it. It cuts the source into tokens,
 * decodes a file's bytes, explains errors that come from the habits of other languages, and
 * warns of code that compiles but cannot do what its author means.
 *
 * A token list has TOKEN_MARGIN tokens of kind TOKEN_END on both sides, so a look at `token - 2` or
 * `token + 5` is safe. In a rule, `item` is the item's color and `others` lists the other top
 * colors. In an expression, b, w and c are colors. */
#include "players/lua/source.h"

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

/* The rest of the file warns of code that compiles but cannot do what its author means. Each
 * check would rather miss a mistake than blame sound code. */

/* Tells whether the variable gets a value at this token: by assignment, as a local, in a loop or
 * as a parameter. */
static bool is_bound_here(const Token *name)
{
    const Token *first = name, *last = name;
    while (token_is(first - 1, ",") && first[-2].kind == TOKEN_VARIABLE)
        first -= 2;
    while (token_is(last + 1, ",") && last[2].kind == TOKEN_VARIABLE)
        last += 2;
    if (token_is(last + 1, "= in") || token_is(first - 1, "local"))
        return true;
    /* The remaining case is a parameter, of a function with or without a name. */
    return token_is(first - 1, "(") &&
           (token_is(first - 2, "function") || token_is(first - 3, "function . :"));
}

/* Tells whether the variable gets a color at this token, as in `for _, c in ipairs(others)` or
 * `best = others[1]`. */
static bool is_bound_to_color(const Token *name)
{
    if (token_is(name + 1, "in"))
        return token_is(name - 1, ",") && token_is(name + 4, "others") && token_is(name + 5, ")");
    return token_is(name + 1, "=") && token_is(name + 2, "others") && token_is(name + 3, "[") &&
           token_is(name + 5, "]") && !token_is(name + 6, "and or ..");
}

/* Tells whether the operand that starts at this token is surely a color, or a color as text. */
static bool is_color(const Tokens *tokens, const Token *operand)
{
    if (token_is(operand, "tostring") && token_is(operand + 1, "("))
        operand += 2;
    if (operand->kind != TOKEN_VARIABLE)
        return false;
    /* An element of `others` is a color. Any other variable must stand alone. */
    if (token_is(operand + 1, "[ ( . :") != token_is(operand, "others"))
        return false;
    bool is_known = token_is(operand, "item others c b w");
    for (const Token *token = tokens->first; token->kind != TOKEN_END; token++) {
        if (!token_names(token, operand->text) || !is_bound_here(token))
            continue;
        if (!is_bound_to_color(token))
            return false;
        is_known = true;
    }
    return is_known;
}

static bool is_compared(const Token *string)
{
    return token_is(string - 1, "== ~=") || token_is(string + 1, "== ~=");
}

/* Tells whether the string is a key that is read, as in t["red"], outside Lua's own tables. */
static bool is_looked_up(const Token *string)
{
    return token_is(string - 1, "[") && token_ends_value(string - 2) &&
           !token_is(string - 2, "_ENV math table string") && token_is(string + 1, "]") &&
           !token_is(string + 2, "= ,");
}

/* Tells whether the code has any way to make a string equal to the given string. */
static bool may_arise(const Tokens *tokens, const Token *string)
{
    Token word = {.kind = TOKEN_VARIABLE, .text = string->text};
    if (token_is(&word, "nil boolean number string table function userdata integer float"))
        return true;
    for (const Token *token = tokens->first; token->kind != TOKEN_END; token++) {
        bool is_made = token->kind == TOKEN_STRING ? !is_compared(token) && !is_looked_up(token)
                                                   : token_is(token + 1, "= , (");
        if ((is_made && strcmp(token->text, string->text) == 0) || strchr(token->text, '\\') ||
            token_is(token, ".. tostring format sub concat pack"))
            return true;
    }
    return false;
}

/* Returns the first token of the operand that a string is compared with. */
static const Token *other_operand(const Token *string)
{
    if (token_is(string - 1, "== ~=")) {
        const Token *last = string - 2;
        return token_is(last, ") ]") ? token_partner(last) - 1 : last;
    }
    return string + 2;
}

/* Warns of a string, such as "red", that is compared or looked up but that nothing can equal. */
static bool warn_of_string(Text *warning, const Tokens *tokens, const Token *string)
{
    enum { LONGEST_QUOTE = 40 };
    if (!*string->text || strchr(string->text, '\\'))
        return false;
    bool is_part_of_operand = token_is(string - 1, ".. #") || token_is(string + 1, "..");
    if (is_part_of_operand || !(is_compared(string) || is_looked_up(string)))
        return false;
    bool is_compared_with_color = is_compared(string) && is_color(tokens, other_operand(string));
    if (!is_compared_with_color && may_arise(tokens, string))
        return false;
    text_add(warning,
             "nothing can equal \"%.*s\": colors have no names here; tell them apart by n[...] and "
             "cd[...], or compare one with another",
             (int)MIN(strcspn(string->text, "\n\r"), LONGEST_QUOTE), string->text);
    return true;
}

/* Warns of a table such as `name = {red = 1}` that is only ever read, and is indexed by a color. */
static bool warn_of_table(Text *warning, const Tokens *tokens, const Token *name)
{
    const Token *first = name + 3, *end = token_partner(name + 2);
    bool has_name_key = first->kind == TOKEN_VARIABLE && token_is(first + 1, "=");
    bool has_string_key = token_is(first, "[") && first[1].kind == TOKEN_STRING;
    if (!has_name_key && !has_string_key)
        return false;
    bool is_read = false;
    for (const Token *token = tokens->first; token->kind != TOKEN_END; token++) {
        if (token > name && token < end && token_is(token, "[") && token[1].kind != TOKEN_STRING)
            return false;
        if (token == name || !token_names(token, name->text))
            continue;
        if (!token_is(token + 1, "[") || token_is(token_partner(token + 1) + 1, "= ,"))
            return false;
        if (!is_read)
            is_read = is_color(tokens, token + 2);
    }
    if (is_read)
        text_add(warning,
                 "'%.40s' has names for keys, and colors have no names here, so it holds "
                 "nothing for any color",
                 name->text);
    return is_read;
}

/* Warns of a function that is never called. A function's calls of itself do not count. */
static bool warn_of_function(Text *warning, const Tokens *tokens, const Token *name)
{
    /* The search for the function's `end` starts after `name = function`, or after the name. */
    const Token *end = name + (token_is(name + 1, "=") ? 3 : 1);
    for (int depth = 1; depth > 0 && end->kind != TOKEN_END; end++)
        depth += token_is(end, "function if do") - token_is(end, "end");
    for (const Token *token = tokens->first; token->kind != TOKEN_END; token++)
        if ((token < name || token >= end) && strcmp(token->text, name->text) == 0 &&
            token->kind != TOKEN_STRING && !token_is(token - 1, "local"))
            return false;
    text_add(warning, NEVER_CALLED, name->text, name->text);
    return true;
}

void source_warn(Text *warning, const char *source)
{
    /* Each token that is checked costs a pass over the source. */
    enum { MOST_SUSPECTS = 100 };
    Tokens tokens = tokens_of(source);
    bool is_warned = false;
    size_t suspects = 0;
    for (const Token *at = tokens.first;
         at->kind != TOKEN_END && !is_warned && suspects < MOST_SUSPECTS; at++) {
        bool is_set =
            at->kind == TOKEN_VARIABLE && token_is(at + 1, "=") && !token_is(at - 1, "{ ,");
        bool is_declared =
            at->kind == TOKEN_VARIABLE && token_is(at - 1, "function") && token_is(at + 1, "(");
        if (at->kind == TOKEN_STRING && (is_compared(at) || is_looked_up(at)))
            is_warned = warn_of_string(warning, &tokens, at);
        else if (is_set && token_is(at + 2, "{"))
            is_warned = warn_of_table(warning, &tokens, at);
        else if (is_declared || (is_set && token_is(at + 2, "function")))
            is_warned = warn_of_function(warning, &tokens, at);
        else
            continue;
        suspects++;
    }
    tokens_free(&tokens);
}
