/* All that a frame shows. The mode describes it; layout.h places it, and frame.h draws it. */
#ifndef CHROMABIN_UI_VIEWS_SCENE_H
#define CHROMABIN_UI_VIEWS_SCENE_H

#include "chromabin/session/session.h"
#include "ui/views/catalog.h"
#include "ui/views/dialog_box.h"
#include "ui/views/footer.h"
#include "ui/views/story.h"
#include "ui/views/viewpoint.h"

typedef struct {
    const Session *session;
    const Runs *runs;
    const Viewpoint *viewpoint;
    double now;

    bool is_watching, is_sending;
    bool is_holding;    /* the next item, over the marked bin */
    bool is_open_ended; /* the user makes the run as it goes, so its end is not known */
    BinId marked;       /* selected or aimed at, in the active lane; or NO_BIN */
    double rate;        /* items a second; 0 while paused */
    bool is_fast;       /* too fast for items to fly */
    double flight;      /* from 0 to 1 */
    ColorId color;      /* of the chart and of the CD overlay; NO_COLOR if there is none */
    Interval interval;  /* that the overlay highlights; may be empty */

    Story story;
    Hints hints;
    const Catalog *catalog;  /* instead of the runs; may be NULL */
    const DialogBox *dialog; /* may be NULL */
} Scene;

/* With no words, no hints, and nothing held. The viewpoint must be settled. */
Scene scene_of(const Session *session, const Viewpoint *viewpoint, double now);
void scene_free(Scene *scene);

static inline bool scene_shows(const Scene *scene, Part part)
{
    return !(scene->session->staging.hidden & parts_of(part));
}

#endif
