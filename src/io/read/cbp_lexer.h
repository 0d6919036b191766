/* The tokens of a line of items in a .cbp file. */
#ifndef CHROMABIN_IO_READ_CBP_LEXER_H
#define CHROMABIN_IO_READ_CBP_LEXER_H

#include "io/read/lines.h"

typedef enum {
    TOKEN_END, /* its text is the line's comment from the # on, or empty */
    TOKEN_WORD,
    TOKEN_QUOTED,    /* its text is what is between the quotes, escapes and all */
    TOKEN_ITEM_NAME, /* @"…"; its text likewise */
    TOKEN_NUMBER,
    TOKEN_REPEAT, /* "10 x"; its text is the count */
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_SEPARATOR,
    TOKEN_UNCLOSED_QUOTE,
} TokenKind;

typedef struct {
    TokenKind kind;
    Slice text;
} Token;

/* Copy it to look ahead. */
typedef struct {
    const char *start, *at, *end;
    Token token;
    const char *list_end; /* up to here, commas between digits separate numbers */
} Lexer;

/* At the line's first token. */
Lexer lexer_start(Slice line);
void lexer_advance(Lexer *lexer);
/* Appends a quoted token's text with its escapes resolved. */
void token_unquote(Text *text, Token token);
/* Whether the line is like "#ff0000 0.5", which could be a comment or an item. */
bool line_is_hex_color_item(Slice line);

#endif
