#include "ui/views/catalog.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "ui/terminal/typeset.h"
#include "ui/views/poster.h"

enum { LIST_WIDTH = 78, NAME_WIDTH = 19, NUMBER_WIDTH = 5, NOTICE_ROWS = 4, LONG_WORD = 10 };

static const char *const section_names[SECTIONS] = {"The course", "Your items", "Games",
                                                    "Instances"};

static int count_in(const Catalog *catalog, Section section)
{
    int count = 0;
    for (size_t row = 0; row < catalog->count; row++)
        count += catalog->entries[row].section == section;
    return count;
}

/* The course takes two columns where one would not let the whole list show. */
static void place_rows(CatalogLayout *layout, const Catalog *catalog)
{
    Rect list = layout->list;
    bool is_short = list.height < (int)catalog->count + 2 * SECTIONS - 1;
    int y = list.y;
    size_t row = 0;
    for (Section section = 0; section < SECTIONS; section++) {
        int columns = section == SECTION_COURSE && is_short && list.width >= LIST_WIDTH ? 2 : 1;
        int count = count_in(catalog, section), lines = (count + columns - 1) / columns;
        int width = list.width / columns;
        layout->headings[section] = (Rect){list.x, y++, list.width, 1};
        for (int i = 0; i < count; i++)
            layout->rows[row++] = (Rect){list.x + i / lines * width, y + i % lines, width, 1};
        y += lines + 1;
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
    take_top(&area, 1);
    layout.notice = take_bottom(&area, notice_rows(catalog, area.width));
    layout.more = take_bottom(&area, 1);
    layout.list = take_left(&area, is_large ? LIST_WIDTH : area.width);
    layout.more.width = layout.list.width;
    take_left(&area, 3);
    *(catalog->entries[catalog->cursor].blurb ? &layout.card : &layout.preview) = area;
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
        if (other.width == own.width && other.y <= own.y &&
            (to_the_right ? other.x > own.x : other.x < own.x))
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
    bool by_number = entry->section == SECTION_COURSE && line.width < LIST_WIDTH;
    Style plain = role_style(canvas, is_current ? ROLE_CURSOR : ROLE_PLAIN),
          key = is_current ? plain : role_style(canvas, ROLE_KEY),
          good = is_current ? plain : role_style(canvas, ROLE_GOOD);
    const char *pointer = is_current ? "▸" : " ";
    if (is_current)
        canvas_point_at(canvas, line.x, line.y, false);
    canvas_fill(canvas, line, " ", plain);
    Rect name = take_left(&line, by_number ? NUMBER_WIDTH : NAME_WIDTH);
    if (by_number)
        canvas_print(canvas, name, LEFT, key, "%s%2zu", pointer, row + 1);
    else
        canvas_print(canvas, name, LEFT, key, "%s %s", pointer, entry->name);
    if (entry->is_finished)
        canvas_print(canvas, take_right(&name, 2), LEFT, good, "✓");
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
        canvas_print(canvas, (Rect){layout->list.x, layout->list.y - 1, layout->list.width, 1},
                     RIGHT, faint, "↑ more");
}

void draw_catalog(Canvas *canvas, const Catalog *catalog, const CatalogLayout *layout)
{
    const CatalogEntry *current = &catalog->entries[catalog->cursor];
    draw_banner(canvas, layout->banner);
    for (Section section = 0; section < SECTIONS; section++)
        if (rect_contains(layout->list, layout->list.x, layout->headings[section].y))
            draw_section_heading(canvas, layout->headings[section], catalog, section);
    for (size_t row = 0; row < catalog->count; row++)
        if (rect_contains(layout->list, layout->list.x, layout->rows[row].y))
            draw_entry(canvas, catalog, row, layout->rows[row]);
    draw_more(canvas, catalog, layout);
    if (layout->card.width > 0)
        draw_poster(canvas, layout->card, section_names[current->section],
                    text_string(&current->title), current->blurb);
    canvas_wrap(canvas, layout->notice, 0, role_style(canvas, *catalog->notice_role),
                text_string(catalog->notice));
}
