/* Choosing who packs: one algorithm, or up to four side by side. */
#ifndef CHROMABIN_UI_MODES_ALGORITHM_MENU_H
#define CHROMABIN_UI_MODES_ALGORITHM_MENU_H

#include "ui/modes/mode.h"

extern const Action algorithm_keys[];

#endif
