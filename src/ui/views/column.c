#include "ui/views/column.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain_move.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/items.h"
#include "ui/views/labels.h"
#include "ui/views/legend.h"
#include "ui/views/overview.h"

#include <stdlib.h>

void draw_walls(Canvas *canvas, const Stage *stage, int x, int rows, Role role)
{
    static const char *const walls[][2] = {{"│", "│"}, {"▕", "▏"}, {"▐", "▌"}};
    Style style = role_style(canvas, role);
    const char *const *pair = walls[canvas->glyphs != GLYPHS_FULL ? 0 : role == ROLE_FAINT ? 1 : 2];
    for (int side = 0; side < 2 && stage->pitch > 2; side++)
        canvas_fill(canvas, (Rect){side ? x + stage->width : x - 1, stage->floor - rows, 1, rows},
                    pair[side], style);
}

static void draw_bottom(Canvas *canvas, const Stage *stage, int x, Role role)
{
    bool is_fine = canvas->glyphs == GLYPHS_FULL;
    Style style = role_style(canvas, role);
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
static Marks draw_outcome(Canvas *canvas, const Stage *stage, BinId bin, int x, int y)
{
    const Record *latest = lane_latest(stage->lane);
    if (latest->bin == bin)
        return stage->motion.item != NO_ITEM
                   ? 0
                   : draw_mark(canvas, (Rect){x, y, stage->width, 1}, MARK_LATEST);
    Item item = instance_item(stage->picture->instance, stage->moment->step - 1);
    Fit fit = moment_fit(stage->moment, item, bin);
    if (fit == FITS || !picture_shows(stage->picture, PART_REASONS) ||
        !move_considered(&stage->lane->player, latest, bin))
        return 0;
    return draw_mark(canvas, line_over(stage, x, y),
                     fit == NO_ROOM ? MARK_NO_ROOM : MARK_SAME_COLOR);
}

Marks draw_prospect(Canvas *canvas, const Stage *stage, BinId bin, int x, int y)
{
    Prospect prospect =
        stage->is_hinting ? outlook_prospect(&stage->outlook, stage->moment, bin) : PROSPECT_NONE;
    if (prospect == PROSPECT_NONE)
        return 0;
    Mark mark = prospect == PROSPECT_SAFE ? MARK_SAFE : MARK_LOSING;
    if (prospect == PROSPECT_ILLEGAL) {
        Item item = instance_item(stage->picture->instance, stage->moment->step);
        mark = moment_fit(stage->moment, item, bin) == NO_ROOM ? MARK_NO_ROOM : MARK_SAME_COLOR;
    }
    return draw_mark(canvas, line_over(stage, x, y), mark);
}

/* On its way back to the tape, an item is still in its bin. */
static ColumnView view_of(Canvas *canvas, const Stage *stage, BinId bin, int x)
{
    const History *history = stage->lane->history;
    ItemId moving = stage->motion.item,
           top = moving != NO_ITEM && history->records[moving].bin == bin
                     ? moving
                     : stage->moment->top_of_bin[bin];
    if (!stage->to_scale)
        return column_view_stacked(canvas, stage, x, stack_of_bin(history, top));
    Ruler ruler = {8 * stage->rows, 8, stage->has_eighths ? 3 : 8, true};
    return (ColumnView){canvas, stage, x,
                        column_to_scale(history, stage->picture->looks, top, ruler)};
}

static Marks draw_column(Canvas *canvas, const Stage *stage, BinId bin, int x)
{
    ColumnView view = view_of(canvas, stage, bin, x);
    int rows = stage->to_scale ? stage->rows : column_view_rows(&view), y = stage->floor - 1 - rows;
    /* A new bin rises from the floor while its first item is on the way. */
    bool is_opening = view.column.bands[0].item == stage->motion.item && drop_progress(stage) < 0;
    Role role = is_opening ? ROLE_KEY : bin_role(stage, bin);
    draw_walls(canvas, stage, x,
               is_opening ? (int)(landing_progress(stage) / TRAVEL_SHARE * (rows + 1)) : rows,
               role);
    draw_bottom(canvas, stage, x, role);
    Marks marks = draw_items(&view) | draw_prospect(canvas, stage, bin, x, y);
    for (int i = 0; stage->plinth > 0 && i < stage->width; i++)
        canvas_lower_half(canvas, x + i, stage->floor - 1, "▄", role_style(canvas, role).ink);
    if (stage->shows_marks)
        marks |= draw_outcome(canvas, stage, bin, x, y);
    free(view.column.bands);
    return marks;
}

Marks draw_new_bin(Canvas *canvas, const Stage *stage, int x)
{
    BinId bin = (BinId)stage->moment->bin_count;
    draw_bottom(canvas, stage, x, bin_role(stage, bin));
    canvas_print(canvas, (Rect){x - 1, stage->floor - 1, stage->width + 2, 1}, CENTER,
                 role_style(canvas, bin_role(stage, bin)),
                 stage->pitch > 3 || stage->kind == STAGE_SHELVES ? "new" : "+");
    return draw_prospect(canvas, stage, bin, x, stage->floor - 2);
}

void draw_held_item(Canvas *canvas, const Stage *stage, int x)
{
    Rect chip = {x, stage->floor - stage->rows - 2, stage->width, 1};
    canvas_chip(
        canvas, chip,
        look_of(stage->picture->looks, stage->picture->instance->colors[stage->moment->step]));
    if (canvas_is_blank(canvas, chip.x + (chip.width - 1) / 2, chip.y + 1))
        canvas_symbol(canvas, chip.x + (chip.width - 1) / 2, chip.y + 1, "▼",
                      role_style(canvas, ROLE_KEY));
}

/* It keeps clear of the tape above and of the bins below, where its own color may be. */
void draw_traveler(Canvas *canvas, const Stage *stage, int tape_x, int x)
{
    if (stage->motion.item == NO_ITEM || drop_progress(stage) >= 0)
        return;
    int from = CLAMP(tape_x, stage->area.x, stage->area.x + stage->area.width - stage->width);
    Rect chip = {from + (int)(eased(landing_progress(stage) / TRAVEL_SHARE) * (x - from) + 0.5),
                 stage->floor - stage->rows - 1, stage->width, 1};
    Look look = item_look(stage, stage->motion.item);
    if (stage->has_eighths)
        canvas_fill(canvas, chip, "■", (Style){look.shade, SHADE_DEFAULT, 0});
    else
        canvas_set(canvas, chip.x + chip.width / 2, chip.y, (Rune)look.letter,
                   role_style(canvas, ROLE_STRONG));
}

Marks draw_columns(Canvas *canvas, const Stage *stage, int tape_x)
{
    Marks marks = draw_labels(canvas, stage);
    size_t end = stage->first + stage->shown;
    for (size_t position = stage->first; position < end; position++) {
        BinId bin = lane_bin_at(stage->lane, position);
        int x = stage_x(stage, position);
        marks |= bin < stage->moment->bin_count ? draw_column(canvas, stage, bin, x)
                                                : draw_new_bin(canvas, stage, x);
        if (bin == stage->marked && stage->is_holding)
            draw_held_item(canvas, stage, x);
    }
    if (stage->grid.area.height > 0)
        draw_map(canvas, stage);
    if (stage->motion.item != NO_ITEM && stage->shown > 0) {
        size_t position =
            lane_position_of(stage->lane, stage->lane->history->records[stage->motion.item].bin);
        draw_traveler(canvas, stage, tape_x,
                      stage_x(stage, CLAMP(position, stage->first, end - 1)));
    }
    return marks;
}
