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

static Parts all_offered(void)
{
    Parts parts = 0;
    for (size_t i = 0; part_at(i) != PARTS; i++)
        parts |= parts_of(part_at(i));
    return parts;
}

static bool is_on_show(const Desk *desk, size_t index)
{
    Parts shown =
        index < panel_count() ? desk->viewpoint.panels_on_show : ~desk->session.staging.hidden;
    return shown & parts_of(part_at(index));
}

static bool take(Desk *desk, const Dialog *menu, Error *error)
{
    (void)error;
    Staging *staging = &desk->session.staging;
    size_t entry = menu->box.cursor;
    if (entry < PRESETS) {
        staging->hidden = entry == 0 ? staging->hidden | all_offered() : 0;
        staging->favored = PART_COLORS;
    } else if (is_on_show(desk, entry - PRESETS)) {
        staging->hidden |= parts_of(part_at(entry - PRESETS));
    } else {
        staging->favored = part_at(entry - PRESETS);
        staging->hidden &= ~parts_of(staging->favored);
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
        menu_add(menu, (MenuEntry){(Key)('1' + i), part_name(part_at(i)),
                                   i < panels ? panel_at(i)->summary : others[i - panels].summary,
                                   is_on_show(desk, i)});
}

/* The second press brings back what the first hid. */
static void toggle_bins_alone(Desk *desk)
{
    Staging *staging = &desk->session.staging;
    bool is_bare = (staging->hidden & all_offered()) == all_offered();
    Parts before = staging->hidden;
    staging->hidden = is_bare ? desk->viewpoint.hidden_before : before | all_offered();
    desk->viewpoint.hidden_before = is_bare ? 0 : before;
}

const Action panel_keys[] = {
    {{'P'}, choose, "choose the panels", .hint = {5, "panels", NULL}},
    {{'B'}, toggle_bins_alone, .help = "the bins alone, and back"},
    {.run = NULL},
};
