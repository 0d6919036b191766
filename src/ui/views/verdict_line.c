#include "ui/views/verdict_line.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/views.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"
#include "ui/views/legend.h"

#include <string.h>

enum { GAP = 2 };

/* How much is said of each. What is violated keeps its headline longest. */
typedef enum {
    WITH_COUNTS,
    WITH_LIT_COUNTS,
    WITH_SHORT_BOUND,
    WITH_SHORT_INVARIANTS,
    HEADLINES,
    NAMES_BUT_VIOLATED,
    NAMES
} Detail;

int draw_reading(Canvas *canvas, const Picture *picture, const Reading *reading, bool is_short,
                 Rect line)
{
    Style style = role_style(
        canvas, picture_points_at(picture, NO_COLOR, reading->part) ? ROLE_CURSOR : reading->role);
    return canvas_print(canvas, line, LEFT, style, "%s %s", reading->sign,
                        is_short ? reading->name : text_string(&reading->headline));
}

static bool is_short(const Reading *reading, Detail detail)
{
    bool may_be = detail == NAMES_BUT_VIOLATED ||
                  (detail == WITH_SHORT_BOUND && reading->part == PART_BOUND) ||
                  (detail >= WITH_SHORT_INVARIANTS && reading->part != PART_PROMISE &&
                   reading->count.length * (reading->verdict != DOES_NOT_APPLY) == 0);
    return detail == NAMES || (may_be && reading->verdict != VIOLATED);
}

static const char *count_of(const Reading *reading, Detail detail)
{
    return detail == WITH_COUNTS || (detail < HEADLINES && reading->verdict != DOES_NOT_APPLY)
               ? text_string(&reading->count)
               : "";
}

static int width_of(const Canvas *canvas, const Reading *reading, Detail detail)
{
    int count = canvas_width_of(canvas, count_of(reading, detail));
    return 2 +
           canvas_width_of(canvas, is_short(reading, detail) ? reading->name
                                                             : text_string(&reading->headline)) +
           count + (count > 0);
}

static int rows_of(const Canvas *canvas, const Verdicts *verdicts, Detail detail, int width)
{
    int rows = 0, left = -1;
    for (size_t i = 0; i < verdicts->count; i++) {
        int needed = width_of(canvas, &verdicts->readings[i], detail);
        rows += needed > width ? READING_LIMIT : needed > left;
        left = (needed > left ? width : left) - needed - GAP;
    }
    return rows;
}

/* The dots have the colors that they have on the shelves. */
static Marks draw_count(Canvas *canvas, const char *count, Rect line)
{
    Marks marks = 0;
    canvas_print(canvas, line, LEFT, role_style(canvas, *count == '(' ? ROLE_FAINT : ROLE_PLAIN),
                 "%s", count);
    for (Mark mark = MARK_ON_BLUE; mark <= MARK_EMPTY; mark++) {
        const char *dot = strstr(count, mark_look(mark).sign);
        if (dot)
            marks |= draw_mark(
                canvas, (Rect){line.x + line.width - canvas_width_of(canvas, dot), line.y, 1, 1},
                mark);
    }
    return marks;
}

static Marks draw_verdicts(Canvas *canvas, const Picture *picture, const Lane *lane, Rect area)
{
    Verdicts verdicts = verdicts_of(picture, lane);
    Detail detail = WITH_COUNTS;
    while (detail < NAMES && rows_of(canvas, &verdicts, detail, area.width) > area.height)
        detail++;
    Rect line = take_top(&area, 1);
    Marks marks = 0;
    for (const Reading *reading = verdicts.readings; reading < verdicts.readings + verdicts.count;
         reading++) {
        int width = width_of(canvas, reading, detail);
        line = width > line.width ? take_top(&area, 1) : line;
        if (width > line.width || line.height == 0)
            break;
        canvas_fill(canvas, (Rect){line.x - 1, line.y, width + GAP, 1}, " ",
                    role_style(canvas, ROLE_PLAIN));
        Rect own = take_left(&line, width);
        take_left(&own, draw_reading(canvas, picture, reading, is_short(reading, detail), own) + 1);
        marks |= draw_count(canvas, count_of(reading, detail), own);
        take_left(&line, GAP);
    }
    verdicts_free(&verdicts);
    return marks;
}

Marks draw_verdict_line(Canvas *canvas, const Picture *picture, const Lane *lane, Rect area)
{
    return area.height > 0 ? draw_verdicts(canvas, picture, lane, area) : 0;
}

Marks draw_heading(Canvas *canvas, const Picture *picture, const Lane *lane, Rect line)
{
    enum { LONGEST_NAME = 18 };
    if (line.height == 0)
        return 0;
    bool is_active = lane == picture_lane(picture);
    Style style = role_style(canvas, is_active ? ROLE_KEY : ROLE_STRONG);
    size_t bins = lane->moment.bin_count;
    int name = 0;
    for (size_t i = 0; i < picture->count; i++)
        name = CLAMP(canvas_width_of(canvas, picture->lanes[i].player.name), name, LONGEST_NAME);
    canvas_fill(canvas, line, is_active ? "━" : "─",
                role_style(canvas, is_active ? ROLE_ACCENT : ROLE_FAINT));
    if (picture_shows(picture, PART_BINS))
        take_right(&line,
                   canvas_print(canvas, line, RIGHT, style, " %zu bin%s", bins, plural(bins)) + 1);
    bool has_shelves = picture->view->has_shelves;
    canvas_print(canvas, take_left(&line, has_shelves ? name + 2 : line.width), LEFT, style, "%s ",
                 lane->player.name);
    take_left(&line, 1);
    return has_shelves ? draw_verdicts(canvas, picture, lane, line) : 0;
}
