/* A panel is a block of facts about a run, such as the table of colors. These functions draw panels
 * on the screen. A Printout holds their text, already placed in rows and columns. */
#ifndef CHROMABIN_UI_VIEWS_PANELS_H
#define CHROMABIN_UI_VIEWS_PANELS_H

#include "chromabin/picture/panels.h"
#include "ui/terminal/canvas.h"

/* Rows that pass the bottom of the area are left out. */
void draw_printout(Canvas *canvas, const Printout *printout, const Looks *looks, Rect area);
void draw_panels(Canvas *canvas, const Picture *picture, PanelFormat format, Rect area);
void draw_panel_beside(Canvas *canvas, const Picture *picture, PanelFormat format, Rect area);
/* Cuts a row off the area, and draws a rule there with a title, and with a note if that fits. */
void panel_heading(Canvas *canvas, Rect *area, const char *title, const char *note);

/* Plots α_c against CD_c over the last steps. The exports have no such chart. */
void draw_chart(Canvas *canvas, const Picture *picture, Rect area);

#endif
