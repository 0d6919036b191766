#include "ui/views/dialog_box.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

enum { WIDEST = 78, PROMPT_WIDTH = 60, FRAME_COLUMNS = 4 };

static int label_width(const Canvas *canvas, const DialogBox *dialog)
{
    int width = 0;
    for (size_t i = 0; i < dialog->entry_count; i++)
        width = MAX(width, canvas_width_of(canvas, dialog->entries[i].label));
    return width + 6;
}

int dialog_page_width(const Canvas *canvas)
{
    return MIN(canvas->width, WIDEST) - FRAME_COLUMNS;
}

static int inner_width(const Canvas *canvas, const DialogBox *dialog)
{
    int width = dialog->kind == DIALOG_PAGE ? WIDEST
                : dialog->kind == DIALOG_PROMPT
                    ? PROMPT_WIDTH
                    : canvas_width_of(canvas, text_string(&dialog->body));
    for (size_t i = 0; i < dialog->entry_count; i++)
        width = MAX(width, label_width(canvas, dialog) +
                               canvas_width_of(canvas, dialog->entries[i].detail) + 1);
    return MIN(width, dialog_page_width(canvas));
}

DialogLayout dialog_layout(const Canvas *canvas, const DialogBox *dialog, Rect area)
{
    int width = inner_width(canvas, dialog), entries = (int)dialog->entry_count;
    int body = canvas_rows_of(canvas, text_string(&dialog->body), width),
        complaint = canvas_rows_of(canvas, text_string(&dialog->complaint), width);
    int gap = dialog->kind != DIALOG_PAGE && body > 0, input = dialog->kind == DIALOG_PROMPT;
    int height = MIN(2 + body + gap + entries + input + complaint, area.height);
    DialogLayout layout = {.lines = (size_t)body};
    layout.box = (Rect){(area.width - width - FRAME_COLUMNS) / 2, (area.height - height) / 2,
                        width + FRAME_COLUMNS, height};
    Rect inside = rect_inset(layout.box, 2, 1);
    layout.body = take_top(&inside, MIN(body, inside.height - 2 * gap));
    take_top(&inside, gap);
    layout.list = take_top(&inside, entries);
    layout.input = take_top(&inside, input);
    layout.complaint = inside;
    if (dialog->kind == DIALOG_PAGE)
        layout.first = MIN(dialog->cursor, (size_t)(body - layout.body.height));
    if (dialog->kind == DIALOG_MENU)
        layout.first = dialog->cursor + 1 - MIN(dialog->cursor + 1, (size_t)layout.list.height);
    return layout;
}

static void draw_menu(Canvas *canvas, const DialogBox *dialog, Rect area, size_t first)
{
    for (size_t i = first; i < dialog->entry_count && area.height > 0; i++) {
        const MenuEntry *entry = &dialog->entries[i];
        bool is_current = i == dialog->cursor;
        Rect line = take_top(&area, 1);
        Style style = role_style(canvas, is_current ? ROLE_CURSOR : ROLE_PLAIN);
        char key[] = {(char)entry->key, '\0'};
        if (is_current)
            canvas_point_at(canvas, line.x, line.y, false);
        canvas_fill(canvas, line, " ", style);
        canvas_print(canvas, take_left(&line, label_width(canvas, dialog)), LEFT,
                     is_current ? style : role_style(canvas, ROLE_STRONG), "%s⟦%1s⟧%s%s",
                     is_current ? "▸ " : "  ", entry->checked && !*key ? "✓" : key,
                     entry->checked && *key ? "✓" : " ", entry->label);
        canvas_print(canvas, line, LEFT, style, "%s", entry->detail);
    }
}

/* Pasted lines show as one. */
static void add_in_one_line(Text *text, const char *start, const char *end)
{
    for (const char *at = start; at < end; at++)
        text_add_bytes(text, *at == '\n' ? "; " : at, *at == '\n' ? 2 : 1);
}

/* A long input shows the part that leads up to the caret. */
static void draw_input(Canvas *canvas, const DialogBox *dialog, Rect line)
{
    const char *input = text_string(&dialog->input), *caret = input + dialog->cursor;
    size_t reach = 4 * (size_t)line.width;
    take_left(&line, canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_KEY), "› "));
    Text text = {0};
    add_in_one_line(&text, caret - MIN(dialog->cursor, reach), caret);
    const char *shown = text_string(&text);
    while (*shown && ((*shown & 0xC0) == 0x80 || canvas_width_of(canvas, shown) >= line.width))
        utf8_next(&shown);
    Style strong = role_style(canvas, ROLE_STRONG);
    take_left(&line, canvas_print(canvas, line, LEFT, strong, "%s", shown));
    text_clear(&text);
    add_in_one_line(&text, caret, caret + MIN(dialog->input.length - dialog->cursor, reach));
    canvas_print(canvas, line, LEFT, *input ? strong : role_style(canvas, ROLE_FAINT), "%s",
                 text_string(*input ? &text : &dialog->placeholder));
    canvas_point_at(canvas, line.x, line.y, true);
    text_free(&text);
}

void draw_dialog(Canvas *canvas, const DialogBox *dialog, const DialogLayout *layout)
{
    Style plain = role_style(canvas, ROLE_PLAIN);
    Rect box = layout->box;
    bool is_page = dialog->kind == DIALOG_PAGE;
    canvas_fill(canvas, (Rect){box.x - 1, box.y, box.width + 2, box.height}, " ", plain);
    canvas_box(canvas, box, dialog->title, role_style(canvas, ROLE_ACCENT));
    canvas_wrap(canvas, layout->body, is_page ? (int)layout->first : 0, plain,
                text_string(&dialog->body));
    canvas_point_at(canvas, layout->body.x, layout->body.y, false);
    if (layout->first + (size_t)(is_page ? layout->body : layout->list).height <
        (is_page ? layout->lines : dialog->entry_count))
        canvas_print(canvas, (Rect){box.x, box.y + box.height - 1, box.width - 2, 1}, RIGHT,
                     role_style(canvas, ROLE_KEY), " ↓ more ");
    draw_menu(canvas, dialog, layout->list, layout->first);
    if (layout->input.height > 0)
        draw_input(canvas, dialog, layout->input);
    canvas_wrap(canvas, layout->complaint, 0, role_style(canvas, ROLE_BAD),
                text_string(&dialog->complaint));
}
