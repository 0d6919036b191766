/* Ways of looking at a step, in every mode that shows bins: the view, the zoom, the overlay. */
#ifndef CHROMABIN_UI_MODES_LOOKING_H
#define CHROMABIN_UI_MODES_LOOKING_H

#include "ui/modes/desk.h"

extern const Action looking_keys[];

void zoom_in(Desk *desk);

#endif
