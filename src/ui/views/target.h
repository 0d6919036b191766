/* What is under the mouse, looked up in the layout. */
#ifndef CHROMABIN_UI_VIEWS_TARGET_H
#define CHROMABIN_UI_VIEWS_TARGET_H

#include "ui/views/layout.h"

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
    size_t value, lane;
} Target;

Target target_at(const Scene *scene, const Layout *layout, int x, int y);

#endif
