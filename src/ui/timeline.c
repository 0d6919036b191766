/* The whole run from left to right. A cell may stand for many steps; if any of them violates
 * something, it shows. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

/* A cell holds the steps after that of the cell before it, up to this one. */
size_t timeline_step_at(size_t items, int width, int x)
{
    return (size_t)(((uint64_t)(x + 1) * items + (uint64_t)width - 1) / (uint64_t)width);
}

static void draw_bins(App *app, Rect bar, size_t after, size_t last)
{
    Session *session = &app->session;
    const History *history = session_lane(session)->history;
    if (after >= session->step) {
        canvas_fill(&app->canvas, take_bottom(&bar, 1),
                    app->canvas.glyphs == GLYPHS_ASCII ? "." : "·",
                    role_style(&app->canvas, ROLE_FAINT));
        return;
    }
    size_t most = MAX(history->bin_count, 1);
    int height = (int)((history_bins(history, MIN(last, session->step)) * 8 * (size_t)bar.height +
                        most - 1) /
                       most);
    for (int row = 0; row < bar.height; row++)
        canvas_bar(&app->canvas, bar.x, bar.y + bar.height - 1 - row, height - 8 * row,
                   role_style(&app->canvas, ROLE_AREA));
}

static bool is_broken_within(const Session *session, size_t after, size_t last)
{
    for (size_t i = 0; i < session->lane_count; i++) {
        const History *history = session->lanes[i].history;
        if (history_breaks_within(history, MIN(after, history->count), MIN(last, history->count)))
            return true;
    }
    return false;
}

static bool has_caption_within(const Instance *instance, size_t after, size_t last)
{
    for (size_t i = instance_cues_from(instance, after + 1);
         i < instance->cue_count && instance->cues[i].step <= last; i++)
        if (instance->cues[i].kind <= CUE_ASK)
            return true;
    return false;
}

/* A step that spans several cells has its mark in the last of them. */
static void draw_track(App *app, Rect cell, size_t after, size_t last, bool bears_mark,
                       Interval interval)
{
    const Session *session = &app->session;
    bool is_now = bears_mark && session->step > after && session->step <= last;
    const char *symbol = after < session->step ? "━" : "─";
    Role role = ROLE_FAINT;
    if (is_broken_within(session, after, last)) {
        symbol = bears_mark ? "✗" : symbol;
        role = is_now ? ROLE_ALARM : ROLE_BAD;
    } else if (is_now) {
        symbol = "●";
        role = ROLE_KEY;
    } else if (last > interval.start && after < interval.end) {
        symbol = "═";
        role = ROLE_KEY;
    } else if (bears_mark && has_caption_within(session->instance, after, last)) {
        symbol = "•";
    }
    canvas_fill(&app->canvas, cell, symbol, role_style(&app->canvas, role));
}

static void draw_state(App *app, Rect rect)
{
    double rate = playback_rate(app);
    if (!app->playback.playing)
        canvas_print(&app->canvas, rect, LEFT, role_style(&app->canvas, ROLE_FAINT), "paused");
    else if (rate < 1000)
        canvas_print(&app->canvas, rect, LEFT, role_style(&app->canvas, ROLE_KEY), "▶%g/s", rate);
    else
        canvas_print(&app->canvas, rect, LEFT, role_style(&app->canvas, ROLE_KEY), "▶%.0f%s/s",
                     rate < 1e6 ? rate / 1e3 : rate / 1e6, rate < 1e6 ? "k" : "M");
}

void draw_timeline(App *app, Rect area)
{
    size_t items = app->session.instance->count;
    Rect margin = take_left(&area, 8);
    if (app->mode == MODE_WATCH) {
        draw_state(app, take_bottom(&margin, 1));
        hotspot_add(app, (Hotspot){.rect = area, .kind = SPOT_TIMELINE});
    } else {
        take_bottom(&margin, 1);
    }
    canvas_print(&app->canvas, take_bottom(&margin, 1), LEFT, role_style(&app->canvas, ROLE_FAINT),
                 "bins");
    Interval interval = highlighted_interval(app);
    for (int x = 0; x < area.width && items > 0; x++) {
        size_t last = timeline_step_at(items, area.width, x),
               after = MIN(timeline_step_at(items, area.width, x - 1), last - 1);
        Rect column = {area.x + x, area.y, 1, area.height};
        draw_track(app, take_bottom(&column, 1), after, last,
                   x + 1 == area.width || timeline_step_at(items, area.width, x + 1) > last,
                   interval);
        draw_bins(app, column, after, last);
    }
}
