#include "ui/views/labels.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>

static Rect label_rect(const Stage *stage, size_t position, int y, int width)
{
    int x = stage_x(stage, position) + (stage->width - width + (width > stage->width ? 0 : 1)) / 2;
    return (Rect){CLAMP(x, stage->area.x, stage->area.x + stage->area.width - width), y, width, 1};
}

static int digits_of(size_t number)
{
    return snprintf(NULL, 0, "%zu", number);
}

/* Where numbers would touch, some are left out; never that of the bin in focus. */
static void draw_numbers(Canvas *canvas, const Stage *stage, int y)
{
    BinId focus = stage->focus;
    size_t focus_position = lane_position_of(stage->lane, focus);
    bool in_sight = focus_position >= stage->first && focus_position < stage->first + stage->shown;
    Rect kept = in_sight ? label_rect(stage, focus_position, y, digits_of((size_t)focus + 1))
                         : (Rect){-2, y, 0, 1};
    int free_from = stage->area.x;
    for (size_t position = stage->first; position < stage->first + stage->shown; position++) {
        BinId bin = lane_bin_at(stage->lane, position);
        Rect rect = label_rect(stage, position, y, digits_of((size_t)bin + 1));
        if (bin != focus && (rect.x < free_from ||
                             (rect.x + rect.width >= kept.x && rect.x <= kept.x + kept.width)))
            continue;
        Role role = bin_role(stage, bin);
        role = role == ROLE_KEY   ? ROLE_CURSOR
               : role == ROLE_BAD ? ROLE_ALARM
               : bin == focus     ? ROLE_KEY
                                  : ROLE_PLAIN;
        canvas_print(canvas, rect, LEFT, role_style(canvas, role), "%u", bin + 1);
        free_from = rect.x + rect.width + 1;
    }
}

static void draw_level(Canvas *canvas, const Stage *stage, size_t position, int y)
{
    Size room = moment_bin(stage->moment, lane_bin_at(stage->lane, position))->room,
         capacity = stage->lane->history->instance->capacity;
    size_t percent = 100 - (size_t)size_scale_up(room, capacity, 100);
    Style style = role_style(canvas, ROLE_FAINT);
    bool is_little = percent == 0 && !size_equal(room, capacity);
    if (stage->pitch < 4)
        canvas_bar(canvas, stage_x(stage, position), y, 8 - (int)size_scale_down(room, capacity, 8),
                   role_style(canvas, ROLE_AREA));
    else if (is_little || (percent == 100 && stage->pitch < 5))
        canvas_print(canvas, label_rect(stage, position, y, 3), LEFT, style,
                     is_little ? "<1%%" : "100");
    else
        canvas_print(canvas, label_rect(stage, position, y, digits_of(percent) + 1), LEFT, style,
                     "%zu%%", percent);
}

static BinId group_at(const Stage *stage, size_t position)
{
    return position < stage->moment->bin_count
               ? moment_pseudo_of(stage->moment, lane_bin_at(stage->lane, position))
               : NO_BIN;
}

/* A bracket is left open on a side where its pseudo bin goes on out of sight. */
static Marks draw_bracket(Canvas *canvas, const Stage *stage, size_t start, size_t end, int y)
{
    Style style = role_style(canvas, ROLE_ACCENT);
    BinId group = group_at(stage, start);
    int overhang = stage->pitch > 2, left = stage_x(stage, start) - overhang;
    Rect rect = {left, y, stage_x(stage, end - 1) + stage->width + overhang - left, 1};
    canvas_fill(canvas, rect, "─", style);
    if (start == 0 || group_at(stage, start - 1) != group)
        canvas_symbol(canvas, rect.x, y, "└", style);
    if (group_at(stage, end) != group)
        canvas_symbol(canvas, rect.x + rect.width - 1, y, rect.width > 1 ? "┘" : "│", style);
    int room = rect.width - 2 - digits_of((size_t)group + 1);
    if (room >= 1)
        canvas_print(canvas, rect_inset(rect, 1, 0), CENTER, style,
                     room >= 9   ? " pseudo %u "
                     : room >= 7 ? "pseudo %u"
                                 : "P%u",
                     group + 1);
    return room >= 7 ? 0 : marks_of(MARK_PSEUDO);
}

static Marks draw_account(Canvas *canvas, const Stage *stage, size_t position, int y)
{
    static const Mark marks[][2] = {
        [OVERLAY_CHAINS] = {MARK_SEPARATED, MARK_LONE_BIG},
        [OVERLAY_SMALL] = {MARK_SMALL, MARK_BIG},
        [OVERLAY_PAIRS] = {MARK_UNPAIRED, MARK_PARTNERED},
    };
    AccountEntry entry = stage->accounts->entries[lane_bin_at(stage->lane, position)];
    Rect line = label_rect(stage, position, y, MAX(stage->pitch - 1, 1));
    if (entry.partner == NO_BIN)
        return draw_mark(canvas, line, marks[stage->accounts->kind][entry.paid_by_size]);
    int spare = line.width - digits_of((size_t)entry.partner + 1);
    if (spare < 1)
        return draw_mark(canvas, line, MARK_PARTNERED);
    canvas_print(canvas, line, CENTER, role_style(canvas, ROLE_GOOD),
                 spare >= 5 ? "with %u" : "&%u", entry.partner + 1);
    return spare >= 5 ? 0 : marks_of(MARK_PARTNER);
}

Marks draw_labels(Canvas *canvas, const Stage *stage)
{
    Marks marks = 0;
    size_t end = MIN(stage->first + stage->shown, stage->moment->bin_count);
    int level_y = stage->floor + 2, account_y = level_y + stage->shows_levels,
        group_y = account_y + (stage->accounts != NULL);
    draw_numbers(canvas, stage, stage->floor + 1);
    for (size_t position = stage->first, start = position; position < end; position++) {
        if (stage->shows_levels)
            draw_level(canvas, stage, position, level_y);
        if (stage->accounts)
            marks |= draw_account(canvas, stage, position, account_y);
        if (stage->shows_groups &&
            (position + 1 == end || group_at(stage, position + 1) != group_at(stage, position))) {
            marks |= draw_bracket(canvas, stage, start, position + 1, group_y);
            start = position + 1;
        }
    }
    return marks;
}
