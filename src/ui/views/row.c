/* This file draws a row of whole bins, with the marks over them and the numbers, levels, shares,
 * brackets and shelves under them. A bin's level is how full it is. Its share is what its items add
 * to the discrepancy of the highlighted interval. A bracket joins the bins of a group, such as a
 * pseudo bin. A pseudo bin is a bin of unlimited capacity, whose items are divided among real bins.
 * A shelf holds the bins of one kind, and a place on it is room for one bin. While an item moves,
 * `before` and `after` are the rows on either side of the move, and `reached` is the row that the
 * move started from. */
#include "chromabin/base/memory.h"
#include "chromabin/players/explain.h"
#include "ui/terminal/typeset.h"
#include "ui/views/animation.h"
#include "ui/views/bin.h"
#include "ui/views/marks.h"

#include <limits.h>
#include <stdlib.h>

static void draw_level(const Animation *animation, BinId bin, Rect line)
{
    enum { WIDTH_FOR_PERCENT = 3 };
    Size room = cursor_bin(&animation->reached->run->cursor, bin)->room,
         capacity = animation->bin_layout->picture->instance->capacity;
    size_t percent = 100 - (size_t)size_scale_up(room, capacity, 100);
    Style style = role_style(animation->canvas, ROLE_FAINT);
    if (line.width < WIDTH_FOR_PERCENT)
        canvas_bar(animation->canvas, line.x, line.y,
                   ROW_EIGHTHS - (int)size_scale_down(room, capacity, ROW_EIGHTHS),
                   role_style(animation->canvas, ROLE_AREA));
    else if (percent == 0 && !size_equal(room, capacity))
        canvas_print(animation->canvas, line, CENTER, style, "<1%%");
    else
        canvas_print(animation->canvas, line, CENTER, style, "%zu%s", percent,
                     percent < 100 || line.width > WIDTH_FOR_PERCENT ? "%" : "");
}

static void draw_share(Animation *animation, BinId bin, Rect line)
{
    const Picture *picture = animation->bin_layout->picture;
    if (picture->interval.end == picture->interval.start || animation->bin_layout->pitch < 3 ||
        !animation_is_at_rest(animation))
        return;
    int32_t share = picture_share(picture, bin);
    line.width = MAX(line.width, 2);
    const char *sign = "";
    if (share != 0)
        sign = share > 0 ? "+" : "−";
    canvas_print(animation->canvas, line, CENTER,
                 role_style(animation->canvas, mark_look(MARK_SHARE).role), "%s%d", sign,
                 abs(share));
    animation->marks |= marks_of(MARK_SHARE);
}

/* Draws a bracket under the visible bins from `start` to end − 1. */
static void draw_bracket(Animation *animation, size_t start, size_t end, int y)
{
    Canvas *canvas = animation->canvas;
    const BinLayout *bin_layout = animation->bin_layout;
    const BinRow *row = animation->reached;
    Group group = bin_layout->view->group(row->picture, row->run, row->bins[start]);
    Style style = role_style(canvas, group.role);
    int overhang =
        bin_layout->pitch >= bin_layout->width + 2 && (end == start + 1 || bin_layout->pitch < 5);
    int left = row->xs[start] - overhang;
    Rect rect = {left, y, row->xs[end - 1] + bin_layout->width + overhang - left, 1};
    if (group.id == NO_BIN)
        return;
    canvas_fill(canvas, rect, "─", style);
    canvas_symbol(canvas, rect.x, y, "╰", style);
    canvas_symbol(canvas, rect.x + rect.width - 1, y, rect.width > 1 ? "╯" : "│", style);
    size_t name = 0;
    while (name + 1 < GROUP_NAMES && canvas_width_of(canvas, group.names[name]) + 2 > rect.width)
        name++;
    int spare = rect.width - 2 - canvas_width_of(canvas, group.names[name]);
    /* The basic colors cannot be read on every background. */
    if (canvas->colors <= BASIC_COLOR_COUNT)
        style = role_style(canvas, ROLE_PLAIN);
    if (spare >= 0 && *group.names[name])
        canvas_print(canvas, rect, CENTER, style, spare >= 2 ? " %s " : "%s", group.names[name]);
    if (name + 1 == GROUP_NAMES)
        animation->marks |= marks_of(group.mark);
    else
        animation->spelled_out |= marks_of(group.mark);
}

void draw_row_notes(Animation *animation)
{
    const BinLayout *bin_layout = animation->bin_layout;
    const BinRow *row = animation->reached;
    int y = bin_layout_notes(bin_layout) + bin_layout->shows_numbers;
    for (size_t i = 0; i < row->count; i++) {
        if (bin_layout->shows_levels)
            draw_level(animation, row->bins[i], row_line_at(bin_layout, row->xs[i], y));
        if (bin_layout->shows_shares)
            draw_share(animation, row->bins[i],
                       row_line_at(bin_layout, row->xs[i], y + bin_layout->shows_levels));
    }
    for (size_t shelf = 0; bin_layout->shows_groups && shelf < row->shelf_list.count; shelf++)
        for (size_t start = row->starts[shelf], end; start < row->starts[shelf + 1]; start = end) {
            end = group_end(row->picture, row->run, row->bins, start, row->starts[shelf + 1]);
            draw_bracket(animation, start, end,
                         y + bin_layout->shows_levels + bin_layout->shows_shares);
        }
}

/* A bin with no place has its mark where the shelf line would be. The dots of an older lesson stand
 * on the line under a bin, and over the line in an empty place. */
static void draw_places(Animation *animation, size_t index)
{
    const BinLayout *bin_layout = animation->bin_layout;
    const Shelf *shelf = &animation->reached->shelf_list.shelves[index];
    for (size_t place = 0; animation->is_still && place < MAX(shelf->bins, (size_t)shelf->places);
         place++) {
        PlaceMark place_mark = shelf_place_mark(shelf, place);
        Rect line = {bin_layout_x(bin_layout, index, place),
                     bin_layout->floor - (place >= shelf->bins), bin_layout->width, 1};
        animation->marks |= draw_place_mark(animation->canvas, place_mark, line);
    }
}

void draw_row_shelf(Animation *animation, size_t index)
{
    enum { LABEL_GAP = 2 };
    const BinLayout *bin_layout = animation->bin_layout;
    const Shelf *shelf = &animation->reached->shelf_list.shelves[index];
    ShelfCells cells = shelf_cells(&animation->before->shelf_list.shelves[index], 0, INT_MAX,
                                   bin_layout->pitch),
               after = shelf_cells(&animation->after->shelf_list.shelves[index], 0, INT_MAX,
                                   bin_layout->pitch);
    if (shelf->is_unseen && animation->after->shelf_list.shelves[index].is_unseen)
        return;
    bool is_losing = cells.kept < cells.places;
    cells.gray = between(cells.gray, after.gray, animation->bins_progress);
    cells.places = between(cells.places, after.places, animation->bins_progress);
    if (shelf->kind == SHELF_OF_RESERVES)
        cells.kept = between(cells.kept, after.kept, animation->bins_progress);
    else if (!is_losing)
        cells.kept = cells.places;
    int left = bin_layout_x(bin_layout, index, 0),
        right = bin_layout->area.x + bin_layout->area.width;
    animation->marks |=
        draw_shelf_line(animation->canvas, shelf, (Rect){left, bin_layout->floor, right - left, 1},
                        cells, bin_layout->pitch - bin_layout->width);
    draw_places(animation, index);
    if (index + 1 < bin_layout->shelf_count)
        right = bin_layout->lefts[index + 1] - CLAMP(bin_layout->pitch - 1, 1, LABEL_GAP);
    int y = bin_layout_notes(bin_layout) + bin_layout->shows_numbers + bin_layout->shows_shares +
            bin_layout->shows_groups;
    left = MIN(left, right - canvas_width_of(animation->canvas, shelf->widest_label));
    left = MAX(left, bin_layout->lefts[index]);
    draw_shelf_label(animation->canvas, shelf,
                     (Rect){left, y, right - left, bin_layout->label_rows});
}

/* Returns the symbol for a line that runs that many eighths above the bottom of its cell. */
static const char *level_symbol(int eighths)
{
    enum { LOWEST_IN_MIDDLE = 2, HIGHEST_IN_MIDDLE = 5 };
    if (eighths < LOWEST_IN_MIDDLE)
        return "_";
    return eighths > HIGHEST_IN_MIDDLE ? "¯" : "╌";
}

void draw_row_scale(Animation *animation)
{
    Canvas *canvas = animation->canvas;
    const BinLayout *bin_layout = animation->bin_layout;
    const Instance *instance = bin_layout->picture->instance;
    const ShelfList *shelf_list = &animation->reached->shelf_list;
    Style faint = role_style(canvas, ROLE_FAINT), green = role_style(canvas, ROLE_GREEN_PLACE);
    int height = (int)(shelf_list->level * (ROW_EIGHTHS * bin_layout->rows - 2 * bin_layout->lid));
    int y = bin_layout->floor - 1 - height / ROW_EIGHTHS;
    Rect gutter = {bin_layout->lefts[0] - bin_layout->gutter,
                   bin_layout->floor - bin_layout->rows - 1, bin_layout->gutter - 1, 1};
    const Shelf *last = &shelf_list->shelves[shelf_list->count - 1];
    int right = bin_layout->lefts[shelf_list->count - 1] +
                (int)MAX((double)last->bins, last->places) * bin_layout->pitch;
    for (int x = bin_layout->lefts[0]; shelf_list->level > 0 && x < right; x++)
        if (canvas_is_blank(canvas, x, y))
            canvas_symbol(canvas, x, y, level_symbol(height % ROW_EIGHTHS), green);
    if (shelf_list->level > 0 && bin_layout->gutter == 0)
        animation->marks |= marks_of(MARK_LEVEL);
    if (bin_layout->lid > 0)
        canvas_print(canvas, gutter, RIGHT, faint, "top");
    Text capacity = {0};
    if (!size_equal(instance->capacity, instance->unit))
        instance_write_size(&capacity, instance, instance->capacity);
    gutter.y++;
    canvas_print(canvas, gutter, RIGHT, faint, "full");
    gutter.y++;
    if (gutter.y < y)
        canvas_print(canvas, gutter, RIGHT, faint, "%s", text_string(&capacity));
    gutter.y = y;
    canvas_print(canvas, gutter, RIGHT, canvas->colors > BASIC_COLOR_COUNT ? green : faint, "%s",
                 shelf_list->level_name);
    text_free(&capacity);
}

/* The rest of the file draws the bins themselves, their numbers and the moving item. */

static Role wall_role(const BinLayout *bin_layout, BinId bin)
{
    if (bin == bin_layout->marked)
        return ROLE_KEY;
    bool is_pointed_at = bin < bin_layout->cursor->bin_count &&
                         picture_points_at_bin(bin_layout->picture, bin_layout->run, bin);
    return is_pointed_at ? ROLE_KEY : ROLE_FAINT;
}

/* Returns the mark that says why the item does not fit the bin, or MARKS, which means no mark. */
static Mark misfit_mark(const HistoryCursor *cursor, size_t item, BinId bin)
{
    Fit fit = cursor_fit(cursor, instance_item(cursor->history->instance, item), bin);
    if (fit == FITS)
        return MARKS;
    return fit == NO_ROOM ? MARK_NO_ROOM : MARK_SAME_COLOR;
}

/* Returns the first mark that applies to the bin, or MARKS. In order, the marks tell what would
 * come of putting the held item there, that the bin breaks the main invariant, why the last item
 * went elsewhere, and that the bin is open. */
static Mark mark_above(const Animation *animation, BinId bin)
{
    const BinLayout *bin_layout = animation->bin_layout;
    const HistoryCursor *cursor = bin_layout->cursor;
    const Run *reached = animation->reached->run;
    const Record *latest = run_latest(bin_layout->run);
    Safety safety = bin_layout->is_hinting ? safety_of_move(&bin_layout->next_position, cursor, bin)
                                           : SAFETY_NONE;
    if (safety == SAFETY_ILLEGAL)
        return misfit_mark(cursor, cursor->step, bin);
    if (safety != SAFETY_NONE)
        return safety == SAFETY_SAFE ? MARK_SAFE : MARK_LOSING;
    if (bin >= reached->cursor.bin_count)
        return MARKS;
    Mark mark = view_bin_mark(bin_layout->view, bin_layout->picture, reached, bin);
    if (mark == MARK_VIOLATION)
        return mark;
    bool was_passed_over = bin_layout->shows_marks && animation_is_at_rest(animation) && latest &&
                           latest->bin != bin &&
                           move_considered(&bin_layout->run->player, latest, bin);
    if (was_passed_over && bin_layout->shows_misfits)
        return misfit_mark(cursor, cursor->step - 1, bin);
    return mark;
}

/* The mark keeps out of the way of an item that is falling into the bin. */
static void draw_note_above(Animation *animation, BinId bin, Rect line)
{
    Mark mark = mark_above(animation, bin);
    if (mark == MARK_VIOLATION)
        line = rect_inset(line, (line.width - animation->bin_layout->width) / 2, 0);
    if (mark != MARKS && line.y >= animation->bin_layout->area.y &&
        (bin != animation->target || animation->falling_item.item == NO_ITEM))
        animation->marks |= draw_mark(animation->canvas, line, mark);
}

static void draw_held_item(const Animation *animation, int x)
{
    const BinLayout *bin_layout = animation->bin_layout;
    Rect chip = {x, bin_layout_headroom_y(bin_layout) - 1, bin_layout->width, 1};
    canvas_chip(animation->canvas, chip,
                look_of(bin_layout->picture->looks,
                        bin_layout->picture->instance->colors[bin_layout->cursor->step]));
    if (canvas_is_blank(animation->canvas, x + (chip.width - 1) / 2, chip.y + 1))
        canvas_symbol(animation->canvas, x + (chip.width - 1) / 2, chip.y + 1, "▼",
                      role_style(animation->canvas, ROLE_KEY));
}

/* An item that moves sideways keeps clear of the tape above and of the bins below, where its own
 * color may be. */
static void draw_item_in_headroom(const Animation *animation, int tape_x, int x)
{
    const BinLayout *bin_layout = animation->bin_layout;
    int from = CLAMP(tape_x, bin_layout->area.x,
                     bin_layout->area.x + bin_layout->area.width - bin_layout->width);

    Rect chip = {between(from, x, animation->sideways_progress), bin_layout_headroom_y(bin_layout),
                 bin_layout->width, 1};
    Look look = item_look(bin_layout, animation->falling_item.item);
    if (chip.y < bin_layout->area.y)
        return;
    if (bin_layout->has_eighths)
        canvas_fill(animation->canvas, chip, "■", (Style){look.shade, SHADE_DEFAULT, 0});
    else
        canvas_set(animation->canvas, chip.x + chip.width / 2, chip.y, (Rune)look.letter,
                   role_style(animation->canvas, ROLE_STRONG));
}

/* Bins that move far are drawn in a second pass, so that they pass in front of the others.
 * `moves_far` tells which pass this is, and a bin of the other pass is skipped. */
static void draw_animated_bin(Animation *animation, size_t index, bool moves_far)
{
    const BinLayout *bin_layout = animation->bin_layout;
    BinId bin = animation->after->bins[index];
    int x = animation_x(animation, index), height;
    FallingItem falling_item =
        bin == animation->target ? animation->falling_item : (FallingItem){.item = NO_ITEM};
    ItemId top;
    if (falling_item.item != NO_ITEM)
        /* Until the item lands, the top is the previous item in its bin. */
        top = bin_layout->run->history->records[falling_item.item].below;
    else
        top = animation->after->run->cursor.top_of_bin[bin];
    int distance = abs(bin_row_x(animation->before, bin, x) - animation->after->xs[index]);
    bool is_far = distance > 2 * bin_layout->pitch;
    if (is_far != moves_far)
        return;
    if (moves_far)
        canvas_fill(animation->canvas,
                    (Rect){x - 1, bin_layout_headroom_y(bin_layout) + 1, bin_layout->width + 2,
                           bin_layout->rows + bin_layout->lid},
                    " ", role_style(animation->canvas, ROLE_PLAIN));
    animation->marks |= draw_bin(animation->canvas, bin_layout, top, x, wall_role(bin_layout, bin),
                                 falling_item, &height);
    if (bin < bin_layout->cursor->bin_count)
        draw_note_above(animation, bin, row_line_at(bin_layout, x, bin_layout->floor - 1 - height));
    if (bin == bin_layout->marked && bin_layout->is_holding)
        draw_held_item(animation, x);
}

/* Returns whether a number in the rectangle would cover anything, or touch another number. */
static bool is_number_blocked(const Canvas *canvas, Rect rect)
{
    int end = rect.x + rect.width;
    for (int x = MAX(rect.x - 1, 0); x <= end && x < canvas->width; x++) {
        if (canvas_is_blank(canvas, x, rect.y))
            continue;
        bool is_inside = x >= rect.x && x < end;
        if (is_inside || canvas->cells[rect.y * canvas->width + x].rune <= '9')
            return true;
    }
    return false;
}

/* The latest item's bin has its number in brackets, as the item is on the tape. A number is left
 * out where it would touch another number, so the bin in focus must be numbered first. */
static void draw_number(Animation *animation, BinId bin, int x)
{
    const BinLayout *bin_layout = animation->bin_layout;
    Canvas *canvas = animation->canvas;
    const Record *latest = run_latest(bin_layout->run);
    int width = snprintf(NULL, 0, "%u", bin + 1);
    bool is_latest = latest && latest->bin == bin && bin_layout->shows_marks;
    bool brackets_fit = width + 2 < bin_layout->pitch + (width == 1) || !bin_layout->shows_numbers;
    bool has_brackets = is_latest && brackets_fit;
    width += 2 * has_brackets;
    x += (bin_layout->width - width + (width > bin_layout->width ? 0 : 1)) / 2;
    x = CLAMP(x, bin_layout->area.x, bin_layout->area.x + bin_layout->area.width - width);
    int y = bin_layout->shows_numbers ? bin_layout_notes(bin_layout)
                                      : bin_layout_headroom_y(bin_layout);
    Rect rect = {x, y, width, 1};
    if (rect.y < bin_layout->area.y || is_number_blocked(canvas, rect))
        return;
    Role role = is_latest ? ROLE_KEY : ROLE_PLAIN;
    if (wall_role(bin_layout, bin) == ROLE_KEY)
        role = ROLE_CURSOR;
    if (has_brackets)
        animation->marks |= marks_of(MARK_LAST);
    canvas_print(canvas, rect, LEFT, role_style(canvas, role), has_brackets ? "[%u]" : "%u",
                 bin + 1);
    if (bin == bin_layout->marked)
        canvas_set_cursor(canvas, rect.x, rect.y, false);
}

/* The bin in focus gets its number first, and gets it even if the row has no line for numbers. */
static void draw_numbers(Animation *animation)
{
    const BinLayout *bin_layout = animation->bin_layout;
    const BinRow *row = animation->after;
    for (size_t i = 0; i < row->count; i++)
        if (row->bins[i] == bin_layout->focus)
            draw_number(animation, row->bins[i], animation_x(animation, i));
    if (!bin_layout->shows_numbers)
        return;
    for (size_t i = 0; i < row->count; i++)
        if (row->bins[i] != bin_layout->focus)
            draw_number(animation, row->bins[i], animation_x(animation, i));
}

static void draw_new_bin(Animation *animation, int x)
{
    const BinLayout *bin_layout = animation->bin_layout;
    BinId bin = (BinId)bin_layout->cursor->bin_count;
    canvas_print(animation->canvas, (Rect){x - 1, bin_layout->floor - 1, bin_layout->width + 2, 1},
                 CENTER, role_style(animation->canvas, wall_role(bin_layout, bin)), "%s",
                 bin_layout->new_bin_label);
    draw_note_above(animation, bin, row_line_at(bin_layout, x, bin_layout->floor - 2));
    draw_number(animation, bin, x);
    if (bin == bin_layout->marked)
        draw_held_item(animation, x);
}

static void draw_animation(Animation *animation, int tape_x)
{
    const BinLayout *bin_layout = animation->bin_layout;
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < animation->after->count; i++)
            draw_animated_bin(animation, i, pass > 0);
    if (bin_layout->new_bin_x >= 0)
        draw_new_bin(animation, bin_layout->new_bin_x);
    if (animation->is_still)
        draw_row_notes(animation);
    draw_numbers(animation);
    for (size_t i = 0; i < bin_layout->shelf_count; i++)
        draw_row_shelf(animation, i);
    if (bin_layout->view->to_scale)
        draw_row_scale(animation);
    if (animation->falling_item.item != NO_ITEM && animation->falling_item.fallen < 0) {
        int x = bin_row_x(animation->after, animation->target, bin_layout->lefts[0]);
        draw_item_in_headroom(animation, tape_x,
                              between(bin_row_x(animation->before, animation->target, x), x,
                                      animation->bins_progress));
    }
}

Marks draw_row(Canvas *canvas, const BinLayout *bin_layout, int tape_x)
{
    Animation animation;
    animation_open(&animation, canvas, bin_layout, tape_x);
    draw_animation(&animation, tape_x);
    animation_close(&animation);
    return animation.marks & ~animation.spelled_out;
}
