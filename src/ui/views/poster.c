#include "ui/views/poster.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

#include <string.h>

enum { BLACK = 238, WHITE = 253, RED = 160, YELLOW = 214, GREEN = 36, BLUE = 74 };
enum { BIN_WIDTH = 9, BIN_PITCH = 11, BIN_ITEMS = 7, TEXT_WIDTH = 53 };

static Look chip_of(uint8_t shade, char letter)
{
    return (Look){shade, shade_rgb(shade), letter};
}

void draw_banner(Canvas *canvas, Rect area)
{
    static const char name[] = "chromabin";
    static const uint8_t shades[] = {BLACK, WHITE, RED, YELLOW, GREEN, BLUE, BLACK, WHITE, RED};
    for (size_t i = 0; i < COUNT_OF(shades); i++)
        canvas_chip(canvas, take_left(&area, area.height > 2 ? 7 : 3), chip_of(shades[i], name[i]));
    take_left(&area, 2);
    take_top(&area, (area.height - 1) / 2);
    canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_STRONG), "%s",
                 area.width >= 40 ? "chromabin: online colored bin packing" : "");
}

static void draw_bin(Canvas *canvas, Rect bin, const char *items)
{
    static const char letters[] = "bwryg";
    static const uint8_t shades[] = {BLACK, WHITE, RED, YELLOW, GREEN};
    Style wall = role_style(canvas, ROLE_FAINT);
    canvas_print(canvas, take_bottom(&bin, 1), LEFT, wall, "└───────┘");
    canvas_fill(canvas, take_left(&bin, 1), "│", wall);
    canvas_fill(canvas, take_right(&bin, 1), "│", wall);
    for (int height = bin.height / BIN_ITEMS; *items; items++)
        canvas_chip(canvas, take_bottom(&bin, height),
                    chip_of(shades[strchr(letters, *items) - letters], *items));
}

static void draw_bins(Canvas *canvas, Rect area)
{
    static const char *const bins[] = {"bwrbyw", "rbwgb", "wrbwrg", "ybr", "bw"};
    int count = MIN((int)COUNT_OF(bins), (area.width + BIN_PITCH - BIN_WIDTH) / BIN_PITCH);
    take_left(&area, (area.width - count * BIN_PITCH + BIN_PITCH - BIN_WIDTH) / 2);
    for (int i = 0; i < count; i++)
        draw_bin(canvas, (Rect){area.x + i * BIN_PITCH, area.y, BIN_WIDTH, area.height}, bins[i]);
}

void draw_poster(Canvas *canvas, Rect area, const char *name, const char *title, const char *blurb)
{
    enum { WORD_ROWS = 10 };
    area = canvas_box(canvas, area, name, role_style(canvas, ROLE_FAINT));
    area = rect_inset(area, MAX(area.width - TEXT_WIDTH, 0) / 2, 0);
    int bin_rows = 1 + BIN_ITEMS * CLAMP((area.height - WORD_ROWS - 3) / BIN_ITEMS, 1, 3);
    take_top(&area, MAX(area.height - bin_rows - WORD_ROWS, 0) / 2);
    draw_bins(canvas, take_top(&area, bin_rows));
    take_top(&area, 2);
    take_top(&area, 1 + canvas_wrap(canvas, area, 0, role_style(canvas, ROLE_STRONG), title));
    canvas_wrap(canvas, area, 0, role_style(canvas, ROLE_PLAIN), blurb);
}
