#include "chromabin/base/memory.h"
#include "ui/draw.h"

static void add_score(Text *text, App *app, bool with_ratio)
{
    Session *session = &app->session;
    size_t bins = session_lane(session)->moment.bin_count, lower, upper;
    session_opt_range(session, &lower, &upper);
    text_add(text, "bins ⟦%zu⟧ · ", bins);
    optimum_write_range(text, lower, upper);
    if (bins == 0 || !with_ratio)
        return;
    double least = (double)bins / (double)upper, most = (double)bins / (double)lower;
    text_add(text, " · ratio ⟦%s%.2f", lower < upper && most - least < 0.01 ? "≈" : "", least);
    if (most - least >= 0.01)
        text_add(text, "–%.2f", most);
    text_add(text, "⟧");
}

static void add_position(Text *text, const App *app)
{
    const Session *session = &app->session;
    text_add(text, "item ⟦%zu⟧", session->step);
    /* The adversary has no end in mind. */
    if (app->mode != MODE_SEND && (app->mode != MODE_PLAY || app->adversary == 0))
        text_add(text, "/%zu", session->instance->count);
}

void draw_title_bar(App *app, Rect area)
{
    enum { GAP = 3, LEAST_NAME = 6 };
    Canvas *canvas = &app->canvas;
    Session *session = &app->session;
    Style style = role_style(canvas, ROLE_TITLE);
    canvas_fill(canvas, area, " ", style);
    area = rect_inset(area, 1, 0);

    Text player = {0}, position = {0}, score = {0};
    text_add(&player, "%s · ⟦%.14s⟧", session->revision != session->saved_revision ? "*" : "",
             session_lane(session)->player.name);
    add_position(&position, app);
    add_score(&score, app, true);
    int player_width = canvas_width_of(canvas, text_string(&player)),
        position_width = canvas_width_of(canvas, text_string(&position));
    int left_width = LEAST_NAME + player_width + 2 + position_width + 2;
    if (left_width + canvas_width_of(canvas, text_string(&score)) > area.width) {
        text_clear(&score);
        add_score(&score, app, false);
    }
    if (left_width + canvas_width_of(canvas, text_string(&score)) <= area.width)
        take_right(&area, canvas_print(canvas, area, RIGHT, style, "%s", text_string(&score)));

    int spare = area.width - player_width - position_width -
                canvas_width_of(canvas, session->instance->name);
    int gap = CLAMP(spare / 2, 2, 2 * GAP);
    take_right(&area, gap);
    canvas_print(canvas, take_right(&area, position_width), LEFT, style, "%s",
                 text_string(&position));
    take_right(&area, 2);
    Rect name = {area.x, area.y, area.width - player_width, 1};
    take_left(&area, canvas_print(canvas, name, LEFT, style, "⟦%s⟧", session->instance->name));
    take_left(&area, canvas_print(canvas, area, LEFT, style, "%s", text_string(&player)) + GAP);
    if (area.width > 30)
        canvas_print(canvas, area, LEFT, style, "%s", session->instance->title);
    text_free(&player);
    text_free(&position);
    text_free(&score);
}
