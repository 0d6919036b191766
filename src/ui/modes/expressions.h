/* Typing an expression: to find a step, or as an invariant. */
#ifndef CHROMABIN_UI_MODES_EXPRESSIONS_H
#define CHROMABIN_UI_MODES_EXPRESSIONS_H

#include "ui/modes/mode.h"

extern const Action expression_keys[];

#endif
