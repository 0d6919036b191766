/* This file works out one frame of a step's animation: where each bin of a row stands, and how far
 * the moving item has come. It also finds the bin at a column of the screen. The item comes from
 * the tape, which is the line of items above the bins. A shelf is a group of bins, and the pitch is
 * the distance from one bin to the next. */
#include "ui/views/animation.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* An item spends at most this fraction of its flight moving sideways. */
#define SIDEWAYS_FRACTION 0.45
/* A motion has two phases, and the first phase takes this fraction of the time. */
#define FIRST_PHASE_FRACTION 0.45
/* An item that travels fewer cells than this from the tape spends less time moving sideways. */
enum { LONG_WAY = 40 };

static BinRow row_of(const BinLayout *bin_layout, const Picture *picture, const Run *run)
{
    const View *view = bin_layout->view;
    size_t most = MIN(run->cursor.bin_count, bin_layout->most_in_sight);
    BinRow row = {picture, run, view->shelve(picture, run, SHELF_LIMIT, NO_COLOR),
                  .bins = NEW(BinId, most), .xs = NEW(int, most)};
    for (size_t i = 0; i < row.shelf_list.count; i++) {
        const Shelf *shelf = &row.shelf_list.shelves[i];
        const BinId *bins = view->bins(run, shelf);
        int right = bin_layout->area.x + bin_layout->area.width;
        for (size_t place = bin_layout->first; place < shelf->bins && row.count < most; place++) {
            int x = bin_layout_x(bin_layout, i, place);
            if (x + bin_layout->width > right)
                break;
            row.bins[row.count] = bins[place];
            row.xs[row.count++] = x;
        }
        row.starts[i + 1] = row.count;
    }
    return row;
}

static void row_free(BinRow *row)
{
    free(row->bins);
    free(row->xs);
}

int bin_row_x(const BinRow *row, BinId bin, int otherwise)
{
    for (size_t i = 0; i < row->count; i++)
        if (row->bins[i] == bin)
            return row->xs[i];
    return otherwise;
}

int row_x_of(const BinLayout *bin_layout, BinId bin)
{
    BinRow row = row_of(bin_layout, bin_layout->picture, bin_layout->run);
    int x = bin_row_x(&row, bin, bin == bin_layout->cursor->bin_count ? bin_layout->new_bin_x : -1);
    row_free(&row);
    return x;
}

BinId row_bin_at(const BinLayout *bin_layout, int x)
{
    BinRow row = row_of(bin_layout, bin_layout->picture, bin_layout->run);
    /* A place reaches as far to the left of its items as to their right. */
    int at = x + (bin_layout->pitch - bin_layout->width) / 2, new_x = bin_layout->new_bin_x;
    BinId bin = NO_BIN;
    if (new_x >= 0 && at >= new_x && at < new_x + bin_layout->pitch)
        bin = (BinId)bin_layout->cursor->bin_count;
    for (size_t i = 0; i < row.count; i++)
        if (at >= row.xs[i] && at < row.xs[i] + bin_layout->pitch)
            bin = row.bins[i];
    row_free(&row);
    return bin;
}

/* Reshapes a progress from 0 to 1 so that the motion starts and ends slowly. */
static double eased(double progress)
{
    progress = CLAMP(progress, 0, 1);
    return progress * progress * (3 - 2 * progress);
}

int animation_x(const Animation *animation, size_t index)
{
    int x = animation->after->xs[index];
    return between(bin_row_x(animation->before, animation->after->bins[index], x), x,
                   animation->bins_progress);
}

static bool has_moving_bin(const Animation *animation)
{
    for (size_t i = 0; i < animation->after->count; i++)
        if (bin_row_x(animation->before, animation->after->bins[i], animation->after->xs[i]) !=
            animation->after->xs[i])
            return true;
    return false;
}

/* The item lands first, and then its bin moves to another shelf. If the item opens a new bin, the
 * other bins make way first. */
static void time_motion(Animation *animation, int tape_x)
{
    const BinLayout *bin_layout = animation->bin_layout;
    const Record *record = &bin_layout->run->history->records[bin_layout->motion.item];
    double progress = bin_layout->motion.progress, flown = progress;
    animation->bins_progress = eased(progress / FIRST_PHASE_FRACTION);
    bool opens_bin = record->below == NO_ITEM;
    if (bin_layout->view->has_shelves && !opens_bin && has_moving_bin(animation)) {
        flown = progress / FIRST_PHASE_FRACTION;
        animation->bins_progress =
            eased((progress - FIRST_PHASE_FRACTION) / (1 - FIRST_PHASE_FRACTION));
    }
    animation->target = record->bin;
    int way = abs(bin_row_x(animation->after, animation->target, bin_layout->lefts[0]) - tape_x);
    double travel =
        bin_layout->motion.from_above ? 0 : SIDEWAYS_FRACTION * MIN(way, LONG_WAY) / LONG_WAY;
    animation->sideways_progress = travel > 0 ? eased(flown / travel) : 1;
    animation->falling_item.item = flown < 1 ? bin_layout->motion.item : NO_ITEM;
    animation->falling_item.fallen = (flown - travel) / (1 - travel);
    const BinRow *after = animation->after;
    for (size_t i = 0; i < after->count; i++)
        if (animation_x(animation, i) !=
            bin_row_x(animation->reached, after->bins[i], after->xs[i]))
            animation->is_still = false;
}

/* `own` is the row at the current step, and `left` is the row at the step that the motion started
 * from. `before` and `after` are the earlier and the later of the two. `reached` is the row whose
 * labels are shown, which is `left` until the motion ends. */
void animation_open(Animation *animation, Canvas *canvas, const BinLayout *bin_layout, int tape_x)
{
    *animation = (Animation){canvas,
                             bin_layout,
                             row_of(bin_layout, bin_layout->picture, bin_layout->run),
                             .bins_progress = 1,
                             .falling_item.item = NO_ITEM,
                             .target = NO_BIN,
                             .is_still = true};
    animation->before = animation->after = animation->reached = &animation->own;
    if (bin_layout->motion.item == NO_ITEM ||
        view_of_run(&bin_layout->reached, bin_layout_reached(bin_layout)) != bin_layout->view)
        return;
    animation->left = row_of(bin_layout, &bin_layout->reached, bin_layout_reached(bin_layout));
    animation->reached = &animation->left;
    if (animation->left.run->cursor.step < bin_layout->cursor->step)
        animation->before = &animation->left;
    else
        animation->after = &animation->left;
    time_motion(animation, tape_x);
}

void animation_close(Animation *animation)
{
    row_free(&animation->own);
    row_free(&animation->left);
}
