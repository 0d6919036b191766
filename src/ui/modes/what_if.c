#include "ui/modes/shared_keys.h"

#include "chromabin/session/game.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/session.h"
#include "ui/modes/playback.h"
#include "ui/modes/prompt.h"
#include "ui/terminal/typeset.h"

static void begin_move(Desk *desk)
{
    Error error;
    if (desk->session.instance->count > 0 &&
        desk_check(desk, edit_is_possible(&desk->session, &error), &error))
        desk->detour = DETOUR_MOVE;
}

static bool insert_typed(Desk *desk, const Dialog *prompt, Error *error)
{
    size_t before = desk->session.instance->count;
    if (!edit_insert(&desk->session, prompt_text(prompt), error))
        return false;
    if (desk->session.instance->count > before)
        playback_fly(desk, FROM_TAPE);
    return true;
}

static void type_items(Desk *desk)
{
    Dialog *prompt = prompt_open(desk, "New items", insert_typed);
    prompt->takes_lines = true;
    markup_add(&prompt->box.body,
               "They are packed at once. Type letters for zero-size items, like ⟦bbwr⟧ or "
               "⟦b^4 (wr)^2⟧, or items with sizes, like ⟦(b, 0.3), (w, 0.5)⟧ or ⟦2 x red 1/3⟧.");
}

void what_if_paste(Desk *desk, const char *text)
{
    type_items(desk);
    prompt_insert(desk, text);
}

static void begin(Desk *desk, bool (*start)(Session *session, Error *error))
{
    Error error;
    desk_check(desk, start(&desk->session, &error), &error);
}

static void begin_packing(Desk *desk)
{
    begin(desk, game_take_over);
}

static void begin_sending(Desk *desk)
{
    begin(desk, game_start_sending);
}

static void begin_quiz(Desk *desk)
{
    begin(desk, quiz_start);
}

const Action what_if_keys[] = {
    {{'m'}, begin_move, "move this item elsewhere", .hint = {12, "move", NULL}, .topic = TOPIC_TRY},
    {{'y'},
     begin_packing,
     "you pack; Y you send",
     .hint = {13, "you pack", NULL},
     .topic = TOPIC_TRY},
    {{'Y'}, .run = begin_sending},
    {{'Q'}, begin_quiz, "quiz: where does it go?", .hint = {14, "quiz", NULL}, .topic = TOPIC_TRY},
    {.run = NULL},
};

const Action new_item_keys[] = {
    {{'n'}, type_items, "type new items here", .hint = {5, "new item", NULL}, .topic = TOPIC_TRY},
    {.run = NULL},
};

static void travel(Desk *desk, bool (*move)(Session *session, Error *error))
{
    Error error;
    desk->playback.playing = false;
    desk_check(desk, move(&desk->session, &error), &error);
}

static void undo(Desk *desk)
{
    travel(desk, session_undo);
}

static void redo(Desk *desk)
{
    travel(desk, session_redo);
}

static bool can_undo(const Desk *desk)
{
    return desk->session.undo.count > 0;
}

const Action undo_keys[] = {
    {{'u', K_BACKSPACE}, undo, "undo; U redo", {3, "undo", NULL}, can_undo, TOPIC_TRY},
    {{'U'}, .run = redo},
    {.run = NULL},
};
