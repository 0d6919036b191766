/* The user says where the algorithm puts the next item. */
#include "chromabin/session/quiz.h"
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
    playback_fly(desk, bin == taken);
}

static void stop(Desk *desk)
{
    const Quiz *quiz = &desk->session.quiz;
    quiz_stop(&desk->session);
    if (!quiz->is_single)
        desk_notice(desk, ROLE_STRONG, "Your score: %zu of %zu.", quiz->right, quiz->asked);
}

static void describe(const Desk *desk, Scene *scene)
{
    const Quiz *quiz = &desk->session.quiz;
    holding_describe(desk, scene);
    if (quiz->is_single) {
        narrate_captions(scene);
        narrate_cues(scene, CUE_ASK, CUE_ASK, ROLE_KEY);
        text_add(story_add(&scene->story, ROLE_PLAIN, MUST_SHOW),
                 "Answer with a bin's number, or aim with ⟦←→⟧ and press ⟦Enter⟧.");
    } else {
        Text question = {0};
        text_add(&question, "Score %zu of %zu. Where does %s put ", quiz->right, quiz->asked,
                 session_lane(&desk->session)->player.name);
        holding_ask(scene, text_string(&question), "?");
        text_free(&question);
    }
    narrate_overlay(scene);
}

static const Action keys[] = {
    {{K_ESCAPE, 'x'}, stop, "back to watching", .hint = {3, "leave", NULL}},
    {.run = NULL},
};

const Mode quiz_mode = {
    .keymaps = {holding_keys, hint_keys, keys, looking_keys, panel_keys, help_keys},
    .is_due = is_due,
    .enter = holding_enter,
    .describe = describe,
    .click = holding_click,
    .drop = drop,
};
