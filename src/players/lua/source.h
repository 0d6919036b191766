/* These functions look at Lua source without running it, in order to warn of mistakes and to
 * explain errors. They work on tokens, which leave out the comments. Any text can be cut into
 * tokens, and the operators of other languages, such as != and +=, are tokens too. */
#ifndef CHROMABIN_PLAYERS_LUA_SOURCE_H
#define CHROMABIN_PLAYERS_LUA_SOURCE_H

#include "chromabin/base/error.h"

#include <stdbool.h>

typedef enum {
    TOKEN_END,
    TOKEN_VARIABLE,
    TOKEN_FIELD, /* A field is a name after . or : */
    TOKEN_KEYWORD,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SIGN, /* A sign is an operator, a bracket, or any other character. */
} TokenKind;

typedef struct {
    TokenKind kind;
    int line;         /* Lines count from 1. TOKEN_END has line 0. */
    const char *text; /* A string's text is what stands between its quotes. */
} Token;

/* A caller may look this many tokens past either end of the list, and finds TOKEN_END there. */
enum { TOKEN_MARGIN = 8 };

typedef struct {
    Token *first;
    char *chars;
} Tokens;

Tokens tokens_of(const char *source);
void tokens_free(Tokens *tokens);

/* Tells whether the token is one of the words, which are separated by blanks. A string token
 * never matches. */
bool token_is(const Token *token, const char *words);
/* Tells whether the token is the variable of that name. */
bool token_names(const Token *token, const char *name);
/* Tells whether an expression may end with the token. */
bool token_ends_value(const Token *token);
/* Returns the bracket that matches the given bracket, or else a TOKEN_END. */
const Token *token_partner(const Token *bracket);

bool is_name_letter(char letter);

/* This format takes the function's name twice. */
#define NEVER_CALLED "the function '%.40s' is never called; call it, as in: return %.40s()"

/* Turns a file's bytes, in UTF-8 or UTF-16, into source with the same lines. */
bool source_decode(Text *source, Error *error);

/* Tells whether the name occurs as a variable: not in a comment or a string, and not as a field. */
bool source_names(const char *source, const char *name);

/* Appends one line of advice, or nothing, for code that compiles but cannot do what it means. */
void source_warn(Text *warning, const char *source);

/* These two functions improve Lua's error about a line. If a habit from another language is to
 * blame, they make the error say what to write in Lua. A syntax error may move to an earlier
 * line. */
void source_explain_syntax(const char *source, int *line, Error *error);
void source_explain_failure(const char *source, int line, Error *error);

/* Returns what Lua writes for a name from another language, or NULL. */
const char *source_lua_for(const char *name);

#endif
