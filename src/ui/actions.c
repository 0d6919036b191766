#include "chromabin/base/memory.h"
#include "ui/app.h"

/* Where an action works: in a mode, or in a dialog, which hides the mode's actions. */
enum {
    START = 1 << MODE_START,
    WATCH = 1 << MODE_WATCH,
    MOVE = 1 << MODE_MOVE,
    QUIZ = 1 << MODE_QUIZ,
    PLAY = 1 << MODE_PLAY,
    SEND = 1 << MODE_SEND,
    MENU = 1 << (MODES + DIALOG_MENU),
    PROMPT = 1 << (MODES + DIALOG_PROMPT),
    PAGE = 1 << (MODES + DIALOG_PAGE),
    HOLDING = MOVE | QUIZ | PLAY,
    PACKING = WATCH | HOLDING | SEND,
};

static bool has_violations(App *app)
{
    for (size_t i = 0; i < app->session.lane_count; i++)
        if (app->session.lanes[i].history->onset_count > 0)
            return true;
    return false;
}

static bool is_broken(App *app)
{
    return lane_broken(session_lane(&app->session)) != 0 && !app->inspecting;
}

static bool is_punishable(App *app)
{
    Broken broken = lane_broken(session_lane(&app->session));
    return broken_has(broken, INVARIANT_MAIN) && !broken_has(broken, INVARIANT_BOUND);
}

static bool is_comparing(App *app)
{
    return app->session.lane_count > 1;
}

static bool has_undo(App *app)
{
    return app->session.undo.count > 0;
}

static bool has_many_bins(App *app)
{
    return session_lane(&app->session)->moment.bin_count > 30;
}

static bool has_sizes(App *app)
{
    return instance_is_sized(app->session.instance);
}

static bool has_next_lesson(App *app)
{
    return lesson_is_finished(app);
}

static bool can_escape(App *app)
{
    return app->inspecting || app->selected != NO_BIN;
}

/* clang-format off */
static const Action actions[] = {
    {START, {K_DOWN, 'j'}, start_down, .help = "next entry", .hint = {1, "choose", "↑↓"}},
    {START, {K_UP, 'k'}, start_up, .help = "previous entry"},
    {START, {K_ENTER, 'l', K_RIGHT}, start_choose, .help = "open it", .hint = {1, "open", NULL}},

    {WATCH, {K_RIGHT, 'l'}, watch_next, .help = "next item", .hint = {1, "step", "←→"}},
    {WATCH, {K_LEFT, 'h'}, watch_back, .help = "back one item"},
    {WATCH, {K_ENTER, 'L'}, lesson_continue, .help = "go on; next lesson",
     .hint = {1, "continue", NULL}, .is_apt = has_next_lesson},
    {WATCH, {' ', 'r'}, playback_toggle, .help = "play or pause", .hint = {2, "play", NULL}},
    {WATCH, {'+', '=', 'F'}, playback_faster, .help = "faster", .hint = {9, "speed", "+-"}},
    {WATCH, {'-', 'S'}, playback_slower, .help = "slower"},
    {WATCH, {K_HOME, 'g'}, watch_first, .help = "first step"},
    {WATCH, {K_END, 'G'}, watch_last, .help = "last step"},
    {WATCH, {'t', ':'}, watch_go_to, .help = "go to an item"},
    {WATCH, {'v'}, watch_next_violation, .help = "next violation",
     .hint = {4, "violation", NULL}, .is_apt = has_violations},
    {WATCH, {'V'}, watch_previous_violation, .help = "previous violation"},
    {WATCH | SEND, {'i'}, watch_inspect, .help = "inspect violation or bin",
     .hint = {3, "inspect", NULL}, .is_apt = is_broken},
    {WATCH, {'p'}, punish, .help = "punish a broken invariant",
     .hint = {2, "punish", NULL}, .is_apt = is_punishable},
    {WATCH | SEND, {'a'}, choose_algorithm, .help = "switch the algorithm",
     .hint = {5, "algorithm", NULL}},
    {WATCH | SEND, {'c'}, choose_rival, .help = "compare side by side",
     .hint = {6, "compare", NULL}},
    {WATCH, {'d'}, watch_difference, .help = "where they first differ",
     .hint = {3, "difference", NULL}, .is_apt = is_comparing},
    {WATCH, {K_TAB, 'T'}, cycle_lane, .help = "make the next side active",
     .hint = {8, "side", NULL}, .is_apt = is_comparing},
    {WATCH, {K_DOWN, 'j'}, select_next, .help = "select the next bin", .hint = {10, "bin", "↑↓"}},
    {WATCH, {K_UP, 'k'}, select_previous, .help = "select the previous bin"},

    {HOLDING, {K_LEFT, 'h'}, holding_left, .help = "one bin to the left", .hint = {1, "aim", "←→"}},
    {HOLDING, {K_RIGHT, 'l'}, holding_right, .help = "one bin to the right"},
    {HOLDING, {K_ENTER, ' ', 'j'}, holding_drop, .help = "drop the item",
     .hint = {1, "drop", NULL}},
    {HOLDING, {K_DOWN}, holding_drop, .help = NULL},
    {HOLDING, {ANY_DIGIT}, holding_drop_by_number, .help = "drop it in that bin",
     .hint = {4, "bin", NULL}},
    {HOLDING, {'n'}, holding_drop_in_new, .help = "drop it in a new bin",
     .hint = {2, "new bin", NULL}},
    {PLAY, {'i'}, play_hint, .help = "hint: what BAF would do", .hint = {3, "hint", NULL}},
    {PLAY, {K_ESCAPE, 'b'}, play_give_up, .help = "stop playing, and watch",
     .hint = {7, "stop", NULL}},

    {SEND, {'b'}, send_item, .help = "send a black item", .hint = {1, "black", NULL}},
    {SEND, {'w'}, send_item, .help = "send a white item", .hint = {1, "white", NULL}},
    {SEND, {'r'}, send_item, .help = "send a red item", .hint = {1, "red", NULL}},
    {SEND, {'g'}, send_item, .help = "send a green item", .hint = {7, "green", NULL}},
    {SEND, {'y'}, send_item, .help = "send a yellow item", .hint = {8, "yellow", NULL}},
    {MOVE | QUIZ | SEND, {K_ESCAPE, 'x'}, holding_end, .help = "back to watching",
     .hint = {3, "leave", NULL}},

    {PACKING, {'s'}, toggle_view, .help = "to scale, or a cell each",
     .hint = {8, "scale", NULL}, .is_apt = has_sizes},
    {PACKING, {'z'}, zoom_out, .help = "zoom out to all bins",
     .hint = {4, "zoom", "z Z"}, .is_apt = has_many_bins},
    {PACKING, {'Z'}, zoom_in, .help = "zoom in"},
    {PACKING, {'o'}, choose_overlay, .help = "overlays from the proofs",
     .hint = {11, "overlay", NULL}},
    {PACKING, {'f'}, cycle_focus, .help = "chart the next color"},
    {WATCH, {'m'}, move_begin, .help = "move this item elsewhere", .hint = {12, "move", NULL}},
    {WATCH, {'n'}, type_items, .help = "type new items here"},
    {WATCH, {'y'}, play_begin, .help = "you pack from here", .hint = {13, "you pack", NULL}},
    {WATCH, {'Y'}, send_begin, .help = "you send items from here"},
    {WATCH, {'x'}, quiz_begin, .help = "quiz: where does it go?", .hint = {14, "quiz", NULL}},
    {WATCH | PLAY | SEND, {'u', K_BACKSPACE}, undo, .help = "undo",
     .hint = {3, "undo", NULL}, .is_apt = has_undo},
    {WATCH | PLAY | SEND, {'U'}, redo, .help = "redo"},
    {WATCH | PLAY, {'w'}, save, .help = "save as .cbp",
     .hint = {7, "save", NULL}, .is_apt = has_undo},
    {WATCH | PLAY, {'e'}, export_picture, .help = "export this picture",
     .hint = {15, "export", NULL}},
    {WATCH, {K_ESCAPE, 'X'}, watch_escape, .help = "close inspector or bin",
     .hint = {5, "close", NULL}, .is_apt = can_escape},
    {WATCH, {'b'}, start_open, .help = "back to the start screen"},

    {MENU, {K_DOWN, 'j'}, dialog_down, .hint = {1, "choose", "↑↓"}},
    {PAGE, {K_DOWN, 'j'}, dialog_down, .hint = {1, "scroll", "↑↓"}},
    {MENU | PAGE, {K_UP, 'k'}, dialog_up, .help = NULL},
    {PAGE, {K_PAGE_DOWN, ' '}, dialog_page_down, .help = NULL},
    {PAGE, {K_PAGE_UP}, dialog_page_up, .help = NULL},
    {MENU, {K_ENTER, ' ', 'l'}, dialog_accept, .hint = {1, "take it", NULL}},
    {PROMPT, {K_ENTER}, dialog_accept, .hint = {1, "done", NULL}},
    {PROMPT, {K_BACKSPACE, K_CLEAR_LINE}, prompt_erase, .help = NULL},
    {MENU | PROMPT, {K_ESCAPE}, dialog_cancel, .hint = {1, "cancel", NULL}},
    {MENU | PAGE, {'h', 'x'}, dialog_cancel, .help = NULL},
    {PAGE, {K_ESCAPE, K_ENTER, '?'}, dialog_cancel, .hint = {1, "close", NULL}},

    {START | PACKING, {'?', 'H'}, help_open, .help = "this help", .hint = {1, "help", NULL}},
    {START | PACKING | MENU | PAGE, {'q'}, quit, .help = "quit", .hint = {1, "quit", NULL}},
};
/* clang-format on */

const Action *action_at(Mode mode, DialogKind dialog, size_t index)
{
    unsigned context = dialog != DIALOG_NONE ? 1U << (MODES + dialog) : 1U << mode;
    for (size_t i = 0; i < COUNT_OF(actions); i++)
        if (actions[i].contexts & context && index-- == 0)
            return &actions[i];
    return NULL;
}

static bool is_bound_to(const Action *action, Key key)
{
    for (size_t i = 0; i < COUNT_OF(action->keys) && action->keys[i]; i++)
        if (action->keys[i] == (key >= '1' && key <= '9' ? ANY_DIGIT : key))
            return true;
    return false;
}

void actions_dispatch(App *app, Key key)
{
    app->key = key;
    if (dialog_takes(app, key))
        return;
    const Action *action;
    for (size_t i = 0; (action = action_at(app->mode, app->dialog.kind, i)); i++)
        if (is_bound_to(action, key)) {
            text_clear(&app->notice);
            app->scrolled = false;
            action->run(app);
            return;
        }
}

void key_write_name(Text *text, Key key)
{
    static const struct {
        Key key;
        const char *name;
    } names[] = {{' ', "Space"},        {K_ENTER, "Enter"}, {K_ESCAPE, "Esc"}, {K_TAB, "Tab"},
                 {K_BACKSPACE, "Bksp"}, {K_LEFT, "←"},      {K_RIGHT, "→"},    {K_UP, "↑"},
                 {K_DOWN, "↓"},         {K_HOME, "Home"},   {K_END, "End"},    {ANY_DIGIT, "1-9"}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].key == key) {
            text_add(text, "%s", names[i].name);
            return;
        }
    utf8_add(text, key);
}
