/* The keys that several modes share, a file for each group. */
#ifndef CHROMABIN_UI_MODES_SHARED_KEYS_H
#define CHROMABIN_UI_MODES_SHARED_KEYS_H

#include "ui/modes/app.h"

/* The keys that move through a run, and between its lanes. */

extern const Action step_keys[], run_keys[], start_keys[];

/* A click on the timeline seeks, and one on a bin selects it. */
void step_click(App *app, Target target);
/* To the next input, or the previous one. False if there is none. */
bool cross_to_neighbor(App *app, bool is_next);

/* Ways of looking at a step, in every mode that shows bins: the view, the zoom, the overlay. */

extern const Action view_keys[];

void zoom_in(App *app);

/* Choosing which parts of the screen show. */

extern const Action panel_keys[];

/* Looking closely: at a selected bin, or at a violation. */

extern const Action inspect_keys[], violation_keys[];

/* Tells of the selected bin or the violation instead of the step. Returns whether it did. */
bool inspector_describe(const App *app, Scene *scene);
/* Selects what was clicked. */
void inspector_click(App *app, Target target);

bool inspector_is_open(const App *app);
/* The selected bin first, then the violation. */
void inspector_close(App *app);

/* Choosing who packs: one algorithm, or up to four side by side. */

extern const Action algorithm_keys[];

/* Typing an expression: to find a step, or as an invariant. */

extern const Action expression_keys[];

/* The keys that lead from watching to doing: edits and their undoing, games and the quiz. */

extern const Action what_if_keys[], new_item_keys[];

/* Pasted text is offered as new items. */
void what_if_paste(App *app, const char *text);

extern const Action undo_keys[];

/* Watching the user's own items, typed or from a file, and asking for what the reader lacks. */

/* Each opens a prompt, or the host's picker. */
void ask_for_items(App *app);
void ask_for_file(App *app);

/* What a host hands in. Each asks first if that would lose unsaved work. */
void open_given_file(App *app, const char *path);
/* On the items on show; or on a bundled instance, if those are a lesson's or a game's. */
void run_given_rule(App *app, const char *path);

/* Saving and exporting, and not losing work on the way out. */

extern const Action file_keys[];
/* A host has no shell to go back to, so there they lead to the start screen. */
const Action *quit_keys(const App *app);

/* The session waits, so nothing is lost. */
void leave_for_start(App *app);
/* Goes on at once, or after asking if there is unsaved work. */
void leave_work(App *app, Handler *then);

/* The keys that every mode has: the help page, which is made from the mode's tables of actions, the
 * glossary, and a blank screen. */

extern const Action help_keys[];

/* Opens a dialog that defines the terms which the last frame shows. */
void glossary_open(App *app);

#endif
