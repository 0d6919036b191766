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

static void leave_mode(Desk *desk)
{
    if (desk->mode && desk->mode->leave)
        desk->mode->leave(desk);
    free(desk->state);
    desk->state = NULL;
}

static void enter_due_mode(Desk *desk)
{
    const Mode *const *due = modes;
    while ((*due)->is_due && !(*due)->is_due(desk))
        due++;
    if (*due != desk->mode) {
        leave_mode(desk);
        desk->mode = *due;
        if (desk->mode->enter)
            desk->mode->enter(desk);
    }
    if (desk->mode->tend)
        desk->mode->tend(desk);
}

/* Runs after everything that may have changed the session. */
static void settle(Desk *desk)
{
    enter_due_mode(desk);
    /* Tending may have ended the mode's part. */
    if (desk->mode->is_due && !desk->mode->is_due(desk))
        enter_due_mode(desk);
    if (!desk->mode->may_play || desk->dialog.mode)
        desk->playback.playing = false;
    viewpoint_settle(&desk->viewpoint, &desk->session.runs);
}

Desk *front_open(const Launch *launch, double opt_seconds, const Progress *progress, Error *error)
{
    Desk *desk = NEW(Desk, 1);
    desk->session.runs = (Runs){.progress = progress, .opt_seconds = opt_seconds};
    /* Behind the start screen too there is a session, so that nothing has to ask. */
    if (!(launch ? desk_launch(desk, launch, error)
                 : desk_launch_bundled(desk, bundled_named("warm-up"), error))) {
        front_close(desk);
        return NULL;
    }
    desk->has_place = launch != NULL;
    desk->detour = launch ? DETOUR_NONE : DETOUR_START;
    settle(desk);
    return desk;
}

void front_close(Desk *desk)
{
    leave_mode(desk);
    dialog_close(desk);
    session_close(&desk->session);
    instance_list_free(&desk->playlist.list);
    rulebook_free(&desk->rules);
    canvas_free(&desk->canvas);
    text_free(&desk->notice);
    text_free(&desk->query);
    text_free(&desk->given);
    free(desk);
}

/* A dialog hides the mode's keys. */
static const Mode *topmost(const Desk *desk)
{
    return desk->dialog.mode ? desk->dialog.mode : desk->mode;
}

static Actions offered_actions(const Desk *desk)
{
    Actions actions = actions_of(topmost(desk));
    if (!topmost(desk)->is_typing)
        actions_add(&actions, quit_keys(desk));
    return actions;
}

Scene front_compose(Desk *desk)
{
    Runs *runs = &desk->session.runs;
    if (desk->viewpoint.inspecting)
        lane_investigate(&runs->lanes[runs->active]);
    if (desk->dialog.compose) {
        text_clear(&desk->dialog.box.body);
        desk->dialog.compose(desk, &desk->dialog.box.body);
    }
    Scene scene = scene_of(&desk->session, &desk->viewpoint, desk->now);
    scene.rate = desk->playback.playing ? playback_rate(&desk->playback) : 0;
    scene.is_fast = playback_is_fast(&desk->playback);
    scene.dialog = desk->dialog.mode ? &desk->dialog.box : NULL;
    const char *trouble = desk->detour == DETOUR_START ? NULL : reload_trouble(&desk->session);
    if (trouble)
        text_add(story_add(&scene.story, ROLE_ERROR, MUST_SHOW),
                 "%s. The last good run stays on show.", trouble);
    if (desk->notice.length > 0)
        text_add(story_add(&scene.story, desk->notice_role, MUST_SHOW), "%s",
                 text_string(&desk->notice));
    desk->mode->describe(desk, &scene);
    Actions actions = offered_actions(desk);
    actions_hint(&actions, desk, &scene.hints);
    return scene;
}

/* The next layout scrolls on from this one, and keys such as the zoom go by it. */
static Layout lay_out(Desk *desk, const Scene *scene)
{
    Layout layout = layout_of(&desk->canvas, scene);
    for (size_t i = 0; i < layout.side_count && !scene->catalog; i++)
        desk->viewpoint.windows[layout.sides[i].lane] = layout.sides[i].stage.window;
    desk->viewpoint.format = layout.format;
    desk->viewpoint.has_format = !scene->catalog;
    desk->viewpoint.panels_on_show = layout.format.extras;
    if (layout.beside.height > 0)
        desk->viewpoint.panels_on_show |= parts_of(layout.format.beside);
    if (layout.chart.height > 0)
        desk->viewpoint.panels_on_show |= parts_of(PART_CHART);
    if (scene->dialog && scene->dialog->kind == DIALOG_TEXT)
        desk->dialog.box.cursor = layout.dialog.first;
    return layout;
}

void front_draw(Desk *desk)
{
    if (desk->is_blank) {
        draw_blank(&desk->canvas);
        return;
    }
    Scene scene = front_compose(desk);
    Layout layout = lay_out(desk, &scene);
    draw_frame(&desk->canvas, &scene, &layout);
    scene_free(&scene);
}

static void refresh_layout(Desk *desk)
{
    Scene scene = front_compose(desk);
    lay_out(desk, &scene);
    scene_free(&scene);
}

static Target look_up(Desk *desk, int x, int y)
{
    Scene scene = front_compose(desk);
    Layout layout = lay_out(desk, &scene);
    Target target = target_at(&scene, &layout, x, y);
    scene_free(&scene);
    return target;
}

static void press(Desk *desk, Key key)
{
    const Mode *mode = topmost(desk);
    desk->key = key;
    /* A clicker's other keys go away and come back. */
    if (key != K_ESCAPE && key != '.' && key != 'b' && !(key == K_F5 && mode == &start_mode))
        desk->is_clicked = key == K_PAGE_DOWN || key == K_PAGE_UP || key == K_F5;
    if (key == 0 || (mode->type && mode->type(desk, key)))
        return;
    Actions actions = offered_actions(desk);
    const Action *action = actions_find(&actions, key);
    if (!action)
        return;
    text_clear(&desk->notice);
    desk->viewpoint.scrolled = false;
    action->run(desk);
}

static void click(Desk *desk, Target target)
{
    if (target.kind == TARGET_KEY) {
        press(desk, (Key)target.value);
    } else if (target.kind != TARGET_NONE && topmost(desk)->click) {
        text_clear(&desk->notice);
        desk->viewpoint.scrolled = desk->viewpoint.scrolled && target.kind == TARGET_BIN;
        topmost(desk)->click(desk, target);
    }
}

/* Over bins that do not all fit, the wheel scrolls them; elsewhere it steps, or moves in a list. */
static void turn_wheel(Desk *desk, Key direction, Target target)
{
    Window *window = &desk->viewpoint.windows[target.lane];
    if (desk->dialog.mode || desk->mode == &start_mode) {
        press(desk, direction);
    } else if ((target.kind == TARGET_BIN || target.kind == TARGET_CELL) &&
               window->scroll_step > 0) {
        window->first = direction == K_DOWN
                            ? window->first + window->scroll_step
                            : window->first - MIN(window->first, window->scroll_step);
        desk->viewpoint.scrolled = true;
    } else {
        press(desk, direction == K_DOWN ? K_RIGHT : K_LEFT);
    }
}

static void paste(Desk *desk, const char *text)
{
    if (topmost(desk)->paste)
        topmost(desk)->paste(desk, text);
    else
        desk_notice(desk, ROLE_PLAIN, "There is no place for pasted text here.");
}

void front_handle(Desk *desk, Event event)
{
    size_t step = desk->session.runs.step;
    bool was_blank = desk->is_blank;
    desk->viewpoint.has_format &= event.kind != EVENT_REDRAW;
    desk->is_blank &= event.kind == EVENT_NONE || event.kind == EVENT_REDRAW;
    if (was_blank && event.kind != EVENT_END && event.kind != EVENT_FILE &&
        event.kind != EVENT_RULE)
        return;
    switch (event.kind) {
    case EVENT_KEY: press(desk, event.key); break;
    case EVENT_PASTE: paste(desk, event.text); break;
    case EVENT_CLICK: click(desk, look_up(desk, event.x, event.y)); break;
    case EVENT_WHEEL: turn_wheel(desk, event.key, look_up(desk, event.x, event.y)); break;
    case EVENT_FILE: open_given_file(desk, event.text); break;
    case EVENT_RULE: run_given_rule(desk, event.text); break;
    case EVENT_END: desk->quitting = true; break;
    case EVENT_NONE:
    case EVENT_REDRAW: return;
    }
    desk->viewpoint.has_format = false;
    settle(desk);
    /* The next key may come before the next frame. Steps that are only passed are spared this. */
    if (desk->session.runs.step == step)
        refresh_layout(desk);
}

/* A dialog or a game is about the items that it began with. */
static bool has_arrivals(const Desk *desk)
{
    const Session *session = &desk->session;
    return session->arrivals && arrivals_instance(session->arrivals)->count > session->arrived &&
           !desk->dialog.mode && desk->mode->may_play && !session->parked.instance;
}

/* Negative seconds mean never. */
static double sooner(double a, double b)
{
    return a < 0 || (b >= 0 && b < a) ? b : a;
}

bool front_watches_files(const Desk *desk)
{
    return !desk->dialog.mode && desk->detour == DETOUR_NONE && reload_is_possible(&desk->session);
}

static size_t bins_at_end(const Desk *desk)
{
    const History *history = session_lane(&desk->session)->history;
    return history_bins(history, history->count);
}

/* The mode starts afresh, since its state may be about the old version. */
static void take_up_file(Desk *desk)
{
    size_t bins_before = bins_at_end(desk);
    const char *name = reload(&desk->session);
    text_clear(&desk->notice);
    if (!name)
        return;
    leave_mode(desk);
    desk->mode = NULL;
    desk->playback.playing = false;
    desk->viewpoint.inspecting &= lane_broken(session_lane(&desk->session)) != 0;
    size_t onset = history_next_onset(session_lane(&desk->session)->history, 0);
    if (!session_lane(&desk->session)->player.rule)
        desk_notice(desk, ROLE_FAINT, "Read %s again.", name);
    else if (onset > 0)
        desk_notice(desk, ROLE_PLAIN, "Ran %s again: the first violation is at item %zu.", name,
                    onset);
    else if (instance_is_sized(desk->session.instance))
        desk_notice(desk, ROLE_PLAIN,
                    "Ran %s again: its bins for these items were %zu, and are %zu.", name,
                    bins_before, bins_at_end(desk));
    else
        desk_notice(desk, ROLE_GOOD, "Ran %s again: no violation with these items.", name);
}

double front_tick(Desk *desk)
{
    runs_poll(&desk->session.runs);
    if (front_watches_files(desk) && reload_is_due(&desk->session))
        take_up_file(desk);
    if (has_arrivals(desk) && desk->now >= desk->arrivals_due)
        playback_take_arrivals(desk);
    double rest = playback_tick(desk);
    settle(desk);
    if (desk->mode->animate && !desk->is_blank)
        rest = sooner(rest, desk->mode->animate(desk));
    if (has_arrivals(desk))
        rest = sooner(rest, MAX(desk->arrivals_due - desk->now, 0));
    return desk->session.runs.thread ? sooner(rest, OPT_POLL_SECONDS) : rest;
}
