/* The keys that every mode has: the help page, which is made from the mode's tables of actions, the
 * glossary, and a blank screen. */
#ifndef CHROMABIN_UI_MODES_HELP_H
#define CHROMABIN_UI_MODES_HELP_H

#include "ui/modes/mode.h"

extern const Action help_keys[];

#endif
