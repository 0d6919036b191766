#include "ui/views/target.h"

#include "ui/views/compact.h"
#include "ui/views/strips.h"

static Target in_stage(const Side *side, int x, int y)
{
    const Stage *stage = &side->stage;
    const Grid *grid = &stage->grid;
    if (!rect_contains(stage->area, x, y) && !rect_contains(grid->area, x, y))
        return (Target){0};
    if (rect_contains(grid->area, x, y)) {
        int cell = (y - grid->area.y) / grid->row_height * grid->area.width + x - grid->area.x;
        size_t position = grid->first + (size_t)cell * grid->bins_per_cell;
        return (Target){TARGET_CELL,
                        position < stage->moment->bin_count ? lane_bin_at(stage->lane, position)
                                                            : NO_BIN,
                        side->lane};
    }
    BinId bin = NO_BIN;
    if (stage->kind == STAGE_ROW)
        bin = row_bin_at(stage, x);
    else if (stage->kind == STAGE_COMPACT_SHELVES)
        bin = compact_bin_at(stage, x, y);
    return (Target){bin == NO_BIN ? TARGET_NONE : TARGET_BIN, bin, side->lane};
}

static Target in_packing(const Scene *scene, const Layout *layout, int x, int y)
{
    Rect track = layout->timeline;
    take_left(&track, TIMELINE_MARGIN);
    if (rect_contains(track, x, y))
        return (Target){
            .kind = TARGET_STEP,
            .value = timeline_step_at(scene->runs->instance->count, track.width, x - track.x)};
    Target target = {0};
    for (size_t i = 0; i < layout->side_count && target.kind == TARGET_NONE; i++)
        target = in_stage(&layout->sides[i], x, y);
    return target;
}

static Target in_catalog(const Catalog *catalog, const CatalogLayout *layout, int x, int y)
{
    for (size_t row = 0; rect_contains(layout->list, x, y) && row < catalog->count; row++)
        if (rect_contains(layout->rows[row], x, y))
            return (Target){.kind = TARGET_ROW, .value = row};
    return (Target){0};
}

Target target_at(const Scene *scene, const Layout *layout, int x, int y)
{
    for (size_t i = 0; i < scene->hints.count; i++)
        if (rect_contains(layout->hints[i], x, y))
            return (Target){.kind = TARGET_KEY,
                            .value = hint_key_at(&scene->hints.hints[i], x - layout->hints[i].x)};
    if (rect_contains(layout->dialog.list, x, y))
        return (Target){.kind = TARGET_ROW,
                        .value = layout->dialog.first + (size_t)(y - layout->dialog.list.y)};
    if (scene->dialog)
        return (Target){0};
    return scene->catalog ? in_catalog(scene->catalog, &layout->catalog, x, y)
                          : in_packing(scene, layout, x, y);
}
