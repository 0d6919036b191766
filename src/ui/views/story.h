/* The words under the bins, most urgent first, and how they share their rows. */
#ifndef CHROMABIN_UI_VIEWS_STORY_H
#define CHROMABIN_UI_VIEWS_STORY_H

#include "ui/terminal/canvas.h"
#include "ui/terminal/theme.h"

enum { STORY_LIMIT = 12 };

typedef enum {
    MUST_SHOW,
    MAY_BE_CUT,  /* takes the rows that are left */
    MAY_BE_LEFT, /* shows whole or not at all */
} Urgency;

typedef struct {
    Text text;
    Role role;
    Urgency urgency;
} Paragraph;

typedef struct {
    Paragraph paragraphs[STORY_LIMIT];
    size_t count;
} Story;

/* Starts a paragraph, and returns its text to be filled. */
Text *story_add(Story *story, Role role, Urgency urgency);
void story_free(Story *story);
/* The rows of the paragraphs that are at least that urgent. */
int story_rows(const Canvas *canvas, const Story *story, Urgency least, int width);
/* The rows that the instance's longest page or caption takes, about; with its choices, and a line
 * for the answer. */
int story_usual_rows(const Instance *instance, int width);
void draw_story(Canvas *canvas, const Story *story, Rect area);

#endif
