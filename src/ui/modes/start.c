/* The start screen: lessons, instances and games. The session holds the entry under the cursor, so
 * that a large screen can show it. */
#include "chromabin/base/memory.h"
#include "ui/modes/dialog.h"
#include "ui/modes/help.h"

#include <string.h>

static const struct {
    const char *name, *title;
    Activity activity;
    size_t adversary;
} games[] = {
    {"pack it", "Pack twelve items yourself, then compare", ACTIVITY_PLAY, 0},
    {"adversary", "Pack against the adversary: can you stay below 5 bins?", ACTIVITY_PLAY, 3},
    {"attack", "Send items to First Fit, and push it past the bound", ACTIVITY_SEND, 0},
};

struct ModeState {
    Catalog catalog;
    size_t bundled_count; /* the games follow them */
};

static bool is_due(const Desk *desk)
{
    return desk->detour == DETOUR_START;
}

static void add_entry(Catalog *catalog, const char *section, const char *name, const char *title)
{
    CatalogEntry *entry = &catalog->entries[catalog->count++];
    *entry = (CatalogEntry){.section = section, .name = name};
    text_add(&entry->title, "%s", title);
}

static void preview(Desk *desk)
{
    size_t row = desk->state->catalog.cursor;
    Error error;
    desk_launch_bundled(desk, row < desk->state->bundled_count ? &bundled_files[row] : bundled_named("warm-up"), &error);
    runs_seek(&desk->session.runs, SIZE_MAX);
    desk->session.staging.overlay = OVERLAY_NONE;
    desk->detour = DETOUR_START;
}

static void enter(Desk *desk)
{
    desk->state = NEW(ModeState, 1);
    Catalog *catalog = &desk->state->catalog;
    for (const Bundled *bundled = bundled_files; bundled->name; bundled++) {
        Error error;
        Instance *instance = bundled_read(bundled, &error);
        if (desk->session.instance && strcmp(desk->session.instance->path, bundled->name) == 0)
            catalog->cursor = catalog->count;
        add_entry(catalog, bundled->is_lesson ? "Lessons" : "Instances", bundled->name,
                  instance ? instance->title : error.message);
        instance_free(instance);
    }
    desk->state->bundled_count = catalog->count;
    for (size_t i = 0; i < COUNT_OF(games); i++)
        add_entry(catalog, "Games", games[i].name, games[i].title);
    preview(desk);
}

static void leave(Desk *desk)
{
    for (size_t i = 0; i < desk->state->catalog.count; i++)
        text_free(&desk->state->catalog.entries[i].title);
}

static void move(Desk *desk)
{
    Catalog *catalog = &desk->state->catalog;
    catalog->cursor = list_move(desk, catalog->cursor, catalog->count);
    preview(desk);
}

static bool launch_game(Desk *desk, size_t game, Error *error)
{
    Launch launch;
    return launch_of_game(&launch, games[game].activity, games[game].adversary, error) &&
           desk_launch(desk, &launch, error);
}

static void choose(Desk *desk)
{
    size_t row = desk->state->catalog.cursor, bundled = desk->state->bundled_count;
    Error error;
    desk_check(desk, row < bundled ? desk_launch_bundled(desk, &bundled_files[row], &error)
                             : launch_game(desk, row - bundled, &error), &error);
}

static void click(Desk *desk, Target target)
{
    if (target.kind != TARGET_ROW)
        return;
    desk->state->catalog.cursor = target.value;
    choose(desk);
}

static void describe(const Desk *desk, Scene *scene)
{
    scene->catalog = &desk->state->catalog;
}

static const Action keys[] = {
    {{K_DOWN, 'j'}, move, "next entry", .hint = {1, "choose", "↑↓"}},
    {{K_UP, 'k'}, move, .help = "previous entry"},
    {{K_PAGE_DOWN, K_PAGE_UP}, move, .help = "a page down, or up"},
    {{K_HOME, K_END}, move, .help = "first entry, last entry"},
    {{K_ENTER, 'l', K_RIGHT}, choose, "open it", .hint = {1, "open", NULL}},
    {.run = NULL},
};

const Mode start_mode = {
    .keymaps = {keys, help_keys},
    .is_due = is_due,
    .enter = enter,
    .leave = leave,
    .describe = describe,
    .click = click,
};
