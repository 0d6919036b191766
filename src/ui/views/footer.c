/* This file chooses the key hints that fit the footer, draws them, and maps clicks to keys. A hint
 * names a key and what it does, as in "←→ step". Hints of lower rank get room first. */
#include "ui/views/footer.h"

#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

/* The hints from FIRST_EXTRA_RANK on are extras, which a footer can well do without. */
enum { GAP = 2, FIRST_EXTRA_RANK = 6, LAST_RANK = 15 };

static int width_with_gap(const Canvas *canvas, const Hint *hint)
{
    return canvas_width_of(canvas, hint->text) + GAP;
}

static int width_of_rank(const Canvas *canvas, const Hints *hints, int rank)
{
    int width = 0;
    for (size_t i = 0; i < hints->count; i++)
        if (hints->hints[i].rank == rank)
            width += width_with_gap(canvas, &hints->hints[i]);
    return width;
}

void footer_layout(const Canvas *canvas, const Hints *hints, Rect area, Rect places[HINT_LIMIT])
{
    int widths[HINT_LIMIT] = {0};
    int room = area.width + GAP;
    for (int rank = 1; rank <= LAST_RANK; rank++) {
        /* Extras come a whole rank at a time, so that none is shown only because it is short. */
        if (rank >= FIRST_EXTRA_RANK && width_of_rank(canvas, hints, rank) > room)
            break;
        /* Help and quit stand last, and they are the first of their rank to get room. */
        for (size_t i = hints->count; i-- > 0;) {
            if (hints->hints[i].rank != rank)
                continue;
            int width = width_with_gap(canvas, &hints->hints[i]);
            widths[i] = width <= room ? width : 0;
            room -= widths[i];
        }
    }
    for (size_t i = 0; i < hints->count; i++)
        places[i] = take_left(&area, widths[i]);
}

void draw_footer(Canvas *canvas, const Hints *hints, const Rect places[HINT_LIMIT])
{
    for (size_t i = 0; i < hints->count; i++)
        canvas_print(canvas, places[i], LEFT, role_style(canvas, ROLE_PLAIN), "%s",
                     hints->hints[i].text);
}

/* Returns the key that a click in that column of the hint presses, or 0 if there is none. */
Key hint_key_at(const Hint *hint, int column)
{
    for (size_t i = 0; i < hint->named_count; i++) {
        const HintKey *named = &hint->named[i];
        /* A click between two keys could be meant for either, so it presses neither. */
        if (column < named->start)
            return 0;
        if (column < named->start + named->width)
            return named->key;
    }
    return hint->key;
}
