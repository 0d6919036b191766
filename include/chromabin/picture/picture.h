/* What a step looks like, as data with no medium. The screen and the exports both draw from here:
 * view.h says where the bins stand, column.h has a bin's items, panels.h the invariants, words.h
 * the sentences and legend.h the marks. */
#ifndef CHROMABIN_PICTURE_PICTURE_H
#define CHROMABIN_PICTURE_PICTURE_H

#include "chromabin/lesson/page.h"
#include "chromabin/picture/view.h"

/* All is borrowed. The lanes are at one step, and have been studied. */
struct Picture {
    const Instance *instance;
    const Looks *looks;
    const Run *runs;
    size_t count, active;
    Presentation presentation;
    Pointer pointer;
    BinId selected;    /* by the user, in the active lane; or NO_BIN */
    bool has_dots;     /* An older lesson counts the secondary invariant in dots on the shelves. */
    ColorId color;     /* of the walk, the chart and the CD overlay; NO_COLOR if there is none */
    Interval interval; /* that the overlay highlights; may be empty */
    bool is_asking;    /* where the next item goes; so that is on show, even if the future is not */
    bool shows_next;   /* that item, since the words name it */
    bool is_open_ended;            /* the run is made as it goes */
    bool may_ask;                  /* at some step, so room is kept for a held item and a new bin */
    const View *view, *plain_view; /* the second is for a lane that the first does not suit */
};

static inline const View *view_of_run(const Picture *picture, const Run *run)
{
    const View *view = picture->view;
    return !view->suits || view->suits(picture, run) ? view : picture->plain_view;
}

/* `focus` is the color that the user has picked, or NO_COLOR. */
Picture picture_of(const Run *runs, size_t count, size_t active, const Looks *looks,
                   Presentation presentation, ViewChoice views, ColorId focus);
/* The same picture without the other lanes. */
Picture picture_of_active_run(const Picture *picture);
/* Sets the pointer, and with it the color of the overlay. */
void picture_point(Picture *picture, Pointer pointer);

static inline const Run *picture_run(const Picture *picture)
{
    return &picture->runs[picture->active];
}

static inline size_t picture_step(const Picture *picture)
{
    return picture_run(picture)->cursor.step;
}

bool picture_shows(const Picture *picture, Part part);
/* Whether it is shown, and by name. */
bool picture_is_asked_for(const Picture *picture, Part part);
/* Whether a lesson points at this figure of this color; PARTS is the color itself. */
bool picture_points_at(const Picture *picture, ColorId color, Part part);
bool picture_points_at_color(const Picture *picture, ColorId color);
/* Whether it points at the bin itself, or at all those with its top. */
bool picture_points_at_bin(const Picture *picture, const Run *run, BinId bin);
/* Whether the interval is marked on the tape, and each bin has its share of the lead. */
bool picture_has_shares(const Picture *picture);

/* By how many the interval's color leads the others among those of its items that are in the bin.
 */
int32_t picture_share(const Picture *picture, BinId bin);

/* The first lane whose shelves have reserved places, or NULL. */
const Run *picture_reserving_run(const Picture *picture);
/* Whether some lane has none, so that BAF's figures and invariants are of interest. */
bool picture_has_online_shelves(const Picture *picture);

/* The end of the items that may be seen coming. Reserved places can only be read from all. */
size_t picture_horizon(const Picture *picture);

/* Whether the color may be named. One that has yet to come is a secret while the future is. */
bool picture_reveals(const Picture *picture, ColorId color);

enum { COLOR_LIST_LIMIT = 24 };

typedef struct {
    ColorId colors[COLOR_LIST_LIMIT];
    size_t count;
} ColorList;

/* At most `limit` colors, among them `wanted` unless that is NO_COLOR. If all fit, they keep their
 * own order. Else they are those that matter most in any lane, and the heavy ones come first. */
ColorList picture_colors(const Picture *picture, size_t limit, ColorId wanted);

#endif
