/* A lesson asks for a bin, a number or a choice. Each is typed and then entered, so that no key
 * which means "go on" can answer. */
#include "chromabin/base/memory.h"
#include "chromabin/session/lesson.h"
#include "ui/modes/files.h"
#include "ui/modes/help.h"
#include "ui/modes/looking.h"
#include "ui/modes/panels.h"
#include "ui/modes/turning.h"
#include "ui/terminal/typeset.h"
#include "ui/views/narration.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DRAFT_LENGTH = 12 };

struct ModeState {
    size_t question; /* that the next two are about */
    char draft[DRAFT_LENGTH], refuted[DRAFT_LENGTH];
};

static bool is_due(const Desk *desk)
{
    Page page = lesson_page(&desk->session);
    return page.question && page.question->kind != CUE_TASK && !lesson_solution(&desk->session) &&
           (page.question->kind != CUE_ASK || page.step < page.instance->count);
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
    if (desk->state->question != question_number(&page))
        *desk->state = (ModeState){.question = question_number(&page)};
    runs_activate(&desk->session.runs, 0);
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

static void submit(Desk *desk)
{
    ModeState *state = desk->state;
    Error error;
    if (lesson_answer(&desk->session, state->draft, &error))
        memcpy(state->refuted, state->draft, DRAFT_LENGTH);
    else
        desk_notice(desk, ROLE_WARNING, "To answer, %s, then press ⟦Enter⟧.", error.message);
    *state->draft = '\0';
}

static void insist(Desk *desk)
{
    desk_notice(desk, ROLE_WARNING,
                "Type your answer and press ⟦Enter⟧, or skip the question with ⟦x⟧.");
}

static void move_in_choices(Desk *desk)
{
    Page page = lesson_page(&desk->session);
    size_t count = page_reply_count(&page),
           choice = MIN(strtoul(desk->state->draft, NULL, 10), count);
    if (kind_of(desk) == CUE_CHOOSE && count > 0)
        set_draft(desk, desk->key == K_DOWN || desk->key == 'j' ? choice % count + 1
                        : choice > 1                            ? choice - 1
                                                                : count);
}

static bool asks_for_bin(const Desk *desk)
{
    return kind_of(desk) == CUE_ASK;
}

static void name_new_bin(Desk *desk)
{
    if (asks_for_bin(desk))
        set_draft(desk, desk->session.runs.lanes[0].moment.bin_count + 1);
}

static void click(Desk *desk, Target target)
{
    if (!asks_for_bin(desk) || target.kind != TARGET_BIN || target.lane != 0)
        return;
    set_draft(desk, target.value + 1);
    submit(desk);
}

static void describe(const Desk *desk, Scene *scene)
{
    const ModeState *state = desk->state;
    Page page = lesson_page(&desk->session);
    size_t number = strtoul(state->draft, NULL, 10);
    turning_describe(desk, scene);
    if (asks_for_bin(desk)) {
        scene->picture.is_asking = true;
        scene->marked = number > 0 && number <= runs_lane(scene->runs)->moment.bin_count + 1
                            ? (BinId)number - 1
                            : NO_BIN;
    }
    if (page.question->kind == CUE_CHOOSE)
        narrate_choices(scene, &page, number, false);
    if (*state->refuted && desk->notice.length == 0)
        turning_judge(desk, scene, state->refuted);
    markup_add(story_add(&scene->story, ROLE_PLAIN, MUST_SHOW), "%s %s%s, then Enter: ⟦%s_⟧",
               *state->refuted ? "Try again. Type" : "Type",
               asks_for_bin(desk)                  ? "a bin's number"
               : page.question->kind == CUE_CHOOSE ? "your choice"
                                                   : "a number",
               asks_for_bin(desk) ? ", or n for a new bin" : "", state->draft);
    narrate_overlay(scene);
}

static const Action keys[] = {
    {{ANY_DIGIT}, insist, "type the answer", .hint = {1, "type", "0-9"}, .topic = TOPIC_PLAY},
    {{K_ENTER}, submit, "give it", .hint = {1, "answer", NULL}, .topic = TOPIC_PLAY},
    {{K_BACKSPACE}, erase, "erase", .topic = TOPIC_PLAY},
    {{'n'}, name_new_bin, "a new bin", .topic = TOPIC_PLAY},
    {{K_DOWN, 'j', K_UP, 'k'}, move_in_choices, "choose", .hint.keys = "↑↓", .topic = TOPIC_PLAY},
    {{' ', K_RIGHT, 'l'}, .run = insist},
    {{'x'}, turn_forward, "skip the question", .hint = {4, "skip", NULL}, .topic = TOPIC_PLAY},
    {{K_PAGE_DOWN}, turning_show_answer, "show the answer", .topic = TOPIC_PLAY},
    {.run = NULL},
};

const Mode question_mode = {
    .keymaps = {keys, turning_keys, help_keys},
    .unhinted = {looking_keys, panel_keys, file_keys},
    .is_due = is_due,
    .enter = enter,
    .tend = tend,
    .describe = describe,
    .type = type,
    .click = click,
};
