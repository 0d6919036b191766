/* A lesson's task: the student sends items until a goal is reached. */
#include "chromabin/session/lesson.h"
#include "ui/modes/lesson_page.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/terminal/typeset.h"

#include <string.h>

/* A task that is done stays on show until the page is turned. */
static bool is_due(const Desk *desk)
{
    Page page = lesson_page(&desk->session);
    return page.question && page.question->kind == CUE_TASK &&
           (desk->session.parked.instance || !lesson_solution(&desk->session));
}

static void enter(Desk *desk)
{
    desk->viewpoint.inspecting = false;
}

static bool is_open(const Desk *desk)
{
    return lesson_task_state(&desk->session) == TASK_OPEN;
}

static bool is_won(const Desk *desk)
{
    return lesson_task_state(&desk->session) == TASK_WON;
}

static bool is_unsolved(const Desk *desk)
{
    return !is_won(desk);
}

static bool is_failed(const Desk *desk)
{
    return !is_open(desk) && !is_won(desk);
}

/* Keeps that many of the items that were sent, and adds `letter` unless that is 0. */
static bool resend(Desk *desk, size_t kept, char letter)
{
    Letters sent = lesson_sent(&desk->session);
    Error error;
    sent.letters[kept] = letter;
    sent.letters[kept + (letter != 0)] = '\0';
    return desk_check(desk, lesson_send(&desk->session, sent.letters, &error), &error);
}

static size_t sent_count(const Desk *desk)
{
    Letters sent = lesson_sent(&desk->session);
    return strlen(sent.letters);
}

static void send_item(Desk *desk)
{
    if (is_open(desk) && resend(desk, sent_count(desk), (char)desk->key))
        playback_fly(desk, FROM_TAPE);
}

static void take_back(Desk *desk)
{
    if (sent_count(desk) > 0 && !is_won(desk))
        resend(desk, sent_count(desk) - 1, 0);
}

static void go_on(Desk *desk)
{
    if (is_won(desk))
        turn_forward(desk);
    else if (is_failed(desk))
        resend(desk, 0, 0);
    else
        desk_notice(desk, ROLE_WARNING,
                    "Send items with ⟦b⟧, ⟦w⟧ and ⟦r⟧, or skip the task with ⟦x⟧.");
}

static void show_or_go_on(Desk *desk)
{
    (is_won(desk) ? turn_forward : show_page_answer)(desk);
}

static void describe(const Desk *desk, Scene *scene)
{
    Page page = lesson_page(&desk->session);
    TaskState state = lesson_task_state(&desk->session);
    Goal goal = task_goal(&page);
    scene_send(scene);
    describe_page(desk, scene);
    if (state == TASK_OPEN && desk->is_clicked && sent_count(desk) == 0)
        return;
    if (state == TASK_OPEN) {
        Text *text = story_add(&scene->story, ROLE_PLAIN, MUST_SHOW);
        markup_add(text, "⟦b⟧ sends black, ⟦w⟧ white, ⟦r⟧ red. Sent: %zu", sent_count(desk));
        text_add(text, goal.most_items < TASK_ITEM_LIMIT ? " of at most %zu." : ".",
                 goal.most_items);
        return;
    }
    if (state != TASK_WON)
        markup_add(story_add(&scene->story, ROLE_WARNING, MUST_SHOW),
                   state == TASK_RAISED_D ? "✗ That raised d above %zu. ⟦Space⟧ starts over."
                                          : "✗ Those were your %zu items. ⟦Space⟧ starts over.",
                   state == TASK_RAISED_D ? goal.most_d : goal.most_items);
    Letters sent = lesson_sent(&desk->session);
    describe_verdict(desk, scene, sent.letters);
}

static const Action keys[] = {
    {{'b', 'w', 'r'},
     send_item,
     "send black, white or red",
     {1, "send", "b w r"},
     is_open,
     TOPIC_PLAY},
    {{' ', K_RIGHT, K_ENTER}, go_on, "go on, or start over", {1, "go on", NULL}, .is_apt = is_won},
    {{' '}, go_on, NULL, {1, "start over", NULL}, .is_apt = is_failed},
    {{'u', K_BACKSPACE},
     take_back,
     "take an item back",
     {2, "undo", NULL},
     is_unsolved,
     TOPIC_PLAY},
    {{'x', K_PAGE_DOWN},
     show_or_go_on,
     "skip: show an answer",
     {4, "skip", NULL},
     is_open,
     TOPIC_PLAY},
    {.run = NULL},
};

const Mode task_mode = {
    .keymaps = {keys, page_keys, help_keys},
    .unhinted = {view_keys, panel_keys},
    .is_due = is_due,
    .enter = enter,
    .describe = describe,
};
