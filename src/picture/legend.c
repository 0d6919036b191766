#include "chromabin/picture/legend.h"

#include <string.h>

static const struct {
    MarkLook look;
    const char *meaning;
} table[MARKS] = {
    [MARK_GRAY] = {{"▀", NULL, ROLE_GRAY_PLACE}, "⌈d/2⌉ places"},
    [MARK_BLUE] = {{"▀", NULL, ROLE_BLUE_PLACE}, "CD places"},
    [MARK_LOSS] = {{"▘▘", NULL, ROLE_BLUE_PLACE}, "lost to next item"},
    [MARK_STROKE] = {{"▌", NULL, ROLE_PLAIN}, "several bins"},
    [MARK_ON_BLUE] = {{"●", NULL, ROLE_WARNING}, "on blue"},
    [MARK_EMPTY] = {{"○", NULL, ROLE_GOOD}, "empty"},
    [MARK_SAME_COLOR] = {{"=", "same top", ROLE_WARNING}, "same top"},
    [MARK_NO_ROOM] = {{"<", "no room", ROLE_WARNING}, "no room"},
    [MARK_SAFE] = {{"✓", "safe", ROLE_GOOD}, "safe"},
    [MARK_LOSING] = {{"!", "lost", ROLE_WARNING}, "a losing move"},
    [MARK_SEPARATED] = {{"*", "separated", ROLE_WARNING}, "separated"},
    [MARK_LONE_BIG] = {{"#", "chain", ROLE_GOOD}, "a chain alone"},
    [MARK_SMALL] = {{"*", "small", ROLE_WARNING}, "small"},
    [MARK_BIG] = {{"#", "big", ROLE_GOOD}, "big"},
    [MARK_UNPAIRED] = {{"*", "unpaired", ROLE_WARNING}, "unpaired"},
    [MARK_PARTNER] = {{"&n", NULL, ROLE_GOOD}, "goes with bin n"},
    [MARK_PARTNERED] = {{"&", NULL, ROLE_GOOD}, "has a partner"},
    [MARK_SHARE] = {{"+1", NULL, ROLE_KEY}, "the bin's share of the lead"},
    [MARK_HIDDEN] = {{"+n", NULL, ROLE_PLAIN}, "items"},
    [MARK_THIN] = {{"▁", NULL, ROLE_PLAIN}, "thin item, named beside it"},
    [MARK_BENT] = {{"≈", NULL, ROLE_PLAIN}, "not to scale, so that thin items show"},
    [MARK_PSEUDO] = {{"P1", NULL, ROLE_ACCENT}, "pseudo bin"},
    [MARK_VIOLATION] = {{"✗", NULL, ROLE_BAD}, "violation"},
    [MARK_FAILURE] = {{"!", NULL, ROLE_WARNING}, "where yours fails"},
    [MARK_SIZES_MATTER] = {{"~", NULL, ROLE_FAINT}, "sizes matter"},
    [MARK_LATEST] = {{"▼", NULL, ROLE_KEY}, "latest"},
    [MARK_CAPACITY] = {{"", NULL, ROLE_FAINT}, "a bin holds "},
};

MarkLook mark_look(Mark mark)
{
    return table[mark].look;
}

void mark_write_meaning(Text *text, const Picture *picture, Mark mark)
{
    text_add(text, "%s", table[mark].meaning);
    if (mark == MARK_GRAY && picture->has_shelves && picture_shows(picture, PART_D))
        text_add(text, ", d = %zu", moment_d(&picture_lane(picture)->moment));
    if (mark == MARK_CAPACITY)
        instance_write_size(text, picture->instance, picture->instance->capacity);
}

Role account_write(Text *text, const Lane *lane, BinId bin, size_t width, Marks *marks)
{
    static const Mark kinds[][2] = {
        [OVERLAY_CHAINS] = {MARK_SEPARATED, MARK_LONE_BIG},
        [OVERLAY_SMALL] = {MARK_SMALL, MARK_BIG},
        [OVERLAY_PAIRS] = {MARK_UNPAIRED, MARK_PARTNERED},
    };
    AccountEntry entry = lane->accounts.entries[bin];
    size_t digits = (size_t)snprintf(NULL, 0, "%u", entry.partner + 1);
    if (entry.partner != NO_BIN && digits < width) {
        text_add(text, digits + 5 <= width ? "with %u" : "&%u", entry.partner + 1);
        *marks |= digits + 5 <= width ? 0 : marks_of(MARK_PARTNER);
        return ROLE_GOOD;
    }
    Mark mark =
        entry.partner != NO_BIN ? MARK_PARTNERED : kinds[lane->accounts.kind][entry.paid_by_size];
    MarkLook look = table[mark].look;
    bool fits = look.word && strlen(look.word) <= width;
    text_add(text, "%s", fits ? look.word : look.sign);
    *marks |= fits ? 0 : marks_of(mark);
    return look.role;
}
