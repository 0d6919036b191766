#include "export/figure_gauge.h"

#include "chromabin/base/memory.h"
#include "export/export_gauge.h"

enum {
    FREE_RGB = 0xE2E2E2,
    PAID_RGB = 0xB5D5F5,
    GAUGE_PLACES = 15,
    BAR_CELLS = 50,
    WIDEST_CELL = 13,
    WIDEST = 150
};

double figure_gauge_width(size_t span)
{
    return (double)MIN(WIDEST_CELL * span, WIDEST);
}

double figure_add_gauge(Figure *figure, double x, double y, Standing standing, int32_t span,
                        uint32_t rgb)
{
    bool is_bar = span > GAUGE_PLACES;
    ExportGauge gauge = export_gauge(standing, span, is_bar ? MIN(span, BAR_CELLS) : span);
    double cell = is_bar ? 130.0 / MIN(span, BAR_CELLS) : figure_gauge_width((size_t)span) / span;
    double side = MIN(9, cell - 3);
    figure_box(figure, (Area){x, y - 7, cell * gauge.free, 14}, FREE_RGB);
    if (gauge.allowed > gauge.free)
        figure_box(figure,
                   (Area){x + cell * gauge.free, y - 7, cell * (gauge.allowed - gauge.free), 14},
                   PAID_RGB);
    if (is_bar && gauge.tops > 0)
        figure_box(figure, (Area){x, y - 3.5, cell * gauge.tops, 7}, rgb);
    for (int32_t i = 0; !is_bar && i < gauge.tops; i++)
        figure_box(figure, (Area){x + cell * (i + 0.5) - side / 2, y - side / 2, side, side}, rgb);
    figure_line(figure, x + cell * gauge.allowed, y - 7.5, 0, 15);
    return x + cell * MAX(gauge.tops, gauge.allowed);
}
