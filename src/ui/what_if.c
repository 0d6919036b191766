/* Edits of the run on show. Each works on a copy of the instance, so each can be undone. */
#include "chromabin/base/memory.h"
#include "ui/app.h"

#include <string.h>

static bool commit(App *app, Instance *edited, size_t step, Error *error)
{
    Lineup lineup = session_lineup(&app->session);
    if (!session_edit(&app->session, edited, &lineup, step, error))
        return false;
    app->selected = NO_BIN;
    app->adversary = 0;
    app->flight = (Flight){0};
    if (session_last_step(&app->session) < edited->count)
        play_resume(app);
    return true;
}

static bool is_online(App *app)
{
    if (session_lane(&app->session)->player.kind != PLAYER_OPTIMUM)
        return true;
    app_notice(app, ROLE_PLAIN,
               "The offline packing plans for all items at once, so it cannot carry on from a "
               "change. ⟦y⟧ lets you do that yourself.");
    return false;
}

void move_begin(App *app)
{
    Session *session = &app->session;
    if (session->instance->count == 0 || !is_online(app))
        return;
    app->move_origin = session->step;
    app->flight = (Flight){0};
    session_seek(session, MAX(session->step, 1) - 1);
    holding_begin(app, MODE_MOVE);
    app->selected = session_lane(session)->history->records[session->step].bin;
}

/* The player's later moves were made in another state, so they go. */
Instance *instance_with_move(App *app)
{
    Session *session = &app->session;
    const char *player = player_move_name(&session_lane(session)->player);
    Instance *edited = instance_copy(session->instance);
    instance_drop_moves(edited, session->step, player);
    instance_add_cue(edited, session->step + 1, CUE_MOVE, player)->bin = app->selected;
    return edited;
}

void move_drop(App *app)
{
    if (!holding_is_legal(app))
        return;
    size_t step = app->session.step + 1;
    Instance *edited = instance_with_move(app);
    Error error;
    /* Undo is to return to where the user was. */
    holding_end(app);
    if (app_check(app, commit(app, edited, step, &error), &error))
        flight_start(app, true);
}

/* The color that a typed letter stands for: the one that wears it, or a usual one. */
static ColorId color_of_letter(const Session *session, Instance *instance, char letter)
{
    ColorId color = looks_color_of_letter(&session->looks, letter);
    return color != NO_COLOR || !color_name_of_letter(letter)
               ? color
               : instance_color(instance, color_name_of_letter(letter));
}

/* Whether the text is nothing but letters of colors, like "bbwr", rather than a color's name. */
static bool is_letters(const Session *session, const char *typed)
{
    const Instance *instance = session->instance;
    for (ColorId color = 1; color < instance_color_slots(instance); color++)
        if (strcasecmp(instance_color_name(instance, color), typed) == 0)
            return false;
    for (; *typed; typed++)
        if (!strchr(" ,", *typed) &&
            ((*typed | 0x20) < 'a' || (looks_color_of_letter(&session->looks, *typed) == NO_COLOR &&
                                       !color_name_of_letter(*typed))))
            return false;
    return !instance_is_uncolored(instance);
}

static bool insert_typed(App *app, const Dialog *dialog, Error *error)
{
    Session *session = &app->session;
    const char *typed = prompt_text(dialog);
    Instance *edited = instance_copy(session->instance);
    bool by_letters = is_letters(session, typed);
    for (const char *at = typed; by_letters && *at; at++)
        if (!strchr(" ,", *at))
            instance_append(edited, (Item){size_of(0), color_of_letter(session, edited, *at)});
    bool ok = by_letters || read_more_items(edited, typed, error);
    size_t added = edited->count - session->instance->count;
    if (!ok || added == 0) {
        instance_free(edited);
        return ok;
    }
    instance_drop_moves(edited, session->step, NULL);
    instance_move_tail(edited, added, session->step);
    if (!commit(app, edited, session->step, error))
        return false;
    app_notice(app, ROLE_GOOD, "%zu new item%s now first in the queue.", added,
               added == 1 ? " is" : "s are");
    return true;
}

void type_items(App *app)
{
    Dialog *prompt = dialog_open(app, DIALOG_PROMPT, "New items", insert_typed);
    text_add(&prompt->body, "They arrive next. Type letters for zero-size items, like ⟦bbwr⟧, or "
                            "items as in a file, like ⟦black 1/3, 2 x red 0.1⟧");
}

void punish(App *app)
{
    Session *session = &app->session;
    const Lane *lane = session_lane(session);
    Standing standing = lane->judgement.tightest;
    size_t d = moment_d(&lane->moment), items = punishment_length(standing, d);
    if (!broken_has(lane_broken(lane), INVARIANT_MAIN) || items == 0) {
        app_notice(app, ROLE_PLAIN,
                   broken_has(lane_broken(lane), INVARIANT_BOUND)
                       ? "The bound is broken already."
                       : "The main invariant holds here, so there is nothing to punish. ⟦v⟧ finds "
                         "where it breaks.");
        return;
    }
    if (!is_online(app))
        return;
    Instance *edited = instance_copy(session->instance);
    instance_truncate(edited, session->step);
    for (size_t i = 0; i < items; i++)
        instance_append(edited, (Item){size_of(0), standing.color});
    Text caption = {0};
    text_add(&caption, "Punished: %zu more %s item%s left d at %zu, and forced more than %zu bins.",
             items, instance_color_name(edited, standing.color), plural(items), d, bound_of(d));
    instance_add_cue(edited, edited->count, CUE_SAY, text_string(&caption));
    text_free(&caption);
    Error error;
    if (app_check(app, commit(app, edited, session->step, &error), &error) &&
        app->mode == MODE_WATCH) {
        app->inspecting = false;
        app->playback = (Playback){
            true, true, MAX(app->playback.speed, playback_default_speed(10 * items)), clock_now()};
    }
}

static void travel(App *app, bool (*move)(Session *session, Error *error))
{
    Error error;
    app->playback.playing = false;
    app->flight = (Flight){0};
    if (!app_check(app, move(&app->session, &error), &error))
        return;
    if (!app_is_holding(app))
        app->selected = NO_BIN;
    play_resume(app);
}

void undo(App *app)
{
    travel(app, session_undo);
}

void redo(App *app)
{
    travel(app, session_redo);
}
