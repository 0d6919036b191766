/* This file opens, answers and closes dialogs, and handles the keys of menus and of scrolling
 * text. */
#include "ui/modes/dialog.h"

#include "chromabin/base/memory.h"

/* PgUp and PgDn move by the height of the screen less this many rows. */
enum { PAGE_MARGIN_ROWS = 6 };

static void dialog_free(Dialog *dialog)
{
    text_free(&dialog->box.body);
    text_free(&dialog->box.input);
    text_free(&dialog->box.placeholder);
    text_free(&dialog->box.complaint);
    text_free(&dialog->box.candidates);
    read_attempt_free(&dialog->attempt);
    *dialog = (Dialog){0};
}

Dialog *dialog_open(App *app, const Mode *mode, DialogKind kind, const char *title,
                    DialogAnswer *answer)
{
    dialog_close(app);
    app->dialog = (Dialog){.mode = mode,
                           .box = {.kind = kind, .title = title},
                           .answer = answer,
                           .stays_open_on_error = kind == DIALOG_PROMPT};
    return &app->dialog;
}

void dialog_close(App *app)
{
    dialog_free(&app->dialog);
}

void dialog_accept(App *app)
{
    Dialog dialog = app->dialog;
    Error error = {0};
    app->dialog = (Dialog){0};
    bool ok = dialog.answer(app, &dialog, &error);
    if (ok || !dialog.stays_open_on_error) {
        app_check(app, ok, &error);
        dialog_free(&dialog);
        return;
    }
    text_clear(&dialog.box.candidates);
    text_clear(&dialog.box.complaint);
    text_add(&dialog.box.complaint, "%s", error.message);
    dialog_close(app);
    app->dialog = dialog;
}

/* Returns where the current key moves a cursor in a list of `count` entries. */
size_t list_move(const App *app, size_t cursor, size_t count)
{
    size_t page = (size_t)MAX(app->canvas.height - PAGE_MARGIN_ROWS, 1);
    switch (app->key) {
    case K_HOME: return 0;
    case K_END: return count - 1;
    case K_PAGE_UP: return cursor - MIN(cursor, page);
    case K_PAGE_DOWN:
    case ' ': return MIN(cursor + page, count - 1);
    case K_UP:
    case 'k': return (cursor + count - 1) % count;
    default: return (cursor + 1) % count;
    }
}

static void move(App *app)
{
    DialogBox *box = &app->dialog.box;
    box->cursor = list_move(app, box->cursor, box->entry_count);
}

static void choose_entry(App *app, size_t entry)
{
    app->dialog.box.cursor = entry;
    dialog_accept(app);
}

static bool choose_by_shortcut(App *app, Key key)
{
    for (size_t i = 0; i < app->dialog.box.entry_count; i++)
        if (app->dialog.box.entries[i].key == key) {
            choose_entry(app, i);
            return true;
        }
    return false;
}

static void click(App *app, Target target)
{
    if (target.kind == TARGET_ROW)
        choose_entry(app, target.value);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
static const Action menu_keys[] = {
    {{K_DOWN, 'j', K_PAGE_DOWN}, move, .hint = {1, "choose", "↑↓"}},
    {{K_UP, 'k', K_PAGE_UP}, .run = move},
    {{K_HOME, K_END}, .run = move},
    {{K_ENTER, ' ', 'l'}, dialog_accept, .hint = {1, "take it", NULL}},
    {{K_ESCAPE, 'h', 'x'}, dialog_close, .hint = {1, "cancel", NULL}},
    {.run = NULL},
};

static const Mode menu_mode = {.keymaps = {menu_keys}, .type = choose_by_shortcut, .click = click};

Dialog *menu_open(App *app, const char *title, DialogAnswer *answer)
{
    return dialog_open(app, &menu_mode, DIALOG_MENU, title, answer);
}

void menu_add(Dialog *menu, MenuEntry entry)
{
    if (menu->box.entry_count < MENU_LIMIT)
        menu->box.entries[menu->box.entry_count++] = entry;
}

/* Text does not wrap around its ends. The layout moves a cursor that is past the last line back. */
static void scroll(App *app)
{
    DialogBox *box = &app->dialog.box;
    /* The number of lines is not known here, so the list is taken to be endless. */
    size_t moved = list_move(app, box->cursor, SIZE_MAX / 2);
    if (box->cursor > 0 || (app->key != K_UP && app->key != 'k'))
        box->cursor = moved;
}

static const Action text_keys[] = {
    {{K_DOWN, 'j', K_PAGE_DOWN}, scroll, .hint = {1, "scroll", "↑↓"}},
    {{K_UP, 'k', K_PAGE_UP}, .run = scroll},
    {{K_HOME, K_END, ' '}, .run = scroll},
    {{K_ESCAPE, K_ENTER, '?'}, dialog_close, .hint = {1, "close", NULL}},
    {{'h', 'x'}, .run = dialog_close},
    {.run = NULL},
};

static const Mode text_mode = {.keymaps = {text_keys}};

Dialog *text_dialog_open(App *app, const char *title)
{
    return dialog_open(app, &text_mode, DIALOG_TEXT, title, NULL);
}
