/* A lesson asks for a bin, a number or a choice, and the quiz for a bin. Each is typed and then
 * entered, so that no key which means "go on" can answer. */
#include "chromabin/base/memory.h"
#include "chromabin/picture/views.h"
#include "chromabin/players/explain.h"
#include "chromabin/session/lesson.h"
#include "ui/modes/lesson_page.h"
#include "ui/modes/playback.h"
#include "ui/modes/shared_keys.h"
#include "ui/terminal/typeset.h"
#include "ui/views/narration.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DRAFT_LENGTH = 12 };

struct ModeState {
    size_t step, page; /* of the question that the next two are about */
    char draft[DRAFT_LENGTH], refuted[DRAFT_LENGTH];
};

/* A bin that was answered before is due too, for as long as it takes to land the item again. */
static bool is_due(const Desk *desk)
{
    Page page = lesson_page(&desk->session);
    if (!page.question || page.question->kind == CUE_TASK || desk->session.parked.instance)
        return false;
    return page.question->kind == CUE_ASK ? page.step < runs_last_step(&desk->session.runs)
                                          : !lesson_solution(&desk->session);
}

static bool is_quiz(const Desk *desk)
{
    return desk->session.quiz.is_on;
}

static void land(Desk *desk, const char *answer)
{
    Error error;
    if (desk_check(desk, lesson_land(&desk->session, answer, &error), &error))
        playback_fly(desk, FROM_ABOVE);
}

static void add_score(Desk *desk)
{
    const Quiz *quiz = &desk->session.quiz;
    if (quiz->asked > 0 || !desk->is_clicked)
        text_add(&desk->notice, "%sYour score: %zu of %zu.", desk->notice.length > 0 ? "\n" : "",
                 quiz->right, quiz->asked);
}

/* In the quiz, the notice goes along to the next question. */
static void go_on(Desk *desk)
{
    Error error;
    bool has_landed = lesson_has_landed(&desk->session);
    if (!is_quiz(desk)) {
        turn_forward(desk);
        return;
    }
    desk_check(desk, quiz_go_to(&desk->session, lesson_page(&desk->session).step + 1, &error),
               &error);
    if (!has_landed)
        playback_fly(desk, FROM_TAPE);
    if (!is_quiz(desk))
        add_score(desk);
}

static void enter(Desk *desk)
{
    desk->state = NEW(ModeState, 1);
    viewpoint_select(&desk->viewpoint, &desk->session.runs, NO_BIN);
    desk->viewpoint.inspecting = false;
}

static void tend(Desk *desk)
{
    Page page = lesson_page(&desk->session);
    if (desk->state->step != page.step || desk->state->page != page.index)
        *desk->state = (ModeState){.step = page.step, .page = page.index};
    if (is_quiz(desk))
        return;
    runs_activate(&desk->session.runs, 0);
    if (lesson_solution(&desk->session))
        land(desk, lesson_solution(&desk->session));
}

static CueKind kind_of(const Desk *desk)
{
    return lesson_page(&desk->session).question->kind;
}

static void set_draft(Desk *desk, size_t number)
{
    snprintf(desk->state->draft, DRAFT_LENGTH, "%u", (unsigned)number);
}

static bool type(Desk *desk, Key key)
{
    char *draft = desk->state->draft;
    size_t length = kind_of(desk) == CUE_CHOOSE ? 0 : strlen(draft);
    if (key > '~' || (key == '.' && length == 0) ||
        !strchr(kind_of(desk) == CUE_NUMBER ? "0123456789-./:" : "0123456789", (int)key))
        return false;
    text_clear(&desk->notice);
    if (length + 1 < DRAFT_LENGTH)
        memcpy(draft + length, (char[]){(char)key, '\0'}, 2);
    return true;
}

static void erase(Desk *desk)
{
    char *draft = desk->state->draft;
    draft[strlen(draft) - (*draft != '\0')] = '\0';
}

/* The run's own bin shows in the next question's picture, so only a tie has to be waited on. */
static void judge_guess(Desk *desk, const char *answer)
{
    const Lane *lane = session_lane(&desk->session);
    Text verdict = {0};
    bool is_right = lesson_write_verdict(&verdict, &desk->session, answer);
    if (strtoul(answer, NULL, 10) == lane->history->records[lane->moment.step].bin + 1) {
        desk_notice(desk, ROLE_GOOD, "%s", text_string(&verdict));
        go_on(desk);
    } else if (is_right) {
        land(desk, answer);
    }
    text_free(&verdict);
}

static void submit(Desk *desk)
{
    ModeState *state = desk->state;
    Error error;
    if (lesson_answer(&desk->session, state->draft, &error)) {
        memcpy(state->refuted, state->draft, DRAFT_LENGTH);
        if (is_quiz(desk))
            judge_guess(desk, state->draft);
    } else {
        desk_notice(desk, ROLE_WARNING, "To answer, %s, then press ⟦Enter⟧.", error.message);
    }
    *state->draft = '\0';
}

/* It does not count as an answer. */
static void show_answer(Desk *desk)
{
    if (!is_quiz(desk)) {
        show_page_answer(desk);
        return;
    }
    const Lane *lane = session_lane(&desk->session);
    desk_notice(desk, ROLE_PLAIN, "The answer: bin %u. ",
                lane->history->records[lane->moment.step].bin + 1);
    explain_step(&desk->notice, &lane->moment, &lane->player);
    go_on(desk);
}

static void leave(Desk *desk)
{
    Error error;
    if (!is_quiz(desk)) {
        leave_for_start(desk);
        return;
    }
    desk_check(desk, session_unpark(&desk->session, &error), &error);
    desk->session.quiz.is_on = false;
    desk->notice_role = ROLE_STRONG;
    add_score(desk);
}

static void insist(Desk *desk)
{
    desk_notice(desk, ROLE_WARNING,
                "Type your answer and press ⟦Enter⟧, or skip the question with ⟦x⟧.");
}

static bool is_down(const Desk *desk)
{
    return desk->key == K_DOWN || desk->key == 'j';
}

static void move_in_bins(Desk *desk)
{
    Picture picture = desk_picture(desk);
    picture.is_asking = true;
    size_t bins = picture_lane(&picture)->moment.bin_count,
           number = strtoul(desk->state->draft, NULL, 10);
    set_draft(desk,
              picture_neighbor(&picture, (BinId)(number > 0 && number <= bins ? number - 1 : bins),
                               is_down(desk), true) +
                  1);
}

static void move_in_choices(Desk *desk)
{
    Page page = lesson_page(&desk->session);
    size_t count = page_reply_count(&page),
           choice = MIN(strtoul(desk->state->draft, NULL, 10), count);
    if (kind_of(desk) == CUE_ASK)
        move_in_bins(desk);
    else if (kind_of(desk) == CUE_CHOOSE && count > 0)
        set_draft(desk, is_down(desk) ? choice % count + 1 : choice > 1 ? choice - 1 : count);
}

static bool asks_for_bin(const Desk *desk)
{
    return kind_of(desk) == CUE_ASK;
}

static void name_new_bin(Desk *desk)
{
    if (asks_for_bin(desk))
        set_draft(desk, session_lane(&desk->session)->moment.bin_count + 1);
}

static void click(Desk *desk, Target target)
{
    if (!asks_for_bin(desk) || target.lane != desk->session.runs.active || target.value == NO_BIN)
        return;
    if (target.kind == TARGET_BIN || target.kind == TARGET_CELL)
        set_draft(desk, target.value + 1);
    if (target.kind == TARGET_BIN)
        submit(desk);
    else if (target.kind == TARGET_CELL)
        zoom_in(desk);
}

static bool is_put_to_room(const Desk *desk)
{
    return desk->is_clicked && !*desk->state->draft;
}

static bool is_put_to_one(const Desk *desk)
{
    return !is_put_to_room(desk);
}

static void describe_question(const Desk *desk, Scene *scene)
{
    const Quiz *quiz = &desk->session.quiz;
    if (!is_quiz(desk)) {
        describe_page(desk, scene);
        return;
    }
    Text *text = story_add(&scene->story, ROLE_KEY, MUST_SHOW);
    if (quiz->asked > 0 || !desk->is_clicked)
        text_add(text, "Score %zu of %zu. ", quiz->right, quiz->asked);
    if (lesson_has_landed(&desk->session))
        return;
    text_add(text, "Where does %s put ", session_lane(&desk->session)->player.name);
    write_held_item(text, scene);
    text_add(text, "?");
}

static void describe_prompt(const Desk *desk, Scene *scene)
{
    const ModeState *state = desk->state;
    Text *prompt = story_add(&scene->story, ROLE_PLAIN, MUST_SHOW);
    markup_add(prompt, "%s %s%s, then Enter: ⟦%s_⟧", *state->refuted ? "Try again. Type" : "Type",
               asks_for_bin(desk)            ? "a bin's number"
               : kind_of(desk) == CUE_CHOOSE ? "your choice"
                                             : "a number",
               asks_for_bin(desk) ? ", or n for a new bin" : "", state->draft);
    if (asks_for_bin(desk))
        write_aim(prompt, scene);
}

static void describe(const Desk *desk, Scene *scene)
{
    const ModeState *state = desk->state;
    Page page = lesson_page(&desk->session);
    size_t number = strtoul(state->draft, NULL, 10);
    describe_question(desk, scene);
    if (asks_for_bin(desk)) {
        scene->picture.is_asking = true;
        scene->marked = number > 0 && number <= runs_lane(scene->runs)->moment.bin_count + 1
                            ? (BinId)number - 1
                            : NO_BIN;
    }
    if (page.question->kind == CUE_CHOOSE)
        narrate_choices(scene, &page, number, false);
    if (*state->refuted && desk->notice.length == 0)
        describe_verdict(desk, scene, state->refuted);
    else
        scene->reply_rows = story_reply_rows(&page, desk->canvas.width - 2);
    if (is_put_to_one(desk))
        describe_prompt(desk, scene);
    narrate_overlay(scene);
}

static const Action leaving_keys[] = {
    {{K_ESCAPE}, leave, "leave", .hint = {3, "leave", NULL}, .topic = TOPIC_FILES},
    {.run = NULL},
};

static const Action keys[] = {
    {{ANY_DIGIT},
     insist,
     "type the answer",
     {1, "type", "0-9"},
     is_put_to_one,
     .topic = TOPIC_PLAY},
    {{K_ENTER}, submit, "give it", {1, "answer", NULL}, is_put_to_one, .topic = TOPIC_PLAY},
    {{K_BACKSPACE}, erase, "erase", .topic = TOPIC_PLAY},
    {{'n'}, name_new_bin, "a new bin", {2, "new bin", NULL}, asks_for_bin, .topic = TOPIC_PLAY},
    {{K_DOWN, 'j', K_UP, 'k'}, move_in_choices, "choose", .hint.keys = "↑↓", .topic = TOPIC_PLAY},
    {{' ', K_RIGHT, 'l'}, .run = insist},
    {{K_PAGE_DOWN}, show_answer, NULL, {1, "the answer", NULL}, .is_apt = is_put_to_room},
    {{'x', K_PAGE_DOWN},
     show_answer,
     "skip: show the answer",
     {4, "skip", NULL},
     is_put_to_one,
     TOPIC_PLAY},
    {.run = NULL},
};

const Mode question_mode = {
    .keymaps = {keys, leaving_keys, page_keys, help_keys},
    .unhinted = {view_keys, panel_keys, file_keys},
    .is_due = is_due,
    .enter = enter,
    .tend = tend,
    .describe = describe,
    .type = type,
    .click = click,
};

/* After a right answer, the item lies where the student put it. */

static bool has_landed(const Desk *desk)
{
    return lesson_has_landed(&desk->session);
}

static void describe_landing(const Desk *desk, Scene *scene)
{
    describe_question(desk, scene);
    text_add(story_add(&scene->story, ROLE_GOOD, MUST_SHOW), "%s",
             text_string(&desk->session.course.verdict));
    narrate_overlay(scene);
}

static const Action landed_keys[] = {
    {{' ', K_RIGHT, K_ENTER, K_PAGE_DOWN}, go_on, "go on", .hint = {1, "go on", NULL}},
    {{'l', 'x', K_F5}, .run = go_on},
    {{'>', '<', ','}, step_one_item, "one item back, or on", .hint.keys = "< >"},
    {.run = NULL},
};

const Mode landed_mode = {
    .keymaps = {landed_keys, leaving_keys, page_keys, help_keys},
    .unhinted = {view_keys, panel_keys, file_keys},
    .is_due = has_landed,
    .describe = describe_landing,
};
