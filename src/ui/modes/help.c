#include "ui/modes/help.h"

#include "chromabin/base/memory.h"
#include "ui/modes/files.h"
#include "ui/modes/glossary.h"
#include "ui/modes/keymap.h"
#include "ui/modes/page.h"
#include "ui/terminal/typeset.h"

enum { KEYS_WIDTH = 10, ENTRY_WIDTH = 37 };

static const char mouse[] = "\nMouse: click a bin, the timeline or a hint; the wheel scrolls.";

static void pad_to(const Canvas *canvas, Text *text, int width)
{
    text_add(text, "%*s", MAX(width - canvas_width_of(canvas, text_string(text)), 1), "");
}

static void add_entry(const Canvas *canvas, Text *page, const Action *action, bool is_padded)
{
    Text entry = {0};
    for (size_t i = 0; i < COUNT_OF(action->keys) && action->keys[i]; i++) {
        markup_add(&entry, "%s⟦", i > 0 ? " " : "");
        key_write_name(&entry, action->keys[i]);
        markup_add(&entry, "⟧");
    }
    pad_to(canvas, &entry, KEYS_WIDTH);
    text_add(&entry, "%s", action->help);
    if (is_padded)
        pad_to(canvas, &entry, ENTRY_WIDTH);
    text_add(page, "%s", text_string(&entry));
    text_free(&entry);
}

static void compose(const Desk *desk, Text *page)
{
    Actions all = actions_of(desk->mode), listed = {0};
    actions_add(&all, quit_keys);
    for (size_t i = 0; i < all.count; i++)
        if (all.actions[i]->help && actions_find(&all, all.actions[i]->keys[0]) == all.actions[i])
            listed.actions[listed.count++] = all.actions[i];
    size_t columns = dialog_page_width(&desk->canvas) >= 2 * ENTRY_WIDTH ? 2 : 1;
    size_t rows = (listed.count + columns - 1) / columns;
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < listed.count; i += rows)
            add_entry(&desk->canvas, page, listed.actions[i], i + rows < listed.count);
        text_add(page, "\n");
    }
    text_add(page, "%s", mouse);
}

static void open_help(Desk *desk)
{
    page_open(desk, "Keys")->compose = compose;
}

const Action help_keys[] = {
    {{'D', '/'}, glossary_open, "define the terms on screen", .hint = {5, "define", NULL}},
    {{'?', 'H'}, open_help, "this help", .hint = {1, "help", NULL}},
    {.run = NULL},
};
