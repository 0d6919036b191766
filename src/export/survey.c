#include "export/survey.h"

#include "chromabin/base/memory.h"

/* An item, three walls and a number. */
enum { LEAST_SHAPES_A_BIN = 5 };

static void widen(Area *area, const Figure *figure)
{
    area->width = MAX(area->width, figure->width);
    area->height = MAX(area->height, figure->height);
}

Survey survey_of(const Show *show, Captions captions, size_t shape_limit)
{
    Survey survey = {0};
    Slides slides = slides_of(show);
    while (survey.shapes <= shape_limit && slides_next(&slides)) {
        const Slide *slide = &slides.slide;
        size_t shapes = 0;
        for (size_t i = 0; i < slide->count; i++)
            shapes += LEAST_SHAPES_A_BIN * slide->exhibits[i].moment->bin_count;
        if (shapes <= shape_limit) {
            Figure figure = figure_of(slide, captions);
            shapes = figure.count;
            widen(&survey.all, &figure);
            widen(&survey.by_count[slide->count], &figure);
            figure_free(&figure);
        }
        survey.most_shapes = MAX(survey.most_shapes, shapes);
        survey.shapes += shapes;
        survey.slides++;
    }
    slides_free(&slides);
    return survey;
}
