/* Lua source is cut into tokens, which leave out the comments. Any text can be cut, and the
 * operators of other languages, such as != and +=, are tokens too. */
#ifndef CHROMABIN_PLAYERS_LUA_TOKENS_H
#define CHROMABIN_PLAYERS_LUA_TOKENS_H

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

#endif
