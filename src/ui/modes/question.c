/* In question mode a lesson asks for a bin, a number or a choice, or the quiz asks where the
 * algorithm puts the next item. An answer is typed and then entered, so that no key which means "go
 * on" can answer by accident. When a bin is right, the item "lands" in it, and a second mode shows
 * the result until the user goes on. The kinds of question are CUE_ASK for a bin, CUE_NUMBER and
 * CUE_CHOOSE. The user numbers bins from 1, but a BinId counts from 0. */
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
    size_t step, page;              /* The two answers below belong to this page's question. */
    char draft[DRAFT_LENGTH];       /* The user is typing this answer. */
    char last_answer[DRAFT_LENGTH]; /* The user entered this answer last. */
};

/* A question for a bin activates this mode even if it was answered before. In that case update()
 * lands the item again at once. No question is asked while the lesson's instance is parked, or set
 * aside, to show other items. */
static bool applies(const App *app)
{
    Page page = lesson_page(&app->session);
    if (!page.question || page.question->kind == CUE_TASK || app->session.parked.instance)
        return false;
    if (page.question->kind == CUE_ASK)
        return page.step < runs_last_step(&app->session.runs);
    return !lesson_solution(&app->session);
}

static bool is_quiz(const App *app)
{
    return app->session.quiz.is_on;
}

static void land(App *app, const char *answer)
{
    Error error;
    if (app_check(app, lesson_place_item(&app->session, answer, &error), &error))
        playback_start_flight(app, FROM_ABOVE);
}

static void add_score(App *app)
{
    const Quiz *quiz = &app->session.quiz;
    if (quiz->asked > 0 || !app->uses_clicker)
        text_add(&app->notice, "%sYour score: %zu of %zu.", app->notice.length > 0 ? "\n" : "",
                 quiz->right, quiz->asked);
}

/* Goes to the next page or the next quiz question. In the quiz, the notice stays on the screen. */
static void go_on(App *app)
{
    Error error;
    bool has_landed = lesson_item_is_placed(&app->session);
    if (!is_quiz(app)) {
        turn_forward(app);
        return;
    }
    app_check(app, quiz_go_to(&app->session, lesson_page(&app->session).step + 1, &error), &error);
    if (!has_landed)
        playback_start_flight(app, FROM_TAPE);
    if (!is_quiz(app))
        add_score(app);
}

static void enter(App *app)
{
    app->state = NEW(ModeState, 1);
    view_state_select(&app->view_state, &app->session.runs, NO_BIN);
    app->view_state.inspecting = false;
}

static void update(App *app)
{
    Page page = lesson_page(&app->session);
    if (app->state->step != page.step || app->state->page != page.index)
        *app->state = (ModeState){.step = page.step, .page = page.index};
    if (is_quiz(app))
        return;
    runs_activate(&app->session.runs, 0);
    if (lesson_solution(&app->session))
        land(app, lesson_solution(&app->session));
}

static CueKind kind_of(const App *app)
{
    return lesson_page(&app->session).question->kind;
}

static void set_draft(App *app, size_t number)
{
    snprintf(app->state->draft, DRAFT_LENGTH, "%u", (unsigned)number);
}

/* Adds a character to the draft. A choice has only one digit, so a new digit replaces it. */
static bool type(App *app, Key key)
{
    char *draft = app->state->draft;
    size_t length = kind_of(app) == CUE_CHOOSE ? 0 : strlen(draft);
    const char *allowed = kind_of(app) == CUE_NUMBER ? "0123456789-./:" : "0123456789";
    if (key > '~' || !strchr(allowed, (int)key))
        return false;
    /* A leading period is the key that blanks the screen. */
    if (key == '.' && length == 0)
        return false;
    text_clear(&app->notice);
    if (length + 1 < DRAFT_LENGTH) {
        draft[length] = (char)key;
        draft[length + 1] = '\0';
    }
    return true;
}

static void erase(App *app)
{
    char *draft = app->state->draft;
    if (*draft)
        draft[strlen(draft) - 1] = '\0';
}

/* If the guess is the bin that the run used, the quiz goes straight on, since the next picture
 * shows the item there. Another right bin, which ties with that bin, is shown first. */
static void judge_guess(App *app, const char *answer)
{
    const Run *run = session_run(&app->session);
    Text verdict = {0};
    bool is_right = lesson_write_verdict(&verdict, &app->session, answer);
    if (strtoul(answer, NULL, 10) == run->history->records[run->cursor.step].bin + 1) {
        app_notice(app, ROLE_GOOD, "%s", text_string(&verdict));
        go_on(app);
    } else if (is_right) {
        land(app, answer);
    }
    text_free(&verdict);
}

static void submit(App *app)
{
    ModeState *state = app->state;
    Error error;
    if (lesson_answer(&app->session, state->draft, &error)) {
        memcpy(state->last_answer, state->draft, DRAFT_LENGTH);
        if (is_quiz(app))
            judge_guess(app, state->draft);
    } else {
        app_notice(app, ROLE_WARNING, "To answer, %s, then press ⟦Enter⟧.", error.message);
    }
    *state->draft = '\0';
}

/* Reveals the answer. This does not count as an answer by the user. */
static void show_answer(App *app)
{
    if (!is_quiz(app)) {
        show_page_answer(app);
        return;
    }
    const Run *run = session_run(&app->session);
    app_notice(app, ROLE_PLAIN, "The answer: bin %u. ",
               run->history->records[run->cursor.step].bin + 1);
    explain_step(&app->notice, &run->cursor, &run->player);
    go_on(app);
}

static void leave(App *app)
{
    Error error;
    if (!is_quiz(app)) {
        show_start_screen(app);
        return;
    }
    app_check(app, session_unpark(&app->session, &error), &error);
    app->session.quiz.is_on = false;
    app->notice_role = ROLE_STRONG;
    add_score(app);
}

static void remind_how_to_answer(App *app)
{
    app_notice(app, ROLE_WARNING,
               "Type your answer and press ⟦Enter⟧, or skip the question with ⟦x⟧.");
}

static bool is_down(const App *app)
{
    return app->key == K_DOWN || app->key == 'j';
}

static void move_in_bins(App *app)
{
    Picture picture = app_picture(app);
    picture.is_asking = true;
    size_t bins = picture_run(&picture)->cursor.bin_count;
    size_t number = strtoul(app->state->draft, NULL, 10);
    BinId from = (BinId)(number > 0 && number <= bins ? number - 1 : bins);
    set_draft(app, picture_neighbor(&picture, from, is_down(app), true) + 1);
}

static void move_in_choices(App *app)
{
    Page page = lesson_page(&app->session);
    size_t count = page_reply_count(&page);
    if (count == 0)
        return;
    size_t choice = MIN(strtoul(app->state->draft, NULL, 10), count);
    if (is_down(app))
        set_draft(app, choice % count + 1);
    else
        set_draft(app, choice > 1 ? choice - 1 : count);
}

static void move_in_answers(App *app)
{
    if (kind_of(app) == CUE_ASK)
        move_in_bins(app);
    else if (kind_of(app) == CUE_CHOOSE)
        move_in_choices(app);
}

static bool asks_for_bin(const App *app)
{
    return kind_of(app) == CUE_ASK;
}

static void name_new_bin(App *app)
{
    if (asks_for_bin(app))
        set_draft(app, session_run(&app->session)->cursor.bin_count + 1);
}

static void click(App *app, Target target)
{
    if (!asks_for_bin(app) || target.run != app->session.runs.active || target.value == NO_BIN)
        return;
    if (target.kind == TARGET_BIN || target.kind == TARGET_CELL)
        set_draft(app, target.value + 1);
    if (target.kind == TARGET_BIN)
        submit(app);
    else if (target.kind == TARGET_CELL)
        zoom_in(app);
}

/* A presenter with a clicker puts the question to the audience, and types no answer. */
static bool asks_audience(const App *app)
{
    return app->uses_clicker && !*app->state->draft;
}

static bool expects_typing(const App *app)
{
    return !asks_audience(app);
}

static void describe_question(const App *app, Scene *scene)
{
    const Quiz *quiz = &app->session.quiz;
    if (!is_quiz(app)) {
        describe_page(app, scene);
        return;
    }
    Text *text = messages_add(&scene->messages, ROLE_KEY, MUST_SHOW);
    if (quiz->asked > 0 || !app->uses_clicker)
        text_add(text, "Score %zu of %zu. ", quiz->right, quiz->asked);
    if (lesson_item_is_placed(&app->session))
        return;
    text_add(text, "Where does %s put ", session_run(&app->session)->player.name);
    write_held_item(text, scene);
    text_add(text, "?");
}

static void describe_prompt(const App *app, Scene *scene)
{
    const ModeState *state = app->state;
    Text *prompt = messages_add(&scene->messages, ROLE_PLAIN, MUST_SHOW);
    const char *wanted = "a number";
    if (asks_for_bin(app))
        wanted = "a bin's number";
    else if (kind_of(app) == CUE_CHOOSE)
        wanted = "your choice";
    markup_add(prompt, "%s %s%s, then Enter: ⟦%s_⟧",
               *state->last_answer ? "Try again. Type" : "Type", wanted,
               asks_for_bin(app) ? ", or n for a new bin" : "", state->draft);
    if (asks_for_bin(app))
        write_aim(prompt, scene);
}

static void describe(const App *app, Scene *scene)
{
    const ModeState *state = app->state;
    Page page = lesson_page(&app->session);
    size_t number = strtoul(state->draft, NULL, 10);
    describe_question(app, scene);
    if (asks_for_bin(app)) {
        scene->picture.is_asking = true;
        bool names_bin = number > 0 && number <= runs_active(scene->runs)->cursor.bin_count + 1;
        scene->marked = names_bin ? (BinId)number - 1 : NO_BIN;
    }
    if (page.question->kind == CUE_CHOOSE)
        narrate_choices(scene, &page, number, false);
    if (*state->last_answer && app->notice.length == 0)
        describe_verdict(app, scene, state->last_answer);
    else
        scene->reply_rows = messages_reply_rows(&page, app->canvas.width - 2);
    if (expects_typing(app))
        describe_prompt(app, scene);
    narrate_overlay(scene);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. If two rows have a key, the first handles it,
 * and each hint shows only while it is relevant. */
static const Action leaving_keys[] = {
    {{K_ESCAPE}, leave, "leave", .hint = {3, "leave", NULL}, .topic = TOPIC_FILES},
    {.run = NULL},
};

static const Action keys[] = {
    {{ANY_DIGIT},
     remind_how_to_answer,
     "type the answer",
     .hint = {1, "type", "0-9"},
     .is_relevant = expects_typing,
     .topic = TOPIC_PLAY},
    {{K_ENTER},
     submit,
     "give it",
     .hint = {1, "answer", NULL},
     .is_relevant = expects_typing,
     .topic = TOPIC_PLAY},
    {{K_BACKSPACE}, erase, "erase", .topic = TOPIC_PLAY},
    {{'n'},
     name_new_bin,
     "a new bin",
     .hint = {2, "new bin", NULL},
     .is_relevant = asks_for_bin,
     .topic = TOPIC_PLAY},
    {{K_DOWN, 'j', K_UP, 'k'}, move_in_answers, "choose", .hint.keys = "↑↓", .topic = TOPIC_PLAY},
    {{' ', K_RIGHT, 'l'}, .run = remind_how_to_answer},
    {{K_PAGE_DOWN},
     show_answer,
     NULL,
     .hint = {1, "the answer", NULL},
     .is_relevant = asks_audience},
    {{'x', K_PAGE_DOWN},
     show_answer,
     "skip: show the answer",
     .hint = {4, "skip", NULL},
     .is_relevant = expects_typing,
     .topic = TOPIC_PLAY},
    {.run = NULL},
};

const Mode question_mode = {
    .keymaps = {keys, leaving_keys, page_keys, help_keys},
    .unhinted = {view_keys, panel_keys, file_keys},
    .applies = applies,
    .enter = enter,
    .update = update,
    .describe = describe,
    .type = type,
    .click = click,
};

/* The second mode follows a right answer, and shows the item in the bin that the student chose. */

static bool has_landed(const App *app)
{
    return lesson_item_is_placed(&app->session);
}

static void describe_right_answer(const App *app, Scene *scene)
{
    describe_question(app, scene);
    text_add(messages_add(&scene->messages, ROLE_GOOD, MUST_SHOW), "%s",
             text_string(&app->session.course.verdict));
    narrate_overlay(scene);
}

static const Action right_answer_keys[] = {
    {{' ', K_RIGHT, K_ENTER, K_PAGE_DOWN}, go_on, "go on", .hint = {1, "go on", NULL}},
    {{'l', 'x', K_F5}, .run = go_on},
    {{'>', '<', ','}, step_one_item, "one item back, or on", .hint.keys = "< >"},
    {.run = NULL},
};

const Mode right_answer_mode = {
    .keymaps = {right_answer_keys, leaving_keys, page_keys, help_keys},
    .unhinted = {view_keys, panel_keys, file_keys},
    .applies = has_landed,
    .describe = describe_right_answer,
};
