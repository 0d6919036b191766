/* The start screen: a menu above a run that plays by itself. The session waits behind it, untouched
 * until something else is opened. */
#include "chromabin/base/memory.h"
#include "chromabin/io/read/input.h"
#include "ui/modes/dialog.h"
#include "ui/modes/prompt.h"
#include "ui/modes/shared_keys.h"
#include "ui/modes/start_menu.h"
#include "ui/terminal/typeset.h"

#define SECONDS_PER_ITEM 1.1
#define SECONDS_IN_FLIGHT 0.6
#define SECONDS_AT_END 3.0
#define SECONDS_PER_FRAME (1.0 / 25)
#define NO_FRAME_DUE (-1.0)

/* The preview comes to rest after so many rounds, so that a forgotten screen costs nothing. */
enum { PREVIEW_ROUNDS = 3 };

typedef struct {
    Session session;
    Viewpoint viewpoint;
    const Bundled *example; /* This is NULL while the preview shows BAF's own run. */
    double due;             /* The next item comes at this time, which is 0 until it is known. */
    int rounds;             /* It has played this many rounds since the cursor last moved. */
} Preview;

struct ModeState {
    StartMenu menu;
    size_t entry;    /* The cursor is on this entry. */
    size_t origin;   /* The cursor began on this entry. */
    Catalog catalog; /* This is the menu in which the cursor stands. */
    Preview preview;
    Text invitation;
};

static bool is_due(const Desk *desk)
{
    return desk->detour == DETOUR_START;
}

static const Destination *destination(const Desk *desk)
{
    return &desk->state->menu.destinations[desk->state->entry];
}

static bool launch_of_example(Launch *launch, const Bundled *example, Error *error)
{
    if (!example)
        return launch_of_baf(launch, error);
    return launch_of_instance(launch, bundled_read(example, error), error);
}

static void show_preview(Desk *desk, const Bundled *example)
{
    Preview *preview = &desk->state->preview;
    preview->rounds = 0;
    if (preview->session.instance && preview->example == example)
        return;
    Launch launch;
    Error error;
    if (!desk_check(desk, launch_of_example(&launch, example, &error), &error))
        return;
    /* There is room for only one run, even if the example compares several. */
    launch.lineup.count = 1;
    launch.keeps_lineup = true;
    if (!desk_check(desk, launch_session(&preview->session, &launch, &error), &error))
        return;
    /* The run starts a third of the way in, so that the first frame has something to show. */
    Runs *runs = &preview->session.runs;
    runs_seek(runs, runs->instance->count / 3);
    viewpoint_settle(&preview->viewpoint, runs);
    preview->example = example;
    preview->due = 0;
}

static void go_to(Desk *desk, size_t entry)
{
    ModeState *state = desk->state;
    state->entry = entry;
    state->catalog = start_menu_catalog(&state->menu, entry);
    state->catalog.invitation = text_string(&state->invitation);
    state->catalog.notice = &desk->notice;
    state->catalog.notice_role = &desk->notice_role;
    show_preview(desk, state->catalog.previews_entries ? destination(desk)->bundled : NULL);
}

/* Packs the next item, or begins the next round if there is one. */
static void advance(Preview *preview, double now)
{
    Runs *runs = &preview->session.runs;
    if (runs->step < runs_last_step(runs)) {
        runs_seek(runs, runs->step + 1);
        viewpoint_fly(&preview->viewpoint, runs, (Flight){now, SECONDS_IN_FLIGHT, FROM_TAPE});
    } else if (++preview->rounds < PREVIEW_ROUNDS) {
        runs_seek(runs, 1);
        viewpoint_fly(&preview->viewpoint, runs, (Flight){now, 0, FROM_TAPE});
    }
}

static double animate(Desk *desk)
{
    Preview *preview = &desk->state->preview;
    Runs *runs = &preview->session.runs;
    runs_poll(runs);
    if (desk->dialog.mode || preview->rounds >= PREVIEW_ROUNDS)
        return NO_FRAME_DUE;
    if (desk->now >= preview->due) {
        if (preview->due > 0)
            advance(preview, desk->now);
        bool is_at_end = runs->step == runs_last_step(runs);
        preview->due = desk->now + (is_at_end ? SECONDS_AT_END : SECONDS_PER_ITEM);
    }
    if (flight_progress(preview->viewpoint.flight, desk->now) < 1)
        return SECONDS_PER_FRAME;
    return preview->due - desk->now;
}

static void open_preview(Desk *desk)
{
    const Preview *preview = &desk->state->preview;
    Launch launch;
    Error error;
    bool ok = launch_of_example(&launch, preview->example, &error);
    launch.step = preview->session.runs.step;
    desk_check(desk, ok && desk_launch(desk, &launch, &error), &error);
}

static bool shows_preview(const Desk *desk)
{
    Rect area = canvas_area(&desk->canvas);
    take_bottom(&area, 1); /* The footer takes the last row. */
    return catalog_layout(&desk->state->catalog, area).preview.height > 0;
}

static void step_in(Desk *desk)
{
    if (shows_preview(desk))
        leave_work(desk, open_preview);
}

static void enter(Desk *desk)
{
    ModeState *state = desk->state = NEW(ModeState, 1);
    markup_add(&state->invitation, "⟦Space⟧ opens this run");
    start_menu_fill(&state->menu);
    state->preview.viewpoint = viewpoint_new();
    state->origin = desk->has_place ? start_menu_entry_behind(&state->menu, desk) : ENTRY_WATCH;
    go_to(desk, state->origin);
}

static void leave(Desk *desk)
{
    session_close(&desk->state->preview.session);
    start_menu_free(&desk->state->menu);
    text_free(&desk->state->invitation);
}

static void go_to_row(Desk *desk, size_t row)
{
    size_t first_entry = desk->state->entry - desk->state->catalog.cursor;
    go_to(desk, first_entry + row);
}

static void move(Desk *desk)
{
    const Catalog *catalog = &desk->state->catalog;
    go_to_row(desk, list_move(desk, catalog->cursor, catalog->count));
}

/* A clicker has no arrows, so its two keys walk through the entries of all the menus in turn. */
static void move_by_clicker(Desk *desk)
{
    const StartMenu *menu = &desk->state->menu;
    size_t entry = desk->state->entry;
    if (desk->key == K_PAGE_UP && entry == ENTRY_WATCH) {
        /* Whoever holds a clicker most likely wants the lecture, so both keys lead there first. */
        go_to(desk, ENTRY_LECTURE);
        return;
    }
    size_t stride = desk->key == K_PAGE_DOWN ? 1 : menu->count - 1;
    do
        entry = (entry + stride) % menu->count;
    while (menu->entries[entry].has_submenu);
    go_to(desk, entry);
}

static void open_entry(Desk *desk)
{
    const Destination *chosen = destination(desk);
    Error error;
    if (chosen->open)
        chosen->open(desk);
    else
        desk_check(desk, desk_launch_bundled(desk, chosen->bundled, &error), &error);
}

static void choose(Desk *desk)
{
    const StartMenu *menu = &desk->state->menu;
    if (menu->entries[desk->state->entry].has_submenu)
        go_to(desk, start_menu_first_unfinished(menu, destination(desk)->submenu));
    else
        leave_work(desk, open_entry);
}

static bool is_in_submenu(const Desk *desk)
{
    return destination(desk)->menu != MENU_MAIN;
}

static void go_up(Desk *desk)
{
    if (is_in_submenu(desk))
        go_to(desk, start_menu_parent(&desk->state->menu, destination(desk)->menu));
}

static bool has_place(const Desk *desk)
{
    return desk->has_place;
}

static void come_back(Desk *desk)
{
    if (desk->has_place)
        desk->detour = DETOUR_NONE;
}

static bool has_just_arrived(const Desk *desk)
{
    return desk->has_place && desk->state->entry == desk->state->origin;
}

/* The Esc that led here also leads back. Many clickers send Esc and F5 in turn from one button, so
 * their Esc must not move the cursor. */
static void go_up_or_come_back(Desk *desk)
{
    if (is_in_submenu(desk) && !has_just_arrived(desk) && !desk->is_clicked)
        go_up(desk);
    else
        come_back(desk);
}

static void come_back_or_choose(Desk *desk)
{
    if (has_just_arrived(desk))
        come_back(desk);
    else
        choose(desk);
}

static void choose_handler(Desk *desk, Handler *open)
{
    go_to(desk, start_menu_entry_of(&desk->state->menu, open));
    choose(desk);
}

static void type_items(Desk *desk)
{
    choose_handler(desk, ask_for_items);
}

static void open_file(Desk *desk)
{
    choose_handler(desk, ask_for_file);
}

static void paste(Desk *desk, const char *text)
{
    type_items(desk);
    if (desk->dialog.box.kind == DIALOG_PROMPT)
        prompt_insert(desk, text);
}

static void click(Desk *desk, Target target)
{
    if (target.kind != TARGET_ROW)
        return;
    go_to_row(desk, target.value);
    choose(desk);
}

static void describe(const Desk *desk, Scene *scene)
{
    Preview *preview = &desk->state->preview;
    Scene shown = scene_of(&preview->session, &preview->viewpoint, desk->now);
    shown.story = scene->story;
    shown.dialog = scene->dialog;
    shown.catalog = &desk->state->catalog;
    *scene = shown;
}

static const Action keys[] = {
    {{K_DOWN, 'j'}, move, "choose an entry", .hint = {2, "choose", "↑↓"}},
    {{K_UP, 'k'}, .run = move},
    {{K_PAGE_DOWN, K_PAGE_UP}, .run = move_by_clicker},
    {{K_HOME, K_END}, move, "first entry, last entry", .hint.keys = "Home End"},
    {{K_ENTER, K_RIGHT, 'l'}, choose, "open the entry", .hint = {1, "open", NULL}},
    {{K_LEFT, 'h'}, go_up, "back to the main menu", {1, "menu", NULL}, .is_apt = is_in_submenu},
    {{' '}, step_in, "open the run on show", {7, "open the run", NULL}, .is_apt = shows_preview},
    {{K_ESCAPE}, .run = go_up_or_come_back},
    {{K_F5}, .run = come_back_or_choose},
    {{'b'}, come_back, "back to where you were", {1, "back", NULL}, .is_apt = has_place},
    {{'t'},
     type_items,
     "type your own items",
     .hint = {3, "type items", NULL},
     .topic = TOPIC_FILES},
    {{'o'}, open_file, "open a file", .hint = {4, "open a file", NULL}, .topic = TOPIC_FILES},
    {.run = NULL},
};

const Mode start_mode = {
    .keymaps = {keys, help_keys},
    .is_due = is_due,
    .enter = enter,
    .leave = leave,
    .animate = animate,
    .describe = describe,
    .paste = paste,
    .click = click,
};
