/* A box beside the bins. A new one is a file that defines a Panel, and a row in sidebar.c. */
#ifndef CHROMABIN_UI_VIEWS_PANEL_H
#define CHROMABIN_UI_VIEWS_PANEL_H

#include "ui/views/scene.h"

typedef struct {
    int least_rows; /* these two count the frame; `height` is the screen's */
    int (*wanted_rows)(const Scene *scene, int height);
    void (*draw)(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area);
} Panel;

extern const Panel colors_panel, invariants_panel, chart_panel, bin_panel;

#endif
