/* Which panels there is room for, and where. */
#ifndef CHROMABIN_UI_VIEWS_SIDEBAR_H
#define CHROMABIN_UI_VIEWS_SIDEBAR_H

#include "ui/views/panel.h"

enum { PANEL_LIMIT = 8 };

typedef struct {
    struct {
        const Panel *panel;
        Rect area;
    } places[PANEL_LIMIT];
    size_t count;
} Sidebar;

/* From the top down. NULL past the last. */
const Panel *panel_at(size_t index);

/* These cut what they need off the area. */
Sidebar sidebar_beside(const Canvas *canvas, const Scene *scene, Rect *area);
/* Shelves say what the first two panels do, and need the whole width. The others stand in a row
 * below them: those that were asked for, and on a large screen as many as fit. */
Sidebar sidebar_under_shelves(const Canvas *canvas, const Scene *scene, Rect *area);
/* For a narrow screen, or a lane that has others beside it. */
Sidebar sidebar_below(const Canvas *canvas, const Scene *scene, Rect *area);

#endif
