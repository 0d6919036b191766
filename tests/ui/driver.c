#include "ui/driver.h"

#include "chromabin/base/text.h"
#include "session/fixture.h"
#include "ui/modes/dispatch.h"

#include "ui/views/frame.h"

#include <stdlib.h>

Desk *drive(const Launch *launch)
{
    Error error;
    Desk *desk = front_open(launch, 0.02, NULL, &error);
    assert_ok(desk, error);
    desk->canvas.glyphs = GLYPHS_FULL;
    desk->canvas.colors = 256;
    drive_resize(desk, 80, 24);
    drive_frame(desk);
    return desk;
}

Desk *drive_input(const char *input, const char *players, size_t step)
{
    Instance *instance =
        bundled_named(input) ? instance_of_bundled(input) : instance_of_text(input);
    Launch launch;
    Error error;
    if (players)
        launch = launch_with(instance, players, step);
    else
        assert_ok(launch_of_instance(&launch, instance, &error), error);
    launch.step = step;
    return drive(&launch);
}

void drive_resize(Desk *desk, int width, int height)
{
    canvas_reset(&desk->canvas, width, height);
}

void drive_key(Desk *desk, Key key)
{
    front_handle(desk, (Event){.kind = EVENT_KEY, .key = key});
}

void drive_keys(Desk *desk, const char *keys)
{
    while (*keys)
        drive_key(desk, utf8_next(&keys));
}

void drive_paste(Desk *desk, const char *text)
{
    front_handle(desk, (Event){.kind = EVENT_PASTE, .text = text});
}

void drive_frame(Desk *desk)
{
    desk->now += 1;
    drive_resize(desk, desk->canvas.width, desk->canvas.height);
    front_draw(desk);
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

char *drive_text(Desk *desk)
{
    drive_frame(desk);
    return canvas_text(&desk->canvas);
}

bool drive_find(Desk *desk, const char *text, Rect *place)
{
    char *frame = drive_text(desk);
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

static Rect expect(Desk *desk, const char *text, bool wanted)
{
    Rect place;
    if (drive_find(desk, text, &place) == wanted)
        return place;
    char *frame = drive_text(desk);
    fputs(frame, stderr);
    free(frame);
    ck_abort_msg("the frame above %s \"%s\"", wanted ? "lacks" : "has", text);
}

Rect drive_expect(Desk *desk, const char *text)
{
    return expect(desk, text, true);
}

void drive_expect_no(Desk *desk, const char *text)
{
    expect(desk, text, false);
}

void drive_picture(Desk *desk, Frame *frame)
{
    frame->scene = scene_of(&desk->session, &desk->viewpoint, desk->now);
    frame->layout = layout_of(&desk->canvas, &frame->scene);
    drive_resize(desk, desk->canvas.width, desk->canvas.height);
    draw_frame(&desk->canvas, &frame->scene, &frame->layout);
}

Layout drive_layout(Desk *desk)
{
    drive_frame(desk);
    Scene scene = front_compose(desk);
    Layout layout = layout_of(&desk->canvas, &scene);
    scene_free(&scene);
    return layout;
}

int drive_count(const Desk *desk, Rect rect, Rune rune)
{
    int count = 0;
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            count += cell_at(desk, x, y)->rune == rune;
    return count;
}
