/* A dialog box stands over the screen, and holds a menu, a prompt or a page of text. */
#ifndef CHROMABIN_UI_VIEWS_DIALOG_BOX_H
#define CHROMABIN_UI_VIEWS_DIALOG_BOX_H

#include "ui/terminal/canvas.h"
#include "ui/terminal/event.h"

typedef enum { DIALOG_MENU, DIALOG_PROMPT, DIALOG_TEXT } DialogKind;

enum { MENU_LIMIT = 128 };

typedef struct {
    Key key; /* This key chooses the entry at once. It may be 0. */
    const char *label, *detail;
    bool checked;
} MenuEntry;

typedef struct {
    DialogKind kind;
    const char *title;
    Text body;
    MenuEntry entries[MENU_LIMIT];
    size_t entry_count;
    size_t cursor; /* This indexes a menu's entry, a page's top line or a prompt's byte. */
    Text input, placeholder, complaint;
    Text candidates; /* Each line is a possible completion of the input. */
} DialogBox;

typedef struct {
    Rect box, body, list, input, candidates, complaint;
    size_t first; /* This entry or line stands at the top. */
    size_t lines; /* The whole body has this many lines. */
} DialogLayout;

/* Returns the width of a page's text on the canvas. */
int dialog_page_width(const Canvas *canvas);
DialogLayout dialog_layout(const Canvas *canvas, const DialogBox *dialog, Rect area);
void draw_dialog(Canvas *canvas, const DialogBox *dialog, const DialogLayout *layout);

#endif
