/* N_c, CD_c and α_c of each color, before the item and after it, and its gauge. */
#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panel.h"

#include <stdio.h>

enum { FIGURES = 3, LEAST_NAME = 12, LONGEST_NAME = 20, SHORT_STATE = 6, LONG_STATE = 15 };

static const struct {
    Part part;
    const char *heading;
} figures[FIGURES] = {{PART_N, "N_c"}, {PART_CD, "CD_c"}, {PART_ALPHA, "α_c"}};

/* The widths of the columns. They go by the whole run, so they stand still. */
typedef struct {
    int name, figures[FIGURES], gauge, state;
    bool shows_change;
    bool is_split; /* a color's figures have a second row to themselves */
    bool is_tall;  /* or its gauge is two rows high */
    int rows;      /* of a color */
} Table;

static int name_width(const Canvas *canvas, const Instance *instance)
{
    int width = 5;
    for (ColorId color = 1; color <= MIN(instance->palette.count, NOTABLE_LIMIT); color++)
        width = MAX(width, canvas_width_of(canvas, instance_color_name(instance, color)));
    return MIN(width + 2, LONGEST_NAME);
}

/* Returns their sum. */
static int measure_figures(const Canvas *canvas, const Scene *scene, Table *table)
{
    size_t most = 0;
    for (const Lane *lane = scene->runs->lanes; lane < scene->runs->lanes + scene->runs->count;
         lane++)
        most = MAX(most, lane->most_tops);
    int digits = snprintf(NULL, 0, "%zu", most), sum = 0;
    for (int i = 0; i < FIGURES; sum += table->figures[i++]) {
        int one = digits + (figures[i].part == PART_ALPHA);
        int heading = table->shows_change ? canvas_width_of(canvas, figures[i].heading) : 2;
        table->figures[i] =
            scene_shows(scene, figures[i].part)
                ? 1 + MAX(table->shows_change ? 2 * one + canvas_width_of(canvas, "→") : one,
                          heading)
                : 0;
    }
    return sum;
}

/* Beyond the least gauge, for a cell to each place while there are few. */
static int extra_places(const Scene *scene)
{
    size_t most = 0;
    for (const Lane *lane = scene->runs->lanes; lane < scene->runs->lanes + scene->runs->count;
         lane++)
        most = MAX(most,
                   MAX(lane->most_tops, bound_of(history_d(lane->history, lane->history->count))));
    return (int)CLAMP(most, 6, 12) - (LEAST_GAUGE_WIDTH - 3);
}

/* What gives way, in turn: the words, the single row, and the figures before the item. */
static Table table_of(const Canvas *canvas, const Scene *scene, int width)
{
    int name = name_width(canvas, scene->runs->instance);
    int gauge = scene_shows(scene, PART_GAUGES) ? LEAST_GAUGE_WIDTH + 1 : 0;
    Table table = {.shows_change = true, .rows = 1};
    int numbers = measure_figures(canvas, scene, &table);
    if (width < 30 || numbers > width) {
        table.shows_change = false;
        numbers = measure_figures(canvas, scene, &table);
    }
    int least = width < 30 ? 1 : MIN(name, LEAST_NAME);
    table.is_split = least + numbers + gauge > width;
    table.is_tall = !table.is_split && gauge > 0 && canvas_has_eighths(canvas) &&
                    canvas->height >= 40 && width >= 50 &&
                    !instance_is_sized(scene->runs->instance) &&
                    scene->runs->instance->palette.count <= 5;
    table.rows = 1 + (table.is_split || table.is_tall);
    int room = width - (!table.is_split ? numbers : 0) - gauge;
    table.name = CLAMP(name, least, MAX(room - (width < 30 ? room : 2), least));
    room -= table.name;
    table.state = gauge == 0 || !scene_shows(scene, PART_ALPHA) ? 0
                  : room >= LONG_STATE + 12                     ? LONG_STATE
                  : room >= SHORT_STATE + extra_places(scene)   ? SHORT_STATE
                                                                : 0;
    table.gauge = gauge == 0 ? 0 : gauge + room - table.state;
    return table;
}

static void draw_name(Canvas *canvas, const Scene *scene, Rect cell, ColorId color)
{
    Look look = look_of(&scene->runs->looks, color);
    canvas_chip(canvas, take_left(&cell, 1), look);
    canvas_print(canvas, cell, LEFT,
                 role_style(canvas, scene_points_at(scene, color, PARTS) ||
                                            scene_points_at(scene, color, PART_GAUGES)
                                        ? ROLE_CURSOR
                                        : ROLE_PLAIN),
                 " %s", instance_color_name(scene->runs->instance, color));
}

static void draw_figures(Canvas *canvas, const Scene *scene, const Table *table, Rect *line,
                         const Standing recent[2])
{
    int32_t before[] = {recent[0].n, recent[0].cd, recent[0].alpha},
            now[] = {recent[1].n, recent[1].cd, recent[1].alpha};
    for (int i = 0; i < FIGURES; i++) {
        Rect cell = take_left(line, table->figures[i]);
        bool has_changed = before[i] != now[i];
        Role role = scene_points_at(scene, recent[1].color, figures[i].part) ? ROLE_CURSOR
                    : has_changed                                            ? ROLE_KEY
                                                                             : ROLE_PLAIN;
        take_right(&cell,
                   canvas_print(canvas, cell, RIGHT, role_style(canvas, role), "%d", now[i]));
        if (has_changed && table->shows_change)
            canvas_print(canvas, cell, RIGHT, role_style(canvas, ROLE_PLAIN), "%d→", before[i]);
    }
}

static void draw_state(Canvas *canvas, Rect cell, Standing standing)
{
    int32_t slack = slack_of(standing);
    bool is_long = cell.width >= LONG_STATE;
    Style style = role_style(canvas, slack < 0                          ? ROLE_BAD
                                     : slack == 0 || is_heavy(standing) ? ROLE_WARNING
                                                                        : ROLE_FAINT);
    if (slack < 0)
        canvas_print(canvas, cell, RIGHT, style, is_long ? "%d too many" : "over", -slack);
    else if (slack == 0)
        canvas_print(canvas, cell, RIGHT, style,
                     is_long && is_heavy(standing) ? "heavy, tight" : "tight");
    else if (is_long)
        canvas_print(canvas, cell, RIGHT, style, "%sslack %d", is_heavy(standing) ? "heavy, " : "",
                     slack);
    else if (is_heavy(standing))
        canvas_print(canvas, cell, RIGHT, style, "heavy");
}

static bool has_gauges(const Table *table, const Lane *lane)
{
    return table->gauge > 0 && history_applies(lane->history, lane->moment.step);
}

static void draw_color(Canvas *canvas, const Scene *scene, const Lane *lane, const Table *table,
                       Rect area, ColorId color)
{
    Standing recent[2];
    moment_standings(&lane->moment, color, recent, 2);
    take_top(&area, table->is_tall);
    Rect line = take_top(&area, 1);
    draw_name(canvas, scene, take_left(&line, table->name), color);
    draw_figures(canvas, scene, table, !table->is_split ? &line : &area, recent);
    if (!has_gauges(table, lane))
        return;
    draw_state(canvas, take_right(&line, table->state), recent[1]);
    take_left(&line, 1);
    draw_gauge(canvas, (Rect){line.x, line.y - table->is_tall, line.width, 1 + table->is_tall},
               color_gauge(scene->runs, recent[1]));
}

static void draw_headings(Canvas *canvas, const Table *table, const Lane *lane, Rect line,
                          const char *corner)
{
    static const char *const short_headings[] = {"N", "CD", "α"};
    Style faint = role_style(canvas, ROLE_FAINT);
    if (!table->is_split && canvas_width_of(canvas, corner) <= table->name)
        canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_PLAIN), "%s", corner);
    take_left(&line, !table->is_split ? table->name : 0);
    for (int i = 0; i < FIGURES; i++) {
        Rect cell = take_left(&line, table->figures[i]);
        const char *heading = canvas_width_of(canvas, figures[i].heading) < cell.width
                                  ? figures[i].heading
                                  : short_headings[i];
        canvas_print(canvas, cell, RIGHT, faint, "%s",
                     canvas_width_of(canvas, heading) < cell.width ? heading : "a");
    }
    const char *const keys[] = {"  tops, allowed ⌈d/2⌉ + CD_c", "  ⌈d/2⌉ + CD_c", " tops", ""},
                      *const *key = keys;
    while (canvas_width_of(canvas, *key) > line.width)
        key++;
    if (!table->is_split && has_gauges(table, lane))
        canvas_print(canvas, line, LEFT, faint, "%s", *key);
}

static void write_bounds(Text *note, const Scene *scene, const Lane *lane, bool is_wide)
{
    size_t d = moment_d(&lane->moment);
    if (scene_shows(scene, PART_LB1) && instance_is_sized(scene->runs->instance)) {
        SizePool pool = {0};
        text_add(note, "LB₁ ");
        ratio_write_short(note, history_lb1(lane->history, lane->moment.step, &pool));
        size_pool_free(&pool);
    }
    if (!scene_shows(scene, PART_D) || instance_is_uncolored(scene->runs->instance))
        return;
    bool has_room = note->length == 0 || is_wide;
    text_add(note, note->length > 0 ? " · LB₂ = " : "");
    markup_add(note, scene_points_at(scene, NO_COLOR, PART_D) ? "⟦▸ d = %zu⟧" : "d = %zu", d);
    if ((scene_shows(scene, PART_ALPHA) || scene_shows(scene, PART_GAUGES)) && has_room)
        text_add(note, " · ⌈d/2⌉ = %d", half_of(d));
}

static int color_count(const Scene *scene)
{
    return (int)CLAMP(scene->runs->instance->palette.count, scene->is_open_ended ? 3U : 1U,
                      NOTABLE_LIMIT);
}

/* Without the heading. */
static int least_rows(const Scene *scene, const Table *table)
{
    return 1 + MIN(color_count(scene), table->is_split ? 2 : 3) * table->rows;
}

static void draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    const Instance *instance = scene->runs->instance;
    Table table = table_of(canvas, scene, area.width);
    Text note = {0};
    if (instance_is_uncolored(instance) || area.height > least_rows(scene, &table)) {
        write_bounds(&note, scene, lane, area.width >= 50);
        panel_heading(canvas, &area, instance_is_uncolored(instance) ? "No colors" : "Colors",
                      text_string(&note));
        text_clear(&note);
    } else if (scene_shows(scene, PART_D)) {
        text_add(&note, "d = %zu", moment_d(&lane->moment));
    }
    Rect headings = take_top(&area, 1);
    ColorId colors[NOTABLE_LIMIT];
    size_t places = (size_t)(area.height / table.rows),
           count = lane_notable_colors(lane, places, colors);
    if (note.length == 0 && instance->palette.count > places)
        text_add(&note, "%zu of %zu", count, instance->palette.count);
    if (!instance_is_uncolored(instance))
        draw_headings(canvas, &table, lane, headings, text_string(&note));
    for (size_t i = 0; i < count; i++)
        draw_color(canvas, scene, lane, &table, take_top(&area, table.rows), colors[i]);
    text_free(&note);
}

static Rows rows(const Canvas *canvas, const Scene *scene, int width)
{
    if (instance_is_uncolored(scene->runs->instance))
        return (Rows){1, 1};
    Table table = table_of(canvas, scene, width);
    return (Rows){least_rows(scene, &table),
                  2 + MIN(color_count(scene), MAX(canvas->height / 4, 6) / table.rows) *
                          table.rows};
}

const Panel colors_panel = {PART_COLORS, "N_c, CD_c and α_c, and each color's gauge", rows, draw};
