#include "ui/views/labels.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>
#include <stdlib.h>

static Rect rect_under(const Stage *stage, int x, int y, int width)
{
    x += (stage->width - width + (width > stage->width ? 0 : 1)) / 2;
    return (Rect){CLAMP(x, stage->area.x, stage->area.x + stage->area.width - width), y, width, 1};
}

static Rect label_rect(const Stage *stage, size_t position, int y, int width)
{
    return rect_under(stage, stage_x(stage, position), y, width);
}

static int digits_of(size_t number)
{
    return snprintf(NULL, 0, "%zu", number);
}

Marks draw_bin_number(Canvas *canvas, const Stage *stage, BinId bin, int x)
{
    const Moment *moment = stage->moment;
    bool is_pseudo = stage->kind == STAGE_SHELVES && moment->pseudo_count < moment->bin_count;
    size_t number = (size_t)(is_pseudo ? moment_pseudo_of(moment, bin) : bin) + 1;
    Rect rect = rect_under(stage, x, stage->floor + 1, digits_of(number) + is_pseudo);
    for (int at = MAX(rect.x - 1, 0); at <= rect.x + rect.width && at < canvas->width; at++)
        if (!canvas_is_blank(canvas, at, rect.y))
            return 0;
    Role role = bin_role(stage, bin);
    role = role == ROLE_KEY            ? ROLE_CURSOR
           : role == ROLE_BAD          ? ROLE_ALARM
           : bin == stage->focus       ? ROLE_KEY
           : stage->picture->is_asking ? ROLE_PLAIN
                                       : ROLE_FAINT;
    canvas_print(canvas, rect, LEFT, role_style(canvas, role), "%s%zu", is_pseudo ? "P" : "",
                 number);
    if (bin == stage->marked)
        canvas_point_at(canvas, x + stage->width / 2, rect.y, false);
    return is_pseudo ? marks_of(MARK_PSEUDO) : 0;
}

static void draw_numbers(Canvas *canvas, const Stage *stage)
{
    size_t focus = lane_position_of(stage->lane, stage->focus), end = stage->first + stage->shown;
    if (focus >= stage->first && focus < end)
        draw_bin_number(canvas, stage, stage->focus, stage_x(stage, focus));
    for (size_t position = stage->first; position < end; position++)
        draw_bin_number(canvas, stage, lane_bin_at(stage->lane, position),
                        stage_x(stage, position));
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
    Rect line = label_rect(stage, position, y, MAX(stage->pitch - 1, 1));
    Text text = {0};
    Marks marks = 0;
    Role role = account_write(&text, stage->lane, lane_bin_at(stage->lane, position),
                              (size_t)line.width, &marks);
    canvas_print(canvas, line, CENTER, role_style(canvas, role), "%s", text_string(&text));
    text_free(&text);
    return marks;
}

static Marks draw_share(Canvas *canvas, const Stage *stage, size_t position, int y)
{
    if (stage->picture->interval.end == stage->picture->interval.start || stage->pitch < 3)
        return 0;
    int32_t share = picture_share(stage->picture, lane_bin_at(stage->lane, position));
    canvas_print(canvas, label_rect(stage, position, y, stage->pitch - 1), CENTER,
                 role_style(canvas, mark_look(MARK_SHARE).role), "%s%d",
                 share > 0   ? "+"
                 : share < 0 ? "−"
                             : "",
                 abs(share));
    return marks_of(MARK_SHARE);
}

Marks draw_labels(Canvas *canvas, const Stage *stage)
{
    Marks marks = 0;
    size_t end = MIN(stage->first + stage->shown, stage->moment->bin_count);
    int level_y = stage->floor + 2, account_y = level_y + stage->shows_levels,
        share_y = account_y + (stage->accounts != NULL),
        group_y = share_y + picture_has_shares(stage->picture);
    draw_numbers(canvas, stage);
    for (size_t position = stage->first, start = position; position < end; position++) {
        if (stage->shows_levels)
            draw_level(canvas, stage, position, level_y);
        if (stage->accounts)
            marks |= draw_account(canvas, stage, position, account_y);
        if (group_y > share_y)
            marks |= draw_share(canvas, stage, position, share_y);
        if (stage->shows_groups &&
            (position + 1 == end || group_at(stage, position + 1) != group_at(stage, position))) {
            marks |= draw_bracket(canvas, stage, start, position + 1, group_y);
            start = position + 1;
        }
    }
    return marks;
}
