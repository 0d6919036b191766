/* A lane's verdicts in a line: under its bins, or in the heading that it has beside others. */
#ifndef CHROMABIN_UI_VIEWS_VERDICT_LINE_H
#define CHROMABIN_UI_VIEWS_VERDICT_LINE_H

#include "chromabin/picture/legend.h"
#include "chromabin/picture/verdicts.h"
#include "ui/terminal/canvas.h"

/* Both return the marks that their words explain. */
Marks draw_verdict_line(Canvas *canvas, const Picture *picture, const Lane *lane, Rect area);
/* With the lane's name and its number of bins. */
Marks draw_heading(Canvas *canvas, const Picture *picture, const Lane *lane, Rect line);

/* The sign, and the headline or just the name. Returns the width. */
int draw_reading(Canvas *canvas, const Picture *picture, const Reading *reading, bool is_short,
                 Rect line);

#endif
