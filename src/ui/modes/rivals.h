/* Choosing who packs: one algorithm, or up to four side by side. */
#ifndef CHROMABIN_UI_MODES_RIVALS_H
#define CHROMABIN_UI_MODES_RIVALS_H

#include "ui/modes/desk.h"

extern const Action rival_keys[];

#endif
