/* Dialogs: what they share, menus, and text that scrolls. */
#ifndef CHROMABIN_UI_MODES_DIALOG_H
#define CHROMABIN_UI_MODES_DIALOG_H

#include "ui/modes/app.h"

/* Replaces any open dialog. The caller fills in the rest. */
Dialog *dialog_open(App *app, const Mode *mode, DialogKind kind, const char *title,
                    DialogAnswer *answer);
void dialog_accept(App *app);
void dialog_close(App *app);
/* Where the key being handled takes a cursor in a list of `count`: an arrow or j and k, round the
 * ends; Home, End, PgUp or PgDn. */
size_t list_move(const App *app, size_t cursor, size_t count);

/* A dialog in which one entry is chosen. */

Dialog *menu_open(App *app, const char *title, DialogAnswer *answer);
void menu_add(Dialog *menu, MenuEntry entry);

static inline Key menu_key(const Dialog *menu)
{
    return menu->box.entries[menu->box.cursor].key;
}

/* A dialog of text that scrolls. */

Dialog *text_dialog_open(App *app, const char *title);

#endif
