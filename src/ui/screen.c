/* The layout of a frame. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

enum { LEAST_WIDTH = 40, LEAST_HEIGHT = 16, LEAST_STAGE_WIDTH = 28, LEAST_BODY_ROWS = 9 };

static void draw_too_small(Canvas *canvas)
{
    Text text = {0};
    text_add(&text, "too small\nneeds %dx%d\nq quits", LEAST_WIDTH, LEAST_HEIGHT);
    canvas_wrap(canvas, canvas_area(canvas), 0, role_style(canvas, ROLE_PLAIN), text_string(&text));
    text_free(&text);
}

static void draw_single(App *app, Rect area)
{
    Lane *lane = session_lane(&app->session);
    int width = sidebar_width(&app->canvas);
    if (area.width >= width + LEAST_STAGE_WIDTH && area.height >= 13)
        draw_sidebar(app, lane, take_right(&area, width));
    else
        draw_summary(app, lane, rect_inset(take_bottom(&area, area.height >= 12 ? 4 : 3), 1, 0));
    area = rect_inset(area, 1, 0);
    take_top(&area, area.height >= 28);
    draw_queue(app, take_top(&area, 1));
    draw_stage(app, lane, area);
}

static void draw_packing(App *app, Rect area)
{
    bool is_roomy = area.height >= 34;
    draw_title_bar(app, take_top(&area, 1));
    take_bottom(&area, is_roomy);
    draw_timeline(app, rect_inset(take_bottom(&area, is_roomy            ? 3
                                                     : area.height >= 20 ? 2
                                                                         : 1),
                                  1, 0));

    Story story = story_compose(app);
    int rows = story_height(app, &story, area.width - 2,
                            MIN(area.height - LEAST_BODY_ROWS, area.height / 2));
    draw_story(app, &story, rect_inset(take_bottom(&area, rows), 1, 0));
    story_free(&story);
    take_bottom(&area, is_roomy);
    if (app->overlay == OVERLAY_LB2 || app->overlay == OVERLAY_CD)
        draw_tape(app, rect_inset(take_bottom(&area, 1), 1, 0), highlighted_interval(app));

    if (app->session.lane_count > 1 && !app->inspecting)
        draw_comparison(app, area);
    else
        draw_single(app, area);
}

void draw_screen(App *app)
{
    Rect area = canvas_area(&app->canvas);
    app->hotspot_count = 0;
    if (area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT) {
        draw_too_small(&app->canvas);
        return;
    }
    Rect footer = rect_inset(take_bottom(&area, 1), 1, 0);
    if (app->mode == MODE_START)
        draw_start(app, area);
    else
        draw_packing(app, area);
    if (app->dialog.kind != DIALOG_NONE) {
        app->hotspot_count = 0;
        draw_dialog(app, area);
    }
    draw_footer(app, footer);
}

void draw_wait(Canvas *canvas, const char *task, size_t done, size_t total)
{
    int width = MIN(canvas->width, 50);
    Rect inside =
        canvas_box(canvas, (Rect){(canvas->width - width) / 2, canvas->height / 2 - 2, width, 4},
                   task, role_style(canvas, ROLE_ACCENT));
    Rect bar = take_top(&inside, 1);
    canvas_fill(canvas, bar, "░", role_style(canvas, ROLE_FAINT));
    bar.width = (int)((size_t)bar.width * MIN(done, total) / MAX(total, 1));
    canvas_fill(canvas, bar, "█", role_style(canvas, ROLE_ACCENT));
    canvas_print(canvas, inside, CENTER, role_style(canvas, ROLE_PLAIN), "⟦Esc⟧ stops");
}
