/* A dialog in which one entry is chosen. */
#ifndef CHROMABIN_UI_MODES_MENU_H
#define CHROMABIN_UI_MODES_MENU_H

#include "ui/modes/desk.h"

Dialog *menu_open(Desk *desk, const char *title, DialogAnswer *answer);
void menu_add(Dialog *menu, MenuEntry entry);

static inline Key menu_key(const Dialog *menu)
{
    return menu->box.entries[menu->box.cursor].key;
}

#endif
