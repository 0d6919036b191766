/* A quantity against its allowance, to be read without its numbers:
 *
 *     [■■|■··]   past the divider, with slack      [■■|■]   tight      [■■|]■   violated */
#ifndef CHROMABIN_UI_VIEWS_GAUGE_H
#define CHROMABIN_UI_VIEWS_GAUGE_H

#include "ui/terminal/canvas.h"

typedef struct {
    int64_t filled;
    int64_t allowed;
    int64_t divider; /* the places before it are free; 0 for no divider */
    int64_t extent;  /* gauges with the same one are drawn to the same scale */
} Gauge;

enum { LEAST_GAUGE_WIDTH = 7 };

/* However large the numbers, no part that is there is rounded away. It is one row high, or two if
 * the canvas has eighths. */
void draw_gauge(Canvas *canvas, Rect line, Gauge gauge);

#endif
