/* A Picture is what one step looks like, as data that is independent of any medium. The screen and
 * the exports both draw from it. view.h says where the bins stand, column.h has a bin's items,
 * panels.h the invariants, words.h the sentences and legend.h the marks. An overlay is an
 * explanation that is laid over the items, such as the interval that gives CD_c. */
#ifndef CHROMABIN_PICTURE_PICTURE_H
#define CHROMABIN_PICTURE_PICTURE_H

#include "chromabin/lesson/page.h"
#include "chromabin/picture/view.h"

/* A Picture borrows all that it points to. Its runs are at the same step, and run_analyze() has
 * been called for each. */
struct Picture {
    const Instance *instance;
    const Looks *looks;
    const Run *runs;
    size_t count, active;
    Presentation presentation;
    PointTarget pointer;
    BinId selected; /* The user selected this bin of the active run. It may be NO_BIN. */
    bool has_dots;  /* An older lesson counts the secondary invariant in dots on the shelves. */
    /* The walk, the chart and the CD overlay are about this color. It may be NO_COLOR. */
    ColorId color;
    Interval interval; /* The overlay highlights this interval, which may be empty. */
    /* The user is asked where the next item goes, so that item is shown even if the future is
     * hidden. */
    bool is_asking;
    bool shows_next;    /* The next item is shown because the words name it. */
    bool is_open_ended; /* The input is made as the run goes, so its end is unknown. */
    /* Some step may ask the user for a bin, so room is kept for a waiting item and a new bin. */
    bool may_ask;
    const View *view, *plain_view; /* `plain_view` is used for a run that `view` does not suit. */
};

static inline const View *view_of_run(const Picture *picture, const Run *run)
{
    const View *view = picture->view;
    return !view->suits || view->suits(picture, run) ? view : picture->plain_view;
}

/* `focus` is the color that the user has picked, or NO_COLOR. */
Picture picture_of(const Run *runs, size_t count, size_t active, const Looks *looks,
                   Presentation presentation, ViewChoice views, ColorId focus);
/* Returns the same picture without the other runs. */
Picture picture_of_active_run(const Picture *picture);
/* Sets what a lesson points at. If that has a color, the overlay takes the color. */
void picture_point(Picture *picture, PointTarget pointer);

static inline const Run *picture_run(const Picture *picture)
{
    return &picture->runs[picture->active];
}

static inline size_t picture_step(const Picture *picture)
{
    return picture_run(picture)->cursor.step;
}

bool picture_shows(const Picture *picture, Part part);
/* Returns whether the part is shown and was asked for by name. */
bool picture_is_asked_for(const Picture *picture, Part part);
/* Returns whether a lesson points at this number of this color. The part PARTS stands for the color
 * itself. */
bool picture_points_at(const Picture *picture, ColorId color, Part part);
bool picture_points_at_color(const Picture *picture, ColorId color);
/* Returns whether a lesson points at the bin itself, or at all the bins with its top color. */
bool picture_points_at_bin(const Picture *picture, const Run *run, BinId bin);
/* Returns whether the interval is marked on the tape of items, and each bin is labeled with its
 * share. picture_share() defines a share. */
bool picture_has_shares(const Picture *picture);

/* Returns the bin's share of the lead. Among the interval's items in this bin, that is the number
 * that have the interval's color, minus the number of the others. */
int32_t picture_share(const Picture *picture, BinId bin);

/* Returns the first offline run, or NULL. An offline run is the optimum's: it knows the items to
 * come, and its shelves reserve places for them. */
const Run *picture_offline_run(const Picture *picture);
/* Returns whether some run is online, so that BAF's numbers and invariants are of interest. */
bool picture_has_online_run(const Picture *picture);

/* Returns how many items of the input may be shown. Shelves with reserved places show all the
 * items, since the reservations cannot be understood without them. */
size_t picture_visible_end(const Picture *picture);

/* Returns whether the color may be named. While the future is hidden, so is a color that has yet to
 * come. */
bool picture_reveals(const Picture *picture, ColorId color);

enum { COLOR_LIST_LIMIT = 24 };

typedef struct {
    ColorId colors[COLOR_LIST_LIMIT];
    size_t count;
} ColorList;

/* Returns at most `limit` colors, including `wanted` unless that is NO_COLOR. If all the colors
 * fit, they keep their own order. Otherwise the list has the colors that matter most in any run,
 * and the heavy colors come first. */
ColorList picture_colors(const Picture *picture, size_t limit, ColorId wanted);

#endif
