/* Reading a lesson's pages. Every key of watching works here too. */
#include "chromabin/session/lesson.h"
#include "chromabin/base/memory.h"
#include "chromabin/lesson/question.h"
#include "chromabin/session/save.h"
#include "ui/modes/lesson_page.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/terminal/typeset.h"
#include "ui/views/narration.h"

#include <stdlib.h>

struct ModeState {
    bool is_ticked; /* as finished */
};

static bool is_due(const Desk *desk)
{
    return desk->session.course.is_lesson;
}

static void enter(Desk *desk)
{
    desk->state = NEW(ModeState, 1);
}

static bool is_finished(const Desk *desk)
{
    Page open;
    return lesson_is_at_end(&desk->session) && !lesson_open_question(&desk->session, &open);
}

static void tend(Desk *desk)
{
    const char *path = desk->session.instance->path;
    bool is_ticked =
        is_finished(desk) && desk->session.course.shown.count == 0 && bundled_named(path);
    if (is_ticked && !desk->state->is_ticked)
        finished_add(path);
    desk->state->is_ticked = is_ticked;
}

static void go_on(Desk *desk)
{
    Page open;
    Error error;
    if (!lesson_is_at_end(&desk->session))
        turn_forward(desk);
    else if (lesson_open_question(&desk->session, &open))
        desk_check(desk, lesson_turn_to(&desk->session, open.step, open.index, &error), &error);
    else if (!cross_to_neighbor(desk, true))
        leave_for_start(desk);
}

/* A clicker's key stays on the very last page, as it does on the last slide. */
static void next_page(Desk *desk)
{
    if (lesson_is_at_end(&desk->session))
        cross_to_neighbor(desk, true);
    else
        turn_forward(desk);
}

/* Playing would pass over the other pages of this step. */
static void play_or_turn(Desk *desk)
{
    Page page = lesson_page(&desk->session);
    (desk->playback.playing || page.index + 1 == page_count(page.instance, page.step)
         ? playback_toggle
         : turn_forward)(desk);
}

static void close_or_leave(Desk *desk)
{
    if (inspector_is_open(desk))
        inspector_close(desk);
    else
        leave_for_start(desk);
}

static void narrate_end(Story *story, const Desk *desk)
{
    const Session *session = &desk->session;
    bool goes_on = desk_has_neighbor(desk, true);
    /* Whoever has answered nothing gets no score, and within a lecture no word at all. */
    if (session->sheet.count == 0 && (desk->is_clicked || is_finished(desk))) {
        if (!goes_on || desk->playlist.is_course)
            markup_add(story_add(story, ROLE_GOOD, MUST_SHOW),
                       desk->is_clicked ? "%s" : "%s ⟦Space⟧ %s.",
                       goes_on ? "Finished." : "The end.", goes_on ? "goes on" : "leaves");
        return;
    }
    if (!is_finished(desk)) {
        markup_add(story_add(story, ROLE_WARNING, MUST_SHOW),
                   "A question is still open. ⟦Space⟧ goes back to it.");
        return;
    }
    markup_add(
        story_add(story, ROLE_GOOD, MUST_SHOW),
        "Finished: %zu of %zu at the first try. ⟦w⟧ saves your answers to hand in; ⟦Space⟧ %s.",
        session->course.right_at_once, question_count(session->instance),
        goes_on ? "goes on" : "ends it");
}

static void describe(const Desk *desk, Scene *scene)
{
    Page page = lesson_page(&desk->session);
    const char *solution = lesson_solution(&desk->session);
    scene->is_watching = true;
    if (inspector_describe(desk, scene))
        return;
    describe_page(desk, scene);
    if (solution && page.question->kind == CUE_CHOOSE)
        narrate_choices(scene, &page, strtoul(solution, NULL, 10), true);
    if (solution)
        describe_verdict(desk, scene, solution);
    if (lesson_is_at_end(&desk->session))
        narrate_end(&scene->story, desk);
    if (scene_is_words_alone(scene))
        return;
    narrate_overlay(scene);
    narrate_violation(scene, MAY_BE_LEFT);
    narrate_reasons(scene, MAY_BE_LEFT);
}

static const Action keys[] = {
    {{' ', K_RIGHT, K_ENTER}, go_on, "go on", .hint = {1, "go on", NULL}},
    {{'l', 'L'}, .run = go_on},
    {{K_PAGE_DOWN, 'x'}, .run = next_page},
    {{K_F5}, .run = play_or_turn},
    {{'>', '<', ','}, step_one_item, "one item back, or on", .hint.keys = "< >"},
    {{K_ESCAPE}, close_or_leave, "start screen, and back", .topic = TOPIC_FILES},
    {.run = NULL},
};

const Mode lesson_mode = {
    .keymaps = {keys, page_keys, help_keys},
    .unhinted = {step_keys, playback_keys, violation_keys, inspect_keys, expression_keys,
                 algorithm_keys, lane_keys, view_keys, panel_keys, what_if_keys, new_item_keys,
                 undo_keys, file_keys},
    .is_due = is_due,
    .enter = enter,
    .tend = tend,
    .describe = describe,
    .paste = what_if_paste,
    .click = step_click,
    .may_play = true,
};
