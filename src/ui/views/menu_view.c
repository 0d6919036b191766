/* This file lays out and draws the start screen: its banner, its menu and its notice. A blurb is
 * the sentence that describes an entry of the menu. The preview is a run that plays under the menu,
 * and the notice reports on the last action. */
#include "ui/views/menu_view.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

/* These are the widths of a row's columns, from left to right. */
enum {
    POINTER_WIDTH = 2,
    NUMBER_WIDTH = 3,
    TICK_WIDTH = 2,
    LABEL_WIDTH = 17,
    BLURB_WIDTH = 59,
    FULL_ROW_WIDTH = POINTER_WIDTH + LABEL_WIDTH + BLURB_WIDTH
};

enum {
    LEAST_LIST_ROWS = 6,
    LEAST_PREVIEW_ROWS = 8,
    USUAL_PREVIEW_ROWS = 13,
    MOST_PREVIEW_ROWS = 30,
    MOST_NOTICE_ROWS = 4
};

/* A screen of this size has a tall banner and wider margins. */
enum { LARGE_WIDTH = 110, LARGE_HEIGHT = 34, LARGE_MARGIN = 3, TALL_BANNER_ROWS = 3 };

static const char *introduction(int width)
{
    if (width >= FULL_ROW_WIDTH)
        return "Items arrive one by one, and two items of one color may not touch in a bin.";
    return "Two items of one color may not touch in a bin.";
}

/* The layout does not know the terminal, so it allows for text that is spelled in ASCII. */
static int rows_of(const char *text, int width)
{
    const Canvas ascii = {.glyphs = GLYPHS_ASCII};
    return canvas_rows_of(&ascii, text, width);
}

/* The longest blurb decides, so that nothing moves when the cursor does. */
static int blurb_rows(const MenuView *menu_view, int width)
{
    int rows = 0;
    for (size_t row = 0; row < menu_view->count; row++)
        rows = MAX(rows, rows_of(text_string(&menu_view->entries[row].blurb), width));
    return rows;
}

static void place_top(MenuViewLayout *layout, const MenuView *menu_view, Rect *area, bool is_large)
{
    int gap = is_large ? 1 : 0;
    take_top(area, gap);
    layout->banner = take_top(area, is_large ? TALL_BANNER_ROWS : 1);
    take_top(area, gap);
    if (!menu_view->heading)
        layout->introduction = take_top(area, rows_of(introduction(area->width), area->width));
    else
        take_top(area, 1);
    layout->heading = take_top(area, 1);
}

/* `room` is the number of rows that the list and the preview share. */
static int list_rows(const MenuView *menu_view, int room)
{
    int rows = MIN((int)menu_view->count, room);
    if (menu_view->previews_entries && room >= LEAST_LIST_ROWS + LEAST_PREVIEW_ROWS)
        rows = MIN(rows, MAX(room - USUAL_PREVIEW_ROWS, LEAST_LIST_ROWS));
    return rows;
}

/* A list that is too long scrolls to keep the cursor near its middle. */
static void place_rows(MenuViewLayout *layout, const MenuView *menu_view)
{
    Rect list = layout->list;
    int hidden = (int)menu_view->count - list.height;
    int skipped = CLAMP((int)menu_view->cursor - list.height / 2, 0, hidden);
    for (size_t row = 0; row < menu_view->count; row++)
        layout->rows[row] = (Rect){list.x, list.y + (int)row - skipped, list.width, 1};
}

MenuViewLayout menu_view_layout(const MenuView *menu_view, Rect area)
{
    MenuViewLayout layout = {0};
    bool is_large = area.width >= LARGE_WIDTH && area.height >= LARGE_HEIGHT;
    area = rect_inset(area, is_large ? LARGE_MARGIN : 1, 0);
    place_top(&layout, menu_view, &area, is_large);
    int notice_rows = rows_of(text_string(menu_view->notice), area.width);
    layout.notice = take_bottom(&area, MIN(notice_rows, MOST_NOTICE_ROWS));

    layout.has_blurbs_in_rows = area.width >= FULL_ROW_WIDTH && !menu_view->is_numbered;
    int rows_for_blurb = layout.has_blurbs_in_rows ? 0 : blurb_rows(menu_view, area.width);
    int room = area.height - 1 - rows_for_blurb;
    if (room < MIN((int)menu_view->count, LEAST_LIST_ROWS)) {
        room += rows_for_blurb;
        rows_for_blurb = 0;
    }
    layout.list = take_top(&area, list_rows(menu_view, room));
    layout.more = take_top(&area, 1);
    layout.list.width = layout.more.width = MIN(area.width, FULL_ROW_WIDTH + POINTER_WIDTH);
    layout.heading.width = layout.list.width;
    layout.blurb = take_top(&area, rows_for_blurb);
    if (rows_for_blurb > 0 && area.height > LEAST_PREVIEW_ROWS)
        take_top(&area, 1);
    if (area.height >= LEAST_PREVIEW_ROWS)
        layout.preview = take_top(&area, MOST_PREVIEW_ROWS);
    place_rows(&layout, menu_view);
    return layout;
}

/* The program's name is spelled in items, of which no two of one color touch. */
static void draw_banner(Canvas *canvas, Rect area)
{
    enum { BLACK = 240, WHITE = 253, RED = 160, YELLOW = 214, GREEN = 36, BLUE = 74 };
    enum { CHIP_WIDTH = 3, TALL_CHIP_WIDTH = 7, GAP = 2 };
    static const char name[] = "chromabin";
    static const char subtitle[] = "Online colored bin packing";
    static const uint8_t shades[] = {BLACK, WHITE, RED, YELLOW, GREEN, BLUE, BLACK, WHITE, RED};
    int chip_width = area.height == TALL_BANNER_ROWS ? TALL_CHIP_WIDTH : CHIP_WIDTH;
    for (size_t i = 0; i < COUNT_OF(shades); i++)
        canvas_chip(canvas, take_left(&area, chip_width),
                    (Look){shades[i], shade_rgb(shades[i]), name[i]});
    take_left(&area, GAP);
    take_top(&area, area.height / 2);
    if (canvas_width_of(canvas, subtitle) <= area.width)
        canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_STRONG), "%s", subtitle);
}

static void draw_menu_heading(Canvas *canvas, const MenuView *menu_view, Rect line)
{
    size_t finished = 0;
    for (size_t row = 0; row < menu_view->count; row++)
        if (menu_view->entries[row].is_finished)
            finished++;
    canvas_fill(canvas, line, "─", role_style(canvas, ROLE_FAINT));
    canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_STRONG), "%s ", menu_view->heading);
    if (finished > 0)
        canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_GOOD), " ✓ %zu of %zu finished",
                     finished, menu_view->count);
}

/* The row under the cursor is one bar, whatever the roles of its parts. */
static Style style_in_row(const Canvas *canvas, Role role, bool is_current)
{
    return role_style(canvas, is_current ? ROLE_CURSOR : role);
}

static void draw_entry(Canvas *canvas, const MenuView *menu_view, const MenuViewLayout *layout,
                       size_t row)
{
    const MenuViewEntry *entry = &menu_view->entries[row];
    bool is_current = row == menu_view->cursor;
    Style plain = style_in_row(canvas, ROLE_PLAIN, is_current);
    Style key = style_in_row(canvas, ROLE_KEY, is_current);
    Rect line = layout->rows[row];
    canvas_fill(canvas, line, " ", plain);
    Rect pointer = take_left(&line, POINTER_WIDTH);
    if (is_current) {
        canvas_print(canvas, pointer, LEFT, key, "▸");
        canvas_set_cursor(canvas, pointer.x, pointer.y, false);
    }
    if (menu_view->is_numbered) {
        Rect number = take_left(&line, NUMBER_WIDTH);
        if (entry->number > 0)
            canvas_print(canvas, number, LEFT, key, "%2zu", entry->number);
        canvas_print(canvas, take_left(&line, TICK_WIDTH), LEFT,
                     style_in_row(canvas, ROLE_GOOD, is_current), entry->is_finished ? "✓" : " ");
    }
    Rect label = take_left(&line, layout->has_blurbs_in_rows ? LABEL_WIDTH : line.width);
    canvas_print(canvas, label, LEFT, menu_view->is_numbered ? plain : key, "%s%s",
                 text_string(&entry->label), entry->has_submenu ? " →" : "");
    canvas_print(canvas, line, LEFT, plain, "%s", text_string(&entry->blurb));
}

/* Counts the entries that are scrolled out of sight. */
static void draw_more(Canvas *canvas, const MenuView *menu_view, const MenuViewLayout *layout)
{
    int above = layout->list.y - layout->rows[0].y;
    int below = (int)menu_view->count - above - layout->list.height;
    Style faint = role_style(canvas, ROLE_FAINT);
    Rect line = rect_inset(layout->more, POINTER_WIDTH, 0);
    if (above > 0)
        take_left(&line, canvas_print(canvas, line, LEFT, faint, "↑ %d more   ", above));
    if (below > 0)
        canvas_print(canvas, line, LEFT, faint, "↓ %d more", below);
}

void draw_menu_view(Canvas *canvas, const MenuView *menu_view, const MenuViewLayout *layout)
{
    Style plain = role_style(canvas, ROLE_PLAIN);
    draw_banner(canvas, layout->banner);
    if (menu_view->heading)
        draw_menu_heading(canvas, menu_view, layout->heading);
    else
        canvas_wrap(canvas, layout->introduction, 0, plain,
                    introduction(layout->introduction.width));
    for (size_t row = 0; row < menu_view->count; row++)
        if (rect_contains(layout->list, layout->list.x, layout->rows[row].y))
            draw_entry(canvas, menu_view, layout, row);
    draw_more(canvas, menu_view, layout);
    canvas_wrap(canvas, layout->blurb, 0, plain,
                text_string(&menu_view->entries[menu_view->cursor].blurb));
    canvas_wrap(canvas, layout->notice, 0, role_style(canvas, *menu_view->notice_role),
                text_string(menu_view->notice));
}
