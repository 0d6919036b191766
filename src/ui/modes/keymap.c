/* This file looks keys up in the keymaps, and names them for the footer and the help page. A keymap
 * is an array of actions, each of which binds some keys to a handler. A hint is an entry of the
 * footer, such as "←→ step". */
#include "ui/modes/keymap.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "ui/modes/app.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>
#include <string.h>

/* Every other key is named by its own character. */
static const struct {
    Key key;
    const char *name;
} key_names[] = {{' ', "Space"},        {K_ENTER, "Enter"}, {K_ESCAPE, "Esc"}, {K_TAB, "Tab"},
                 {K_BACKSPACE, "Bksp"}, {K_LEFT, "←"},      {K_RIGHT, "→"},    {K_UP, "↑"},
                 {K_DOWN, "↓"},         {K_HOME, "Home"},   {K_END, "End"},    {K_PAGE_UP, "PgUp"},
                 {K_PAGE_DOWN, "PgDn"}, {K_F5, "F5"}};

void actions_add(Actions *actions, const Action *keymap)
{
    for (const Action *action = keymap; action->run && actions->count < ACTION_LIMIT; action++)
        actions->actions[actions->count++] = action;
}

Actions actions_of(const Mode *mode)
{
    Actions actions = {0};
    for (size_t i = 0; i < KEYMAP_LIMIT && mode->keymaps[i]; i++)
        actions_add(&actions, mode->keymaps[i]);
    actions.unhinted_from = actions.count;
    for (size_t i = 0; i < KEYMAP_LIMIT && mode->unhinted[i]; i++)
        actions_add(&actions, mode->unhinted[i]);
    actions.unhinted_to = actions.count;
    return actions;
}

const Action *actions_find(const Actions *actions, Key key)
{
    if (key >= '1' && key <= '9')
        key = ANY_DIGIT;
    for (size_t i = 0; i < actions->count; i++) {
        const Action *action = actions->actions[i];
        for (size_t k = 0; k < COUNT_OF(action->keys) && action->keys[k]; k++)
            if (action->keys[k] == key)
                return action;
    }
    return NULL;
}

static void write_name(Text *text, Key key)
{
    for (size_t i = 0; i < COUNT_OF(key_names); i++)
        if (key_names[i].key == key) {
            text_add(text, "%s", key_names[i].name);
            return;
        }
    utf8_add(text, key);
}

/* Reads the name of one key, as write_name() writes it, and advances past it. */
static Key read_name(const char **cursor)
{
    for (size_t i = 0; i < COUNT_OF(key_names); i++) {
        size_t length = strlen(key_names[i].name);
        if (strncmp(*cursor, key_names[i].name, length) == 0) {
            *cursor += length;
            return key_names[i].key;
        }
    }
    return utf8_next(cursor);
}

static void write_names(Text *text, const Action *action)
{
    if (action->hint.keys)
        text_add(text, "%s", action->hint.keys);
    else if (action->keys[0] == ANY_DIGIT)
        text_add(text, "1-9");
    else
        write_name(text, action->keys[0]);
}

void action_write_key(Text *text, const Action *action)
{
    Text names = {0};
    write_names(&names, action);
    markup_add(text, "⟦%s⟧", text_string(&names));
    text_free(&names);
}

/* Finds the columns of each key in the hint. They depend on the canvas, since a terminal that
 * lacks arrows spells them out. */
static void locate_keys(Hint *hint, const Action *action, const Canvas *canvas)
{
    Text names = {0};
    write_names(&names, action);
    bool is_range = action->keys[0] == ANY_DIGIT;
    int width = canvas_width_of(canvas, text_string(&names));
    for (const char *at = text_string(&names); *at && hint->named_count < HINT_KEY_LIMIT;) {
        if (*at == ' ' || (is_range && *at == '-')) {
            at++;
            continue;
        }
        int start = width - canvas_width_of(canvas, at);
        Key key = read_name(&at);
        int end = width - canvas_width_of(canvas, at);
        hint->named[hint->named_count++] = (HintKey){key, start, end - start};
    }
    text_free(&names);
}

/* A click on the words of a hint presses its `key`. For the digits that is 0, which means no
 * key. */
static Hint hint_of(const Action *action, const Canvas *canvas)
{
    Hint hint = {.key = action->keys[0] == ANY_DIGIT ? 0 : action->keys[0],
                 .rank = action->hint.rank};
    Text names = {0};
    action_write_key(&names, action);
    snprintf(hint.text, sizeof hint.text, "%s %s", text_string(&names), action->hint.text);
    text_free(&names);
    locate_keys(&hint, action, canvas);
    return hint;
}

static bool offers(const Hints *hints, Key key)
{
    for (size_t i = 0; i < hints->count; i++)
        if (hints->hints[i].key == key)
            return true;
    return false;
}

void actions_hint(const Actions *actions, const App *app, Hints *hints)
{
    for (size_t i = 0; i < actions->count && hints->count < HINT_LIMIT; i++) {
        const Action *action = actions->actions[i];
        bool is_unhinted = i >= actions->unhinted_from && i < actions->unhinted_to;
        /* An action of rank 0 has no hint, and neither has an action of the unhinted keymaps. */
        if (action->hint.rank == 0 || is_unhinted)
            continue;
        if ((action->is_relevant && !action->is_relevant(app)) || offers(hints, action->keys[0]))
            continue;
        hints->hints[hints->count++] = hint_of(action, &app->canvas);
    }
}
