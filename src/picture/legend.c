#include "chromabin/picture/legend.h"

#include "chromabin/core/reserve.h"

static const struct {
    MarkLook look;
    const char *meaning, *terse;
} table[MARKS] = {
    [MARK_GRAY] = {{"▀", NULL, ROLE_GRAY_PLACE}, "⌈d/2⌉ places", "⌈d/2⌉"},
    [MARK_BLUE] = {{"▀", NULL, ROLE_BLUE_PLACE}, "CD places", "CD"},
    [MARK_OPEN] = {{"▀", NULL, ROLE_GREEN_PLACE}, "places: the final d", "final d"},
    [MARK_RESERVED] = {{"▒", NULL, ROLE_RESERVED_PLACE}, "FD of them reserved", "reserved"},
    [MARK_CLAIM] = {{"▘▘", NULL, ROLE_RESERVED_PLACE}, "reserved after next item", "reserved next"},
    [MARK_LOSS] = {{"▘▘", NULL, ROLE_BLUE_PLACE}, "lost to next item", "lost next"},
    [MARK_STROKE] = {{"▌", NULL, ROLE_PLAIN}, "several bins", "bins"},
    [MARK_LEVELS] = {{"▅", NULL, ROLE_AREA},
                     "how full the bins are, under their top colors",
                     "levels"},
    [MARK_ON_BLUE] = {{"●", NULL, ROLE_WARNING}, "on blue", NULL},
    [MARK_EMPTY] = {{"○", NULL, ROLE_GOOD}, "empty", NULL},
    [MARK_SAME_COLOR] = {{"=", "same top", ROLE_WARNING}, "same top", NULL},
    [MARK_NO_ROOM] = {{"<", "no room", ROLE_WARNING}, "no room", NULL},
    [MARK_SAFE] = {{"✓", "safe", ROLE_GOOD}, "safe", NULL},
    [MARK_LOSING] = {{"!", "lost", ROLE_WARNING}, "a losing move", "losing"},
    [MARK_SHARE] = {{"+1", NULL, ROLE_KEY}, "the bin's share of the lead", "share"},
    [MARK_HIDDEN] = {{"×n", NULL, ROLE_FAINT}, "items", NULL},
    [MARK_THIN] = {{"▂░", NULL, ROLE_FAINT}, "thin items", "thin"},
    [MARK_LID] = {{"▗▄▖", NULL, ROLE_PLAIN}, "a lid has the top color", "top"},
    [MARK_LEVEL] = {{"╌", NULL, ROLE_GREEN_PLACE}, "the level that pays for a bin", "level"},
    [MARK_PSEUDO] = {{"P1", NULL, ROLE_ACCENT}, "pseudo bin", NULL},
    [MARK_VIOLATION] = {{"✗", NULL, ROLE_BAD}, "violation", NULL},
    [MARK_NO_PLACE] = {{"↓", NULL, ROLE_WARNING}, "no place", NULL},
    [MARK_FAILURE] = {{"!", NULL, ROLE_WARNING}, "where yours fails", "yours"},
    [MARK_CAPACITY] = {{"", NULL, ROLE_FAINT}, "a bin holds ", NULL},
};

MarkLook mark_look(Mark mark)
{
    return table[mark].look;
}

void mark_write_meaning(Text *text, const Picture *picture, Mark mark, bool is_terse)
{
    text_add(text, "%s", is_terse && table[mark].terse ? table[mark].terse : table[mark].meaning);
    if (mark == MARK_GRAY && picture->view->is_by_color && picture_shows(picture, PART_D))
        text_add(text, ", d = %zu", moment_d(&picture_lane(picture)->moment));
    if (mark == MARK_OPEN && picture_shows(picture, PART_D) && picture_reserving_lane(picture))
        text_add(text, " = %zu", reserve_length(picture_reserving_lane(picture)->history));
    if (mark == MARK_CAPACITY)
        instance_write_size(text, picture->instance, picture->instance->capacity);
}
