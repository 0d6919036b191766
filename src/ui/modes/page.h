/* A dialog of text that scrolls. */
#ifndef CHROMABIN_UI_MODES_PAGE_H
#define CHROMABIN_UI_MODES_PAGE_H

#include "ui/modes/desk.h"

Dialog *page_open(Desk *desk, const char *title);

#endif
