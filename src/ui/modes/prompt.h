/* A dialog in which a line is typed. */
#ifndef CHROMABIN_UI_MODES_PROMPT_H
#define CHROMABIN_UI_MODES_PROMPT_H

#include "ui/modes/desk.h"

Dialog *prompt_open(Desk *desk, const char *title, DialogAnswer *answer);
/* Puts text in at the caret of the open prompt. */
void prompt_insert(Desk *desk, const char *text);
/* What was typed, or else the placeholder. */
const char *prompt_text(const Dialog *prompt);

/* For a prompt with more keys. */
bool prompt_type(Desk *desk, Key key);
extern const Action prompt_keys[];

#endif
