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

static void enter_due_mode(App *app)
{
    const Mode *const *due = modes;
    while ((*due)->is_due && !(*due)->is_due(app))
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

/* Runs after everything that may have changed the session. */
static void settle(App *app)
{
    enter_due_mode(app);
    /* Tending may have ended the mode's part. */
    if (app->mode->is_due && !app->mode->is_due(app))
        enter_due_mode(app);
    if (!app->mode->may_play || app->dialog.mode)
        app->playback.playing = false;
    view_state_settle(&app->view_state, &app->session.runs);
}

App *app_open(const Launch *launch, double opt_seconds, const Progress *progress, Error *error)
{
    App *app = NEW(App, 1);
    app->session.runs = (Runs){.progress = progress, .opt_seconds = opt_seconds};
    /* Behind the start screen too there is a session, so that nothing has to ask. */
    if (!(launch ? app_launch(app, launch, error)
                 : app_launch_bundled(app, bundled_named("warm-up"), error))) {
        app_close(app);
        return NULL;
    }
    app->has_place = launch != NULL;
    app->detour = launch ? DETOUR_NONE : DETOUR_START;
    settle(app);
    return app;
}

void app_close(App *app)
{
    leave_mode(app);
    dialog_close(app);
    session_close(&app->session);
    instance_list_free(&app->playlist.list);
    rulebook_free(&app->rules);
    canvas_free(&app->canvas);
    text_free(&app->notice);
    text_free(&app->query);
    text_free(&app->given);
    free(app);
}

/* A dialog hides the mode's keys. */
static const Mode *topmost(const App *app)
{
    return app->dialog.mode ? app->dialog.mode : app->mode;
}

static Actions offered_actions(const App *app)
{
    Actions actions = actions_of(topmost(app));
    if (!topmost(app)->is_typing)
        actions_add(&actions, quit_keys(app));
    return actions;
}

Scene app_compose_scene(App *app)
{
    Runs *runs = &app->session.runs;
    if (app->view_state.inspecting)
        run_investigate(&runs->list[runs->active]);
    if (app->dialog.compose) {
        text_clear(&app->dialog.box.body);
        app->dialog.compose(app, &app->dialog.box.body);
    }
    Scene scene = scene_of(&app->session, &app->view_state, app->now);
    scene.rate = app->playback.playing ? playback_rate(&app->playback) : 0;
    scene.is_fast = playback_is_fast(&app->playback);
    scene.dialog = app->dialog.mode ? &app->dialog.box : NULL;
    const char *trouble = app->detour == DETOUR_START ? NULL : reload_trouble(&app->session);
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

/* The next layout scrolls on from this one, and keys such as the zoom go by it. */
static Layout lay_out(App *app, const Scene *scene)
{
    Layout layout = layout_of(&app->canvas, scene);
    for (size_t i = 0; i < layout.run_count && !scene->catalog; i++)
        app->view_state.windows[layout.sides[i].run] = layout.sides[i].bin_layout.window;
    app->view_state.format = layout.format;
    app->view_state.has_format = !scene->catalog;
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

static Target look_up(App *app, int x, int y)
{
    Scene scene = app_compose_scene(app);
    Layout layout = lay_out(app, &scene);
    Target target = target_at(&scene, &layout, x, y);
    scene_free(&scene);
    return target;
}

static void press(App *app, Key key)
{
    const Mode *mode = topmost(app);
    app->key = key;
    /* A clicker's other keys go away and come back. */
    if (key != K_ESCAPE && key != '.' && key != 'b' && !(key == K_F5 && mode == &start_mode))
        app->is_clicked = key == K_PAGE_DOWN || key == K_PAGE_UP || key == K_F5;
    if (key == 0 || (mode->type && mode->type(app, key)))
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
    } else if (target.kind != TARGET_NONE && topmost(app)->click) {
        text_clear(&app->notice);
        app->view_state.scrolled = app->view_state.scrolled && target.kind == TARGET_BIN;
        topmost(app)->click(app, target);
    }
}

/* Over bins that do not all fit, the wheel scrolls them; elsewhere it steps, or moves in a list. */
static void turn_wheel(App *app, Key direction, Target target)
{
    Window *window = &app->view_state.windows[target.run];
    if (app->dialog.mode || app->mode == &start_mode) {
        press(app, direction);
    } else if ((target.kind == TARGET_BIN || target.kind == TARGET_CELL) &&
               window->scroll_step > 0) {
        window->first = direction == K_DOWN
                            ? window->first + window->scroll_step
                            : window->first - MIN(window->first, window->scroll_step);
        app->view_state.scrolled = true;
    } else {
        press(app, direction == K_DOWN ? K_RIGHT : K_LEFT);
    }
}

static void paste(App *app, const char *text)
{
    if (topmost(app)->paste)
        topmost(app)->paste(app, text);
    else
        app_notice(app, ROLE_PLAIN, "There is no place for pasted text here.");
}

void dispatch_event(App *app, Event event)
{
    size_t step = app->session.runs.step;
    bool was_blank = app->is_blank;
    app->view_state.has_format &= event.kind != EVENT_REDRAW;
    app->is_blank &= event.kind == EVENT_NONE || event.kind == EVENT_REDRAW;
    if (was_blank && event.kind != EVENT_END && event.kind != EVENT_FILE &&
        event.kind != EVENT_RULE)
        return;
    switch (event.kind) {
    case EVENT_KEY: press(app, event.key); break;
    case EVENT_PASTE: paste(app, event.text); break;
    case EVENT_CLICK: click(app, look_up(app, event.x, event.y)); break;
    case EVENT_WHEEL: turn_wheel(app, event.key, look_up(app, event.x, event.y)); break;
    case EVENT_FILE: open_given_file(app, event.text); break;
    case EVENT_RULE: run_given_rule(app, event.text); break;
    case EVENT_END: app->quitting = true; break;
    case EVENT_NONE:
    case EVENT_REDRAW: return;
    }
    app->view_state.has_format = false;
    settle(app);
    /* The next key may come before the next frame. Steps that are only passed are spared this. */
    if (app->session.runs.step == step)
        refresh_layout(app);
}

/* A dialog or a game is about the items that it began with. */
static bool has_arrivals(const App *app)
{
    const Session *session = &app->session;
    return session->arrivals && arrivals_instance(session->arrivals)->count > session->arrived &&
           !app->dialog.mode && app->mode->may_play && !session->parked.instance;
}

/* Negative seconds mean never. */
static double sooner(double a, double b)
{
    return a < 0 || (b >= 0 && b < a) ? b : a;
}

bool app_watches_files(const App *app)
{
    return !app->dialog.mode && app->detour == DETOUR_NONE && reload_is_possible(&app->session);
}

static size_t bins_at_end(const App *app)
{
    const History *history = session_run(&app->session)->history;
    return history_bins(history, history->count);
}

/* The mode starts afresh, since its state may be about the old version. */
static void take_up_file(App *app)
{
    size_t bins_before = bins_at_end(app);
    const char *name = reload(&app->session);
    text_clear(&app->notice);
    if (!name)
        return;
    leave_mode(app);
    app->mode = NULL;
    app->playback.playing = false;
    app->view_state.inspecting &= run_broken(session_run(&app->session)) != 0;
    size_t onset = history_next_onset(session_run(&app->session)->history, 0);
    if (!session_run(&app->session)->player.rule)
        app_notice(app, ROLE_FAINT, "Read %s again.", name);
    else if (onset > 0)
        app_notice(app, ROLE_PLAIN, "Ran %s again: the first violation is at item %zu.", name,
                   onset);
    else if (instance_is_sized(app->session.instance))
        app_notice(app, ROLE_PLAIN, "Ran %s again: its bins for these items were %zu, and are %zu.",
                   name, bins_before, bins_at_end(app));
    else
        app_notice(app, ROLE_GOOD, "Ran %s again: no violation with these items.", name);
}

double dispatch_tick(App *app)
{
    runs_poll(&app->session.runs);
    if (app_watches_files(app) && reload_is_due(&app->session))
        take_up_file(app);
    if (has_arrivals(app) && app->now >= app->arrivals_due)
        playback_take_arrivals(app);
    double rest = playback_tick(app);
    settle(app);
    if (app->mode->animate && !app->is_blank)
        rest = sooner(rest, app->mode->animate(app));
    if (has_arrivals(app))
        rest = sooner(rest, MAX(app->arrivals_due - app->now, 0));
    return app->session.runs.thread ? sooner(rest, OPT_POLL_SECONDS) : rest;
}
