/* All that a frame shows. The mode describes it; layout.h places it, and frame.h draws it. */
#ifndef CHROMABIN_UI_VIEWS_SCENE_H
#define CHROMABIN_UI_VIEWS_SCENE_H

#include "chromabin/io/lesson/page.h"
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

    Pointer pointer;
    size_t page, pages; /* of a lesson, from 1; else 0 */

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

/* A page with no items, and no tape on which some could come. */
static inline bool scene_is_words_alone(const Scene *scene)
{
    return scene->pages > 0 && scene->runs->instance->count == 0 && !scene_shows(scene, PART_TAPE);
}

/* Sets the pointer, and with it the marked bin or the color of the CD overlay. */
void scene_point(Scene *scene, Pointer pointer);
/* Whether a lesson points at this figure of this color; PARTS is the color itself. */
bool scene_points_at(const Scene *scene, ColorId color, Part part);

/* Whether more items may yet arrive. */
static inline bool scene_is_live(const Scene *scene)
{
    return scene->session->follow && !follow_has_ended(scene->session->follow);
}

#endif
