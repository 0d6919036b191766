#ifndef CHROMABIN_PLAYERS_LUA_SOURCE_H
#define CHROMABIN_PLAYERS_LUA_SOURCE_H

#include "chromabin/base/error.h"

#include <stdbool.h>

/* Lua source as tokens, with no comments. Any text will do, and operators of other languages, such
 * as != and +=, are tokens too. */

typedef enum {
    TOKEN_END,
    TOKEN_VARIABLE,
    TOKEN_FIELD, /* a name after . or : */
    TOKEN_KEYWORD,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SIGN, /* an operator, a bracket, or any other character */
} TokenKind;

typedef struct {
    TokenKind kind;
    int line;         /* from 1; 0 for TOKEN_END */
    const char *text; /* of a string, what stands between its quotes */
} Token;

/* One may look this far past either end, and finds TOKEN_END. */
enum { TOKEN_MARGIN = 8 };

typedef struct {
    Token *first;
    char *chars;
} Tokens;

Tokens tokens_of(const char *source);
void tokens_free(Tokens *tokens);

/* Whether it is one of the words, which have a blank between them. A string is none. */
bool token_is(const Token *token, const char *words);
/* Whether it is the variable of that name. */
bool token_names(const Token *token, const char *name);
/* Whether an expression may end with it. */
bool token_ends_value(const Token *token);
/* The bracket that closes or opens this one, or else a TOKEN_END. */
const Token *token_partner(const Token *bracket);

bool is_name_letter(char letter);

/* What can be told of Lua source without running it. */

/* A format that takes the function's name twice. */
#define NEVER_CALLED "the function '%.40s' is never called; call it, as in: return %.40s()"

/* Turns a file's bytes, in UTF-8 or UTF-16, into source with the same lines. */
bool source_decode(Text *source, Error *error);

/* Whether the name stands as a variable: not in a comment or a string, and not as a field. */
bool source_names(const char *source, const char *name);

/* Appends one line of advice, or nothing, for code that compiles but cannot do what it means. */
void source_warn(Text *warning, const char *source);

/* For Lua's error about that line: if a habit from another language is to blame, words it so that
 * it says what to write. A syntax error may move to an earlier line. */
void source_explain_syntax(const char *source, int *line, Error *error);
void source_explain_failure(const char *source, int line, Error *error);

/* What to write for a name from another language, or NULL. */
const char *source_lua_for(const char *name);

#endif
