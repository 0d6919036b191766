#ifndef CHROMABIN_UI_VIEWS_LAYOUT_H
#define CHROMABIN_UI_VIEWS_LAYOUT_H

#include "chromabin/picture/panels.h"
#include "ui/views/bin_layout.h"

/* Where each part of a scene goes. A part that is not on show has an empty rectangle. The layout
 * points into the scene and the session, so it lasts only until those change. */

enum { LEAST_WIDTH = 40, LEAST_HEIGHT = 16 };

/* A lane's share of the screen. */
typedef struct {
    size_t run;
    Rect heading;
    BinLayout bin_layout;
} RunLayout;

typedef struct {
    bool is_too_small;
    Rect title, tape, interval, legend, panels, beside, chart, messages, timeline;
    PanelFormat format;
    RunLayout sides[RUN_LIMIT];
    size_t run_count;
    CatalogLayout catalog;
    DialogLayout dialog;
    Rect hints[HINT_LIMIT];
} Layout;

/* Only the canvas's size and glyphs matter. */
Layout layout_of(const Canvas *canvas, const Scene *scene);

/* What is under the mouse, looked up in the layout. */

typedef enum {
    TARGET_NONE,
    TARGET_BIN,  /* a column, or the place of a new one */
    TARGET_CELL, /* of an overview or a map; the value is its first bin, or NO_BIN */
    TARGET_STEP,
    TARGET_KEY,
    TARGET_ROW, /* of a menu, or of the catalog */
} TargetKind;

typedef struct {
    TargetKind kind;
    size_t value, run;
} Target;

Target target_at(const Scene *scene, const Layout *layout, int x, int y);

#endif
