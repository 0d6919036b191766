/* This file hands each event to the open dialog or to the current mode, chooses the mode that the
 * session then calls for, and composes the frames. A mode decides what the keys do and what the
 * screen says. A scene is all that one frame shows. A clicker is a presenter's remote control. */
#include "ui/modes/dispatch.h"

#include "chromabin/base/memory.h"
#include "chromabin/session/reload.h"
#include "ui/modes/dialog.h"
#include "ui/modes/keymap.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/views/frame.h"

#include <stdlib.h>

#define OPT_POLL_SECONDS 0.1

static const Mode *const modes[] = {MODES(ADDRESS_OF)};

static void leave_mode(App *app)
{
    if (app->mode && app->mode->leave)
        app->mode->leave(app);
    free(app->state);
    app->state = NULL;
}

/* Enters the first mode that applies. The last mode has no `applies`, so the search always ends. */
static void enter_applicable_mode(App *app)
{
    const Mode *const *due = modes;
    while ((*due)->applies && !(*due)->applies(app))
        due++;
    if (*due != app->mode) {
        leave_mode(app);
        app->mode = *due;
        if (app->mode->enter)
            app->mode->enter(app);
    }
    if (app->mode->update)
        app->mode->update(app);
}

/* Updates the mode and the view state. It runs after everything that may have changed the
 * session. */
static void settle(App *app)
{
    enter_applicable_mode(app);
    /* The mode's update may have changed the session so that another mode is needed. */
    if (app->mode->applies && !app->mode->applies(app))
        enter_applicable_mode(app);
    if (!app->mode->may_play || app->dialog.mode)
        app->playback.playing = false;
    view_state_settle(&app->view_state, &app->session.runs);
}

App *app_open(const LaunchOptions *launch, double opt_seconds, const Progress *progress,
              Error *error)
{
    App *app = NEW(App, 1);
    app->session.runs = (Runs){.progress = progress, .opt_seconds = opt_seconds};
    /* The start screen has a session behind it too, so that no code has to check for one. */
    bool ok = launch ? app_launch(app, launch, error)
                     : app_launch_bundled(app, bundled_named("warm-up"), error);
    if (!ok) {
        app_close(app);
        return NULL;
    }
    app->has_user_session = launch != NULL;
    app->mode_request = launch ? REQUEST_NONE : REQUEST_START_SCREEN;
    settle(app);
    return app;
}

void app_close(App *app)
{
    leave_mode(app);
    dialog_close(app);
    session_close(&app->session);
    instance_list_free(&app->sequence.list);
    rule_cache_free(&app->rules);
    canvas_free(&app->canvas);
    text_free(&app->notice);
    text_free(&app->query);
    text_free(&app->host_path);
    free(app);
}

/* Returns the mode that receives the input. An open dialog hides the current mode's keys. */
static const Mode *input_mode(const App *app)
{
    return app->dialog.mode ? app->dialog.mode : app->mode;
}

static Actions offered_actions(const App *app)
{
    Actions actions = actions_of(input_mode(app));
    if (!input_mode(app)->is_typing)
        actions_add(&actions, quit_keys(app));
    return actions;
}

Scene app_compose_scene(App *app)
{
    Runs *runs = &app->session.runs;
    if (app->view_state.inspecting)
        run_explain_violation(&runs->list[runs->active]);
    if (app->dialog.compose) {
        text_clear(&app->dialog.box.body);
        app->dialog.compose(app, &app->dialog.box.body);
    }
    Scene scene = scene_of(&app->session, &app->view_state, app->now);
    scene.rate = app->playback.playing ? playback_rate(&app->playback) : 0;
    scene.is_fast = playback_is_fast(&app->playback);
    scene.dialog = app->dialog.mode ? &app->dialog.box : NULL;
    const char *trouble =
        app->mode_request == REQUEST_START_SCREEN ? NULL : reload_error(&app->session);
    if (trouble)
        text_add(messages_add(&scene.messages, ROLE_ERROR, MUST_SHOW),
                 "%s. The last good run stays on show.", trouble);
    if (app->notice.length > 0)
        text_add(messages_add(&scene.messages, app->notice_role, MUST_SHOW), "%s",
                 text_string(&app->notice));
    app->mode->describe(app, &scene);
    Actions actions = offered_actions(app);
    actions_hint(&actions, app, &scene.hints);
    return scene;
}

/* Lays the scene out and records the result in the view state, because the next layout scrolls on
 * from there and keys such as the zoom depend on it. */
static Layout lay_out(App *app, const Scene *scene)
{
    Layout layout = layout_of(&app->canvas, scene);
    for (size_t i = 0; i < layout.run_count && !scene->menu_view; i++)
        app->view_state.windows[layout.run_layouts[i].run] =
            layout.run_layouts[i].bin_layout.window;
    app->view_state.format = layout.format;
    app->view_state.has_format = !scene->menu_view;
    app->view_state.panels_on_show = layout.format.extras;
    if (layout.beside.height > 0)
        app->view_state.panels_on_show |= parts_of(layout.format.beside);
    if (layout.chart.height > 0)
        app->view_state.panels_on_show |= parts_of(PART_CHART);
    if (scene->dialog && scene->dialog->kind == DIALOG_TEXT)
        app->dialog.box.cursor = layout.dialog.first;
    return layout;
}

void app_draw(App *app)
{
    if (app->is_blank) {
        draw_blank(&app->canvas);
        return;
    }
    Scene scene = app_compose_scene(app);
    Layout layout = lay_out(app, &scene);
    draw_frame(&app->canvas, &scene, &layout);
    scene_free(&scene);
}

static void refresh_layout(App *app)
{
    Scene scene = app_compose_scene(app);
    lay_out(app, &scene);
    scene_free(&scene);
}

static Target target_under_mouse(App *app, int x, int y)
{
    Scene scene = app_compose_scene(app);
    Layout layout = lay_out(app, &scene);
    Target target = target_at(&scene, &layout, x, y);
    scene_free(&scene);
    return target;
}

/* Keyboards and clickers both send these keys to leave the slides and to come back, so the keys do
 * not tell which device is in use. */
static bool is_neutral_key(const Mode *mode, Key key)
{
    return key == K_ESCAPE || key == '.' || key == 'b' || (key == K_F5 && mode == &start_mode);
}

static void press(App *app, Key key)
{
    const Mode *mode = input_mode(app);
    app->key = key;
    if (!is_neutral_key(mode, key))
        app->uses_clicker = key == K_PAGE_DOWN || key == K_PAGE_UP || key == K_F5;
    if (key == 0)
        return;
    if (mode->type && mode->type(app, key))
        return;
    Actions actions = offered_actions(app);
    const Action *action = actions_find(&actions, key);
    if (!action)
        return;
    text_clear(&app->notice);
    app->view_state.scrolled = false;
    action->run(app);
}

static void click(App *app, Target target)
{
    if (target.kind == TARGET_KEY) {
        press(app, (Key)target.value);
    } else if (target.kind != TARGET_NONE && input_mode(app)->click) {
        text_clear(&app->notice);
        if (target.kind != TARGET_BIN)
            app->view_state.scrolled = false;
        input_mode(app)->click(app, target);
    }
}

/* The wheel scrolls bins that do not all fit. Elsewhere it steps through the run or moves in a
 * list. */
static void turn_wheel(App *app, Key direction, Target target)
{
    Window *window = &app->view_state.windows[target.run];
    if (app->dialog.mode || app->mode == &start_mode) {
        press(app, direction);
    } else if ((target.kind == TARGET_BIN || target.kind == TARGET_CELL) &&
               window->scroll_step > 0) {
        if (direction == K_DOWN)
            window->first += window->scroll_step;
        else
            window->first -= MIN(window->first, window->scroll_step);
        app->view_state.scrolled = true;
    } else {
        press(app, direction == K_DOWN ? K_RIGHT : K_LEFT);
    }
}

static void paste(App *app, const char *text)
{
    if (input_mode(app)->paste)
        input_mode(app)->paste(app, text);
    else
        app_notice(app, ROLE_PLAIN, "There is no place for pasted text here.");
}

void dispatch_event(App *app, Event event)
{
    size_t step = app->session.runs.step;
    if (event.kind == EVENT_REDRAW)
        app->view_state.has_format = false;
    if (app->is_blank && event.kind != EVENT_NONE && event.kind != EVENT_REDRAW) {
        app->is_blank = false;
        /* A key, a paste or the mouse only brings the picture back. */
        if (event.kind != EVENT_END && event.kind != EVENT_FILE && event.kind != EVENT_RULE)
            return;
    }
    switch (event.kind) {
    case EVENT_KEY: press(app, event.key); break;
    case EVENT_PASTE: paste(app, event.text); break;
    case EVENT_CLICK: click(app, target_under_mouse(app, event.x, event.y)); break;
    case EVENT_WHEEL: turn_wheel(app, event.key, target_under_mouse(app, event.x, event.y)); break;
    case EVENT_FILE: open_host_file(app, event.text); break;
    case EVENT_RULE: run_host_rule(app, event.text); break;
    case EVENT_END: app->quitting = true; break;
    case EVENT_NONE:
    case EVENT_REDRAW: return;
    }
    app->view_state.has_format = false;
    settle(app);
    /* The next key may come before the next frame, and it needs a current layout. Keys that change
     * the step skip this work, since the user may be passing through many steps. */
    if (app->session.runs.step == step)
        refresh_layout(app);
}

/* Returns whether a followed input has new items that can be taken in now. They wait during a
 * dialog or a game, which refers to the items that it began with. They also wait while the input is
 * parked, that is, set aside to show other items. */
static bool has_arrivals(const App *app)
{
    const Session *session = &app->session;
    return session->arrivals && arrivals_instance(session->arrivals)->count > session->arrived &&
           !app->dialog.mode && app->mode->may_play && !session->parked.instance;
}

/* Returns the shorter of two waits in seconds, where a negative wait means forever. */
static double sooner(double a, double b)
{
    if (a < 0)
        return b;
    if (b < 0)
        return a;
    return MIN(a, b);
}

bool app_watches_files(const App *app)
{
    return !app->dialog.mode && app->mode_request == REQUEST_NONE &&
           reload_is_possible(&app->session);
}

static size_t bins_at_end(const App *app)
{
    const History *history = session_run(&app->session)->history;
    return history_bins(history, history->count);
}

/* Reloads a file that has changed. The mode starts afresh, since its state may refer to the old
 * version. */
static void reload_changed_file(App *app)
{
    size_t bins_before = bins_at_end(app);
    const char *name = reload(&app->session);
    text_clear(&app->notice);
    if (!name)
        return;
    leave_mode(app);
    app->mode = NULL;
    app->playback.playing = false;
    if (!run_violations(session_run(&app->session)))
        app->view_state.inspecting = false;
    size_t first_violation = history_next_onset(session_run(&app->session)->history, 0);
    if (!session_run(&app->session)->player.rule)
        app_notice(app, ROLE_FAINT, "Read %s again.", name);
    else if (first_violation > 0)
        app_notice(app, ROLE_PLAIN, "Ran %s again: the first violation is at item %zu.", name,
                   first_violation);
    else if (instance_is_sized(app->session.instance))
        app_notice(app, ROLE_PLAIN, "Ran %s again: its bins for these items were %zu, and are %zu.",
                   name, bins_before, bins_at_end(app));
    else
        app_notice(app, ROLE_GOOD, "Ran %s again: no violation with these items.", name);
}

/* Returns the seconds until the next frame, or a negative number if no frame is due. */
double dispatch_tick(App *app)
{
    runs_poll(&app->session.runs);
    if (app_watches_files(app) && reload_is_due(&app->session))
        reload_changed_file(app);
    if (has_arrivals(app) && app->now >= app->arrivals_due)
        playback_take_arrivals(app);
    double rest = playback_tick(app);
    settle(app);
    if (app->mode->animate && !app->is_blank)
        rest = sooner(rest, app->mode->animate(app));
    if (has_arrivals(app))
        rest = sooner(rest, MAX(app->arrivals_due - app->now, 0));
    if (app->session.runs.thread)
        rest = sooner(rest, OPT_POLL_SECONDS);
    return rest;
}
