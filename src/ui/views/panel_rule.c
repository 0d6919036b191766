/* The algorithm's pseudocode or the rule's source, with the lines that the latest item took. */
#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panel.h"

#include <limits.h>
#include <string.h>

/* `number` is 0 for pseudocode. */
static void draw_line(Canvas *canvas, Rect line, const ListingLine *source, size_t number,
                      int digits)
{
    Style style = role_style(canvas, source->is_lit ? ROLE_STRONG : ROLE_FAINT),
          key = role_style(canvas, ROLE_KEY);
    canvas_print(canvas, take_left(&line, 2), LEFT, key, source->is_lit ? "▸" : " ");
    if (number > 0)
        canvas_print(canvas, take_left(&line, digits + 1), LEFT, role_style(canvas, ROLE_FAINT),
                     "%*zu", digits, number);
    const char *numbers = text_string(&source->numbers), *colon = strchr(numbers, ':');
    if (colon &&
        canvas_width_of(canvas, source->text) + canvas_width_of(canvas, numbers) >= line.width)
        numbers = colon + 2;
    take_right(&line, canvas_print(canvas, line, RIGHT, key, "%s", numbers) + (*numbers != '\0'));
    canvas_print(canvas, line, LEFT, style, "%s", source->text);
}

/* Where rows are short, the lines that the item did not take give way, and then the earlier ones.
 */
static void draw_lines(Canvas *canvas, const Listing *listing, Rect area)
{
    int lit = 0, digits = snprintf(NULL, 0, "%zu", listing->count);
    for (size_t i = 0; i < listing->count; i++)
        lit += listing->lines[i].is_lit;
    bool shows_all = area.height >= (int)listing->count || lit == 0;
    for (size_t i = 0; i < listing->count; i++)
        if (shows_all || (listing->lines[i].is_lit && lit-- <= area.height))
            draw_line(canvas, take_top(&area, 1), &listing->lines[i],
                      listing->is_source ? i + 1 : 0, digits);
}

static Marks draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    (void)scene;
    const Listing *listing = &lane->listing;
    Text note = {0};
    if (listing->cast.length > 0)
        text_add(&note, "%s", text_string(&listing->cast));
    else if (listing->count > 0 && lane->moment.step > 0)
        text_add(&note,
                 lane_latest(lane)->reason.kind == REASON_MANUAL ? "overruled at item %zu"
                                                                 : "as item %zu came",
                 lane->moment.step);
    panel_heading(canvas, &area, listing->count > 0 ? player_title(&lane->player) : "Rule",
                  text_string(&note));
    text_free(&note);
    if (listing->count == 0)
        canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_FAINT), "None is known for %s.",
                     player_move_name(&lane->player));
    draw_lines(canvas, listing, area);
    return 0;
}

static Rows rows(const Canvas *canvas, const Scene *scene, int width)
{
    /* Under the bins, a long source must leave them their room. */
    bool is_under = scene->picture.count > 1 || scene->picture.view->has_shelves;
    int lines = 0, most_of_source = MAX(canvas->height / (is_under ? 4 : 2), 6);
    for (size_t i = 0; i < scene->runs->count; i++) {
        const Listing *listing = &scene->runs->lanes[i].listing;
        lines = MAX(lines, MIN((int)listing->count, listing->is_source ? most_of_source : INT_MAX));
    }
    if (lines == 0 || width < 36)
        return (Rows){0, 0};
    return (Rows){instance_is_sized(scene->runs->instance) ? 4 : 3, 1 + lines};
}

const Panel rule_panel = {PART_RULE, "the algorithm's lines, lit as the item takes them", rows,
                          draw, PANEL_WORDY};
