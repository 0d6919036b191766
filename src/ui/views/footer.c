#include "ui/views/footer.h"

#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

enum { GAP = 2, LAST_RANK = 15 };

void footer_layout(const Canvas *canvas, const Hints *hints, Rect area, Rect places[HINT_LIMIT])
{
    int widths[HINT_LIMIT] = {0}, room = area.width + GAP;
    for (int rank = 1; rank <= LAST_RANK; rank++)
        for (size_t i = hints->count; i-- > 0;) {
            if (hints->hints[i].rank != rank)
                continue;
            int width = canvas_width_of(canvas, hints->hints[i].text) + GAP;
            widths[i] = width <= room ? width : 0;
            room -= widths[i];
        }
    for (size_t i = 0; i < hints->count; i++)
        places[i] = take_left(&area, widths[i]);
}

void draw_footer(Canvas *canvas, const Hints *hints, const Rect places[HINT_LIMIT])
{
    for (size_t i = 0; i < hints->count; i++)
        canvas_print(canvas, places[i], LEFT, role_style(canvas, ROLE_PLAIN), "%s",
                     hints->hints[i].text);
}
