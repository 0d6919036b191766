/* The start screen: lessons, instances and games. The entry under the cursor is the one that the
 * session holds, so that a large screen can show it. */
#include "chromabin/base/memory.h"
#include "chromabin/theory/adversary.h"
#include "ui/draw.h"

typedef struct {
    const char *name, *title;
    Activity activity;
    size_t adversary;
} Game;

static const Game games[] = {
    {"pack it", "Pack twelve items yourself, then compare", ACTIVITY_PLAY, 0},
    {"adversary", "Pack against the adversary: can you stay below 5 bins?", ACTIVITY_PLAY, 3},
    {"attack", "Send items to First Fit, and push it past the bound", ACTIVITY_SEND, 0},
};

static size_t bundled_count(void)
{
    size_t count = 0;
    while (bundled_files[count].name)
        count++;
    return count;
}

static size_t row_count(void)
{
    return bundled_count() + COUNT_OF(games);
}

void start_launch(App *app, const Bundled *bundled)
{
    Error error;
    Launch launch = {.activity = ACTIVITY_WATCH, .instance = bundled_read(bundled, &error)};
    if (!app_check(app, launch.instance != NULL, &error))
        return;
    app->start_cursor = (size_t)(bundled - bundled_files);
    if (app_check(app, lineup_of_instance(&launch.lineup, launch.instance, 0, &error), &error))
        app_check(app, app_launch(app, &launch, &error), &error);
    else
        instance_free(launch.instance);
}

Instance *game_instance(Activity activity, size_t adversary, Error *error)
{
    if (activity == ACTIVITY_SEND)
        return instance_new("your-items");
    if (adversary > 0)
        return adversary_play(&the_person, adversary, DEFAULT_SEED, error);
    return bundled_read(bundled_named("warm-up"), error);
}

static void launch_game(App *app, const Game *game)
{
    Error error;
    Launch launch = {
        .activity = game->activity,
        .instance = game_instance(game->activity, game->adversary, &error),
        .lineup = {{game->activity == ACTIVITY_SEND ? player_of(&first_fit) : the_person}, 1},
        .adversary = game->adversary,
    };
    app_check(app, launch.instance && app_launch(app, &launch, &error), &error);
}

void start_choose(App *app)
{
    if (app->start_cursor < bundled_count())
        start_launch(app, &bundled_files[app->start_cursor]);
    else
        launch_game(app, &games[app->start_cursor - bundled_count()]);
}

void start_select(App *app, size_t row)
{
    start_launch(app, row < bundled_count() ? &bundled_files[row] : bundled_named("warm-up"));
    session_seek(&app->session, SIZE_MAX);
    app->start_cursor = row;
    app->mode = MODE_START;
    app->overlay = OVERLAY_NONE;
    app->selected = NO_BIN;
}

static void return_to_start(App *app)
{
    start_select(app, app->start_cursor);
}

void start_open(App *app)
{
    leave_work(app, return_to_start);
}

void start_up(App *app)
{
    start_select(app, (app->start_cursor + row_count() - 1) % row_count());
}

void start_down(App *app)
{
    start_select(app, (app->start_cursor + 1) % row_count());
}

static const char *section_of(size_t row)
{
    return row >= bundled_count()         ? "Games"
           : bundled_files[row].is_lesson ? "Lessons"
                                          : "Instances";
}

static bool starts_section(size_t row)
{
    return row == 0 || section_of(row) != section_of(row - 1);
}

static void draw_row(App *app, Rect line, size_t row)
{
    Canvas *canvas = &app->canvas;
    bool is_current = row == app->start_cursor;
    Error error;
    Instance *instance = row < bundled_count() ? bundled_read(&bundled_files[row], &error) : NULL;
    const Game *game = &games[MAX(row, bundled_count()) - bundled_count()];
    Style style = role_style(canvas, is_current ? ROLE_CURSOR : ROLE_PLAIN);
    hotspot_add(app, (Hotspot){.rect = line, .kind = SPOT_ROW, .value = row});
    canvas_fill(canvas, line, " ", style);
    canvas_print(canvas, take_left(&line, 19), LEFT,
                 is_current ? style : role_style(canvas, ROLE_KEY), "%s %s", is_current ? "▸" : " ",
                 instance ? instance->name : game->name);
    canvas_print(canvas, line, LEFT, style, "%s", instance ? instance->title : game->title);
    instance_free(instance);
}

static void draw_list(App *app, Rect area)
{
    int heading = area.height >= (int)row_count() + 6 ? 2 : 1, cursor_line = 0, lines = 0;
    for (size_t row = 0; row < row_count(); row++) {
        lines += 1 + (starts_section(row) ? heading : 0);
        cursor_line = row == app->start_cursor ? lines : cursor_line;
    }
    int skipped = CLAMP(cursor_line + 3 - area.height, 0, lines - area.height),
        y = area.y - skipped;
    for (size_t row = 0; row < row_count(); row++, y++) {
        y += starts_section(row) ? heading : 0;
        if (starts_section(row) && rect_contains(area, area.x, y - 1))
            canvas_print(&app->canvas, (Rect){area.x, y - 1, area.width, 1}, LEFT,
                         role_style(&app->canvas, ROLE_STRONG), "%s", section_of(row));
        if (rect_contains(area, area.x, y))
            draw_row(app, (Rect){area.x, y, area.width, 1}, row);
    }
    if (y > area.y + area.height)
        canvas_print(&app->canvas, (Rect){area.x, area.y + area.height, area.width, 1}, RIGHT,
                     role_style(&app->canvas, ROLE_FAINT), "↓ more");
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

void draw_start(App *app, Rect area)
{
    bool is_large = area.width >= 120 && area.height >= 36;
    area = rect_inset(area, is_large ? 3 : 1, 0);
    take_top(&area, area.height >= 20);
    draw_banner(&app->canvas, take_top(&area, is_large ? 3 : 1));
    take_top(&area, 1);
    take_bottom(&area, 1);
    draw_list(app, is_large ? take_left(&area, 82) : area);
    if (!is_large)
        return;
    size_t hotspots = app->hotspot_count;
    Lane *lane = session_lane(&app->session);
    take_left(&area, 2);
    Rect preview = canvas_box(&app->canvas, area, app->session.instance->name,
                              role_style(&app->canvas, ROLE_FAINT));
    canvas_print(&app->canvas, take_bottom(&preview, 1), CENTER,
                 role_style(&app->canvas, ROLE_FAINT), "%s: %zu items in %zu bins",
                 lane->player.name, lane->moment.step, lane->moment.bin_count);
    draw_stage(app, lane, preview);
    app->hotspot_count = hotspots;
}
