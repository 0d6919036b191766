#include "ui/modes/keymap.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>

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
    for (size_t i = 0; i < actions->count; i++) {
        const Action *action = actions->actions[i];
        for (size_t k = 0; k < COUNT_OF(action->keys) && action->keys[k]; k++)
            if (action->keys[k] == (key >= '1' && key <= '9' ? ANY_DIGIT : key))
                return action;
    }
    return NULL;
}

static bool offers(const Hints *hints, Key key)
{
    for (size_t i = 0; i < hints->count; i++)
        if (hints->hints[i].key == key)
            return true;
    return false;
}

void actions_hint(const Actions *actions, const Desk *desk, Hints *hints)
{
    for (size_t i = 0; i < actions->count && hints->count < HINT_LIMIT; i++) {
        const Action *action = actions->actions[i];
        if (action->hint.rank == 0 || (i >= actions->unhinted_from && i < actions->unhinted_to) ||
            (action->is_apt && !action->is_apt(desk)) || offers(hints, action->keys[0]))
            continue;
        Hint *hint = &hints->hints[hints->count++];
        *hint = (Hint){.key = action->keys[0] == ANY_DIGIT ? 0 : action->keys[0],
                       .rank = action->hint.rank};
        Text words = {0};
        action_write_key(&words, action);
        snprintf(hint->text, sizeof hint->text, "%s %s", text_string(&words), action->hint.text);
        text_free(&words);
    }
}

static void write_name(Text *text, Key key)
{
    static const struct {
        Key key;
        const char *name;
    } names[] = {{' ', "Space"},        {K_ENTER, "Enter"}, {K_ESCAPE, "Esc"}, {K_TAB, "Tab"},
                 {K_BACKSPACE, "Bksp"}, {K_LEFT, "←"},      {K_RIGHT, "→"},    {K_UP, "↑"},
                 {K_DOWN, "↓"},         {K_HOME, "Home"},   {K_END, "End"},    {K_PAGE_UP, "PgUp"},
                 {K_PAGE_DOWN, "PgDn"}, {K_F5, "F5"},       {ANY_DIGIT, "1-9"}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].key == key) {
            text_add(text, "%s", names[i].name);
            return;
        }
    utf8_add(text, key);
}

void action_write_key(Text *text, const Action *action)
{
    Text name = {0};
    write_name(&name, action->keys[0]);
    markup_add(text, "⟦%s⟧", action->hint.keys ? action->hint.keys : text_string(&name));
    text_free(&name);
}
