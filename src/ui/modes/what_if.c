/* These keys stand under "What if?" on the help page. They change the run that the user is
 * watching: they move an item, insert items, start a game or the quiz, and undo or redo an edit. */
#include "ui/modes/shared_keys.h"

#include "chromabin/session/game.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/session.h"
#include "ui/modes/playback.h"
#include "ui/modes/prompt.h"
#include "ui/terminal/typeset.h"

static void begin_move(App *app)
{
    Error error;
    if (app->session.instance->count == 0)
        return;
    if (app_check(app, edit_is_possible(&app->session, &error), &error))
        app->mode_request = REQUEST_MOVE;
}

static bool insert_typed(App *app, const Dialog *prompt, Error *error)
{
    size_t before = app->session.instance->count;
    if (!edit_insert(&app->session, prompt_text(prompt), error))
        return false;
    if (app->session.instance->count > before)
        playback_start_flight(app, FROM_TAPE);
    return true;
}

static void type_items(App *app)
{
    Dialog *prompt = prompt_open(app, "New items", insert_typed);
    prompt->is_multiline = true;
    markup_add(&prompt->box.body,
               "They are packed at once. Type letters for zero-size items, like ⟦bbwr⟧ or "
               "⟦b^4 (wr)^2⟧, or items with sizes, like ⟦(b, 0.3), (w, 0.5)⟧ or ⟦2 x red 1/3⟧.");
}

void paste_new_items(App *app, const char *text)
{
    type_items(app);
    prompt_insert(app, text);
}

/* Changes the session with `start`. The matching mode then takes over by itself. */
static void begin(App *app, bool (*start)(Session *session, Error *error))
{
    Error error;
    app_check(app, start(&app->session, &error), &error);
}

static void begin_packing(App *app)
{
    begin(app, game_take_over);
}

static void begin_sending(App *app)
{
    begin(app, game_start_sending);
}

static void begin_quiz(App *app)
{
    begin(app, quiz_start);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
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

static void undo_or_redo(App *app, bool (*move)(Session *session, Error *error))
{
    Error error;
    app->playback.playing = false;
    app_check(app, move(&app->session, &error), &error);
}

static void undo(App *app)
{
    undo_or_redo(app, session_undo);
}

static void redo(App *app)
{
    undo_or_redo(app, session_redo);
}

static bool can_undo(const App *app)
{
    return app->session.undo.count > 0;
}

const Action undo_keys[] = {
    {{'u', K_BACKSPACE},
     undo,
     "undo; U redo",
     .hint = {3, "undo", NULL},
     .is_relevant = can_undo,
     .topic = TOPIC_TRY},
    {{'U'}, .run = redo},
    {.run = NULL},
};
