#include "ui/views/catalog.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

static bool starts_section(const Catalog *catalog, size_t row)
{
    return row == 0 || catalog->entries[row].section != catalog->entries[row - 1].section;
}

CatalogLayout catalog_layout(const Catalog *catalog, Rect area)
{
    CatalogLayout layout = {0};
    bool is_large = area.width >= 120 && area.height >= 36;
    area = rect_inset(area, is_large ? 3 : 1, 0);
    take_top(&area, area.height >= 20);
    layout.banner = take_top(&area, is_large ? 3 : 1);
    area = rect_inset(area, 0, 1);
    Rect list = layout.list = take_left(&area, is_large ? 82 : area.width);
    take_left(&area, 2);
    layout.preview = area;

    int heading = list.height >= (int)catalog->count + 6 ? 2 : 1, lines = 0;
    for (size_t row = 0; row < catalog->count; row++) {
        lines += 1 + (starts_section(catalog, row) ? heading : 0);
        layout.rows[row] = (Rect){list.x, list.y + lines - 1, list.width, 1};
    }
    int skipped =
        CLAMP(layout.rows[catalog->cursor].y - list.y + 4 - list.height, 0, lines - list.height);
    for (size_t row = 0; row < catalog->count; row++)
        layout.rows[row].y -= skipped;
    return layout;
}

static void draw_banner(Canvas *canvas, Rect area)
{
    static const char name[] = "chromabin";
    static const uint8_t shades[] = {238, 253, 160, 214, 36, 74, 238, 253, 160};
    for (size_t i = 0; i < COUNT_OF(shades); i++)
        canvas_chip(canvas, take_left(&area, area.height > 2 ? 7 : 3),
                    (Look){shades[i], shade_rgb(shades[i]), name[i]});
    take_left(&area, 2);
    take_top(&area, (area.height - 1) / 2);
    canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_STRONG),
                 "chromabin: online colored bin packing");
}

static void draw_entry(Canvas *canvas, Rect line, const CatalogEntry *entry, bool is_current)
{
    Style style = role_style(canvas, is_current ? ROLE_CURSOR : ROLE_PLAIN);
    if (is_current)
        canvas_point_at(canvas, line.x, line.y, false);
    canvas_fill(canvas, line, " ", style);
    canvas_print(canvas, take_left(&line, 19), LEFT,
                 is_current ? style : role_style(canvas, ROLE_KEY), "%s %s", is_current ? "▸" : " ",
                 entry->name);
    canvas_print(canvas, line, LEFT, style, "%s", text_string(&entry->title));
}

void draw_catalog(Canvas *canvas, const Catalog *catalog, const CatalogLayout *layout)
{
    Rect list = layout->list;
    draw_banner(canvas, layout->banner);
    for (size_t row = 0; row < catalog->count; row++) {
        Rect line = layout->rows[row];
        if (starts_section(catalog, row) && rect_contains(list, line.x, line.y - 1))
            canvas_print(canvas, (Rect){line.x, line.y - 1, line.width, 1}, LEFT,
                         role_style(canvas, ROLE_STRONG), "%s", catalog->entries[row].section);
        if (rect_contains(list, line.x, line.y))
            draw_entry(canvas, line, &catalog->entries[row], row == catalog->cursor);
    }
    if (layout->rows[catalog->count - 1].y >= list.y + list.height)
        canvas_print(canvas, (Rect){list.x, list.y + list.height, list.width, 1}, RIGHT,
                     role_style(canvas, ROLE_FAINT), "↓ more");
}
