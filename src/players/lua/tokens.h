/* Lua source as tokens, with no comments. Any text will do, and operators of other languages, such
 * as != and +=, are tokens too. */
#ifndef CHROMABIN_PLAYERS_LUA_TOKENS_H
#define CHROMABIN_PLAYERS_LUA_TOKENS_H

#include <stdbool.h>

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

#endif
