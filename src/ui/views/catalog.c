#include "ui/views/catalog.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"

enum {
    NARROW_LIST = 39,
    BLURB_ROWS = 3,
    LIST_WIDTH = 78,
    NAME_WIDTH = 19,
    NUMBER_WIDTH = 5,
    NOTICE_ROWS = 4,
    LONG_WORD = 10
};

static const char *const section_names[SECTIONS] = {NULL, "The course", "Your items", "Games",
                                                    "Instances"};

static int count_in(const Catalog *catalog, Section section)
{
    int count = 0;
    for (size_t row = 0; row < catalog->count; row++)
        count += catalog->entries[row].section == section;
    return count;
}

/* A narrow list has the names alone, in two columns, but for the course. */
static void place_rows(CatalogLayout *layout, const Catalog *catalog)
{
    Rect list = layout->list;
    bool is_short = list.height < 26;
    int y = list.y;
    size_t row = 0;
    for (Section section = 0; section < SECTIONS; section++) {
        int columns = section > SECTION_COURSE && list.width < LIST_WIDTH ? 2 : 1;
        int count = count_in(catalog, section), lines = (count + columns - 1) / columns;
        int width = list.width / columns;
        layout->headings[section] = (Rect){list.x, y, list.width, 1};
        y += section_names[section] != NULL;
        for (int i = 0; i < count; i++)
            layout->rows[row++] = (Rect){list.x + i / lines * width, y + i % lines, width, 1};
        y += lines + !is_short;
    }
}

static void scroll_to_cursor(CatalogLayout *layout, const Catalog *catalog)
{
    enum { LOOKAHEAD = 2 };
    int bottom = layout->list.y + layout->list.height - 1;
    int skipped = CLAMP(layout->rows[catalog->cursor].y + LOOKAHEAD - bottom, 0,
                        layout->rows[catalog->count - 1].y - bottom);
    for (size_t row = 0; row < catalog->count; row++)
        layout->rows[row].y -= skipped;
    for (Section section = 0; section < SECTIONS; section++)
        layout->headings[section].y -= skipped;
}

/* Allows for the room that wrapping wastes. */
static int notice_rows(const Catalog *catalog, int width)
{
    size_t line = (size_t)MAX(width - LONG_WORD, 1);
    return (int)MIN((utf8_width(text_string(catalog->notice)) + line - 1) / line, NOTICE_ROWS);
}

CatalogLayout catalog_layout(const Catalog *catalog, Rect area)
{
    CatalogLayout layout = {0};
    bool is_large = area.width >= 120 && area.height >= 36;
    area = rect_inset(area, is_large ? 3 : 1, 0);
    take_top(&area, area.height >= 26);
    layout.banner = take_top(&area, is_large ? 3 : 1);
    take_top(&area, area.height >= 26);
    layout.notice = take_bottom(&area, notice_rows(catalog, area.width));
    layout.more = take_bottom(&area, 1);
    layout.list = take_left(&area, is_large                        ? LIST_WIDTH
                                   : area.width >= 2 * NARROW_LIST ? NARROW_LIST
                                                                   : area.width);
    take_left(&area, 2);
    area.height += area.width > 0;
    layout.preview = take_top(&area, area.width > 0 ? MIN(area.height - BLURB_ROWS, 30) : 0);
    layout.blurb = rect_inset(area, 0, 1);
    layout.blurb.height++;
    layout.more.width = layout.list.width;
    place_rows(&layout, catalog);
    scroll_to_cursor(&layout, catalog);
    return layout;
}

size_t catalog_neighbor(const Catalog *catalog, const CatalogLayout *layout, bool to_the_right)
{
    Rect own = layout->rows[catalog->cursor];
    size_t found = catalog->cursor;
    for (size_t row = 0; row < catalog->count; row++) {
        Rect other = layout->rows[row];
        if (catalog->entries[row].section == catalog->entries[catalog->cursor].section &&
            other.y <= own.y && (to_the_right ? other.x > own.x : other.x < own.x))
            found = row;
    }
    return found;
}

static void draw_section_heading(Canvas *canvas, Rect line, const Catalog *catalog, Section section)
{
    Style faint = role_style(canvas, ROLE_FAINT);
    int finished = 0, count = count_in(catalog, section);
    for (size_t row = 0; row < catalog->count; row++)
        finished += catalog->entries[row].section == section && catalog->entries[row].is_finished;
    take_left(&line, 1 + canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_STRONG), "%s",
                                      section_names[section]));
    if (finished > 0)
        take_right(&line, 1 + canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_GOOD),
                                           "✓ %d of %d finished", finished, count));
    canvas_fill(canvas, line, "─", faint);
}

/* Where room is short, a lesson goes by its number. */
static void draw_entry(Canvas *canvas, const Catalog *catalog, size_t row, Rect line)
{
    const CatalogEntry *entry = &catalog->entries[row];
    bool is_current = row == catalog->cursor;
    bool by_number = entry->section <= SECTION_COURSE && line.width < LIST_WIDTH;
    Style plain = role_style(canvas, is_current ? ROLE_CURSOR : ROLE_PLAIN),
          key = is_current ? plain : role_style(canvas, ROLE_KEY),
          good = is_current ? plain : role_style(canvas, ROLE_GOOD);
    const char *pointer = is_current ? "▸" : " ";
    if (is_current)
        canvas_point_at(canvas, line.x, line.y, false);
    canvas_fill(canvas, line, " ", plain);
    Rect name = take_left(&line, by_number ? NUMBER_WIDTH : NAME_WIDTH);
    if (by_number)
        canvas_print(canvas, name, LEFT, key, "%s%2.0zu", pointer, row);
    else
        canvas_print(canvas, name, LEFT, key, "%s %s", pointer, entry->name);
    if (entry->is_finished)
        canvas_print(canvas, take_right(&name, 2), LEFT, good, "✓");
    if (line.width > 1)
        canvas_print(canvas, line, LEFT, plain, "%s", text_string(&entry->title));
}

static void draw_more(Canvas *canvas, const Catalog *catalog, const CatalogLayout *layout)
{
    Style faint = role_style(canvas, ROLE_FAINT);
    size_t below = 0;
    for (size_t row = 0; row < catalog->count; row++)
        below += layout->rows[row].y >= layout->more.y;
    if (below > 0)
        canvas_print(canvas, layout->more, RIGHT, faint, "↓ %zu more", below);
    if (layout->headings[0].y < layout->list.y)
        canvas_print(canvas, layout->more, LEFT, faint, " ↑ more");
}

static void draw_banner(Canvas *canvas, Rect area)
{
    enum { BLACK = 238, WHITE = 253, RED = 160, YELLOW = 214, GREEN = 36, BLUE = 74 };
    static const char name[] = "chromabin";
    static const uint8_t shades[] = {BLACK, WHITE, RED, YELLOW, GREEN, BLUE, BLACK, WHITE, RED};
    for (size_t i = 0; i < COUNT_OF(shades); i++)
        canvas_chip(canvas, take_left(&area, area.height > 2 ? 7 : 3),
                    (Look){shades[i], shade_rgb(shades[i]), name[i]});
    take_left(&area, 2);
    take_top(&area, (area.height - 1) / 2);
    canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_STRONG), "%s",
                 area.width >= 40 ? "chromabin: online colored bin packing" : "");
}

void draw_catalog(Canvas *canvas, const Catalog *catalog, const CatalogLayout *layout)
{
    const CatalogEntry *current = &catalog->entries[catalog->cursor];
    draw_banner(canvas, layout->banner);
    for (Section section = 0; section < SECTIONS; section++)
        if (section_names[section] &&
            rect_contains(layout->list, layout->list.x, layout->headings[section].y))
            draw_section_heading(canvas, layout->headings[section], catalog, section);
    for (size_t row = 0; row < catalog->count; row++)
        if (rect_contains(layout->list, layout->list.x, layout->rows[row].y))
            draw_entry(canvas, catalog, row, layout->rows[row]);
    draw_more(canvas, catalog, layout);
    bool lacks_title = current->section > SECTION_COURSE && layout->list.width < LIST_WIDTH;
    canvas_wrap(canvas, layout->blurb, 0, role_style(canvas, ROLE_PLAIN),
                lacks_title      ? text_string(&current->title)
                : current->blurb ? current->blurb
                                 : "");
    canvas_wrap(canvas, layout->notice, 0, role_style(canvas, *catalog->notice_role),
                text_string(catalog->notice));
}
