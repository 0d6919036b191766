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

/* These two cut what they need off the area. A small screen has only the panels that were asked
 * for, and a large one as many as fit. */
Sidebar sidebar_beside(const Canvas *canvas, const Scene *scene, Rect *area);
/* In a row, for bins that need the whole width. */
Sidebar sidebar_under(const Canvas *canvas, const Scene *scene, Parts set, Rect *area);
bool sidebar_has(const Sidebar *sidebar, Part part);

#endif
