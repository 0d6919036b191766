#ifndef CHROMABIN_UI_MODES_PROMPT_H
#define CHROMABIN_UI_MODES_PROMPT_H

#include "chromabin/base/text.h"
#include "ui/modes/app.h"

/* Paths as they are typed: "~/" for the home folder, and the names that a start may become. */

typedef struct {
    size_t count;  /* of the files and folders whose names start that way */
    Text names;    /* sorted, each on a line, and a folder's with its slash */
    Text addition; /* what they all go on with */
} Completion;

/* The caller frees the path. */
char *path_expanded(const char *typed);
/* Hidden names are offered only after their dot. */
Completion completion_of(const char *typed);
void completion_free(Completion *completion);

/* A dialog in which a line is typed. */

Dialog *prompt_open(App *app, const char *title, DialogAnswer *answer);
/* Puts text in at the caret of the open prompt. */
void prompt_insert(App *app, const char *text);
/* What was typed, or else the placeholder. */
const char *prompt_text(const Dialog *prompt);

/* For a prompt with more keys. */
bool prompt_type(App *app, Key key);
extern const Action prompt_keys[];

#endif
