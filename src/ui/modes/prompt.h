/* A prompt is a dialog in which the user types a line of text. This file also expands and completes
 * the paths that are typed there. */
#ifndef CHROMABIN_UI_MODES_PROMPT_H
#define CHROMABIN_UI_MODES_PROMPT_H

#include "chromabin/base/text.h"
#include "ui/modes/app.h"

/* A Completion lists the files and folders whose names start with what has been typed. */
typedef struct {
    size_t count;
    Text names;    /* The names are sorted, one on each line. A folder's name ends in a slash. */
    Text addition; /* All the names continue with this text. */
} Completion;

/* Replaces a leading "~/" by the home folder. The caller frees the result. */
char *path_expanded(const char *typed);
/* Offers a hidden name only if its leading dot has been typed. */
Completion completion_of(const char *typed);
void completion_free(Completion *completion);

Dialog *prompt_open(App *app, const char *title, DialogAnswer *answer);
/* Inserts text at the caret of the open prompt. */
void prompt_insert(App *app, const char *text);
/* Returns what was typed, or the placeholder if nothing was. */
const char *prompt_text(const Dialog *prompt);

/* A prompt that has extra keys builds its own Mode from these two. */
bool prompt_type(App *app, Key key);
extern const Action prompt_keys[];

#endif
