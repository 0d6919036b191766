/* This file warns of Lua code that compiles but cannot do what its author means. Each check would
 * rather miss a mistake than blame sound code.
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
