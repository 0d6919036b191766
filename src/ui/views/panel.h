/* A panel stands beside the bins or below them. A new one is a file that defines a Panel, with a
 * row below and one for its Part in presentation.h. */
#ifndef CHROMABIN_UI_VIEWS_PANEL_H
#define CHROMABIN_UI_VIEWS_PANEL_H

#include "chromabin/picture/legend.h"
#include "ui/views/scene.h"

/* Both count the heading. A panel that has nothing to show needs none. */
typedef struct {
    int least, wanted;
} Rows;

/* A plain panel stands only beside the bins: under them, a line says as much. Words need more width
 * than height. */
typedef enum { PANEL_PLAIN, PANEL_WORDY, PANEL_TALL } PanelShape;

typedef struct {
    Part part;
    const char *summary; /* for the menu */
    Rows (*rows)(const Canvas *canvas, const Scene *scene, int width);
    Marks (*draw)(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area);
    PanelShape shape;
} Panel;

/* A row for each, from the top down, which is also the order in which they get rows. */
#define ALL_PANELS(ROW)                                                                            \
    ROW(colors_panel)                                                                              \
    ROW(invariants_panel)                                                                          \
    ROW(rule_panel)                                                                                \
    ROW(proof_panel)                                                                               \
    ROW(chart_panel)                                                                               \
    ROW(bin_panel)

#define DECLARE_PANEL(name) extern const Panel name;
ALL_PANELS(DECLARE_PANEL)

/* Whether the invariants apply to some lane throughout, or a panel about them is asked for. */
bool panel_has_invariants(const Scene *scene, Part part);
/* Cuts a row off the area, and draws a line there with a title, and a note if that fits. */
void panel_heading(Canvas *canvas, Rect *area, const char *title, const char *note);

#endif
