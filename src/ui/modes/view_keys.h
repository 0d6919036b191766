/* Ways of looking at a step, in every mode that shows bins: the view, the zoom, the overlay. */
#ifndef CHROMABIN_UI_MODES_VIEW_KEYS_H
#define CHROMABIN_UI_MODES_VIEW_KEYS_H

#include "ui/modes/desk.h"

extern const Action view_keys[];

void zoom_in(Desk *desk);

/* Choosing which parts of the screen show. */

extern const Action panel_keys[];

#endif
