#include "ui/modes/expressions.h"

#include "chromabin/session/find.h"
#include "ui/modes/dialog.h"
#include "ui/modes/playback.h"
#include "ui/modes/prompt.h"
#include "ui/terminal/typeset.h"

#include <string.h>

#define NAMES "⟦n cd alpha slack d half bins⟧"

static bool take_query(Desk *desk, const Dialog *prompt, Error *error)
{
    size_t step;
    Text what = {0};
    text_clear(&desk->query);
    text_add(&desk->query, "%s", prompt_text(prompt));
    bool ok = find_step(&desk->session.runs, text_string(&desk->query), desk->key != K_PAGE_UP,
                        &step, &what, error);
    if (ok) {
        playback_jump(desk, step);
        desk_notice(desk, ROLE_ACCENT, "%s", text_string(&what));
    }
    text_free(&what);
    return ok;
}

static void cycle_offer(Desk *desk)
{
    DialogBox *box = &desk->dialog.box;
    size_t count = 0, at = SIZE_MAX;
    for (; find_offer(count); count++)
        at = strcmp(find_offer(count), prompt_text(&desk->dialog)) == 0 ? count : at;
    text_clear(&box->input);
    text_clear(&box->complaint);
    text_clear(&box->placeholder);
    text_add(&box->placeholder, "%s", find_offer(at == SIZE_MAX ? 0 : list_move(desk, at, count)));
    box->cursor = 0;
}

static const Action find_keys[] = {
    {{K_ENTER, K_PAGE_DOWN}, dialog_accept, .hint = {1, "next", NULL}},
    {{K_PAGE_UP}, dialog_accept, .hint = {1, "previous", NULL}},
    {{K_DOWN, K_UP}, cycle_offer, .hint = {1, "pick", "↑↓"}},

    {.run = NULL},
};

static const Mode find_mode = {.keymaps = {find_keys, prompt_keys},
                               .type = prompt_type,
                               .paste = prompt_insert,
                               .is_typing = true};

static void find(Desk *desk)
{
    DialogBox *box = &dialog_open(desk, &find_mode, DIALOG_PROMPT, "Find", take_query)->box;
    for (size_t i = 0; find_offer(i); i++)
        markup_add(&box->body, "%s⟦%s⟧", i > 0 ? ", " : "Pick ", find_offer(i));
    markup_add(&box->body,
               ".\nOr type what is true for some colors c, b, w,\nlike slack[c] == 0. Use " NAMES
               ".");
    text_add(&box->placeholder, "%s",
             desk->query.length > 0 ? text_string(&desk->query) : find_offer(0));
}

static bool take_invariant(Desk *desk, const Dialog *prompt, Error *error)
{
    Runs *runs = &desk->session.runs;
    if (!runs_set_invariant(runs, prompt_text(prompt), error))
        return false;
    size_t first = failures_next(&runs_lane(runs)->failures, 0);
    if (first > 0)
        desk_notice(desk, ROLE_PLAIN,
                    "Your invariant first fails at item %zu. ⟦v⟧ and ⟦V⟧ find where.", first);
    else if (runs->invariant)
        desk_notice(desk, ROLE_GOOD, "Your invariant holds through this run of %s.",
                    runs_lane(runs)->player.name);
    return true;
}

static void state_invariant(Desk *desk)
{
    const Condition *invariant = desk->session.runs.invariant;
    markup_add(&prompt_open(desk, "Your invariant", take_invariant)->box.body,
               "What should hold for all colors c, or all pairs b, w?\nLike n[c] <= d. Use " NAMES
               ".%s",
               invariant ? "\nAn empty line takes it off." : "");
    if (invariant)
        prompt_insert(desk, condition_text(invariant));
}

const Action expression_keys[] = {
    {{'/'}, find, "find case 2, or any step", .hint = {7, "find", NULL}, .topic = TOPIC_FIND},
    {{'I'}, state_invariant, "state your own invariant", .topic = TOPIC_FIND},
    {.run = NULL},
};
