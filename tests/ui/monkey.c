/* Seeded keys, clicks and resizes through all modes and views. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "session/fixture.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

enum { RUNS = 20, EVENTS_A_RUN = 5000 };

typedef struct {
    App *app;
    Random random;
    size_t undos_checked;
} Monkey;

static size_t below(Monkey *monkey, size_t bound)
{
    return (size_t)random_below(&monkey->random, bound);
}

static App *open_something(Monkey *monkey)
{
    static const struct {
        const char *input, *players;
    } inputs[] = {
        {"why-case-2", "baf,greedy"},
        {"radio", "pseudo-baf,ff,opt,wf"},
        {"classical", NULL},
        {"lesson-1", NULL},
        {"lesson-4", NULL},
        {"lesson-6", NULL},
        {"lesson-11", NULL},
        {"ff-tight", NULL},
        {"", "ff"},
        {"warm-up", "you"},
        {"# a comment\n60 x (a 1/3, a 1/7, b 0)", "nf"},
    };
    size_t choice = below(monkey, COUNT_OF(inputs) + 3);
    if (choice < COUNT_OF(inputs))
        return drive_input(inputs[choice].input, inputs[choice].players, 0);
    LaunchOptions launch;
    Error error;
    if (choice == COUNT_OF(inputs))
        return drive(NULL);
    Adversary adversary = {(AdversaryKind)(ADVERSARY_ZERO_SIZES + below(monkey, 3)), 3};
    assert_ok(
        launch_of_game(&launch, choice % 2 ? ACTIVITY_PLAY : ACTIVITY_SEND, adversary, &error),
        error);
    return drive(&launch);
}

static Event random_event(Monkey *monkey)
{
    static const char letters[] =
        "lllllhhgG   +-vVippaccdTjjkszZootfmmnnyYxuuUbbwwrre?123\n\n\n\n\n\n\t\033\033\177";
    static const char *const pastes[] = {"bbwr",   "0.5",  "red 1/3\nblue 1/4\n", "3", "é",
                                         "say: x", "a.csv"};
    const Canvas *canvas = &monkey->app->canvas;
    Event event = {.kind = EVENT_KEY,
                   .key = (Key)letters[below(monkey, sizeof letters - 1)],
                   .x = (int)below(monkey, (size_t)canvas->width),
                   .y = (int)below(monkey, (size_t)canvas->height),
                   .text = pastes[below(monkey, COUNT_OF(pastes))]};
    size_t kind = below(monkey, 100);
    if (kind < 8)
        event.key = (Key)(K_LEFT + below(monkey, K_COUNT - K_LEFT));
    else if (kind < 14)
        event.key = (Key)('0' + below(monkey, 'z' - '0' + 1));
    else if (kind < 24)
        event.kind = EVENT_CLICK;
    else if (kind < 27)
        event = (Event){EVENT_WHEEL, kind % 2 ? K_UP : K_DOWN, event.x, event.y, NULL};
    else if (kind < 30)
        event.kind = EVENT_PASTE;
    else if (kind < 33)
        event.kind = EVENT_REDRAW;
    return event;
}

static void resize(Monkey *monkey)
{
    Canvas *canvas = &monkey->app->canvas;
    bool is_tiny = below(monkey, 8) == 0;
    canvas->glyphs = (GlyphSet)below(monkey, 3);
    canvas->colors = (int[]){0, 8, 16, 256}[below(monkey, 4)];
    drive_resize(monkey->app, is_tiny ? 1 + (int)below(monkey, 45) : 40 + (int)below(monkey, 130),
                 is_tiny ? 1 + (int)below(monkey, 20) : 16 + (int)below(monkey, 40));
}

/* All that undo must bring back. The caller frees it. */
static char *state_of(const Session *session, bool with_step)
{
    char *file = cbp_of(session->instance), *runs = runs_as_text(session);
    Text text = {0};
    text_add(&text, "%s%s\nrun %zu, step %zu of", file, runs, session->runs.active,
             with_step ? session->runs.step : 0);
    for (size_t i = 0; i < session->runs.count; i++)
        text_add(&text, " %s", player_move_name(&session->runs.list[i].player));
    free(file);
    free(runs);
    return text.chars;
}

static void assert_same(char *now, const char *expected)
{
    ck_assert_msg(strcmp(now, expected) == 0, "%.1500s\ninstead of\n%.1500s", now, expected);
    free(now);
}

static void check_undo(Session *session, const char *before, bool with_step)
{
    char *after = state_of(session, true);
    Error error;
    assert_ok(session_undo(session, &error), error);
    assert_same(state_of(session, with_step), before);
    assert_ok(session_redo(session, &error), error);
    assert_same(state_of(session, true), after);
    free(after);
}

static void check_save(const Session *session)
{
    Session reopened = session_reopened(session);
    char *expected = runs_as_text(session);
    assert_same(runs_as_text(&reopened), expected);
    free(expected);
    session_close(&reopened);
}

/* Clears a prompt before Enter or Tab can follow a path out of the scratch folder, which is also
 * HOME. */
static void confine(App *app)
{
    const char *typed = text_string(&app->dialog.box.input);
    if (app->dialog.box.kind != DIALOG_PROMPT || (*typed != '/' && !strstr(typed, "..")))
        return;
    drive_key(app, K_END);
    drive_key(app, K_CLEAR_LINE);
    ck_assert_uint_eq(app->dialog.box.input.length, 0);
}

static void act(Monkey *monkey)
{
    App *app = monkey->app;
    Session *session = &app->session;
    Event event = random_event(monkey);
    /* While an item is taken out to be moved, the step on show is not the user's. */
    bool with_step = app->mode != &move_mode;
    char *before = state_of(session, with_step);
    unsigned revisions = session->revisions;
    if (event.kind == EVENT_REDRAW)
        resize(monkey);
    dispatch_event(app, event);
    confine(app);
    if (session->revisions == revisions + 1 && session->undo.count > 0) {
        check_undo(session, before, with_step);
        check_save(session);
        monkey->undos_checked++;
    }
    free(before);
    app->now += 0.1;
    dispatch_tick(app);
    if (below(monkey, 3) == 0) {
        drive_resize(app, app->canvas.width, app->canvas.height);
        app_draw(app);
    }
}

START_TEST(no_event_crashes_and_undo_and_saves_hold)
{
    /* Files are opened, saved and exported under whatever name is typed. */
    enter_empty_home();
    write_text_file("a.csv", "band,plays,secs\nA,3,200\nB,5,100\n");
    Monkey monkey = {.random = {(uint64_t)_i}};
    for (size_t event = 0; event < EVENTS_A_RUN; event++) {
        if (!monkey.app)
            monkey.app = open_something(&monkey);
        act(&monkey);
        if (monkey.app->quitting || event % 500 == 499) {
            check_save(&monkey.app->session);
            app_close(monkey.app);
            monkey.app = NULL;
        }
    }
    ck_assert_uint_gt(monkey.undos_checked, 20);
}
END_TEST

Suite *monkey_suite(void)
{
    Suite *suite = suite_create("monkey");
    tcase_add_loop_test(suite_case(suite), no_event_crashes_and_undo_and_saves_hold, 0, RUNS);
    return suite;
}
