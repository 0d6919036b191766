/* This file has the table of marks, which are the signs in a picture that are not words. For each
 * mark it gives the sign, its style, and its meaning in a full and a terse wording.
 *
 * A shelf is a row of places on which bins stand. FD_c is the largest lead of color c from the next
 * item on, and only the optimum's run, which knows the `future`, shows it. A pseudo bin is a bin of
 * unlimited capacity, which is cut into real bins; its newest bin is open. */
#include "chromabin/picture/legend.h"

#include "chromabin/core/future_discrepancy.h"

/* A look is a sign, a word that replaces the sign where there is room (or NULL), and a style. Where
 * `terse` is NULL, the meaning serves for both wordings. */
static const struct {
    MarkLook look;
    const char *meaning, *terse;
} table[MARKS] = {
    [MARK_PLACE] = {{"▀", NULL, ROLE_GREEN_PLACE}, "a place for one bin", "place"},
    [MARK_GRAY] = {{"▀", NULL, ROLE_GRAY_PLACE}, "⌈d/2⌉ places", "⌈d/2⌉"},
    [MARK_BLUE] = {{"▀", NULL, ROLE_BLUE_PLACE},
                   "CD_c places; each bin needs a place",
                   "CD_c places"},
    [MARK_OPEN] = {{"▀", NULL, ROLE_GREEN_PLACE}, "d places, for the final d", "d places"},
    [MARK_RESERVED] = {{"▒", NULL, ROLE_RESERVED_PLACE}, "FD_c of them are reserved", "reserved"},
    [MARK_RESERVED_NEXT] = {{"▘▘", NULL, ROLE_RESERVED_PLACE},
                            "reserved after the next item",
                            "reserved next"},
    [MARK_GONE_NEXT] = {{"▘▘", NULL, ROLE_BLUE_PLACE}, "gone after the next item", "gone next"},
    [MARK_LEVELS] = {{"▅", NULL, ROLE_PLAIN}, "one bin or several, in the top color", "bins"},
    [MARK_FOCUS] = {{"▼", NULL, ROLE_CURSOR}, "the current bin", "current"},
    [MARK_OPEN_BIN] = {{"*", "open", ROLE_PLAIN}, "an open bin", "open"},
    [MARK_COUNTS_PSEUDO] = {{"", NULL, ROLE_PLAIN},
                            "N_c counts pseudo bins, so only open bins count",
                            "N_c counts pseudo bins"},
    [MARK_PAIR] = {{"╰╯", NULL, ROLE_GREEN_PLACE},
                   "a pair, which holds more than one full bin",
                   "pair"},
    [MARK_FD] = {{"", NULL, ROLE_FAINT},
                 "FD_c is the largest lead of c from the next item on",
                 "FD_c is the lead to come"},
    [MARK_ON_BLUE] = {{"●", NULL, ROLE_WARNING}, "on blue", NULL},
    [MARK_EMPTY] = {{"○", NULL, ROLE_GOOD}, "empty", NULL},
    [MARK_SAME_COLOR] = {{"=", "same top", ROLE_WARNING}, "the item's color is on top", "same top"},
    [MARK_NO_ROOM] = {{"<", "no room", ROLE_WARNING}, "no room for the item", "no room"},
    [MARK_SAFE] = {{"✓", "safe", ROLE_GOOD}, "keeps the invariants", "safe"},
    [MARK_LOSING] = {{"!", "unsafe", ROLE_WARNING}, "breaks an invariant", "unsafe"},
    [MARK_SHARE] = {{"+1", NULL, ROLE_KEY}, "the lead within this bin", "lead"},
    [MARK_HIDDEN] = {{"+n", NULL, ROLE_PLAIN}, "more items that are not drawn", "more items"},
    [MARK_MORE] = {{"⋮", NULL, ROLE_PLAIN}, "several items", "items"},
    [MARK_THIN] = {{"░", NULL, ROLE_FAINT}, "several thin items", "thin"},
    [MARK_LID] = {{"▗▄▖", NULL, ROLE_PLAIN}, "the color of the top item", "top"},
    [MARK_LEVEL] = {{"╌", NULL, ROLE_GREEN_PLACE},
                    "the least average level of the first shelf",
                    "level"},
    [MARK_PSEUDO] = {{"P1", NULL, ROLE_PLAIN}, "pseudo bin 1", NULL},
    [MARK_VIOLATION] = {{"✗", NULL, ROLE_VIOLATION},
                        "a top too many for its color",
                        "a top too many"},
    [MARK_ONSET] = {{"✗", NULL, ROLE_VIOLATION}, "on the timeline, a violation", "violation"},
    [MARK_NO_PLACE] = {{"↓", NULL, ROLE_WARNING}, "a bin with no place", "no place"},
    [MARK_FAILURE] = {{"!", NULL, ROLE_WARNING}, "your invariant fails", "yours fails"},
    [MARK_CAPACITY] = {{"", NULL, ROLE_FAINT}, "a bin holds ", NULL},
    [MARK_LAST] = {{"[ ]", NULL, ROLE_KEY}, "the last item and its bin", "last item"},
    [MARK_CHANGE] = {{"↑↓", NULL, ROLE_ACCENT}, "changed by the last item", "changed"},
    [MARK_ALPHA] = {{"", NULL, ROLE_FAINT}, "α_c = N_c − ⌈d/2⌉", ""},
};

/* Returns the set of marks that the panels under the bins use. */
Marks marks_of_panels(const Picture *picture)
{
    if (!picture_shows(picture, PART_COLORS) || picture->instance->palette.count == 0)
        return 0;
    bool has_arrows = picture_step(picture) > 0 && picture_shows(picture, PART_CHANGES);
    Marks marks = has_arrows ? marks_of(MARK_CHANGE) : 0;
    if (picture_shows(picture, PART_ALPHA) && picture_has_online_run(picture))
        marks |= marks_of(MARK_ALPHA);
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++) {
        if (history_cuts_pseudo_bins(run->history) && picture_shows(picture, PART_N))
            marks |= marks_of(MARK_COUNTS_PSEUDO);
        if (run->history->future && picture_shows(picture, PART_CD) && !picture->view->is_by_color)
            marks |= marks_of(MARK_FD);
    }
    return marks;
}

MarkLook mark_look(Mark mark)
{
    return table[mark].look;
}

void mark_write_meaning(Text *text, const Picture *picture, Mark mark, bool is_terse)
{
    text_add(text, "%s", is_terse && table[mark].terse ? table[mark].terse : table[mark].meaning);
    if (mark == MARK_OPEN && picture_shows(picture, PART_D) && picture_offline_run(picture))
        text_add(text, " = %zu", future_shelf_length(picture_offline_run(picture)->history));
    if (mark == MARK_CAPACITY)
        instance_write_size(text, picture->instance, picture->instance->capacity);
}
