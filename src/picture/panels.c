/* This file fits the panels, which are the blocks of text under the bins, into the room that a
 * medium has. It typesets them in one format after another, from the most detailed to the tersest,
 * until they fit. Then it spends the remaining rows on optional panels and on more colors.
 *
 * A room has three limits. The panels may take `most_rows`, they leave the bins readable within
 * `comfortable_rows`, and panels that nobody asked for must stay within `spare_rows`. SIZE_MAX
 * means no limit. A format's `beside` names the panel beside the bins, or is PARTS for none. */
#include "chromabin/picture/panels.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

#include <stdlib.h>

enum { LONGEST_NAME = 14, USUAL_COLORS = 3, FEW_COLORS = 8 };
enum { LEAST_EXTRA_ROWS = 3, USUAL_EXTRA_ROWS = 10 };

/* The table of colors, the secondary invariant, the bound and the theorem each have one panel. */
enum { FIXED_PANELS = 4 };

/* The rule comes before the theorem, so that a wide screen has the rule beside the invariants. */
Printout panels_print(const Picture *whole, PanelFormat format, const Typeface *typeface,
                      double width)
{
    Picture picture = format.is_one_run ? picture_of_active_run(whole) : *whole;
    Panel panels[FIXED_PANELS + PARTS * RUN_LIMIT];
    size_t count = 0;
    panels[count++] = color_table(&picture, format);
    panels[count++] = secondary_panel(&picture, format);
    panels[count++] = bound_panel(&picture, format);
    const ExtraPanel *extra;
    for (size_t i = 0; (extra = extra_panel_at(i)); i++) {
        if (format.extras & parts_of(extra->part))
            for (size_t run = 0; run < picture.count; run++)
                panels[count++] = extra->make(&picture, &picture.runs[run], format.extra_rows);
        if (extra->part == PART_RULE)
            panels[count++] = theorem_panel(&picture, format);
    }
    Printout printout = panels_typeset(panels, count, typeface, width);
    for (size_t i = 0; i < count; i++)
        panel_free(&panels[i]);
    return printout;
}

Printout panels_print_beside(const Picture *picture, PanelFormat format, const Typeface *typeface,
                             double width, size_t rows)
{
    const ExtraPanel *extra = extra_panel_of(format.beside);
    Panel panel = extra ? extra->make(picture, picture_run(picture), rows) : (Panel){0};
    Printout printout = panels_typeset(&panel, 1, typeface, width);
    panel_free(&panel);
    return printout;
}

/* A MeasuredFormat is a format with the result of typesetting the panels in it. */
typedef struct {
    PanelFormat format;
    bool is_too_wide;
    bool is_one_tier; /* The table and the secondary invariant stand side by side. */
} MeasuredFormat;

static MeasuredFormat measure_format(const Picture *picture, PanelFormat format,
                                     const PanelRoom *room)
{
    Printout printout = panels_print(picture, format, room->typeface, room->width);
    format.rows = printout.rows;
    format.least_width = printout.least_width;
    MeasuredFormat measured = {.format = format,
                               .is_too_wide = printout.is_cut,
                               .is_one_tier = printout.panels_in_first_tier > 1};
    printout_free(&printout);
    return measured;
}

static size_t longest_name(const Picture *picture)
{
    size_t longest = 1;
    Text name = {0};
    for (ColorId color = 1; color <= MIN(picture->instance->palette.count, LETTERED_COLORS);
         color++) {
        text_clear(&name);
        color_write_name(&name, picture->looks, color);
        longest = MAX(longest, utf8_width(text_string(&name)));
    }
    text_free(&name);
    return MIN(longest, LONGEST_NAME);
}

/* Returns the most detailed format among the formats that take the fewest rows. It tries the terse
 * wording if `is_terse` is set, and the wordings with headings otherwise. */
static MeasuredFormat best_wording(const Picture *picture, PanelFormat format,
                                   const PanelRoom *room, bool is_terse)
{
    static const struct {
        Wording wording;
        size_t name_letters;
    } choices[] = {{WORDING_FULL, LONGEST_NAME},
                   {WORDING_SHORT, LONGEST_NAME},
                   {WORDING_SHORT, 8},
                   {WORDING_SIGNS, LONGEST_NAME},
                   {WORDING_SIGNS, 8},
                   {WORDING_SIGNS, 5},
                   {WORDING_TERSE, LONGEST_NAME},
                   {WORDING_TERSE, 5},
                   {WORDING_TERSE, 1}};
    MeasuredFormat best = {.is_too_wide = true};
    size_t longest = longest_name(picture);
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        bool is_repeat =
            choices[i].name_letters < LONGEST_NAME && choices[i].name_letters >= longest;
        if ((choices[i].wording == WORDING_TERSE) != is_terse || is_repeat)
            continue;
        format.wording = choices[i].wording;
        format.name_letters = MIN(choices[i].name_letters, longest);
        MeasuredFormat measured = measure_format(picture, format, room);
        if (best.is_too_wide || (!measured.is_too_wide && measured.format.rows < best.format.rows))
            best = measured;
        if (!measured.is_too_wide && measured.is_one_tier)
            break;
    }
    return best;
}

static bool fits(MeasuredFormat measured, size_t rows)
{
    return !measured.is_too_wide && measured.format.rows <= rows;
}

/* Fits the panels that are always on show. To save rows it drops the headings first, then the
 * numbers of the other runs, and last some rows of colors. */
static PanelFormat fit_numbers(const Picture *picture, PanelFormat format, const PanelRoom *room)
{
    MeasuredFormat measured = best_wording(picture, format, room, false);
    if (!fits(measured, room->most_rows))
        measured = best_wording(picture, format, room, true);
    if (fits(measured, room->most_rows))
        return measured.format;
    if (picture->count > 1 && !format.is_one_run)
        format.is_one_run = true;
    else if (format.color_rows > USUAL_COLORS)
        format.color_rows = USUAL_COLORS;
    else
        return measured.format;
    return fit_numbers(picture, format, room);
}

/* Adds an optional panel to the format if it fits. A panel that was asked for goes beside the bins
 * or is shortened. Any other panel must fit whole in the spare rows. */
static void add_extra(PanelFormat *format, const Picture *picture, const PanelRoom *room, Part part)
{
    bool is_asked = picture_is_asked_for(picture, part);
    size_t limit = MAX(is_asked ? room->most_rows : room->spare_rows, format->rows);
    PanelFormat with_extra = *format;
    with_extra.extras |= parts_of(part);
    MeasuredFormat measured = measure_format(picture, with_extra, room);
    bool is_tall = measured.format.rows > MAX(room->comfortable_rows, format->rows);
    bool is_side_free = room->has_side && format->beside == PARTS;
    if (is_asked && is_tall && is_side_free && part != PART_COUNTS) {
        format->beside = part;
        return;
    }
    while (is_asked && !fits(measured, limit) && with_extra.extra_rows > LEAST_EXTRA_ROWS) {
        with_extra.extra_rows--;
        measured = measure_format(picture, with_extra, room);
    }
    if (measured.format.rows <= limit)
        *format = measured.format;
}

/* The panel that was asked for last comes first. */
static void add_asked_extras(PanelFormat *format, const Picture *picture, const PanelRoom *room)
{
    const ExtraPanel *extra;
    Part favored = picture->presentation.favored;
    for (size_t i = 0; (extra = extra_panel_at(i)); i++)
        if (extra->part == favored && picture_is_asked_for(picture, favored))
            add_extra(format, picture, room, favored);
    for (size_t i = 0; (extra = extra_panel_at(i)); i++)
        if (extra->part != favored && picture_is_asked_for(picture, extra->part))
            add_extra(format, picture, room, extra->part);
}

static void fill_with_extras(PanelFormat *format, const Picture *picture, const PanelRoom *room)
{
    const ExtraPanel *extra;
    for (size_t i = 0; room->spare_rows > 0 && (extra = extra_panel_at(i)); i++)
        if (extra->fills_room && picture_shows(picture, extra->part) &&
            !picture_is_asked_for(picture, extra->part))
            add_extra(format, picture, room, extra->part);
}

/* Gives the table of colors more rows. If there are few colors, each gets a row if there is room.
 * If there are many, the table grows only into spare rows, since it has to leave some colors out
 * anyway. */
static void add_color_rows(PanelFormat *format, const Picture *picture, const PanelRoom *room,
                           size_t colors)
{
    size_t most =
        format->color_rows + (room->comfortable_rows - MIN(format->rows, room->comfortable_rows));
    if (room->comfortable_rows == SIZE_MAX)
        most = colors;
    else if (colors > MIN(most, FEW_COLORS))
        most = MIN(most, room->spare_rows * 3 / 4);
    if (MIN(colors, most) <= format->color_rows)
        return;
    format->color_rows = MIN(colors, most);
    *format = measure_format(picture, *format, room).format;
}

PanelFormat panels_fit(const Picture *picture, const PanelRoom *room)
{
    size_t colors = picture->instance->palette.count;
    if (picture->is_open_ended) /* The input is still being made, so more colors may come. */
        colors = MAX(colors, USUAL_COLORS);
    PanelFormat format = {.beside = PARTS, .color_rows = MIN(colors, USUAL_COLORS + 1)};
    if (room->most_rows != SIZE_MAX)
        format.extra_rows = MAX(room->spare_rows, USUAL_EXTRA_ROWS);
    format.has_all_promises = room->spare_rows > 0 || room->most_rows == SIZE_MAX;
    format = fit_numbers(picture, format, room);
    add_asked_extras(&format, picture, room);
    add_color_rows(&format, picture, room, colors);
    fill_with_extras(&format, picture, room);
    return format;
}
