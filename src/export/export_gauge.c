#include "export/export_gauge.h"

#include "chromabin/base/memory.h"

int32_t export_gauge_span(Standing standing)
{
    return MAX(standing.n, standing.n + slack_of(standing));
}

static int32_t scaled(int32_t places, int32_t span, int32_t width)
{
    return (int32_t)((int64_t)places * width / span);
}

ExportGauge export_gauge(Standing standing, int32_t span, int32_t width)
{
    int32_t half = standing.n - standing.alpha;
    if (span <= width)
        return (ExportGauge){half, half + standing.cd, standing.n};
    ExportGauge gauge = {.free = MAX(2, scaled(half, span, width))};
    gauge.allowed = gauge.free + (standing.cd > 0 ? MAX(2, scaled(standing.cd, span, width)) : 0);
    int32_t tops = scaled(standing.n, span, width);
    if (slack_of(standing) <= 0)
        gauge.tops = slack_of(standing) == 0 ? gauge.allowed : MAX(tops, gauge.allowed + 1);
    else if (standing.alpha >= 0)
        gauge.tops =
            standing.alpha == 0 ? gauge.free : CLAMP(tops, gauge.free + 1, gauge.allowed - 1);
    else if (standing.n > 0)
        gauge.tops = CLAMP(tops, 1, gauge.free - 1);
    return gauge;
}
