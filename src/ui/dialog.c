#include "chromabin/base/memory.h"
#include "ui/app.h"

enum { INPUT_LIMIT = 4096 };

Dialog *dialog_open(App *app, DialogKind kind, const char *title, DialogAnswer *answer)
{
    dialog_close(&app->dialog);
    app->dialog = (Dialog){.kind = kind, .title = title, .answer = answer};
    app->playback.playing = false;
    return &app->dialog;
}

void dialog_close(Dialog *dialog)
{
    text_free(&dialog->body);
    text_free(&dialog->input);
    text_free(&dialog->placeholder);
    text_free(&dialog->complaint);
    *dialog = (Dialog){0};
}

void menu_add(Dialog *dialog, MenuEntry entry)
{
    if (dialog->entry_count < MENU_LIMIT)
        dialog->entries[dialog->entry_count++] = entry;
}

const char *prompt_text(const Dialog *dialog)
{
    return text_string(dialog->input.length > 0 ? &dialog->input : &dialog->placeholder);
}

/* A page's scroll is kept from running off its end when it is drawn. */
static void move(Dialog *dialog, int rows)
{
    if (dialog->kind == DIALOG_MENU)
        dialog->cursor =
            (dialog->cursor + (rows > 0 ? 1 : dialog->entry_count - 1)) % dialog->entry_count;
    dialog->scroll = MAX(dialog->scroll + rows, 0);
}

void dialog_up(App *app)
{
    move(&app->dialog, -1);
}

void dialog_down(App *app)
{
    move(&app->dialog, 1);
}

void dialog_page_up(App *app)
{
    move(&app->dialog, -MAX(app->canvas.height - 6, 1));
}

void dialog_page_down(App *app)
{
    move(&app->dialog, MAX(app->canvas.height - 6, 1));
}

void dialog_accept(App *app)
{
    Dialog dialog = app->dialog;
    Error error = {0};
    app->dialog = (Dialog){0};
    bool ok = !dialog.answer || dialog.answer(app, &dialog, &error);
    if (ok || dialog.kind != DIALOG_PROMPT) {
        app_check(app, ok, &error);
        dialog_close(&dialog);
        return;
    }
    text_clear(&dialog.complaint);
    text_add(&dialog.complaint, "%s", error.message);
    dialog_close(&app->dialog);
    app->dialog = dialog;
}

void dialog_cancel(App *app)
{
    dialog_close(&app->dialog);
}

void prompt_erase(App *app)
{
    Text *input = &app->dialog.input;
    while (input->length > 0) {
        bool is_last = (input->chars[--input->length] & 0xC0) != 0x80 && app->key != K_CLEAR_LINE;
        input->chars[input->length] = '\0';
        if (is_last)
            return;
    }
}

bool dialog_takes(App *app, Key key)
{
    Dialog *dialog = &app->dialog;
    if (dialog->kind == DIALOG_PROMPT && key < K_LEFT && !rune_is_control(key)) {
        if (dialog->input.length < INPUT_LIMIT)
            utf8_add(&dialog->input, key);
        return true;
    }
    for (size_t i = 0; key != 0 && i < dialog->entry_count; i++)
        if (dialog->entries[i].key == key) {
            dialog->cursor = i;
            dialog_accept(app);
            return true;
        }
    return false;
}
