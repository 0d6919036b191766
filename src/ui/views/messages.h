/* The messages are the paragraphs under the bins. Each paragraph has a priority, which decides what
 * becomes of it when the rows run short. */
#ifndef CHROMABIN_UI_VIEWS_MESSAGES_H
#define CHROMABIN_UI_VIEWS_MESSAGES_H

#include "chromabin/lesson/board.h"
#include "ui/terminal/canvas.h"
#include "ui/terminal/theme.h"

enum { MESSAGES_LIMIT = 12 };

typedef enum {
    MUST_SHOW,
    MAY_BE_CUT,     /* The paragraph takes the rows that are left. */
    MAY_BE_OMITTED, /* The paragraph shows whole or not at all. */
} Priority;

typedef enum {
    PARAGRAPH_TEXT,
    PARAGRAPH_CLAIM, /* A claim stands above all other paragraphs, with a rule after it. */
    PARAGRAPH_BOARD, /* This paragraph has no text, and shows the lesson's blackboard. */
} ParagraphKind;

typedef struct {
    ParagraphKind kind;
    Text text;
    Role role;
    Priority priority;
} Paragraph;

typedef struct {
    Paragraph paragraphs[MESSAGES_LIMIT];
    size_t count;
    Board board;
} Messages;

/* Starts a paragraph, and returns its text to be filled. */
Text *messages_add(Messages *messages, Role role, Priority priority);
/* These two functions take ownership of their argument, and add nothing if it is empty. */
void messages_add_claim(Messages *messages, Text claim);
void messages_add_board(Messages *messages, Board board);
bool messages_has_claim(const Messages *messages);
void messages_free(Messages *messages);
/* Returns the rows of the paragraphs whose priority is `least` or higher. MUST_SHOW is highest. */
int messages_rows(const Canvas *canvas, const Messages *messages, Priority least, int width);
/* Estimates the rows of the instance's longest page or caption, with its choices and a line for the
 * answer. */
int messages_usual_rows(const Instance *instance, int width);
/* Estimates how many more rows the page will need for the reply to an answer. */
int messages_reply_rows(const Page *page, int width);
void draw_messages(Canvas *canvas, const Messages *messages, Rect area);

#endif
