/* In task mode a lesson sets a goal, and the student sends items of size zero until the goal is
 * reached. Each item is stored as the letter of its color. */
#include "chromabin/session/lesson.h"
#include "ui/modes/lesson_page.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/terminal/typeset.h"

#include <string.h>

enum { NO_LETTER = '\0' };

/* Sending items parks the lesson's own instance, that is, sets it aside until the page is turned.
 * So a task that has just been solved stays on the screen until then. */
static bool applies(const App *app)
{
    Page page = lesson_page(&app->session);
    return page.question && page.question->kind == CUE_TASK &&
           (app->session.parked.instance || !lesson_solution(&app->session));
}

static void enter(App *app)
{
    app->view_state.inspecting = false;
}

static bool is_open(const App *app)
{
    return lesson_task_state(&app->session) == TASK_OPEN;
}

static bool is_won(const App *app)
{
    return lesson_task_state(&app->session) == TASK_WON;
}

static bool is_unsolved(const App *app)
{
    return !is_won(app);
}

static bool is_failed(const App *app)
{
    return !is_open(app) && !is_won(app);
}

/* Keeps the first `kept` of the items that were sent, and adds `letter` unless it is NO_LETTER. */
static bool resend(App *app, size_t kept, char letter)
{
    Letters sent = lesson_sent(&app->session);
    Error error;
    sent.letters[kept] = letter;
    if (letter != NO_LETTER)
        sent.letters[kept + 1] = '\0';
    return app_check(app, lesson_send(&app->session, sent.letters, &error), &error);
}

static size_t sent_count(const App *app)
{
    Letters sent = lesson_sent(&app->session);
    return strlen(sent.letters);
}

static void send_item(App *app)
{
    if (is_open(app) && resend(app, sent_count(app), (char)app->key))
        playback_start_flight(app, FROM_TAPE);
}

static void take_back(App *app)
{
    if (sent_count(app) > 0 && !is_won(app))
        resend(app, sent_count(app) - 1, NO_LETTER);
}

static void go_on(App *app)
{
    if (is_won(app))
        turn_forward(app);
    else if (is_failed(app))
        resend(app, 0, NO_LETTER);
    else
        app_notice(app, ROLE_WARNING,
                   "Send items with ⟦b⟧, ⟦w⟧ and ⟦r⟧, or skip the task with ⟦x⟧.");
}

static void show_or_go_on(App *app)
{
    if (is_won(app))
        turn_forward(app);
    else
        show_page_answer(app);
}

static void describe(const App *app, Scene *scene)
{
    Page page = lesson_page(&app->session);
    TaskState state = lesson_task_state(&app->session);
    Goal goal = task_goal(&page);
    scene_hide_future(scene);
    describe_page(app, scene);
    /* A presenter with a remote control cannot type, and so gets no instructions. */
    if (state == TASK_OPEN && app->uses_clicker && sent_count(app) == 0)
        return;
    if (state == TASK_OPEN) {
        Text *text = messages_add(&scene->messages, ROLE_PLAIN, MUST_SHOW);
        markup_add(text, "⟦b⟧ sends black, ⟦w⟧ white, ⟦r⟧ red. Sent: %zu", sent_count(app));
        text_add(text, goal.most_items < TASK_ITEM_LIMIT ? " of at most %zu." : ".",
                 goal.most_items);
        return;
    }
    if (state == TASK_RAISED_D)
        markup_add(messages_add(&scene->messages, ROLE_WARNING, MUST_SHOW),
                   "✗ That raised d above %zu. ⟦Space⟧ starts over.", goal.most_d);
    else if (state != TASK_WON)
        markup_add(messages_add(&scene->messages, ROLE_WARNING, MUST_SHOW),
                   "✗ Those were your %zu items. ⟦Space⟧ starts over.", goal.most_items);
    Letters sent = lesson_sent(&app->session);
    describe_verdict(app, scene, sent.letters);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. If two rows have a key, the first handles it,
 * and each hint shows only while it is relevant. */
static const Action keys[] = {
    {{'b', 'w', 'r'},
     send_item,
     "send black, white or red",
     .hint = {1, "send", "b w r"},
     .is_relevant = is_open,
     .topic = TOPIC_PLAY},
    {{' ', K_RIGHT, K_ENTER},
     go_on,
     "go on, or start over",
     .hint = {1, "go on", NULL},
     .is_relevant = is_won},
    {{' '}, go_on, NULL, .hint = {1, "start over", NULL}, .is_relevant = is_failed},
    {{'u', K_BACKSPACE},
     take_back,
     "take an item back",
     .hint = {2, "undo", NULL},
     .is_relevant = is_unsolved,
     .topic = TOPIC_PLAY},
    {{'x', K_PAGE_DOWN},
     show_or_go_on,
     "skip: show an answer",
     .hint = {4, "skip", NULL},
     .is_relevant = is_open,
     .topic = TOPIC_PLAY},
    {.run = NULL},
};

const Mode task_mode = {
    .keymaps = {keys, page_keys, help_keys},
    .unhinted = {view_keys, panel_keys},
    .applies = applies,
    .enter = enter,
    .describe = describe,
};
