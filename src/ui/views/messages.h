/* The words under the bins, most urgent first, and how they share their rows. */
#ifndef CHROMABIN_UI_VIEWS_MESSAGES_H
#define CHROMABIN_UI_VIEWS_MESSAGES_H

#include "chromabin/lesson/board.h"
#include "ui/terminal/canvas.h"
#include "ui/terminal/theme.h"

enum { STORY_LIMIT = 12 };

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
    Paragraph paragraphs[STORY_LIMIT];
    size_t count;
    Board board;
} Story;

/* Starts a paragraph, and returns its text to be filled. */
Text *story_add(Story *story, Role role, Urgency urgency);
/* These two take over what they are given, and add nothing if that is empty. */
void story_add_claim(Story *story, Text claim);
void story_add_board(Story *story, Board board);
bool story_has_claim(const Story *story);
void story_free(Story *story);
/* The rows of the paragraphs that are at least that urgent. */
int story_rows(const Canvas *canvas, const Story *story, Urgency least, int width);
/* About how many rows the instance's longest page or caption takes, with its choices and a line for
 * the answer. */
int story_usual_rows(const Instance *instance, int width);
/* About how many more rows than now the page's question may come to need, for a reply. */
int story_reply_rows(const Page *page, int width);
void draw_story(Canvas *canvas, const Story *story, Rect area);

#endif
