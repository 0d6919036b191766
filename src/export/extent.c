#include "export/extent.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/views.h"
#include "export/figure.h"

/* An item, and its tag or the bin's number. */
enum { LEAST_SHAPES_A_BIN = 2 };

Figure medium_figure(Medium medium, const Slide *slide, LeftOut *left_out)
{
    return medium.is_slide ? figure_on_slide(slide, medium.type_width, left_out)
                           : figure_of(slide, medium.type_width);
}

static void look_for_strange(Text *strange, const Figure *figure, Medium medium)
{
    for (const Shape *shape = figure->shapes; shape < figure->shapes + figure->count; shape++)
        for (const char *at = shape->text;
             shape->kind == SHAPE_LABEL && *at && strange->length == 0;)
            if (!medium.can_set(utf8_next(&at)))
                text_add(strange, "%s", shape->text);
}

Extent extent_of(const ExportRequest *request, Medium medium, size_t shape_limit)
{
    Extent extent = {0};
    Slides slides = slides_of(request);
    while (extent.shapes <= shape_limit && slides_next(&slides)) {
        const Picture *picture = &slides.slide.picture;
        size_t shapes = 0;
        for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
            shapes += view_of_lane(picture, lane)->has_shelves
                          ? 0
                          : LEAST_SHAPES_A_BIN * lane->moment.bin_count;
        if (shapes <= shape_limit) {
            Figure figure = medium_figure(medium, &slides.slide, &extent.left_out);
            shapes = figure.count;
            extent.height = MAX(extent.height, figure.height);
            if (medium.can_set)
                look_for_strange(&extent.strange, &figure, medium);
            figure_free(&figure);
        }
        extent.most_shapes = MAX(extent.most_shapes, shapes);
        extent.shapes += shapes;
        extent.slides++;
    }
    slides_free(&slides);
    return extent;
}
