/* The start screen shows a menu above a preview, which is a run that plays by itself. The user's
 * session stays untouched behind the screen until something else is opened. */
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
    ViewState view_state;
    const BundledFile *example; /* This is NULL while the preview shows BAF's own run. */
    double due; /* The next item comes at this time, which is 0 until it is known. */
    /* The preview has played this many rounds since the cursor last moved. */
    int rounds;
} Preview;

struct ModeState {
    StartMenu menu;
    size_t entry;       /* The cursor is on this entry. */
    size_t origin;      /* The cursor began on this entry. */
    MenuView menu_view; /* This is the menu in which the cursor stands. */
    Preview preview;
    Text invitation;
};

static bool applies(const App *app)
{
    return app->mode_request == REQUEST_START_SCREEN;
}

static const EntryAction *current_action(const App *app)
{
    return &app->state->menu.actions[app->state->entry];
}

static bool launch_of_example(LaunchOptions *launch, const BundledFile *example, Error *error)
{
    if (!example)
        return launch_of_baf(launch, error);
    return launch_of_instance(launch, bundled_read(example, error), error);
}

static void show_preview(App *app, const BundledFile *example)
{
    Preview *preview = &app->state->preview;
    preview->rounds = 0;
    if (preview->session.instance && preview->example == example)
        return;
    LaunchOptions launch;
    Error error;
    if (!app_check(app, launch_of_example(&launch, example, &error), &error))
        return;
    /* There is room for only one run, even if the example compares several. */
    launch.lineup.count = 1;
    launch.keeps_lineup = true;
    if (!app_check(app, launch_session(&preview->session, &launch, &error), &error))
        return;
    /* The run starts a third of the way in, so that the first frame has something to show. */
    Runs *runs = &preview->session.runs;
    runs_seek(runs, runs->instance->count / 3);
    view_state_settle(&preview->view_state, runs);
    preview->example = example;
    preview->due = 0;
}

static void go_to(App *app, size_t entry)
{
    ModeState *state = app->state;
    state->entry = entry;
    state->menu_view = start_menu_view(&state->menu, entry);
    state->menu_view.invitation = text_string(&state->invitation);
    state->menu_view.notice = &app->notice;
    state->menu_view.notice_role = &app->notice_role;
    show_preview(app, state->menu_view.previews_entries ? current_action(app)->bundled : NULL);
}

/* Packs the next item, or begins the next round if there is one. */
static void advance(Preview *preview, double now)
{
    Runs *runs = &preview->session.runs;
    if (runs->step < runs_last_step(runs)) {
        runs_seek(runs, runs->step + 1);
        view_state_start_flight(
            &preview->view_state, runs,
            (Flight){.start = now, .duration = SECONDS_IN_FLIGHT, .flight_kind = FROM_TAPE});
    } else if (++preview->rounds < PREVIEW_ROUNDS) {
        runs_seek(runs, 1);
        view_state_start_flight(&preview->view_state, runs,
                                (Flight){.start = now, .duration = 0, .flight_kind = FROM_TAPE});
    }
}

/* Advances the preview, and returns the seconds until its next frame. */
static double animate(App *app)
{
    Preview *preview = &app->state->preview;
    Runs *runs = &preview->session.runs;
    runs_poll(runs);
    if (app->dialog.mode || preview->rounds >= PREVIEW_ROUNDS)
        return NO_FRAME_DUE;
    if (app->now >= preview->due) {
        if (preview->due > 0)
            advance(preview, app->now);
        bool is_at_end = runs->step == runs_last_step(runs);
        preview->due = app->now + (is_at_end ? SECONDS_AT_END : SECONDS_PER_ITEM);
    }
    if (flight_progress(preview->view_state.flight, app->now) < 1)
        return SECONDS_PER_FRAME;
    return preview->due - app->now;
}

static void open_preview(App *app)
{
    const Preview *preview = &app->state->preview;
    LaunchOptions launch;
    Error error;
    bool ok = launch_of_example(&launch, preview->example, &error);
    launch.step = preview->session.runs.step;
    if (ok)
        ok = app_launch(app, &launch, &error);
    app_check(app, ok, &error);
}

static bool shows_preview(const App *app)
{
    Rect area = canvas_area(&app->canvas);
    take_bottom(&area, 1); /* The footer takes the last row. */
    return menu_view_layout(&app->state->menu_view, area).preview.height > 0;
}

static void open_visible_preview(App *app)
{
    if (shows_preview(app))
        confirm_leaving(app, open_preview);
}

static void enter(App *app)
{
    ModeState *state = NEW(ModeState, 1);
    app->state = state;
    markup_add(&state->invitation, "⟦Space⟧ opens this run");
    start_menu_fill(&state->menu);
    state->preview.view_state = view_state_new();
    state->origin =
        app->has_user_session ? start_menu_entry_of_session(&state->menu, app) : ENTRY_WATCH;
    go_to(app, state->origin);
}

static void leave(App *app)
{
    session_close(&app->state->preview.session);
    start_menu_free(&app->state->menu);
    text_free(&app->state->invitation);
}

static void go_to_row(App *app, size_t row)
{
    size_t first_entry = app->state->entry - app->state->menu_view.cursor;
    go_to(app, first_entry + row);
}

static void move(App *app)
{
    const MenuView *menu_view = &app->state->menu_view;
    go_to_row(app, list_move(app, menu_view->cursor, menu_view->count));
}

/* A clicker, which is a presenter's remote control, has no arrows, so its two keys walk through the
 * entries of all the menus in turn. */
static void move_by_clicker(App *app)
{
    const StartMenu *menu = &app->state->menu;
    size_t entry = app->state->entry;
    if (app->key == K_PAGE_UP && entry == ENTRY_WATCH) {
        /* Whoever holds a clicker most likely wants the lecture, so both keys lead there first. */
        go_to(app, ENTRY_LECTURE);
        return;
    }
    size_t stride = app->key == K_PAGE_DOWN ? 1 : menu->count - 1;
    do
        entry = (entry + stride) % menu->count;
    while (menu->entries[entry].has_submenu);
    go_to(app, entry);
}

static void open_entry(App *app)
{
    const EntryAction *chosen = current_action(app);
    Error error;
    if (chosen->open)
        chosen->open(app);
    else
        app_check(app, app_launch_bundled(app, chosen->bundled, &error), &error);
}

static void choose(App *app)
{
    const StartMenu *menu = &app->state->menu;
    if (menu->entries[app->state->entry].has_submenu)
        go_to(app, start_menu_first_unfinished(menu, current_action(app)->submenu));
    else
        confirm_leaving(app, open_entry);
}

static bool is_in_submenu(const App *app)
{
    return current_action(app)->menu != MENU_MAIN;
}

static void go_up(App *app)
{
    if (is_in_submenu(app))
        go_to(app, start_menu_parent(&app->state->menu, current_action(app)->menu));
}

static bool has_user_session(const App *app)
{
    return app->has_user_session;
}

static void come_back(App *app)
{
    if (app->has_user_session)
        app->mode_request = REQUEST_NONE;
}

static bool has_just_arrived(const App *app)
{
    return app->has_user_session && app->state->entry == app->state->origin;
}

/* The Esc that led here also leads back. Many clickers send Esc and F5 in turn from one button, so
 * their Esc must not move the cursor. */
static void go_up_or_come_back(App *app)
{
    if (is_in_submenu(app) && !has_just_arrived(app) && !app->uses_clicker)
        go_up(app);
    else
        come_back(app);
}

static void come_back_or_choose(App *app)
{
    if (has_just_arrived(app))
        come_back(app);
    else
        choose(app);
}

static void choose_handler(App *app, Handler *open)
{
    go_to(app, start_menu_entry_of(&app->state->menu, open));
    choose(app);
}

static void type_items(App *app)
{
    choose_handler(app, ask_for_items);
}

static void open_file(App *app)
{
    choose_handler(app, ask_for_file);
}

static void paste(App *app, const char *text)
{
    type_items(app);
    if (app->dialog.box.kind == DIALOG_PROMPT)
        prompt_insert(app, text);
}

static void click(App *app, Target target)
{
    if (target.kind != TARGET_ROW)
        return;
    go_to_row(app, target.value);
    choose(app);
}

static void describe(const App *app, Scene *scene)
{
    Preview *preview = &app->state->preview;
    Scene shown = scene_of(&preview->session, &preview->view_state, app->now);
    shown.messages = scene->messages;
    shown.dialog = scene->dialog;
    shown.menu_view = &app->state->menu_view;
    *scene = shown;
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
static const Action keys[] = {
    {{K_DOWN, 'j'}, move, "choose an entry", .hint = {2, "choose", "↑↓"}},
    {{K_UP, 'k'}, .run = move},
    {{K_PAGE_DOWN, K_PAGE_UP}, .run = move_by_clicker},
    {{K_HOME, K_END}, move, "first entry, last entry", .hint.keys = "Home End"},
    {{K_ENTER, K_RIGHT, 'l'}, choose, "open the entry", .hint = {1, "open", NULL}},
    {{K_LEFT, 'h'},
     go_up,
     "back to the main menu",
     .hint = {1, "menu", NULL},
     .is_relevant = is_in_submenu},
    {{' '},
     open_visible_preview,
     "open the run on show",
     .hint = {7, "open the run", NULL},
     .is_relevant = shows_preview},
    {{K_ESCAPE}, .run = go_up_or_come_back},
    {{K_F5}, .run = come_back_or_choose},
    {{'b'},
     come_back,
     "back to where you were",
     .hint = {1, "back", NULL},
     .is_relevant = has_user_session},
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
    .applies = applies,
    .enter = enter,
    .leave = leave,
    .animate = animate,
    .describe = describe,
    .paste = paste,
    .click = click,
};
