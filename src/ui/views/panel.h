/* A panel stands beside the bins or below them. A new one is a file that defines a Panel, a Part
 * in presentation.h, and a row in sidebar.c. */
#ifndef CHROMABIN_UI_VIEWS_PANEL_H
#define CHROMABIN_UI_VIEWS_PANEL_H

#include "chromabin/picture/legend.h"
#include "ui/views/scene.h"

/* Both count the heading. A panel that has nothing to show needs none. */
typedef struct {
    int least, wanted;
} Rows;

typedef struct {
    Part part;
    const char *summary; /* for the menu */
    Rows (*rows)(const Canvas *canvas, const Scene *scene, int width);
    Marks (*draw)(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area);
} Panel;

extern const Panel colors_panel, invariants_panel, rule_panel, proof_panel, chart_panel, bin_panel;

/* Cuts a row off the area, and draws a line there with a title, and a note if that fits. */
void panel_heading(Canvas *canvas, Rect *area, const char *title, const char *note);

#endif
