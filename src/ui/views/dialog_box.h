/* A box over the screen: a menu, a prompt, or a page of text. */
#ifndef CHROMABIN_UI_VIEWS_DIALOG_BOX_H
#define CHROMABIN_UI_VIEWS_DIALOG_BOX_H

#include "ui/terminal/canvas.h"
#include "ui/terminal/event.h"

typedef enum { DIALOG_MENU, DIALOG_PROMPT, DIALOG_TEXT } DialogKind;

enum { MENU_LIMIT = 128 };

typedef struct {
    Key key; /* chooses it at once; may be 0 */
    const char *label, *detail;
    bool checked;
} MenuEntry;

typedef struct {
    DialogKind kind;
    const char *title;
    Text body;
    MenuEntry entries[MENU_LIMIT];
    size_t entry_count;
    size_t cursor; /* a menu's entry, a page's first line, or a byte of a prompt's input */
    Text input, placeholder, complaint;
    Text candidates; /* what the input may become, each on a line */
} DialogBox;

typedef struct {
    Rect box, body, list, input, candidates, complaint;
    size_t first; /* the entry or line at the top */
    size_t lines; /* of the body */
} DialogLayout;

/* The room for a page's text on a canvas. */
int dialog_page_width(const Canvas *canvas);
DialogLayout dialog_layout(const Canvas *canvas, const DialogBox *dialog, Rect area);
void draw_dialog(Canvas *canvas, const DialogBox *dialog, const DialogLayout *layout);

#endif
