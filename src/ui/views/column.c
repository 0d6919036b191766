#include "ui/views/column.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain_move.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/items.h"

#include <stdlib.h>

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

/* One cell less than the pitch, so that the words of neighbors do not run together. */
static Rect line_over(const Stage *stage, int x, int y)
{
    int width = stage->pitch > 3 ? stage->pitch - 1 : 1;
    return (Rect){x + (stage->width - width + 1) / 2, y, width, 1};
}

/* Over the bin: that it got the latest item, or why it did not. */
static Marks draw_outcome(const Column *column, int y)
{
    const Stage *stage = column->stage;
    const Record *latest = lane_latest(stage->lane);
    if (latest->bin == column->bin) {
        Rect line = {column->x, y, stage->width, 1};
        return stage->flight < 1 ? 0 : draw_mark(column->canvas, line, MARK_LATEST);
    }
    Item item = instance_item(stage->lane->history->instance, stage->moment->step - 1);
    Fit fit = moment_fit(stage->moment, item, column->bin);
    if (fit == FITS || !stage->shows_misfits ||
        !move_considered(&stage->lane->player, latest, column->bin))
        return 0;
    return draw_mark(column->canvas, line_over(stage, column->x, y),
                     fit == NO_ROOM ? MARK_NO_ROOM : MARK_SAME_COLOR);
}

/* Over the bin: what would come of dropping the held item there. */
static Marks draw_prospect(Canvas *canvas, const Stage *stage, size_t position, int y)
{
    BinId bin = lane_bin_at(stage->lane, position);
    Prospect prospect =
        stage->is_hinting ? outlook_prospect(&stage->outlook, stage->moment, bin) : PROSPECT_NONE;
    if (prospect == PROSPECT_NONE)
        return 0;
    Mark mark = prospect == PROSPECT_SAFE ? MARK_SAFE : MARK_LOSING;
    if (prospect == PROSPECT_ILLEGAL) {
        Item item = instance_item(stage->lane->history->instance, stage->moment->step);
        mark = moment_fit(stage->moment, item, bin) == NO_ROOM ? MARK_NO_ROOM : MARK_SAME_COLOR;
    }
    return draw_mark(canvas, line_over(stage, stage_x(stage, position), y), mark);
}

Marks draw_column(Canvas *canvas, const Stage *stage, size_t position)
{
    BinId bin = lane_bin_at(stage->lane, position);
    Column column = {
        canvas, stage, bin, stage_x(stage, position),
        stage->to_scale
            ? strata_to_scale(stage->moment, bin, stage->rows, stage->has_eighths)
            : strata_stacked(stage->moment, bin, stage->rows, stage->cell, stage->plinth)};
    const Band *top = &column.strata.bands[column.strata.count - 1];
    int rows = stage->to_scale ? stage->rows : (top->high + 7) / 8;
    /* A new bin rises from the floor while its first item is on the way. */
    bool is_opening =
        column.strata.count == 1 && is_flying(stage, top->item) && drop_progress(stage) < 0;
    draw_walls(canvas, stage, column.x,
               is_opening ? (int)(stage->flight / TRAVEL_SHARE * (rows + 1)) : rows,
               role_style(canvas, is_opening ? ROLE_KEY : bin_role(stage, bin)));
    Marks marks =
        draw_items(&column) | draw_prospect(canvas, stage, position, stage->floor - 1 - rows);
    if (stage->shows_marks)
        marks |= draw_outcome(&column, stage->floor - 1 - rows);
    free(column.strata.bands);
    return marks;
}

Marks draw_ghost_column(Canvas *canvas, const Stage *stage, size_t position)
{
    Style style = role_style(canvas, bin_role(stage, (BinId)position));
    int x = stage_x(stage, position);
    draw_walls(canvas, stage, x, 0, style);
    canvas_print(canvas, (Rect){x - 1, stage->floor - 1, stage->width + 2, 1}, CENTER, style,
                 stage->pitch > 3 ? "new" : "+");
    return draw_prospect(canvas, stage, position, stage->floor - 2);
}

/* It keeps clear of the tape above and of the bins below, where its own color may be. */
static void draw_traveler(Canvas *canvas, const Stage *stage, Rect chip)
{
    Look look = item_look(stage, (ItemId)stage->moment->step - 1);
    if (stage->has_eighths)
        canvas_fill(canvas, chip, "■", (Style){look.shade, SHADE_DEFAULT, 0});
    else
        canvas_set(canvas, chip.x + chip.width / 2, chip.y, (Rune)look.letter,
                   role_style(canvas, ROLE_STRONG));
}

void draw_airborne(Canvas *canvas, const Stage *stage, int from)
{
    const Record *latest = lane_latest(stage->lane);
    if (latest && stage->flight < 1 && drop_progress(stage) < 0) {
        size_t position = CLAMP(lane_position_of(stage->lane, latest->bin), stage->first,
                                stage->first + stage->shown - 1);
        double part = stage->flight / TRAVEL_SHARE, eased = part * part * (3 - 2 * part);
        from = CLAMP(from, stage->area.x, stage->area.x + stage->area.width - stage->width);
        int x = from + (int)(eased * (stage_x(stage, position) - from) + 0.5);
        draw_traveler(canvas, stage, (Rect){x, stage->area.y, stage->width, 1});
    }
    size_t aimed = lane_position_of(stage->lane, stage->marked);
    if (!stage->is_holding || aimed < stage->first || aimed >= stage->first + stage->shown)
        return;
    Rect chip = {stage_x(stage, aimed), stage->floor - stage->rows - 2, stage->width, 1};
    canvas_chip(canvas, chip,
                look_of(stage->looks, stage->lane->history->instance->colors[stage->moment->step]));
    if (canvas_is_blank(canvas, chip.x + (chip.width - 1) / 2, chip.y + 1))
        canvas_symbol(canvas, chip.x + (chip.width - 1) / 2, chip.y + 1, "▼",
                      role_style(canvas, ROLE_KEY));
}
