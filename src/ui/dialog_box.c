/* Draws the open dialog in the middle of the screen. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

enum { WIDEST = 78, FRAME_COLUMNS = 4 };

static int label_width(const Canvas *canvas, const Dialog *dialog)
{
    int width = 0;
    for (size_t i = 0; i < dialog->entry_count; i++)
        width = MAX(width, canvas_width_of(canvas, dialog->entries[i].label));
    return width + 6;
}

static int wanted_width(const Canvas *canvas, const Dialog *dialog)
{
    int width = dialog->kind == DIALOG_PAGE ? WIDEST
                : dialog->kind == DIALOG_PROMPT
                    ? 60
                    : canvas_width_of(canvas, text_string(&dialog->body));
    for (size_t i = 0; i < dialog->entry_count; i++)
        width = MAX(width, label_width(canvas, dialog) +
                               canvas_width_of(canvas, dialog->entries[i].detail) + 1);
    return MIN(width + FRAME_COLUMNS, MIN(canvas->width, WIDEST));
}

static void draw_menu(App *app, Rect area)
{
    Canvas *canvas = &app->canvas;
    const Dialog *dialog = &app->dialog;
    size_t rows = (size_t)area.height, first = dialog->cursor + 1 - MIN(dialog->cursor + 1, rows);
    for (size_t i = first; i < MIN(dialog->entry_count, first + rows); i++) {
        const MenuEntry *entry = &dialog->entries[i];
        bool is_current = i == dialog->cursor;
        Rect line = take_top(&area, 1);
        Style style = role_style(canvas, is_current ? ROLE_CURSOR : ROLE_PLAIN);
        char key[] = {(char)entry->key, '\0'};
        hotspot_add(app, (Hotspot){.rect = line, .kind = SPOT_ROW, .value = i});
        canvas_fill(canvas, line, " ", style);
        canvas_print(canvas, take_left(&line, label_width(canvas, dialog)), LEFT,
                     is_current ? style : role_style(canvas, ROLE_STRONG), "%s⟦%1s⟧ %s",
                     is_current ? "▸ " : "  ", entry->checked ? "✓" : key, entry->label);
        canvas_print(canvas, line, LEFT, style, "%s", entry->detail);
    }
}

/* A long input shows its end. */
static void draw_input(Canvas *canvas, const Dialog *dialog, Rect line)
{
    const char *shown = prompt_text(dialog);
    take_left(&line, canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_KEY), "› "));
    while (*shown && canvas_width_of(canvas, shown) >= line.width)
        utf8_next(&shown);
    int width = canvas_print(
        canvas, line, LEFT, role_style(canvas, dialog->input.length > 0 ? ROLE_STRONG : ROLE_FAINT),
        "%s", shown);
    canvas_set(canvas, line.x + width, line.y, ' ', (Style){SHADE_DEFAULT, SHADE_DEFAULT, REVERSE});
}

void draw_dialog(App *app, Rect area)
{
    Canvas *canvas = &app->canvas;
    Dialog *dialog = &app->dialog;
    Style plain = role_style(canvas, ROLE_PLAIN);
    int width = wanted_width(canvas, dialog);
    Rect measure = {0, 0, width - FRAME_COLUMNS, 0};
    if (dialog->compose) {
        text_clear(&dialog->body);
        dialog->compose(app, &dialog->body, measure.width);
    }
    int body = canvas_wrap(canvas, measure, 0, plain, text_string(&dialog->body));
    int complaint = canvas_wrap(canvas, measure, 0, plain, text_string(&dialog->complaint));
    int below = dialog->kind == DIALOG_PAGE ? 0
                                            : (body > 0) + (int)dialog->entry_count +
                                                  (dialog->kind == DIALOG_PROMPT) + complaint;
    int height = MIN(2 + body + below, area.height);
    Rect box = {(area.width - width) / 2, (area.height - height) / 2, width, height};
    canvas_fill(canvas, (Rect){box.x - 1, box.y, box.width + 2, box.height}, " ", plain);
    Rect inside = canvas_box(canvas, box, dialog->title, role_style(canvas, ROLE_ACCENT));

    dialog->scroll =
        dialog->kind == DIALOG_PAGE ? CLAMP(dialog->scroll, 0, body - inside.height) : 0;
    if (dialog->kind == DIALOG_PAGE && dialog->scroll + inside.height < body)
        canvas_print(canvas, (Rect){box.x, box.y + height - 1, width - 2, 1}, RIGHT,
                     role_style(canvas, ROLE_KEY), " ↓ more ");
    canvas_wrap(canvas, take_top(&inside, body), dialog->scroll, plain, text_string(&dialog->body));
    take_top(&inside, body > 0);
    if (dialog->kind == DIALOG_MENU)
        draw_menu(app, inside);
    if (dialog->kind == DIALOG_PROMPT && inside.height > 0)
        draw_input(canvas, dialog, take_top(&inside, 1));
    canvas_wrap(canvas, inside, 0, role_style(canvas, ROLE_BAD), text_string(&dialog->complaint));
}
