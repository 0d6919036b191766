#include "ui/modes/menu.h"

#include "ui/modes/dialog.h"

static void move(Desk *desk)
{
    DialogBox *box = &desk->dialog.box;
    box->cursor = list_move(desk, box->cursor, box->entry_count);
}

static void take(Desk *desk, size_t entry)
{
    desk->dialog.box.cursor = entry;
    dialog_accept(desk);
}

static bool type(Desk *desk, Key key)
{
    for (size_t i = 0; i < desk->dialog.box.entry_count; i++)
        if (desk->dialog.box.entries[i].key == key) {
            take(desk, i);
            return true;
        }
    return false;
}

static void click(Desk *desk, Target target)
{
    if (target.kind == TARGET_ROW)
        take(desk, target.value);
}

static const Action keys[] = {
    {{K_DOWN, 'j', K_PAGE_DOWN}, move, .hint = {1, "choose", "↑↓"}},
    {{K_UP, 'k', K_PAGE_UP}, .run = move},
    {{K_HOME, K_END}, .run = move},
    {{K_ENTER, ' ', 'l'}, dialog_accept, .hint = {1, "take it", NULL}},
    {{K_ESCAPE, 'h', 'x'}, dialog_close, .hint = {1, "cancel", NULL}},
    {.run = NULL},
};

static const Mode menu_mode = {.keymaps = {keys}, .type = type, .click = click};

Dialog *menu_open(Desk *desk, const char *title, DialogAnswer *answer)
{
    return dialog_open(desk, &menu_mode, DIALOG_MENU, title, answer);
}

void menu_add(Dialog *menu, MenuEntry entry)
{
    if (menu->box.entry_count < MENU_LIMIT)
        menu->box.entries[menu->box.entry_count++] = entry;
}
