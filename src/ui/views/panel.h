/* A panel stands beside the bins or below them. A new one is a file that defines a Panel, a Part
 * in presentation.h, and a row in sidebar.c. */
#ifndef CHROMABIN_UI_VIEWS_PANEL_H
#define CHROMABIN_UI_VIEWS_PANEL_H

#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/gauge.h"
#include "ui/views/scene.h"

/* Both count the heading. A panel that has nothing to show needs none. */
typedef struct {
    int least, wanted;
} Rows;

typedef struct {
    Part part;
    const char *summary; /* for the menu */
    Rows (*rows)(const Canvas *canvas, const Scene *scene, int width);
    void (*draw)(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area);
} Panel;

extern const Panel colors_panel, invariants_panel, rule_panel, proof_panel, chart_panel, bin_panel;

/* Cuts a row off the area, and draws a line there with a title, and a note if that fits. */
void panel_heading(Canvas *canvas, Rect *area, const char *title, const char *note);
/* A color's tops against its allowance: ⌈d/2⌉ places free, and CD_c more. One scale serves all
 * the lanes. */
Gauge color_gauge(const Runs *runs, Standing standing);

#endif
