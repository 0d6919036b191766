/* This header steps through an export request one slide at a time. A slide is a picture with the
 * words of a lesson's page, and every export format draws the same slides. */
#ifndef CHROMABIN_EXPORT_SLIDES_H
#define CHROMABIN_EXPORT_SLIDES_H

#include "chromabin/export/request.h"
#include "chromabin/lesson/board.h"
#include "chromabin/picture/picture.h"

/* A slide shows one page of one step. */
typedef struct {
    size_t part; /* This numbers the request from 1. It is 0 if there is only one request. */
    size_t step, page, page_count;
    bool is_answer, is_words_alone;
    bool is_first; /* The slide is the first of its request. */
    Picture picture;
    const char *title;
    /* The words follow each other in this order. Each may be empty, or have several lines. */
    const char *claim, *caption;
    const Board *board;
    const char *question; /* This includes the choices, or the answer. */
} Slide;

typedef struct {
    const ExportRequest *request;
    Slide slide;   /* This is valid until the next call of slides_next(). */
    size_t number; /* This is the number of that slide, counted from 1. */
    Run runs[RUN_LIMIT];
    size_t run_count;
    Instance *watched; /* This is shown in place of the request's instance. It may be NULL. */
    Looks looks;
    bool has_begun, goes_by_pages; /* These two describe the current request. */
    const History *subject;        /* The page speaks of this run. It may be NULL. */
    Text claim, caption, question;
    Board board;
} Slides;

/* Returns an iterator that stands before the first slide. */
Slides slides_of(const ExportRequest *request);
/* Moves to the next slide, and returns false after the last. A lesson that is exported whole has a
 * slide for each page, and not for each step. */
bool slides_next(Slides *slides);
void slides_free(Slides *slides);

const char *request_title(const ExportRequest *request);

#endif
