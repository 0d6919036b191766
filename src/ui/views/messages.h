/* The words under the bins, most urgent first, and how they share their rows. */
#ifndef CHROMABIN_UI_VIEWS_MESSAGES_H
#define CHROMABIN_UI_VIEWS_MESSAGES_H

#include "chromabin/lesson/board.h"
#include "ui/terminal/canvas.h"
#include "ui/terminal/theme.h"

enum { MESSAGES_LIMIT = 12 };

typedef enum {
    MUST_SHOW,
    MAY_BE_CUT,  /* takes the rows that are left */
    MAY_BE_LEFT, /* shows whole or not at all */
} Urgency;

typedef enum {
    PARAGRAPH_TEXT,
    PARAGRAPH_CLAIM, /* It stands above all others, with a rule after it. */
    PARAGRAPH_BOARD, /* It stands for the story's board, and has no text. */
} ParagraphKind;

typedef struct {
    ParagraphKind kind;
    Text text;
    Role role;
    Urgency urgency;
} Paragraph;

typedef struct {
    Paragraph paragraphs[MESSAGES_LIMIT];
    size_t count;
    Board board;
} Messages;

/* Starts a paragraph, and returns its text to be filled. */
Text *messages_add(Messages *messages, Role role, Urgency urgency);
/* These two take over what they are given, and add nothing if that is empty. */
void messages_add_claim(Messages *messages, Text claim);
void messages_add_board(Messages *messages, Board board);
bool messages_has_claim(const Messages *messages);
void messages_free(Messages *messages);
/* The rows of the paragraphs that are at least that urgent. */
int messages_rows(const Canvas *canvas, const Messages *messages, Urgency least, int width);
/* About how many rows the instance's longest page or caption takes, with its choices and a line for
 * the answer. */
int messages_usual_rows(const Instance *instance, int width);
/* About how many more rows than now the page's question may come to need, for a reply. */
int messages_reply_rows(const Page *page, int width);
void draw_messages(Canvas *canvas, const Messages *messages, Rect area);

#endif
