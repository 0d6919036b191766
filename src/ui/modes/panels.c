#include "ui/modes/panels.h"

#include "chromabin/base/memory.h"
#include "ui/modes/menu.h"

enum { PRESETS = 2 };

static const struct {
    Part part;
    const char *summary;
} others[] = {
    {PART_TAPE, "the last items, and the next"},
    {PART_REASONS, "why the item went where it did"},
    {PART_TIMELINE, "the whole run, from left to right"},
    {PART_LOSSES, "the places that the next item will take away"},
};

static size_t panel_count(void)
{
    size_t count = 0;
    while (panel_at(count))
        count++;
    return count;
}

/* The parts that the menu offers; PARTS past the last. */
static Part part_at(size_t index)
{
    size_t panels = panel_count();
    return index < panels                      ? panel_at(index)->part
           : index - panels < COUNT_OF(others) ? others[index - panels].part
                                               : PARTS;
}

static bool is_on_show(const Desk *desk, size_t index)
{
    Picture picture = desk_picture(desk);
    Part part = part_at(index);
    bool is_in_shelves = picture.has_shelves && (part == PART_COLORS || part == PART_INVARIANTS);
    return index < panel_count() && !is_in_shelves ? desk->viewpoint.panels_on_show & parts_of(part)
                                                   : picture_shows(&picture, part);
}

static bool take(Desk *desk, const Dialog *menu, Error *error)
{
    (void)error;
    Staging *staging = &desk->session.staging;
    size_t entry = menu->box.cursor;
    if (entry < PRESETS) {
        staging->is_bare = entry == 0;
        staging->hidden = entry == 0 ? staging->hidden : 0;
        staging->asked = entry == 0 ? staging->asked : ~(Parts)0;
        staging->favored = PART_COLORS;
    } else if (is_on_show(desk, entry - PRESETS)) {
        staging->hidden |= parts_of(part_at(entry - PRESETS));
    } else {
        staging->is_bare = false;
        staging->favored = part_at(entry - PRESETS);
        staging->hidden &= ~parts_of(staging->favored);
        staging->asked |= parts_of(staging->favored);
    }
    return true;
}

static void choose(Desk *desk)
{
    Dialog *menu = menu_open(desk, "Panels", take);
    size_t panels = panel_count();
    menu_add(menu, (MenuEntry){'b', "bins alone", "for a projector", false});
    menu_add(menu, (MenuEntry){'a', "all", "as many as there is room for", false});
    for (size_t i = 0; part_at(i) != PARTS; i++)
        menu_add(menu, (MenuEntry){(Key)(i < 9    ? '1' + i
                                         : i == 9 ? '0'
                                                  : 0),
                                   part_name(part_at(i)),
                                   i < panels ? panel_at(i)->summary : others[i - panels].summary,
                                   is_on_show(desk, i)});
}

static void toggle_bins_alone(Desk *desk)
{
    desk->session.staging.is_bare = !desk->session.staging.is_bare;
}

const Action panel_keys[] = {
    {{'P'}, choose, "choose the panels", .hint = {6, "panels", NULL}, .topic = TOPIC_LOOK},
    {{'B'}, toggle_bins_alone, "the bins alone, and large", .topic = TOPIC_LOOK},
    {.run = NULL},
};
