#ifndef CHROMABIN_UI_VIEWS_SCENE_H
#define CHROMABIN_UI_VIEWS_SCENE_H

#include "chromabin/lesson/page.h"
#include "chromabin/picture/panels.h"
#include "chromabin/picture/picture.h"
#include "chromabin/session/runs.h"
#include "chromabin/session/session.h"
#include "ui/views/catalog.h"
#include "ui/views/dialog_box.h"
#include "ui/views/footer.h"
#include "ui/views/messages.h"

/* Where the user is looking: the selection, the scroll, the item in flight. */

#define ZOOM_AUTO SIZE_MAX
#define ZOOM_ALL (SIZE_MAX - 1)

typedef enum {
    FROM_TAPE,
    FROM_ABOVE,   /* the user held it over its bin */
    BACK_TO_TAPE, /* the next item, which a step back has taken out */
} Route;

/* The latest item on its way to its bin, and on shelves all that follows from it. */
typedef struct {
    double start, duration; /* 0 when it has landed */
    Route route;
} Flight;

/* How a lane was last laid out. */
typedef struct {
    size_t first;         /* the position at the left */
    double moved_at;      /* when that last followed the action */
    size_t scroll_step;   /* of the wheel; 0 if all the bins are in sight */
    size_t bins_per_cell; /* 0 but in the overview */
} Window;

typedef struct {
    BinId selected;  /* in the active lane; NO_BIN for none */
    BinId aim;       /* of a held item; the number after the last bin is a new one */
    ColorId focus;   /* of the chart; NO_COLOR to follow the tightest */
    size_t zoom;     /* bins to a cell; 0 for columns */
    bool inspecting; /* The active run is then on show alone, and by default on the shelves. */
    bool hinting;    /* each bin says whether it is safe for the held item */
    bool scrolled;   /* by the wheel, so the columns do not follow the action for now */
    Flight flight;
    Window windows[RUN_LIMIT];
    Parts panels_on_show; /* in the last layout */
    /* Fitting the panels takes longer than drawing them, so the frames of one flight share it. */
    PanelFormat format;
    bool has_format;

    unsigned generation; /* of the runs, and their step, when all this was last made valid */
    size_t step;
} ViewState;

ViewState view_state_new(void);
/* Makes the viewpoint valid for the runs as they are now. Nothing else needs to know what a change
 * of the runs outdates. */
void view_state_settle(ViewState *view_state, const Runs *runs);
/* These two settle first, so what they set outlasts a change that came before. */
void view_state_select(ViewState *view_state, const Runs *runs, BinId bin);
void view_state_fly(ViewState *view_state, const Runs *runs, Flight flight);
/* From 0 to 1; 1 when nothing flies. */
double flight_progress(Flight flight, double now);

/* All that a frame shows. The mode describes it; layout.h places it, and frame.h draws it. */

/* One item's move, as a film that runs either way. The state has changed already; only the drawing
 * catches up, and until it has, figures and verdicts are those of the step that was left. */
typedef struct {
    ItemId item;     /* NO_ITEM while all is at rest */
    double progress; /* 0 before the move, and 1 after it */
    bool from_above;
    const Run *left; /* the picture's lanes at that step */
} Motion;

typedef struct {
    const Session *session;
    const Runs *runs;
    const ViewState *view_state;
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

    Messages messages;
    Hints hints;
    const Catalog *catalog;  /* instead of the runs; may be NULL */
    const DialogBox *dialog; /* may be NULL */
} Scene;

/* With no words, no hints, and nothing held. It studies the lanes. The viewpoint must be settled.
 */
Scene scene_of(Session *session, const ViewState *view_state, double now);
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
