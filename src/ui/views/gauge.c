#include "ui/views/gauge.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/theme.h"

enum { FREE_FILLED, FREE_EMPTY, PAID_FILLED, PAID_EMPTY, OVER, STRETCHES };
enum { WIDEST_PLACE = 4 };

/* A place is `*pitch` cells; 0 if there are more places than cells. */
static void measure(Gauge gauge, int room, int cells[STRETCHES], int *pitch)
{
    int64_t filled = MAX(gauge.filled, 0), free = gauge.divider > 0 ? gauge.divider : gauge.allowed,
            paid = CLAMP(filled - free, 0, gauge.allowed - free);
    int64_t places[STRETCHES] = {MIN(filled, free), free - MIN(filled, free), paid,
                                 gauge.allowed - free - paid, MAX(filled - gauge.allowed, 0)};
    int64_t extent = MAX(MAX(gauge.extent, 1), MAX(filled, gauge.allowed)), start = 0;
    *pitch = (int)MIN(room / extent, WIDEST_PLACE);
    int total = 0;
    for (int i = 0; i < STRETCHES; start += places[i], total += cells[i++])
        cells[i] = *pitch > 0
                       ? (int)places[i] * *pitch
                       : (int)MAX((start + places[i]) * room / extent - total, places[i] > 0);
    for (; total > room; total--) {
        int longest = 0;
        for (int i = 1; i < STRETCHES; i++)
            longest = cells[i] > cells[longest] ? i : longest;
        cells[longest]--;
    }
}

static void draw_stretch(Canvas *canvas, Rect *line, int cells, int pitch, bool is_filled,
                         Role role)
{
    Rect stretch = take_left(line, cells);
    Style style = role_style(canvas, role);
    const char *symbol = canvas->glyphs != GLYPHS_FULL ? (is_filled ? "#" : ".")
                         : pitch == 1                  ? (is_filled ? "■" : "□")
                                                       : (is_filled ? "▆" : "▁");
    for (int i = 0; i < stretch.width; i++) {
        int x = stretch.x + i;
        if (pitch >= 2 && i % pitch + 1 == pitch)
            continue;
        canvas_symbol(canvas, x, stretch.y + stretch.height - 1, symbol, style);
        if (stretch.height > 1 && is_filled) {
            canvas_bar(canvas, x, stretch.y + 1, 8, style);
            canvas_bar(canvas, x, stretch.y, 4, style);
        }
    }
}

/* `tall` is its upper half and its lower, for a gauge of two rows. */
static void draw_post(Canvas *canvas, Rect *line, const char *symbol, const char *tall, Role role)
{
    Rect post = take_left(line, 1);
    canvas_symbol(canvas, post.x, post.y, post.height > 1 ? tall : symbol,
                  role_style(canvas, role));
    utf8_next(&tall);
    if (post.height > 1)
        canvas_symbol(canvas, post.x, post.y + 1, tall, role_style(canvas, role));
}

void draw_gauge(Canvas *canvas, Rect line, Gauge gauge)
{
    int cells[STRETCHES], pitch;
    bool has_divider = gauge.divider > 0, is_tight = gauge.filled == gauge.allowed;
    Role limit = gauge.filled > gauge.allowed ? ROLE_BAD : is_tight ? ROLE_WARNING : ROLE_PLAIN;
    if (line.width < LEAST_GAUGE_WIDTH || line.height == 0)
        return;
    measure(gauge, line.width - 2 - has_divider, cells, &pitch);
    draw_post(canvas, &line, "[", "╷│", ROLE_PLAIN);
    draw_stretch(canvas, &line, cells[FREE_FILLED], pitch, true,
                 is_tight && !has_divider ? ROLE_WARNING : ROLE_ACCENT);
    draw_stretch(canvas, &line, cells[FREE_EMPTY], pitch, false, ROLE_GOOD);
    if (has_divider)
        draw_post(canvas, &line, "|", "╷┊", ROLE_PLAIN);
    draw_stretch(canvas, &line, cells[PAID_FILLED], pitch, true, ROLE_WARNING);
    draw_stretch(canvas, &line, cells[PAID_EMPTY], pitch, false, ROLE_GOOD);
    draw_post(canvas, &line, "]", "╻┃", limit);
    draw_stretch(canvas, &line, cells[OVER], pitch, true, ROLE_BAD);
}
