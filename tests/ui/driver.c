#include "ui/driver.h"

#include "chromabin/base/text.h"
#include "session/fixture.h"
#include "ui/modes/dispatch.h"

#include "ui/views/frame.h"

#include <stdlib.h>

App *drive(const LaunchOptions *launch)
{
    Error error;
    App *app = app_open(launch, 0.02, NULL, &error);
    assert_ok(app, error);
    app->canvas.glyphs = GLYPHS_FULL;
    app->canvas.colors = 256;
    drive_resize(app, 80, 24);
    drive_frame(app);
    return app;
}

App *drive_input(const char *input, const char *players, size_t step)
{
    Instance *instance =
        bundled_named(input) ? instance_of_bundled(input) : instance_of_text(input);
    LaunchOptions launch;
    Error error;
    if (players)
        launch = launch_with(instance, players, step);
    else
        assert_ok(launch_of_instance(&launch, instance, &error), error);
    launch.step = step;
    return drive(&launch);
}

void drive_resize(App *app, int width, int height)
{
    canvas_reset(&app->canvas, width, height);
}

void drive_key(App *app, Key key)
{
    dispatch_event(app, (Event){.kind = EVENT_KEY, .key = key});
}

void drive_keys(App *app, const char *keys)
{
    while (*keys)
        drive_key(app, utf8_next(&keys));
}

void drive_paste(App *app, const char *text)
{
    dispatch_event(app, (Event){.kind = EVENT_PASTE, .text = text});
}

void drive_frame(App *app)
{
    app->now += 1;
    drive_resize(app, app->canvas.width, app->canvas.height);
    app_draw(app);
}

char *canvas_text(const Canvas *canvas)
{
    Text text = {0};
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            const Cell *cell = &canvas->cells[y * canvas->width + x];
            if (cell->rune != 0)
                utf8_add(&text, cell->rune);
            for (size_t i = 0; i < MARK_LIMIT && cell->marks[i]; i++)
                utf8_add(&text, cell->marks[i]);
        }
        text_add(&text, "\n");
    }
    return text.chars;
}

char *drive_text(App *app)
{
    drive_frame(app);
    return canvas_text(&app->canvas);
}

bool drive_find(App *app, const char *text, Rect *place)
{
    char *frame = drive_text(app);
    const char *found = strstr(frame, text);
    *place = (Rect){0, 0, (int)utf8_width(text), 1};
    for (const char *at = frame; found && at < found;) {
        Rune rune = utf8_next(&at);
        place->x = rune == '\n' ? 0 : place->x + rune_width(rune);
        place->y += rune == '\n';
    }
    free(frame);
    return found != NULL;
}

static Rect expect(App *app, const char *text, bool wanted)
{
    Rect place;
    if (drive_find(app, text, &place) == wanted)
        return place;
    char *frame = drive_text(app);
    fputs(frame, stderr);
    free(frame);
    ck_abort_msg("the frame above %s \"%s\"", wanted ? "lacks" : "has", text);
}

Rect drive_expect(App *app, const char *text)
{
    return expect(app, text, true);
}

void drive_expect_no(App *app, const char *text)
{
    expect(app, text, false);
}

void drive_picture(App *app, Frame *frame)
{
    frame->scene = scene_of(&app->session, &app->view_state, app->now);
    frame->layout = layout_of(&app->canvas, &frame->scene);
    drive_resize(app, app->canvas.width, app->canvas.height);
    draw_frame(&app->canvas, &frame->scene, &frame->layout);
}

Layout drive_layout(App *app)
{
    drive_frame(app);
    Scene scene = app_compose_scene(app);
    Layout layout = layout_of(&app->canvas, &scene);
    scene_free(&scene);
    return layout;
}

int drive_count(const App *app, Rect rect, Rune rune)
{
    int count = 0;
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            count += cell_at(app, x, y)->rune == rune;
    return count;
}
