/* This file lays out and draws a dialog box. A prompt may list candidates, which are the possible
 * completions of its input. A complaint is the error message about the last answer. */
#include "ui/views/dialog_box.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

#include <string.h>

enum { WIDEST = 78, PROMPT_WIDTH = 60, FRAME_COLUMNS = 4, CANDIDATE_ROWS = 8 };

static int label_width(const Canvas *canvas, const DialogBox *dialog)
{
    enum { POINTER_KEY_AND_GAPS = 6 };
    int width = 0;
    for (size_t i = 0; i < dialog->entry_count; i++)
        width = MAX(width, canvas_width_of(canvas, dialog->entries[i].label));
    return width + POINTER_KEY_AND_GAPS;
}

int dialog_page_width(const Canvas *canvas)
{
    return MIN(canvas->width, WIDEST) - FRAME_COLUMNS;
}

static int inner_width(const Canvas *canvas, const DialogBox *dialog)
{
    int width;
    if (dialog->kind == DIALOG_TEXT)
        width = WIDEST;
    else if (dialog->kind == DIALOG_PROMPT)
        width = PROMPT_WIDTH;
    else
        width = canvas_width_of(canvas, text_string(&dialog->body));
    width = MAX(width, canvas_width_of(canvas, dialog->title));
    if (dialog->complaint.length > 0)
        width = MAX(width, PROMPT_WIDTH);
    for (size_t i = 0; i < dialog->entry_count; i++)
        width = MAX(width, label_width(canvas, dialog) +
                               canvas_width_of(canvas, dialog->entries[i].detail) + 1);
    return MIN(width, dialog_page_width(canvas));
}

/* Candidates stand in columns of one width. */
typedef struct {
    int count, columns, rows;
} Candidates;

static Candidates listing_of(const Canvas *canvas, const Text *candidates, int width)
{
    Candidates listing = {0};
    Text name = {0};
    int widest = 0;
    for (const char *at = text_string(candidates); *at; at += name.length + 1, listing.count++) {
        text_clear(&name);
        text_add_bytes(&name, at, strcspn(at, "\n"));
        widest = MAX(widest, canvas_width_of(canvas, text_string(&name)));
    }
    text_free(&name);
    listing.columns = MAX(width / (widest + 2), 1);
    listing.rows = MIN((listing.count + listing.columns - 1) / listing.columns, CANDIDATE_ROWS);
    return listing;
}

DialogLayout dialog_layout(const Canvas *canvas, const DialogBox *dialog, Rect area)
{
    int width = inner_width(canvas, dialog), entries = (int)dialog->entry_count;
    /* `body`, `complaint`, `gap`, `input` and `candidates` are numbers of rows. */
    int body = canvas_rows_of(canvas, text_string(&dialog->body), width),
        complaint = canvas_rows_of(canvas, text_string(&dialog->complaint), width);
    int gap = dialog->kind != DIALOG_TEXT && body > 0, input = dialog->kind == DIALOG_PROMPT;
    int candidates = listing_of(canvas, &dialog->candidates, width).rows;
    int height = MIN(2 + body + gap + entries + input + candidates + complaint, area.height);
    DialogLayout layout = {.lines = (size_t)body};
    layout.box = (Rect){(area.width - width - FRAME_COLUMNS) / 2, (area.height - height) / 2,
                        width + FRAME_COLUMNS, height};
    Rect inside = rect_inset(layout.box, 2, 1);
    layout.complaint = take_bottom(&inside, MIN(complaint, inside.height / 2));
    layout.body = take_top(&inside, MIN(body, inside.height - 2 * gap));
    take_top(&inside, gap);
    layout.list = take_top(&inside, entries);
    layout.input = take_top(&inside, input);
    layout.candidates = inside;
    if (dialog->kind == DIALOG_TEXT)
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
            canvas_set_cursor(canvas, line.x, line.y, false);
        canvas_fill(canvas, line, " ", style);
        canvas_print(canvas, take_left(&line, label_width(canvas, dialog)), LEFT,
                     is_current ? style : role_style(canvas, ROLE_STRONG), "%s⟦%1s⟧%s%s",
                     is_current ? "▸ " : "  ", entry->checked && !*key ? "✓" : key,
                     entry->checked && *key ? "✓" : " ", entry->label);
        canvas_print(canvas, line, LEFT, style, "%s", entry->detail);
    }
}

/* Adds the text with each line break replaced by a semicolon, so that pasted lines fit one line. */
static void add_in_one_line(Text *text, const char *start, const char *end)
{
    for (const char *at = start; at < end; at++) {
        if (*at == '\n')
            text_add(text, "; ");
        else
            text_add_bytes(text, at, 1);
    }
}

static bool is_continuation_byte(char byte)
{
    return (byte & 0xC0) == 0x80;
}

/* A long input shows the part that leads up to the caret. */
static void draw_input(Canvas *canvas, const DialogBox *dialog, Rect line)
{
    const char *input = text_string(&dialog->input), *caret = input + dialog->cursor;
    enum { MOST_BYTES_PER_CHARACTER = 4 };
    size_t reach = MOST_BYTES_PER_CHARACTER * (size_t)line.width;
    take_left(&line, canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_KEY), "› "));
    Text text = {0};
    add_in_one_line(&text, caret - MIN(dialog->cursor, reach), caret);
    const char *shown = text_string(&text);
    while (*shown && (is_continuation_byte(*shown) || canvas_width_of(canvas, shown) >= line.width))
        utf8_next(&shown);
    Style strong = role_style(canvas, ROLE_STRONG);
    take_left(&line, canvas_print(canvas, line, LEFT, strong, "%s", shown));
    text_clear(&text);
    add_in_one_line(&text, caret, caret + MIN(dialog->input.length - dialog->cursor, reach));
    canvas_print(canvas, line, LEFT, *input ? strong : role_style(canvas, ROLE_FAINT), "%s",
                 text_string(*input ? &text : &dialog->placeholder));
    canvas_set_cursor(canvas, line.x, line.y, true);
    text_free(&text);
}

/* If some candidates do not fit, the last place says how many are left out. */
static void draw_candidates(Canvas *canvas, const Text *candidates, Rect area)
{
    Candidates listing = listing_of(canvas, candidates, area.width);
    int places = listing.columns * area.height, width = area.width / listing.columns;
    const char *name = text_string(candidates);
    for (int i = 0; i < MIN(listing.count, places); i++) {
        Rect place = {area.x + 2 + i / area.height * width, area.y + i % area.height, width - 2, 1};
        int length = (int)strcspn(name, "\n");
        if (i == places - 1 && listing.count > places)
            canvas_print(canvas, place, LEFT, role_style(canvas, ROLE_FAINT), "%d more",
                         listing.count - i);
        else
            canvas_print(canvas, place, LEFT,
                         role_style(canvas, name[length - 1] == '/' ? ROLE_ACCENT : ROLE_PLAIN),
                         "%.*s", length, name);
        name += length + 1;
    }
}

void draw_dialog(Canvas *canvas, const DialogBox *dialog, const DialogLayout *layout)
{
    Style plain = role_style(canvas, ROLE_PLAIN);
    Rect box = layout->box;
    bool is_page = dialog->kind == DIALOG_TEXT;
    canvas_fill(canvas, (Rect){box.x - 1, box.y, box.width + 2, box.height}, " ", plain);
    canvas_box(canvas, box, dialog->title, role_style(canvas, ROLE_ACCENT));
    canvas_wrap(canvas, layout->body, is_page ? (int)layout->first : 0, plain,
                text_string(&dialog->body));
    canvas_set_cursor(canvas, layout->body.x, layout->body.y, false);
    size_t visible = (size_t)(is_page ? layout->body.height : layout->list.height);
    size_t total = is_page ? layout->lines : dialog->entry_count;
    if (layout->first + visible < total)
        canvas_print(canvas, (Rect){box.x, box.y + box.height - 1, box.width - 2, 1}, RIGHT,
                     role_style(canvas, ROLE_KEY), " ↓ more ");
    draw_menu(canvas, dialog, layout->list, layout->first);
    if (layout->input.height > 0)
        draw_input(canvas, dialog, layout->input);
    draw_candidates(canvas, &dialog->candidates, layout->candidates);
    canvas_wrap(canvas, layout->complaint, 0, role_style(canvas, ROLE_ERROR),
                text_string(&dialog->complaint));
}
