/* The user says where the algorithm puts the next item. */
#include "chromabin/session/quiz.h"
#include "chromabin/base/memory.h"
#include "ui/modes/files.h"
#include "ui/modes/help.h"
#include "ui/modes/holding.h"
#include "ui/modes/looking.h"
#include "ui/modes/panels.h"
#include "ui/modes/playback.h"
#include "ui/modes/stepping.h"
#include "ui/views/narration.h"

static bool is_due(const Desk *desk)
{
    return desk->session.quiz.is_on;
}

static void drop(Desk *desk, BinId bin)
{
    Session *session = &desk->session;
    BinId taken = session_lane(session)->history->records[session->runs.step].bin;
    desk->notice_role = quiz_answer(session, bin, &desk->notice) ? ROLE_GOOD : ROLE_WARNING;
    playback_fly(desk, bin == taken ? FROM_ABOVE : FROM_TAPE);
}

static void stop(Desk *desk)
{
    const Quiz *quiz = &desk->session.quiz;
    quiz_stop(&desk->session);
    desk_notice(desk, ROLE_STRONG, "Your score: %zu of %zu.", quiz->right, quiz->asked);
}

/* It does not count as an answer. */
static void show_answer(Desk *desk)
{
    playback_jump(desk, desk->session.runs.step + 1);
    desk_notice(desk, ROLE_PLAIN, "%s", text_string(&session_lane(&desk->session)->reason));
    if (desk->session.runs.step == runs_last_step(&desk->session.runs))
        quiz_stop(&desk->session);
}

static void back(Desk *desk)
{
    playback_jump(desk, MAX(desk->session.runs.step, 1) - 1);
}

static void describe(const Desk *desk, Scene *scene)
{
    const Quiz *quiz = &desk->session.quiz;
    Text question = {0};
    text_add(&question, "Score %zu of %zu. Where does %s put ", quiz->right, quiz->asked,
             session_lane(&desk->session)->player.name);
    holding_describe(desk, scene);
    holding_ask(scene, text_string(&question), "?");
    narrate_overlay(scene);
    text_free(&question);
}

static const Action keys[] = {
    {{K_ESCAPE, 'x'}, stop, "back to watching", .hint = {3, "leave", NULL}, .topic = TOPIC_PLAY},
    {{K_PAGE_DOWN}, show_answer, "show the answer", .topic = TOPIC_PLAY},
    {{K_PAGE_UP}, .run = back},
    {.run = NULL},
};

const Mode quiz_mode = {
    .keymaps = {holding_keys, keys, file_keys, looking_keys, panel_keys, start_keys, help_keys},
    .is_due = is_due,
    .enter = holding_enter,
    .describe = describe,
    .click = holding_click,
    .drop = drop,
};
