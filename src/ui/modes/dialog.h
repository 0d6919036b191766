/* A dialog is a box over the screen that takes all the keys until it closes. This file has what all
 * dialogs share, and two kinds of dialog: menus and scrolling text. prompt.h has the third kind. */
#ifndef CHROMABIN_UI_MODES_DIALOG_H
#define CHROMABIN_UI_MODES_DIALOG_H

#include "ui/modes/app.h"

/* Opens a dialog in place of any open dialog. The caller fills in its contents. */
Dialog *dialog_open(App *app, const Mode *mode, DialogKind kind, const char *title,
                    DialogAnswer *answer);
/* Closes the dialog and runs its answer. */
void dialog_accept(App *app);
void dialog_close(App *app);
/* Returns where the current key moves a cursor in a list of `count` entries. The arrows, j and k
 * wrap around the ends, but PgUp and PgDn do not. */
size_t list_move(const App *app, size_t cursor, size_t count);

/* A menu is a dialog in which the user chooses one entry. */

Dialog *menu_open(App *app, const char *title, DialogAnswer *answer);
void menu_add(Dialog *menu, MenuEntry entry);

/* Returns the shortcut key of the chosen entry. */
static inline Key menu_key(const Dialog *menu)
{
    return menu->box.entries[menu->box.cursor].key;
}

/* Opens a dialog of text that scrolls. */
Dialog *text_dialog_open(App *app, const char *title);

#endif
