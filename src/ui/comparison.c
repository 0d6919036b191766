/* Two to four runs side by side, in lockstep. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

static void draw_counts(App *app, Lane *lane, Rect line)
{

    Canvas *canvas = &app->canvas;
    const ColorId *colors;
    size_t count = lane_notable_colors(lane, (size_t)MAX((line.width - 3) / 5, 1), &colors);
    bool with_cd = (int)count * 9 + 9 <= line.width;
    take_left(&line, canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_STRONG),
                                  with_cd ? "N/CD/α " : "N "));
    for (size_t i = 0; i < count && line.width >= 3; i++) {
        Standing standing = moment_standing(&lane->moment, colors[i]);
        Role role =
            moment_offends(&lane->moment, &lane->judgement, colors[i]) ? ROLE_BAD : ROLE_PLAIN;
        canvas_chip(canvas, take_left(&line, 1), look_of(&app->session.looks, colors[i]));
        take_left(&line, 1 + canvas_print(canvas, line, LEFT, role_style(canvas, role),
                                          with_cd ? " %d/%d/%d" : " %d", standing.n, standing.cd,
                                          standing.alpha));
    }
}

void draw_summary(App *app, Lane *lane, Rect area)
{
    Canvas *canvas = &app->canvas;
    if (area.height > INVARIANTS)
        draw_counts(app, lane, take_top(&area, 1));
    area.width = MIN(area.width, sidebar_width(canvas));
    for (Invariant i = 0; i < INVARIANTS; i++) {
        Inequality inequality = lane->judgement.invariants[i];
        Rect line = take_top(&area, 1);
        bool is_void = inequality.verdict == DOES_NOT_APPLY;
        if (is_void && line.width < 24)
            take_right(&line,
                       canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_FAINT), "n/a"));
        else
            take_right(&line, draw_verdict(canvas, line, inequality.verdict) + 1);
        canvas_print(canvas, take_left(&line, 10), LEFT, role_style(canvas, ROLE_STRONG), "%s",
                     invariant_name(i));
        if (!is_void && line.width >= 5)
            canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_PLAIN), "%d %s %d",
                         inequality.left, inequality.verdict == VIOLATED ? ">" : "≤",
                         inequality.right);
    }
}

static void draw_heading(App *app, const Lane *lane, Rect line)
{
    Canvas *canvas = &app->canvas;
    bool is_active = lane == session_lane(&app->session);
    Style style = role_style(canvas, is_active ? ROLE_KEY : ROLE_STRONG);
    size_t bins = lane->moment.bin_count;
    canvas_fill(canvas, line, is_active ? "━" : "─",
                role_style(canvas, is_active ? ROLE_ACCENT : ROLE_FAINT));
    take_right(&line, canvas_print(canvas, line, RIGHT, style, " %zu bin%s", bins, plural(bins)));
    canvas_print(canvas, line, LEFT, style, "%s ", lane->player.name);
}

static void draw_side(App *app, Lane *lane, Rect area)
{
    int colors_rows = MIN(colors_panel.wanted_rows(app, lane), 9),
        half = sidebar_width(&(Canvas){.glyphs = app->canvas.glyphs});
    draw_heading(app, lane, take_top(&area, 1));
    if (area.height >= 26 && area.width >= 2 * half) {
        Rect panels = take_bottom(&area, MAX(colors_rows, invariants_panel.least_rows));
        colors_panel.draw(app, lane, take_left(&panels, panels.width / 2));
        invariants_panel.draw(app, lane, panels);
    } else if (area.height >= 32 && area.width >= half) {
        invariants_panel.draw(app, lane, take_bottom(&area, invariants_panel.least_rows));
        colors_panel.draw(app, lane, take_bottom(&area, colors_rows));
    } else if (area.height >= 9) {
        draw_summary(app, lane, take_bottom(&area, area.height >= 12 ? 4 : 3));
    }
    draw_stage(app, lane, area);
}

void draw_comparison(App *app, Rect area)
{
    enum { GAP = 2 };
    int count = (int)app->session.lane_count;
    area = rect_inset(area, 1, 0);
    take_top(&area, area.height >= 28);
    draw_queue(app, take_top(&area, 1));
    take_top(&area, area.height >= 28);
    int width = (area.width + GAP) / count - GAP;
    for (int i = 0; i < count; i++) {
        draw_side(app, &app->session.lanes[i], take_left(&area, width));
        take_left(&area, GAP);
    }
}
