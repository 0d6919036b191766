/* A lesson's task: the student sends items until a goal is reached. */
#include "chromabin/base/memory.h"
#include "chromabin/session/lesson.h"
#include "ui/modes/help.h"
#include "ui/modes/looking.h"
#include "ui/modes/panels.h"
#include "ui/modes/playback.h"
#include "ui/modes/turning.h"
#include "ui/terminal/typeset.h"

#include <string.h>

struct ModeState {
    char letters[TASK_ITEM_LIMIT + 1];
};

/* A task that is done stays on show until the page is turned. */
static bool is_due(const Desk *desk)
{
    Page page = lesson_page(&desk->session);
    return page.question && page.question->kind == CUE_TASK &&
           (desk->session.parked.instance || !lesson_solution(&desk->session));
}

static void enter(Desk *desk)
{
    desk->state = NEW(ModeState, 1);
    desk->viewpoint.inspecting = false;
}

static void tend(Desk *desk)
{
    if (!desk->session.parked.instance)
        *desk->state->letters = '\0';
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

/* Makes the letters `length` long, the last being `letter` unless that is 0. */
static bool resend(Desk *desk, size_t length, char letter)
{
    ModeState sent = *desk->state;
    Error error;
    sent.letters[length] = '\0';
    if (letter)
        sent.letters[length - 1] = letter;
    if (!desk_check(desk, lesson_send(&desk->session, sent.letters, &error), &error))
        return false;
    *desk->state = sent;
    return true;
}

static void send_item(Desk *desk)
{
    if (is_open(desk) && resend(desk, strlen(desk->state->letters) + 1, (char)desk->key))
        playback_fly(desk, FROM_TAPE);
}

static void take_back(Desk *desk)
{
    if (*desk->state->letters && !is_won(desk))
        resend(desk, strlen(desk->state->letters) - 1, 0);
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

static void describe(const Desk *desk, Scene *scene)
{
    Page page = lesson_page(&desk->session);
    TaskState state = lesson_task_state(&desk->session);
    Goal goal = task_goal(&page);
    scene_send(scene);
    turning_describe(desk, scene);
    if (state == TASK_OPEN) {
        Text *text = story_add(&scene->story, ROLE_PLAIN, MUST_SHOW);
        markup_add(text, "⟦b⟧ sends black, ⟦w⟧ white, ⟦r⟧ red. Sent: %zu",
                   strlen(desk->state->letters));
        text_add(text, goal.most_items < TASK_ITEM_LIMIT ? " of at most %zu." : ".",
                 goal.most_items);
        return;
    }
    if (state != TASK_WON)
        markup_add(story_add(&scene->story, ROLE_WARNING, MUST_SHOW),
                   state == TASK_RAISED_D ? "✗ That raised d above %zu. ⟦Space⟧ starts over."
                                          : "✗ Those were your %zu items. ⟦Space⟧ starts over.",
                   state == TASK_RAISED_D ? goal.most_d : goal.most_items);
    turning_judge(desk, scene, desk->state->letters);
}

static const Action keys[] = {
    {{'b', 'w', 'r'}, send_item, "send black, white or red", {1, "send", "b w r"}, is_open},
    {{' ', K_RIGHT, K_ENTER}, go_on, "go on, or start over", {1, "go on", NULL}, is_won},
    {{' '}, go_on, NULL, {1, "start over", NULL}, is_failed},
    {{'u', K_BACKSPACE}, take_back, "take an item back", {2, "undo", NULL}, is_unsolved},
    {{'x'}, turn_forward, "skip the task", {4, "skip", NULL}, is_open},
    {.run = NULL},
};

const Mode task_mode = {
    .keymaps = {keys, turning_keys, help_keys},
    .unhinted = {looking_keys, panel_keys},
    .is_due = is_due,
    .enter = enter,
    .tend = tend,
    .describe = describe,
};
