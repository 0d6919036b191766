/* The user says where the algorithm puts the next item. */
#include "chromabin/session/quiz.h"
#include "ui/modes/files.h"
#include "ui/modes/help.h"
#include "ui/modes/holding.h"
#include "ui/modes/looking.h"
#include "ui/modes/panels.h"
#include "ui/modes/playback.h"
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
    {{K_ESCAPE, 'x'}, stop, "back to watching", .hint = {3, "leave", NULL}},
    {.run = NULL},
};

const Mode quiz_mode = {
    .keymaps = {holding_keys, keys, file_keys, looking_keys, panel_keys, help_keys},
    .is_due = is_due,
    .enter = holding_enter,
    .describe = describe,
    .click = holding_click,
    .drop = drop,
};
