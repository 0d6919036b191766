#ifndef CHROMABIN_UI_MODES_UNDO_H
#define CHROMABIN_UI_MODES_UNDO_H

#include "ui/modes/desk.h"

extern const Action undo_keys[];

#endif
