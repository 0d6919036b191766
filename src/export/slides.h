/* A show, taken one slide at a time. */
#ifndef CHROMABIN_EXPORT_SLIDES_H
#define CHROMABIN_EXPORT_SLIDES_H

#include "chromabin/export/request.h"
#include "chromabin/lesson/board.h"
#include "chromabin/picture/picture.h"

/* One page of one step. */
typedef struct {
    size_t part; /* the request's number, from 1; 0 if there is only one */
    size_t step, page, page_count;
    bool is_answer, is_words_alone;
    bool is_first; /* of its request */
    Picture picture;
    const char *title;
    /* The words follow each other in this order. Each may be empty, or have several lines. */
    const char *claim, *caption;
    const Board *board;
    const char *question; /* With its choices, or with its answer. */
} Slide;

typedef struct {
    const ExportRequest *request;
    Slide slide;   /* valid from one slides_next() to the next */
    size_t number; /* of that slide, from 1 */
    Run runs[RUN_LIMIT];
    size_t run_count;
    Instance *watched; /* by this page, in place of the show's; or NULL */
    Looks looks;
    bool has_begun, goes_by_pages; /* of this request */
    const History *subject;        /* the run that the page speaks of; or NULL */
    Text claim, caption, question;
    Board board;
} Slides;

/* Before the first slide. */
Slides slides_of(const ExportRequest *request);
/* False after the last. A lesson that is asked for whole has a slide only for each page. */
bool slides_next(Slides *slides);
void slides_free(Slides *slides);

const char *request_title(const ExportRequest *request);

#endif
