#include "ui/modes/dialog.h"

#include "chromabin/base/memory.h"

static void dialog_free(Dialog *dialog)
{
    text_free(&dialog->box.body);
    text_free(&dialog->box.input);
    text_free(&dialog->box.placeholder);
    text_free(&dialog->box.complaint);
    text_free(&dialog->box.candidates);
    inquiry_free(&dialog->inquiry);
    *dialog = (Dialog){0};
}

Dialog *dialog_open(Desk *desk, const Mode *mode, DialogKind kind, const char *title,
                    DialogAnswer *answer)
{
    dialog_close(desk);
    desk->dialog = (Dialog){.mode = mode,
                            .box = {.kind = kind, .title = title},
                            .answer = answer,
                            .outlasts_errors = kind == DIALOG_PROMPT};
    return &desk->dialog;
}

void dialog_close(Desk *desk)
{
    dialog_free(&desk->dialog);
}

void dialog_accept(Desk *desk)
{
    Dialog dialog = desk->dialog;
    Error error = {0};
    desk->dialog = (Dialog){0};
    bool ok = dialog.answer(desk, &dialog, &error);
    if (ok || !dialog.outlasts_errors) {
        desk_check(desk, ok, &error);
        dialog_free(&dialog);
        return;
    }
    text_clear(&dialog.box.candidates);
    text_clear(&dialog.box.complaint);
    text_add(&dialog.box.complaint, "%s", error.message);
    dialog_close(desk);
    desk->dialog = dialog;
}

size_t list_move(const Desk *desk, size_t cursor, size_t count)
{
    size_t page = (size_t)MAX(desk->canvas.height - 6, 1);
    switch (desk->key) {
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
