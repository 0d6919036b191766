/* Where each part of a scene goes. A part that is not on show has an empty rectangle. The layout
 * points into the scene and the session, so it lasts only until those change. */
#ifndef CHROMABIN_UI_VIEWS_LAYOUT_H
#define CHROMABIN_UI_VIEWS_LAYOUT_H

#include "chromabin/picture/panels.h"
#include "ui/views/stage.h"

enum { LEAST_WIDTH = 40, LEAST_HEIGHT = 16 };

/* A lane's share of the screen. */
typedef struct {
    size_t lane;
    Rect heading;
    Stage stage;
} Side;

typedef struct {
    bool is_too_small;
    Rect title, tape, interval, legend, panels, beside, chart, story, timeline;
    PanelFormat format;
    Side sides[LANE_LIMIT];
    size_t side_count;
    CatalogLayout catalog;
    DialogLayout dialog;
    Rect hints[HINT_LIMIT];
} Layout;

/* Only the canvas's size and glyphs matter. */
Layout layout_of(const Canvas *canvas, const Scene *scene);

#endif
