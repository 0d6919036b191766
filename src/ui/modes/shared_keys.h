/* Several modes share the keymaps and handlers below. Each section names the file that defines
 * them. The host is the web page, when the program runs in a browser. */
#ifndef CHROMABIN_UI_MODES_SHARED_KEYS_H
#define CHROMABIN_UI_MODES_SHARED_KEYS_H

#include "ui/modes/app.h"

/* step_keys.c moves through a run, and between runs that are shown side by side. */

extern const Action step_keys[], run_keys[], start_keys[];

/* Goes to the step that was clicked on the timeline, or selects the bin that was clicked. */
void step_click(App *app, Target target);
/* Opens the next or the previous input, after asking about unsaved work. Returns false if there is
 * no such input or the quiz is on. */
bool open_adjacent_input(App *app, bool is_next);

/* view_keys.c chooses the view, the zoom, the overlay and the panels. */

extern const Action view_keys[], panel_keys[];

void zoom_in(App *app);

/* inspector.c explains a selected bin or a violation. */

extern const Action inspect_keys[], violation_keys[];

/* Describes the selected bin or the inspected violation, and returns whether there is either. */
bool inspector_describe(const App *app, Scene *scene);
/* Selects what was clicked. */
void inspector_click(App *app, Target target);

bool inspector_is_open(const App *app);
/* Deselects the bin if one is selected, and otherwise stops inspecting the violation. */
void inspector_close(App *app);

/* algorithm_menu.c chooses one algorithm, or up to four side by side. */

extern const Action algorithm_keys[];

/* expressions.c finds a step, takes the user's invariant, and hunts for bad inputs. */

extern const Action expression_keys[];

/* what_if.c starts edits, games and the quiz, and undoes edits. */

extern const Action what_if_keys[], new_item_keys[];

/* Opens the prompt for new items with the pasted text in it. */
void paste_new_items(App *app, const char *text);

extern const Action undo_keys[];

/* own_items.c opens the user's own items and rules. */

/* These open a prompt. On the web page, ask_for_file() opens the browser's file picker instead. */
void ask_for_items(App *app);
void ask_for_file(App *app);

/* Opens a file from the host, after asking about unsaved work. */
void open_host_file(App *app, const char *path);
/* Runs a rule from the host on the current items, or on a bundled instance during a lesson or a
 * game or on the start screen. It too asks about unsaved work. */
void run_host_rule(App *app, const char *path);

/* files.c saves and exports, and protects unsaved work. */

extern const Action file_keys[];
/* Returns the keymap of q. The web page has no shell to return to, so there q leads to the start
 * screen. */
const Action *quit_keys(const App *app);

/* Shows the start screen. The session stays open behind it, so nothing is lost. */
void show_start_screen(App *app);
/* Calls `then` at once if all work is saved, and otherwise only after the user agrees. */
void confirm_leaving(App *app, Handler *then);

/* help.c and glossary.c provide the keys that every mode has: the help page, the glossary and the
 * blank screen. */

extern const Action help_keys[];

/* Opens a dialog that defines the terms which the last frame shows. */
void glossary_open(App *app);

#endif
