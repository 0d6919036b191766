/* The lexer splits a line of items in a .cbp file into tokens. */
#ifndef CHROMABIN_IO_READ_CBP_LEXER_H
#define CHROMABIN_IO_READ_CBP_LEXER_H

#include "io/read/lines.h"

typedef enum {
    TOKEN_END, /* The text is the line's comment from the # on, or empty. */
    TOKEN_WORD,
    TOKEN_QUOTED,    /* The text is what stands between the quotes, with its escapes. */
    TOKEN_ITEM_NAME, /* The token is like @"name", and its text is as for TOKEN_QUOTED. */
    TOKEN_NUMBER,
    TOKEN_REPEAT, /* The token is like "10 x", and its text is the count. */
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_SEPARATOR,
    TOKEN_UNCLOSED_QUOTE,
} TokenKind;

typedef struct {
    TokenKind kind;
    Slice text;
} Token;

/* To look ahead, copy the lexer and advance the copy. */
typedef struct {
    const char *start, *at, *end;
    Token token;
    const char *list_end; /* Up to this place, a comma between digits separates two numbers. */
} Lexer;

/* Returns a lexer that stands at the line's first token. */
Lexer lexer_start(Slice line);
void lexer_advance(Lexer *lexer);
/* Appends a quoted token's text with its escapes resolved. */
void token_unquote(Text *text, Token token);
/* Returns whether the line is like "#ff0000 0.5", which could be a comment or an item. */
bool line_is_hex_color_item(Slice line);

#endif
