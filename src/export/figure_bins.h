/* The bins of a figure. They are drawn under what the figure has. `height` is that of a full bin,
 * or 0 for what the bins need. */
#ifndef CHROMABIN_EXPORT_FIGURE_BINS_H
#define CHROMABIN_EXPORT_FIGURE_BINS_H

#include "chromabin/picture/column.h"
#include "chromabin/picture/legend.h"
#include "export/shapes.h"

/* In their own order. With a height, all stand in one row. */
void figure_add_columns(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* From one bin to the next, so that items can bear their sizes or names. */
double figure_best_pitch(const Picture *picture);

enum { ITEM_HEIGHT = 11, PLANK_HEIGHT = 3 };

/* The rest is for bins that stand on shelves too. */

/* One lane's bins, as they are being drawn. */
typedef struct {
    Figure *figure;
    const Picture *picture;
    const Lane *lane;
    double pitch, width, height; /* of a bin */
    double floor;
    bool to_scale;
    double numbers_end; /* the x up to which the row under the floor is taken */
} Drawing;

void drawing_add_mark(const Drawing *drawing, double x, double y, Mark mark);
/* Numbers that would touch are left out. */
void drawing_add_number(Drawing *drawing, double middle, Role role, const char *words);
/* With its walls, which only bins that are to scale or singled out have. Returns the y of its top.
 */
double drawing_add_column(const Drawing *drawing, BinId bin, const Column *column, double x);
Ruler drawing_ruler(const Drawing *drawing);
/* All lanes go by the whole run, so that they share a scale and nothing jumps. */
double figure_stack_height(const Picture *picture);

#endif
