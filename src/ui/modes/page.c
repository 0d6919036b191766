#include "ui/modes/page.h"

#include "chromabin/base/memory.h"
#include "ui/modes/dialog.h"

/* A page does not go round its ends. The layout brings back a cursor that is past the last line. */
static void scroll(Desk *desk)
{
    DialogBox *box = &desk->dialog.box;
    size_t moved = list_move(desk, box->cursor, SIZE_MAX / 2);
    if (box->cursor > 0 || (desk->key != K_UP && desk->key != 'k'))
        box->cursor = moved;
}

static const Action keys[] = {
    {{K_DOWN, 'j', K_PAGE_DOWN}, scroll, .hint = {1, "scroll", "↑↓"}},
    {{K_UP, 'k', K_PAGE_UP}, .run = scroll},
    {{K_HOME, K_END, ' '}, .run = scroll},
    {{K_ESCAPE, K_ENTER, '?'}, dialog_close, .hint = {1, "close", NULL}},
    {{'h', 'x'}, .run = dialog_close},
    {.run = NULL},
};

static const Mode page_mode = {.keymaps = {keys}};

Dialog *page_open(Desk *desk, const char *title)
{
    return dialog_open(desk, &page_mode, DIALOG_PAGE, title, NULL);
}
