/* A Scene is all that one frame shows. The current mode describes the scene, layout.h places it,
 * and frame.h draws it. A ViewState lasts from frame to frame, and records where the user is
 * looking: the selection, the scrolling and the item in flight. */
#ifndef CHROMABIN_UI_VIEWS_SCENE_H
#define CHROMABIN_UI_VIEWS_SCENE_H

#include "chromabin/lesson/page.h"
#include "chromabin/picture/panels.h"
#include "chromabin/picture/picture.h"
#include "chromabin/session/runs.h"
#include "chromabin/session/session.h"
#include "ui/views/dialog_box.h"
#include "ui/views/footer.h"
#include "ui/views/menu_view.h"
#include "ui/views/messages.h"

#define ZOOM_AUTO SIZE_MAX
#define ZOOM_ALL (SIZE_MAX - 1)

typedef enum {
    FROM_TAPE,
    FROM_ABOVE,   /* The user held the item over its bin. */
    BACK_TO_TAPE, /* A step back has taken the item out of its bin. */
} FlightKind;

/* A flight animates an item's move, and on shelves all that follows from the move. */
typedef struct {
    double start, duration; /* Both are 0 once the item has landed. */
    FlightKind flight_kind;
} Flight;

/* A Window records how the bins of a run were scrolled in the last layout. */
typedef struct {
    size_t first;         /* The bin at this position is the first in sight. */
    double moved_at;      /* At this time the window last moved to follow the items. */
    size_t scroll_step;   /* The wheel scrolls this many bins, or 0 if all are in sight. */
    size_t bins_per_cell; /* This is 0 except in the overview. */
} Window;

typedef struct {
    BinId selected;  /* This bin of the active run is selected. It may be NO_BIN. */
    BinId aim;       /* A held item hangs over this bin. A new bin has the next unused id. */
    ColorId focus;   /* The chart shows this color, or the tightest color if it is NO_COLOR. */
    size_t zoom;     /* A cell stands for this many bins. With 0, bins are drawn whole. */
    bool inspecting; /* The active run is on show alone, and by default on the shelves. */
    bool hinting;    /* Each bin says whether it is safe for the held item. */
    bool scrolled;   /* The user has scrolled, so the windows do not follow the items for now. */
    Flight flight;
    Window windows[RUN_LIMIT];
    Parts panels_on_show; /* The last layout showed these panels. */
    /* Fitting the panels takes longer than drawing them, so a flight's frames share one format. */
    PanelFormat format;
    bool has_format;

    /* The runs had this generation and step when the state was last settled. */
    unsigned generation;
    size_t step;
} ViewState;

ViewState view_state_new(void);
/* Makes the state valid for the runs as they are now. No other code needs to know what a change of
 * the runs outdates. */
void view_state_settle(ViewState *view_state, const Runs *runs);
/* These two functions settle the state first, so an earlier change cannot undo what they set. */
void view_state_select(ViewState *view_state, const Runs *runs, BinId bin);
void view_state_start_flight(ViewState *view_state, const Runs *runs, Flight flight);
/* Returns a fraction from 0 to 1, which is 1 when nothing flies. */
double flight_progress(Flight flight, double now);

/* A Motion is one item's move, played forward or backward. The runs have changed already, and only
 * the drawing lags behind. Until it catches up, numbers and verdicts are those of the step that the
 * motion started from. */
typedef struct {
    ItemId item;     /* This is NO_ITEM while nothing moves. */
    double progress; /* This is 0 before the move, and 1 after the move. */
    bool from_above;
    const Run *left; /* These are the picture's runs at the step that the motion started from. */
} Motion;

typedef struct {
    const Session *session;
    const Runs *runs;
    const ViewState *view_state;
    Picture picture;
    double now;

    bool is_watching;
    BinId marked; /* This bin of the active run is selected or aimed at. It may be NO_BIN. */
    double rate;  /* This many items are packed each second, or 0 while paused. */
    bool is_fast; /* Playback is too fast for items to fly. */
    Motion motion;
    const Instance *lesson; /* A page of this lesson is on show. It may be NULL. */
    bool has_words_cue;
    int reply_rows;     /* These rows are kept free for the reply to an answer. */
    size_t page, pages; /* Pages count from 1. Both are 0 outside a lesson. */

    Messages messages;
    Hints hints;
    const MenuView *menu_view; /* This is NULL except on the start screen. */
    const DialogBox *dialog;   /* This is NULL unless a dialog is open. */
} Scene;

/* Returns a scene with no messages, no hints and no held item, after calling runs_study(). The view
 * state must be settled. */
Scene scene_of(Session *session, const ViewState *view_state, double now);
void scene_free(Scene *scene);
/* Returns the scene's picture or, during a motion, that of the step that the motion started from.
 */
Picture scene_reached(const Scene *scene);

static inline bool scene_shows(const Scene *scene, Part part)
{
    return picture_shows(&scene->picture, part);
}

/* A page has no picture if it asks for none, or if it has neither items nor a tape. */
static inline bool scene_is_words_alone(const Scene *scene)
{
    return scene->has_words_cue || (scene->pages > 0 && scene->runs->instance->count == 0 &&
                                    !scene_shows(scene, PART_TAPE));
}

/* Sets the pointer, and with it the marked bin or the color of the CD overlay. */
void scene_point(Scene *scene, PointTarget pointer);
/* Hides the coming items and keeps room for more, because the user is sending the items. */
void scene_hide_future(Scene *scene);

/* Returns whether more items may yet arrive. */
static inline bool scene_is_live(const Scene *scene)
{
    return scene->session->arrivals && !arrivals_has_ended(scene->session->arrivals);
}

#endif
