/* This file builds the menus of the start screen from a fixed table and the bundled files, and has
 * the handlers that start the lecture and the games. The entries of all the menus lie in one array,
 * in the order of the Menu constants. A `submenu` of MENU_MAIN, which is 0, means that the entry
 * has no submenu. */
#include "ui/modes/start_menu.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/io/read/input.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/save.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"

#include <string.h>
#include <unistd.h>

#define BAF_INSTANCE "why-case-2"

/* The items that an adversary sends in a game have this optimum. The blurbs below state the
 * number. */
enum { GAME_OPTIMUM = 3 };

bool launch_of_baf(LaunchOptions *launch, Error *error)
{
    *launch = (LaunchOptions){.instance = bundled_read(bundled_named(BAF_INSTANCE), error),
                              .lineup = {.players = {player_of(&baf)}, .count = 1},
                              .keeps_lineup = true};
    return launch->instance != NULL;
}

static void watch_baf(App *app)
{
    LaunchOptions launch;
    Error error;
    bool ok = launch_of_baf(&launch, &error) && app_launch(app, &launch, &error);
    if (app_check(app, ok, &error))
        playback_toggle(app);
}

static void give_lecture(App *app)
{
    Error error;
    app_check(app, app_launch_bundled(app, bundled_named(LECTURE), &error), &error);
}

static void play(App *app, Activity activity, Adversary adversary)
{
    LaunchOptions launch;
    Error error;
    bool ok =
        launch_of_game(&launch, activity, adversary, &error) && app_launch(app, &launch, &error);
    app_check(app, ok, &error);
}

static void play_packer(App *app)
{
    play(app, ACTIVITY_PLAY, (Adversary){0});
}

static void play_adversary(App *app)
{
    play(app, ACTIVITY_PLAY, (Adversary){ADVERSARY_ZERO_SIZES, GAME_OPTIMUM});
}

static void play_with_sizes(App *app)
{
    play(app, ACTIVITY_PLAY, (Adversary){ADVERSARY_TWO_COLORS, GAME_OPTIMUM});
}

static void play_attacker(App *app)
{
    play(app, ACTIVITY_SEND, (Adversary){0});
}

/* These are all the entries but the lessons and the examples. Each blurb fits beside its label on
 * a screen of 80 columns. */
static const struct {
    const char *label, *blurb;
    EntryAction action;
} fixed_entries[] = {
    {"Watch BAF pack",
     "Balancing Any Fit packs 22 items and keeps its invariants.",
     {MENU_MAIN, .open = watch_baf}},
    {"The lecture",
     "Present the whole paper with a projector and a clicker.",
     {MENU_MAIN, .open = give_lecture}},
    {"The course",
     "Learn the paper in short lessons that ask you questions.",
     {MENU_MAIN, .submenu = MENU_COURSE}},
    {"Games",
     "Pack the items yourself, or play the adversary.",
     {MENU_MAIN, .submenu = MENU_GAMES}},
    {"Examples",
     "Step through the paper's worst cases and other instances.",
     {MENU_MAIN, .submenu = MENU_EXAMPLES}},
    {"Your items",
     "Type items such as b^4 (wr)^2, or open a file.",
     {MENU_MAIN, .submenu = MENU_OWN}},

    {"Further reading",
     "These lessons prove more results, and show that the bounds are tight.",
     {MENU_COURSE, .submenu = MENU_READING}},

    {"Pack by hand",
     "Pack twelve items, and compare your bins with the optimum.",
     {MENU_GAMES, .open = play_packer}},
    {"The adversary",
     "Its items have size 0 and OPT = 3. Can you avoid a 5th bin?",
     {MENU_GAMES, .open = play_adversary}},
    {"With sizes",
     "This adversary has only two colors, but it chooses sizes.",
     {MENU_GAMES, .open = play_with_sizes}},
    {"Attack",
     "Send items that make First Fit open more than ⌈1.5·d⌉ bins.",
     {MENU_GAMES, .open = play_attacker}},

    {"Type your own",
     "Type or paste some items, and watch them being packed.",
     {MENU_OWN, .open = ask_for_items}},
    {"Open a file",
     "Open a table, a list of sizes, a benchmark or a .cbp file.",
     {MENU_OWN, .open = ask_for_file}},
};

static MenuViewEntry *add_entry(StartMenu *menu, EntryAction action)
{
    menu->actions[menu->count] = action;
    MenuViewEntry *entry = &menu->entries[menu->count++];
    entry->has_submenu = action.submenu != MENU_MAIN;
    return entry;
}

static void add_fixed_entries(StartMenu *menu, Menu which)
{
    for (size_t i = 0; i < COUNT_OF(fixed_entries); i++) {
        if (fixed_entries[i].action.menu != which)
            continue;
        MenuViewEntry *entry = add_entry(menu, fixed_entries[i].action);
        text_add(&entry->label, "%s", fixed_entries[i].label);
        text_add(&entry->blurb, "%s", fixed_entries[i].blurb);
    }
}

static void write_title(Text *text, const BundledFile *bundled)
{
    Error error;
    Instance *instance = bundled_read(bundled, &error);
    text_add(text, "%s", instance ? instance->title : error.message);
    instance_free(instance);
}

/* Adds at most `most` lessons, beginning with the lesson whose number is `first`. */
static void add_lessons(StartMenu *menu, Menu which, size_t first, size_t most)
{
    for (size_t i = 0; i < most && bundled_files[first - 1 + i].is_lesson; i++) {
        const BundledFile *bundled = &bundled_files[first - 1 + i];
        MenuViewEntry *entry = add_entry(menu, (EntryAction){which, .bundled = bundled});
        write_title(&entry->label, bundled);
        entry->number = first + i;
        entry->is_finished = finished_has(bundled->name);
        if (entry->is_finished)
            text_add(&entry->blurb, "You have finished this lesson. Press Enter to take it again.");
        else if (which == MENU_COURSE)
            text_add(&entry->blurb,
                     "Press Enter to begin. Each lesson builds on the lessons before it.");
        else
            text_add(&entry->blurb, "Press Enter to begin. This lesson builds on the course.");
    }
}

static void add_examples(StartMenu *menu)
{
    for (const BundledFile *bundled = bundled_files; bundled->name; bundled++) {
        if (bundled->is_lesson)
            continue;
        MenuViewEntry *entry = add_entry(menu, (EntryAction){MENU_EXAMPLES, .bundled = bundled});
        text_add(&entry->label, "%s", bundled->name);
        write_title(&entry->blurb, bundled);
    }
}

void start_menu_fill(StartMenu *menu)
{
    add_fixed_entries(menu, MENU_MAIN);
    add_lessons(menu, MENU_COURSE, 1, COURSE_LESSONS);
    add_fixed_entries(menu, MENU_COURSE);
    add_lessons(menu, MENU_READING, COURSE_LESSONS + 1, SIZE_MAX);
    add_fixed_entries(menu, MENU_GAMES);
    add_examples(menu);
    add_fixed_entries(menu, MENU_OWN);
}

void start_menu_free(StartMenu *menu)
{
    for (size_t entry = 0; entry < menu->count; entry++) {
        text_free(&menu->entries[entry].label);
        text_free(&menu->entries[entry].blurb);
    }
}

static size_t first_entry(const StartMenu *menu, Menu which)
{
    size_t entry = 0;
    while (entry < menu->count && menu->actions[entry].menu < which)
        entry++;
    return entry;
}

static size_t past_last_entry(const StartMenu *menu, Menu which)
{
    return first_entry(menu, (Menu)(which + 1));
}

MenuView start_menu_view(const StartMenu *menu, size_t entry)
{
    Menu which = menu->actions[entry].menu;
    size_t first = first_entry(menu, which);
    MenuView menu_view = {.entries = &menu->entries[first],
                          .count = past_last_entry(menu, which) - first,
                          .cursor = entry - first,
                          .is_numbered = which == MENU_COURSE || which == MENU_READING,
                          .previews_entries = which == MENU_EXAMPLES};
    if (which != MENU_MAIN)
        menu_view.heading = text_string(&menu->entries[start_menu_parent(menu, which)].label);
    return menu_view;
}

size_t start_menu_entry_of(const StartMenu *menu, Handler *open)
{
    for (size_t entry = 0; entry < menu->count; entry++)
        if (menu->actions[entry].open == open)
            return entry;
    return ENTRY_WATCH;
}

size_t start_menu_parent(const StartMenu *menu, Menu submenu)
{
    for (size_t entry = 0; entry < menu->count; entry++)
        if (menu->actions[entry].submenu == submenu)
            return entry;
    return ENTRY_WATCH;
}

size_t start_menu_first_unfinished(const StartMenu *menu, Menu submenu)
{
    size_t first = first_entry(menu, submenu);
    for (size_t entry = first; entry < past_last_entry(menu, submenu); entry++)
        if (!menu->entries[entry].is_finished)
            return entry;
    return first;
}

/* Returns the handler that opens such a session, or NULL if it is a lesson or an example. */
static Handler *handler_of_session(const Session *session)
{
    const Instance *instance = session->instance;
    const Lineup *lineup = &session->opened_with;
    if (strcmp(instance->path, TYPED_ITEMS) == 0)
        return ask_for_items;
    if (strcmp(instance->path, BAF_INSTANCE) == 0 && lineup->count == 1 &&
        lineup->players[0].algorithm == &baf)
        return watch_baf;
    if (strcmp(instance->path, "warm-up") == 0 && lineup->players[0].kind == PLAYER_PERSON)
        return play_packer;
    if (bundled_named(instance->path))
        return NULL;
    if (access(instance->path, F_OK) == 0)
        return ask_for_file;
    bool has_adversary = instance->adversary.n > 0;
    if (has_adversary)
        return instance->adversary.kind == ADVERSARY_ZERO_SIZES ? play_adversary : play_with_sizes;
    return strcmp(instance->name, "your-items") == 0 ? play_attacker : NULL;
}

size_t start_menu_entry_of_session(const StartMenu *menu, const App *app)
{
    Handler *open = handler_of_session(&app->session);
    if (open)
        return start_menu_entry_of(menu, open);
    const BundledFile *bundled = bundled_named(lesson_page(&app->session).instance->path);
    if (!bundled)
        return ENTRY_WATCH;
    for (size_t entry = 0; entry < menu->count; entry++)
        if (menu->actions[entry].bundled == bundled)
            return entry;
    /* The only bundled files without entries of their own are the parts of the lecture. */
    return ENTRY_LECTURE;
}
