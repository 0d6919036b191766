#include "ui/views/column.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain_move.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/items.h"
#include "ui/views/tape.h"

#include <stdio.h>

static void draw_walls(Canvas *canvas, const Stage *stage, int x, int rows, Style style)
{
    bool is_fine = canvas->glyphs == GLYPHS_FULL;
    bool is_lit = style.attributes & BOLD;
    if (stage->pitch > 2) {
        canvas_fill(canvas, (Rect){x - 1, stage->floor - rows, 1, rows},
                    !is_fine ? "│"
                    : is_lit ? "▐"
                             : "▕",
                    style);
        canvas_fill(canvas, (Rect){x + stage->width, stage->floor - rows, 1, rows},
                    !is_fine ? "│"
                    : is_lit ? "▌"
                             : "▏",
                    style);
    }
    canvas_fill(canvas, (Rect){x, stage->floor, stage->width, 1}, is_fine ? "▔" : "─", style);
    if (!is_fine && stage->pitch > 2) {
        canvas_symbol(canvas, x - 1, stage->floor, "└", style);
        canvas_symbol(canvas, x + stage->width, stage->floor, "┘", style);
    }
}

static void draw_count(Canvas *canvas, const Stage *stage, int x, int y, size_t count)
{
    Rect rect = {x - (stage->pitch > 2), y, stage->pitch > 2 ? stage->width + 2 : 2, 1};
    size_t shortened = count;
    const char *unit = "";
    if (count > 999 && rect.width < 8) {
        shortened = count > 999999 ? count / 1000000 : count / 1000;
        unit = count > 999999 ? "M" : "k";
    }
    bool fits = snprintf(NULL, 0, "+%zu%s", shortened, unit) <= rect.width;
    canvas_print(canvas, rect, CENTER, role_style(canvas, ROLE_PLAIN), fits ? "+%zu%s" : "+",
                 shortened, unit);
}

/* Over the bin: that it got the latest item, or why it did not. Returns whether there is a mark. */
static bool draw_mark(const Column *column, int y)
{
    Canvas *canvas = column->canvas;
    const Stage *stage = column->stage;
    const Record *latest = lane_latest(stage->lane);
    Rect rect = {column->x - (stage->pitch > 2), y, stage->width + 2 * (stage->pitch > 2), 1};
    if (!stage->shows_marks)
        return false;
    if (latest->bin == column->bin)
        return stage->flight < 1 ||
               canvas_print(canvas, rect, CENTER, role_style(canvas, ROLE_KEY), "▼") > 0;
    Fit fit = moment_fit(stage->moment,
                         instance_item(stage->lane->history->instance, stage->moment->step - 1),
                         column->bin);
    if (fit == FITS || !move_considered(&stage->lane->player, latest, column->bin))
        return false;
    static const char *const marks[][3] = {{"c", "✗c", "✗ color"}, {"s", "✗s", "✗ size"}};
    canvas_print(canvas, rect, CENTER, role_style(canvas, ROLE_WARNING), "%s",
                 marks[fit == NO_ROOM][rect.width >= 9 ? 2 : rect.width >= 4]);
    return true;
}

void draw_column(Canvas *canvas, const Stage *stage, size_t position)
{
    Column column = {.canvas = canvas,
                     .stage = stage,
                     .bin = lane_bin_at(stage->lane, position),
                     .x = stage_x(stage, position)};
    ItemId top = stage->moment->top_of_bin[column.bin];
    const Record *record = moment_bin(stage->moment, column.bin);
    size_t places = (size_t)MAX(stage->rows / stage->cell, 2);
    column.folded = !stage->to_scale && record->height > places ? record->height - places + 1 : 0;

    int rows = stage->to_scale ? stage->rows : (item_top(&column, top) + 7) / 8;
    /* A new bin rises from the floor while its first item is on the way. */
    bool is_opening = record->below == NO_ITEM && is_flying(stage, top) && drop_progress(stage) < 0;
    draw_walls(canvas, stage, column.x,
               is_opening ? (int)(stage->flight / TRAVEL_SHARE * (rows + 1)) : rows,
               role_style(canvas, is_opening ? ROLE_KEY : bin_role(stage, column.bin)));
    size_t hidden = draw_items(&column);
    if (column.folded > 0)
        draw_count(canvas, stage, column.x, stage->floor - 1, hidden);
    bool is_marked = draw_mark(&column, stage->floor - 1 - rows);
    if (stage->to_scale && hidden > 0) {
        int above_level = stage->floor - 1 - (item_top(&column, top) + 7) / 8;
        if (above_level > stage->floor - 1 - rows || !is_marked)
            draw_count(canvas, stage, column.x, above_level, hidden);
    }
}

void draw_ghost_column(Canvas *canvas, const Stage *stage, size_t position)
{
    Style style = role_style(canvas, bin_role(stage, (BinId)position));
    int x = stage_x(stage, position);
    draw_walls(canvas, stage, x, 0, style);
    canvas_print(canvas, (Rect){x - 1, stage->floor - 1, stage->width + 2, 1}, CENTER, style,
                 stage->pitch > 3 ? "new" : "+");
}

void draw_airborne(Canvas *canvas, const Stage *stage)
{
    const Instance *instance = stage->lane->history->instance;
    const Record *latest = lane_latest(stage->lane);
    Rect chip = {0, stage->area.y, stage->width, 1};
    if (latest && stage->flight < 1 && drop_progress(stage) < 0) {
        size_t position = CLAMP(lane_position_of(stage->lane, latest->bin), stage->first,
                                stage->first + stage->shown - 1);
        double part = stage->flight / TRAVEL_SHARE, eased = part * part * (3 - 2 * part);
        int from = stage->area.x + MIN(QUEUE_HEAD, stage->area.width - stage->width);
        chip.x = from + (int)(eased * (stage_x(stage, position) - from) + 0.5);
        canvas_chip(canvas, chip, item_look(stage, (ItemId)stage->moment->step - 1));
    }
    size_t aimed = lane_position_of(stage->lane, stage->marked);
    if (stage->is_holding && aimed >= stage->first && aimed < stage->first + stage->shown) {
        chip.x = stage_x(stage, aimed);
        canvas_chip(canvas, chip, look_of(stage->looks, instance->colors[stage->moment->step]));
        if (canvas_is_blank(canvas, chip.x + (chip.width - 1) / 2, chip.y + 1))
            canvas_symbol(canvas, chip.x + (chip.width - 1) / 2, chip.y + 1, "▼",
                          role_style(canvas, ROLE_KEY));
    }
}
