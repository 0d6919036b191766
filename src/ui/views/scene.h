/* All that a frame shows. The mode describes it; layout.h places it, and frame.h draws it. */
#ifndef CHROMABIN_UI_VIEWS_SCENE_H
#define CHROMABIN_UI_VIEWS_SCENE_H

#include "chromabin/lesson/page.h"
#include "chromabin/picture/picture.h"
#include "chromabin/session/session.h"
#include "ui/views/catalog.h"
#include "ui/views/dialog_box.h"
#include "ui/views/footer.h"
#include "ui/views/story.h"
#include "ui/views/viewpoint.h"

/* One item's move, as a film that runs either way. The state has changed already; only the drawing
 * catches up, and until it has, figures and verdicts are those of the step that was left. */
typedef struct {
    ItemId item;     /* NO_ITEM while all is at rest */
    double progress; /* 0 before the move, and 1 after it */
    bool from_above;
    const Lane *left; /* the picture's lanes at that step */
} Motion;

typedef struct {
    const Session *session;
    const Runs *runs;
    const Viewpoint *viewpoint;
    Picture picture;
    double now;

    bool is_watching;
    BinId marked; /* selected or aimed at, in the active lane; or NO_BIN */
    double rate;  /* items a second; 0 while paused */
    bool is_fast; /* too fast for items to fly */
    Motion motion;
    const Instance *lesson; /* whose page is on show, or NULL */
    bool has_words_cue;
    int reply_rows;     /* These rows are kept free for the reply to an answer. */
    size_t page, pages; /* of that, from 1; else 0 */

    Story story;
    Hints hints;
    const Catalog *catalog;  /* instead of the runs; may be NULL */
    const DialogBox *dialog; /* may be NULL */
} Scene;

/* With no words, no hints, and nothing held. It studies the lanes. The viewpoint must be settled.
 */
Scene scene_of(Session *session, const Viewpoint *viewpoint, double now);
void scene_free(Scene *scene);
/* What the drawing has reached: during a motion, the picture of the step that was left. */
Picture scene_reached(const Scene *scene);

static inline bool scene_shows(const Scene *scene, Part part)
{
    return picture_shows(&scene->picture, part);
}

/* A page that asks for that; or one with no items, and no tape on which some could come. */
static inline bool scene_is_words_alone(const Scene *scene)
{
    return scene->has_words_cue || (scene->pages > 0 && scene->runs->instance->count == 0 &&
                                    !scene_shows(scene, PART_TAPE));
}

/* Sets the pointer, and with it the marked bin or the color of the CD overlay. */
void scene_point(Scene *scene, Pointer pointer);
/* The user sends the items, so none are to come. */
void scene_send(Scene *scene);

/* Whether more items may yet arrive. */
static inline bool scene_is_live(const Scene *scene)
{
    return scene->session->arrivals && !arrivals_has_ended(scene->session->arrivals);
}

#endif
