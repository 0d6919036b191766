/* The help page, made from the mode's tables of actions. */
#ifndef CHROMABIN_UI_MODES_HELP_H
#define CHROMABIN_UI_MODES_HELP_H

#include "ui/modes/desk.h"

extern const Action help_keys[];

#endif
