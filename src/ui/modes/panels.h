/* Choosing which parts of the screen show. */
#ifndef CHROMABIN_UI_MODES_PANELS_H
#define CHROMABIN_UI_MODES_PANELS_H

#include "ui/modes/desk.h"

extern const Action panel_keys[];

#endif
