/* What the terms on the screen mean. */
#ifndef CHROMABIN_UI_MODES_GLOSSARY_H
#define CHROMABIN_UI_MODES_GLOSSARY_H

#include "ui/modes/desk.h"

/* Opens a page with those that the last frame shows. */
void glossary_open(Desk *desk);

#endif
