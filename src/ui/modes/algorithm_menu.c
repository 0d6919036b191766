/* This file has the two menus of algorithms: one switches the algorithm of the active run, and the
 * other adds or removes a run to compare with. A lineup is a list of players. A player is whatever
 * packs the items: an algorithm, a rule in Lua, a program, a person or the optimum. For a player
 * that is absent, lineup_find() returns the count of the lineup. */
#include "ui/modes/shared_keys.h"

#include "chromabin/base/bundle.h"
#include "chromabin/base/memory.h"
#include "ui/modes/dialog.h"

#include <string.h>

static void add_candidate(Lineup *all, const Player *player)
{
    if (lineup_find(all, player) == all->count && all->count < MENU_LIMIT)
        all->players[all->count++] = *player;
}

static bool has_player_named(const Lineup *lineup, const char *name)
{
    for (size_t i = 0; i < lineup->count; i++)
        if (strcmp(lineup->players[i].name, name) == 0)
            return true;
    return false;
}

/* Returns the players that the menus offer: the algorithms that suit the instance, the optimum,
 * the other players that are shown or that the session opened with, and the bundled rules. */
static Lineup candidates(App *app)
{
    const Session *session = &app->session;
    Lineup all = {0}, shown = runs_lineup(&session->runs);
    Error error;
    lineup_add(&all, "all,opt", session->instance, NULL, &error);
    for (size_t i = 0; i < shown.count; i++)
        if (player_runs_code(&shown.players[i]) || shown.players[i].kind == PLAYER_PERSON)
            add_candidate(&all, &shown.players[i]);
    for (size_t i = 0; i < session->opened_with.count; i++)
        if (player_runs_code(&session->opened_with.players[i]))
            add_candidate(&all, &session->opened_with.players[i]);
    for (const BundledFile *rule = bundled_rules; rule->name && all.count < MENU_LIMIT; rule++) {
        char name[64];
        snprintf(name, sizeof name, RULE_PREFIX "%s", rule->name);
        if (!has_player_named(&all, name))
            lineup_add(&all, name, session->instance, &app->rules, &error);
    }
    return all;
}

static const char *summary_of(const Player *player)
{
    if (player->algorithm)
        return player->algorithm->summary;
    if (player->kind == PLAYER_OPTIMUM)
        return OPTIMUM_SUMMARY;
    if (player->kind == PLAYER_PERSON)
        return "recorded moves";
    return player->name;
}

static Dialog *open_menu(App *app, const char *title, DialogAnswer *answer)
{
    Lineup all = candidates(app), shown = runs_lineup(&app->session.runs);
    Dialog *menu = menu_open(app, title, answer);
    for (const Player *player = all.players; player < all.players + all.count; player++) {
        const char *label = player->rule ? "rule" : player_move_name(player);
        bool is_shown = lineup_find(&shown, player) < shown.count;
        menu_add(menu,
                 (MenuEntry){.label = label, .detail = summary_of(player), .checked = is_shown});
    }
    menu->box.cursor = MIN(lineup_find(&all, &session_run(&app->session)->player), all.count - 1);
    return menu;
}

static bool take_algorithm(App *app, const Dialog *menu, Error *error)
{
    Session *session = &app->session;
    Lineup lineup = runs_lineup(&session->runs);
    lineup.players[session->runs.active] = candidates(app).players[menu->box.cursor];
    return session_set_lineup(session, &lineup, error);
}

static void choose_algorithm(App *app)
{
    open_menu(app, "Algorithm", take_algorithm);
}

static bool take_comparison(App *app, const Dialog *menu, Error *error)
{
    Lineup lineup = runs_lineup(&app->session.runs);
    Player chosen = candidates(app).players[menu->box.cursor];
    size_t at = lineup_find(&lineup, &chosen);
    if (at == lineup.count && lineup.count == RUN_LIMIT)
        return FAIL(error, "only %d runs fit side by side; first choose a checked one to remove it",
                    RUN_LIMIT);
    if (at == 0 && lineup.count == 1)
        return FAIL(error, "that algorithm is already shown; choose another to compare it with");
    if (at == lineup.count) {
        lineup.players[lineup.count++] = chosen;
    } else {
        lineup.count--;
        memmove(lineup.players + at, lineup.players + at + 1, (lineup.count - at) * sizeof chosen);
    }
    app->view_state.inspecting = false;
    return session_set_lineup(&app->session, &lineup, error);
}

static void choose_comparison(App *app)
{
    DialogBox *box = &open_menu(app, "Compare", take_comparison)->box;
    text_add(&box->body, "Choose an algorithm to add, or a checked algorithm to remove.");
    box->cursor = 0;
    while (box->cursor + 1 < box->entry_count && box->entries[box->cursor].checked)
        box->cursor++;
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action algorithm_keys[] = {
    {{'a'},
     choose_algorithm,
     "switch the algorithm",
     .hint = {5, "algorithm", NULL},
     .topic = TOPIC_FIND},
    {{'c'},
     choose_comparison,
     "compare side by side",
     .hint = {6, "compare", NULL},
     .topic = TOPIC_FIND},
    {.run = NULL},
};
