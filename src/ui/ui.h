/* The screen, as the commands see it. */
#ifndef CHROMABIN_UI_UI_H
#define CHROMABIN_UI_UI_H

#include "chromabin/core/presentation.h"
#include "chromabin/players/player.h"

enum { LANE_LIMIT = 4, BACKGROUND_TIME_LIMIT = 2 };

typedef enum {
    ACTIVITY_BROWSE,
    ACTIVITY_WATCH,
    ACTIVITY_QUIZ,
    ACTIVITY_PLAY,
    ACTIVITY_SEND
} Activity;

typedef struct {
    Activity activity;
    Instance *instance; /* NULL to browse */
    Lineup lineup;      /* at most LANE_LIMIT */
    bool keeps_lineup;  /* the instance's cues may not change it */
    size_t step;
    size_t adversary; /* its n, if it sends the items to play with */
    BinView view;
    OverlayKind overlay;
    bool no_color;
    double opt_seconds;
    const Progress *progress;
} Launch;

/* What a game starts with when it is given no input: no items to send, the adversary's first item
 * if `adversary` is not 0, or else a small instance to pack. NULL on failure. */
Instance *game_instance(Activity activity, size_t adversary, Error *error);

typedef struct App Ui;

/* Takes the instance over and packs it, without touching the terminal. NULL on failure. */
Ui *ui_prepare(const Launch *launch, Error *error);
/* Opens the screen until the user quits, then frees `ui`. */
bool ui_run(Ui *ui, Error *error);

#endif
