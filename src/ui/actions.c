#include "chromabin/memory.h"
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
    {START, {K_DOWN, 'j'},        start_down,   "next entry",     {1, "choose", "↑↓"}, NULL},
    {START, {K_UP, 'k'},          start_up,     "previous entry", {0}, NULL},
    {START, {K_ENTER, 'l', K_RIGHT}, start_choose, "open it",     {1, "open", NULL}, NULL},

    {WATCH, {K_RIGHT, 'l'},  watch_next,      "next item",        {1, "step", "←→"}, NULL},
    {WATCH, {K_LEFT, 'h'},   watch_back,      "back one item",    {0}, NULL},
    {WATCH, {K_ENTER, 'L'},  lesson_continue, "go on; next lesson", {1, "continue", NULL},
                                                                  has_next_lesson},
    {WATCH, {' ', 'r'},      playback_toggle, "play or pause",    {2, "play", NULL}, NULL},
    {WATCH, {'+', '=', 'F'}, playback_faster, "faster",           {9, "speed", "+-"}, NULL},
    {WATCH, {'-', 'S'},      playback_slower, "slower",           {0}, NULL},
    {WATCH, {K_HOME, 'g'},   watch_first,     "first step",       {0}, NULL},
    {WATCH, {K_END, 'G'},    watch_last,      "last step",        {0}, NULL},
    {WATCH, {'t', ':'},      watch_go_to,     "go to an item",    {0}, NULL},
    {WATCH, {'v'}, watch_next_violation,      "next violation",   {4, "violation", NULL},
                                                                  has_violations},
    {WATCH, {'V'}, watch_previous_violation,  "previous violation", {0}, NULL},
    {WATCH | SEND, {'i'}, watch_inspect, "inspect violation or bin", {3, "inspect", NULL}, is_broken},
    {WATCH, {'p'}, punish,          "punish a broken invariant",  {2, "punish", NULL}, is_punishable},
    {WATCH | SEND, {'a'}, choose_algorithm, "switch the algorithm", {5, "algorithm", NULL}, NULL},
    {WATCH | SEND, {'c'}, choose_rival,     "compare side by side", {6, "compare", NULL}, NULL},
    {WATCH, {'d'}, watch_difference, "where they first differ", {3, "difference", NULL}, is_comparing},
    {WATCH, {K_TAB, 'T'}, cycle_lane, "make the next side active", {8, "side", NULL}, is_comparing},
    {WATCH, {K_DOWN, 'j'}, select_next,     "select the next bin", {10, "bin", "↑↓"}, NULL},
    {WATCH, {K_UP, 'k'},   select_previous, "select the previous bin", {0}, NULL},

    {HOLDING, {K_LEFT, 'h'},  holding_left,  "one bin to the left",  {1, "aim", "←→"}, NULL},
    {HOLDING, {K_RIGHT, 'l'}, holding_right, "one bin to the right", {0}, NULL},
    {HOLDING, {K_ENTER, ' ', 'j'}, holding_drop, "drop the item",    {1, "drop", NULL}, NULL},
    {HOLDING, {K_DOWN}, holding_drop, NULL, {0}, NULL},
    {HOLDING, {ANY_DIGIT}, holding_drop_by_number, "drop it in that bin", {4, "bin", NULL}, NULL},
    {HOLDING, {'n'}, holding_drop_in_new, "drop it in a new bin",    {2, "new bin", NULL}, NULL},
    {PLAY, {'i'}, play_hint,        "hint: what BAF would do",       {3, "hint", NULL}, NULL},
    {PLAY, {K_ESCAPE, 'b'}, play_give_up, "stop playing, and watch", {7, "stop", NULL}, NULL},

    {SEND, {'b'}, send_item, "send a black item",  {1, "black", NULL}, NULL},
    {SEND, {'w'}, send_item, "send a white item",  {1, "white", NULL}, NULL},
    {SEND, {'r'}, send_item, "send a red item",    {1, "red", NULL}, NULL},
    {SEND, {'g'}, send_item, "send a green item",  {7, "green", NULL}, NULL},
    {SEND, {'y'}, send_item, "send a yellow item", {8, "yellow", NULL}, NULL},
    {MOVE | QUIZ | SEND, {K_ESCAPE, 'x'}, holding_end, "back to watching", {3, "leave", NULL}, NULL},

    {PACKING, {'s'}, toggle_view, "to scale, or a cell each", {8, "scale", NULL}, has_sizes},
    {PACKING, {'z'}, zoom_out,    "zoom out to all bins",     {4, "zoom", "z Z"}, has_many_bins},
    {PACKING, {'Z'}, zoom_in,     "zoom in",                  {0}, NULL},
    {PACKING, {'o'}, choose_overlay, "overlays from the proofs", {11, "overlay", NULL}, NULL},
    {PACKING, {'f'}, cycle_focus, "chart the next color",     {0}, NULL},
    {WATCH, {'m'}, move_begin,    "move this item elsewhere", {12, "move", NULL}, NULL},
    {WATCH, {'n'}, type_items,    "type new items here",      {0}, NULL},
    {WATCH, {'y'}, play_begin,    "you pack from here",       {13, "you pack", NULL}, NULL},
    {WATCH, {'Y'}, send_begin,    "you send items from here", {0}, NULL},
    {WATCH, {'x'}, quiz_begin,    "quiz: where does it go?",  {14, "quiz", NULL}, NULL},
    {WATCH | PLAY | SEND, {'u', K_BACKSPACE}, undo, "undo",   {3, "undo", NULL}, has_undo},
    {WATCH | PLAY | SEND, {'U'}, redo, "redo",                {0}, NULL},
    {WATCH | PLAY, {'w'}, save,   "save as .cbp",             {7, "save", NULL}, has_undo},
    {WATCH | PLAY, {'e'}, export_picture, "export this picture", {15, "export", NULL}, NULL},
    {WATCH, {K_ESCAPE, 'X'}, watch_escape, "close inspector or bin", {5, "close", NULL}, can_escape},
    {WATCH, {'b'}, start_open,    "back to the start screen", {0}, NULL},

    {MENU, {K_DOWN, 'j'}, dialog_down, NULL, {1, "choose", "↑↓"}, NULL},
    {PAGE, {K_DOWN, 'j'}, dialog_down, NULL, {1, "scroll", "↑↓"}, NULL},
    {MENU | PAGE, {K_UP, 'k'}, dialog_up, NULL, {0}, NULL},
    {PAGE, {K_PAGE_DOWN, ' '}, dialog_page_down, NULL, {0}, NULL},
    {PAGE, {K_PAGE_UP}, dialog_page_up, NULL, {0}, NULL},
    {MENU, {K_ENTER, ' ', 'l'}, dialog_accept, NULL, {1, "take it", NULL}, NULL},
    {PROMPT, {K_ENTER}, dialog_accept, NULL, {1, "done", NULL}, NULL},
    {PROMPT, {K_BACKSPACE, K_CLEAR_LINE}, prompt_erase, NULL, {0}, NULL},
    {MENU | PROMPT, {K_ESCAPE}, dialog_cancel, NULL, {1, "cancel", NULL}, NULL},
    {MENU | PAGE, {'h', 'x'}, dialog_cancel, NULL, {0}, NULL},
    {PAGE, {K_ESCAPE, K_ENTER, '?'}, dialog_cancel, NULL, {1, "close", NULL}, NULL},

    {START | PACKING, {'?', 'H'}, help_open, "this help", {1, "help", NULL}, NULL},
    {START | PACKING | MENU | PAGE, {'q'}, quit, "quit",  {1, "quit", NULL}, NULL},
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
