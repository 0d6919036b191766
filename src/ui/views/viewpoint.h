/* Where the user is looking: the selection, the scroll, the item in flight. */
#ifndef CHROMABIN_UI_VIEWS_VIEWPOINT_H
#define CHROMABIN_UI_VIEWS_VIEWPOINT_H

#include "chromabin/picture/panels.h"
#include "chromabin/session/runs.h"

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
    Window windows[LANE_LIMIT];
    Parts panels_on_show; /* in the last layout */
    /* Fitting the panels takes longer than drawing them, so the frames of one flight share it. */
    PanelFormat format;
    bool has_format;

    unsigned generation; /* of the runs, and their step, when all this was last made valid */
    size_t step;
} Viewpoint;

Viewpoint viewpoint_new(void);
/* Makes the viewpoint valid for the runs as they are now. Nothing else needs to know what a change
 * of the runs outdates. */
void viewpoint_settle(Viewpoint *viewpoint, const Runs *runs);
/* These two settle first, so what they set outlasts a change that came before. */
void viewpoint_select(Viewpoint *viewpoint, const Runs *runs, BinId bin);
void viewpoint_fly(Viewpoint *viewpoint, const Runs *runs, Flight flight);
/* From 0 to 1; 1 when nothing flies. */
double flight_progress(Flight flight, double now);

#endif
