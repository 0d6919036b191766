/* A Layout says where each part of a scene goes. A part that is not on show has an empty rectangle.
 * The layout points into the scene and the session, so it is valid only until either of them
 * changes. */
#ifndef CHROMABIN_UI_VIEWS_LAYOUT_H
#define CHROMABIN_UI_VIEWS_LAYOUT_H

#include "chromabin/picture/panels.h"
#include "ui/views/bin_layout.h"

enum { LEAST_WIDTH = 40, LEAST_HEIGHT = 16 };

/* A RunLayout is one run's share of the screen. */
typedef struct {
    size_t run;
    Rect heading;
    BinLayout bin_layout;
} RunLayout;

typedef struct {
    bool is_too_small;
    Rect title, tape, interval, legend, panels, beside, chart, messages, timeline;
    PanelFormat format;
    RunLayout run_layouts[RUN_LIMIT];
    size_t run_count;
    MenuViewLayout menu_view;
    DialogLayout dialog;
    Rect hints[HINT_LIMIT];
} Layout;

/* Only the canvas's size and glyphs matter. */
Layout layout_of(const Canvas *canvas, const Scene *scene);

/* A Target is the part of the layout that lies under the mouse. */
typedef enum {
    TARGET_NONE,
    TARGET_BIN,  /* The value is a bin, which may be the new bin. */
    TARGET_CELL, /* The value is the first bin of a cell of the overview or the map, or NO_BIN. */
    TARGET_STEP, /* The value is a step of the timeline. */
    TARGET_KEY,  /* The value is the key of a hint in the footer. */
    TARGET_ROW,  /* The value is an entry of a dialog's menu or of the start menu. */
} TargetKind;

typedef struct {
    TargetKind kind;
    size_t value, run;
} Target;

Target target_at(const Scene *scene, const Layout *layout, int x, int y);

#endif
