/* A box over the screen that takes the keys: a menu, a prompt, or a page of text. */
#ifndef CHROMABIN_UI_DIALOG_H
#define CHROMABIN_UI_DIALOG_H

#include "ui/terminal/terminal.h"

struct App;

typedef enum { DIALOG_NONE, DIALOG_MENU, DIALOG_PROMPT, DIALOG_PAGE, DIALOG_KINDS } DialogKind;

enum { MENU_LIMIT = 16 };

typedef struct {
    Key key; /* chooses it at once; may be 0 */
    const char *label, *detail;
    bool checked;
} MenuEntry;

typedef struct Dialog Dialog;

/* What Enter does. The dialog has closed by then; a prompt that fails reopens with the error. */
typedef bool DialogAnswer(struct App *app, const Dialog *dialog, Error *error);

struct Dialog {
    DialogKind kind;
    const char *title;
    Text body;
    DialogAnswer *answer;
    MenuEntry entries[MENU_LIMIT];
    size_t entry_count, cursor;
    Text input, placeholder, complaint;
    int scroll;
    void (*compose)(struct App *app, Text *body, int width); /* of a page that fits the width */
};

/* Replaces any open dialog, and pauses playback. The caller fills in the rest. */
Dialog *dialog_open(struct App *app, DialogKind kind, const char *title, DialogAnswer *answer);
void dialog_close(Dialog *dialog);
void menu_add(Dialog *dialog, MenuEntry entry);
/* What was typed, or else the placeholder. */
const char *prompt_text(const Dialog *dialog);

void dialog_up(struct App *app);
void dialog_down(struct App *app);
void dialog_page_up(struct App *app);
void dialog_page_down(struct App *app);
void dialog_accept(struct App *app);
void dialog_cancel(struct App *app);
void prompt_erase(struct App *app);
/* Types into a prompt, or picks the menu entry with that key. False if it is no use there. */
bool dialog_takes(struct App *app, Key key);

#endif
