/* N_c, CD_c, α_c and the slack of each color, and the two lower bounds. */
#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panel.h"

#include <stdio.h>

enum { FRAME_ROWS = 4, MOST_COLORS = 64, FIGURES = 4, CHIP_WIDTH = 4, FLAG_WIDTH = 2 };

static const char *const headings[FIGURES] = {"N_c", "CD_c", "α_c", "slack"};

/* The figures stand further apart where the names leave room. */
static void measure_figures(Canvas *canvas, const Scene *scene, const Lane *lane, int room,
                            int widths[FIGURES])
{
    const Instance *instance = scene->runs->instance;
    const History *history = lane->history;
    int digits = snprintf(NULL, 0, " -%zu",
                          MAX(history->pseudo_count, history_d(history, history->count))),
        name = 0;
    for (ColorId color = 1; color <= MIN(instance->palette.count, MOST_COLORS); color++)
        name = MAX(name, canvas_width_of(canvas, instance_color_name(instance, color)));
    room -= CHIP_WIDTH + name + FLAG_WIDTH;
    for (size_t i = 0; i < FIGURES; i++) {
        widths[i] = MAX(digits, 1 + canvas_width_of(canvas, headings[i]));
        room -= widths[i];
    }
    for (size_t i = 0; i < FIGURES; i++)
        widths[i] += CLAMP(room / FIGURES, 0, 2);
}

static void figures_of(Standing standing, int32_t figures[FIGURES])
{
    figures[0] = standing.n;
    figures[1] = standing.cd;
    figures[2] = standing.alpha;
    figures[3] = slack_of(standing);
}

static void draw_color(Canvas *canvas, const Scene *scene, const Lane *lane, Rect line,
                       ColorId color, const int widths[FIGURES])
{
    Standing recent[2];
    moment_standings(&lane->moment, color, recent, 2);
    int32_t before[FIGURES], now[FIGURES];
    figures_of(recent[0], before);
    figures_of(recent[1], now);
    bool offends = moment_offends(&lane->moment, &lane->judgement, color);
    Style style = role_style(canvas, offends               ? ROLE_ALARM
                                     : is_heavy(recent[1]) ? ROLE_STRONG
                                                           : ROLE_PLAIN);

    canvas_chip(canvas, take_left(&line, 3), look_of(&scene->runs->looks, color));
    take_left(&line, 1);
    canvas_fill(canvas, line, " ", (Style){style.ink, style.paper, style.attributes & REVERSE});
    canvas_print(canvas, take_right(&line, FLAG_WIDTH), RIGHT,
                 offends ? style : role_style(canvas, ROLE_WARNING), "%s",
                 offends               ? "✗"
                 : is_heavy(recent[1]) ? "▲"
                                       : "");
    for (size_t i = FIGURES; i-- > 0;) {
        Style changed = offends ? (Style){style.ink, style.paper, style.attributes | UNDERLINE}
                                : role_style(canvas, ROLE_CHANGED);
        canvas_print(canvas, take_right(&line, widths[i]), RIGHT,
                     now[i] != before[i] ? changed : style, "%d", now[i]);
    }
    canvas_print(canvas, line, LEFT, style, "%s",
                 instance_color_name(scene->runs->instance, color));
}

static void draw_bounds(Canvas *canvas, const Lane *lane, Rect line)
{
    SizePool pool = {0};
    Text text = {0};
    ratio_write_short(&text, history_lb1(lane->history, lane->moment.step, &pool));
    bool is_rounded = (unsigned char)*text_string(&text) > 0x7F;
    int width = canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_PLAIN), "LB₁ %s%s",
                             is_rounded ? "" : "= ", text_string(&text));
    take_left(&line, width + 1);
    canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_PLAIN), "LB₂ = d = %zu",
                 moment_d(&lane->moment));
    text_free(&text);
    size_pool_free(&pool);
}

static void draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    Style faint = role_style(canvas, ROLE_FAINT);
    size_t d = moment_d(&lane->moment), colors_in_all = scene->runs->instance->palette.count;
    Rect inside = canvas_box(canvas, area, "Colors", faint);
    canvas_print(canvas, (Rect){area.x + 9, area.y, area.width - 11, 1}, RIGHT,
                 role_style(canvas, ROLE_PLAIN), " d = %zu · ⌈d/2⌉ = %d ", d, half_of(d));
    draw_bounds(canvas, lane, take_bottom(&inside, 1));
    Rect heading = take_top(&inside, 1);
    if (instance_is_uncolored(scene->runs->instance)) {
        canvas_print(canvas, heading, LEFT, faint, "The items have no colors.");
        return;
    }
    int widths[FIGURES];
    measure_figures(canvas, scene, lane, heading.width, widths);
    take_right(&heading, FLAG_WIDTH);
    for (size_t i = FIGURES; i-- > 0;)
        canvas_print(canvas, take_right(&heading, widths[i]), RIGHT, faint, "%s", headings[i]);
    ColorId colors[NOTABLE_LIMIT];
    size_t count = lane_notable_colors(lane, (size_t)inside.height, colors);
    if (colors_in_all > (size_t)inside.height)
        canvas_print(canvas, heading, LEFT, faint, "%zu of %zu", count, colors_in_all);
    for (size_t i = 0; i < count; i++)
        draw_color(canvas, scene, lane, take_top(&inside, 1), colors[i], widths);
}

static int wanted_rows(const Scene *scene, int height)
{
    size_t least = scene->is_sending ? 3 : 1;
    return FRAME_ROWS +
           (int)CLAMP(scene->runs->instance->palette.count, least, (size_t)MAX(height / 4, 5));
}

const Panel colors_panel = {FRAME_ROWS + 1, wanted_rows, draw};
