/* What the modes work on. */
#ifndef CHROMABIN_UI_MODES_APP_H
#define CHROMABIN_UI_MODES_APP_H

#include "chromabin/export/export.h"
#include "chromabin/io/read/input.h"
#include "chromabin/picture/picture.h"
#include "chromabin/session/launch.h"
#include "ui/modes/mode.h"

typedef struct {
    bool playing;
    bool relentless; /* does not pause at violations */
    int speed;       /* 2^speed items a second */
    double due;      /* when the next item is */
} Playback;

typedef struct Dialog Dialog;

/* What Enter does. The dialog has closed by then; one that outlasts errors reopens. */
typedef bool DialogAnswer(App *app, const Dialog *dialog, Error *error);

/* What the answer to a dialog needs to know of those that led to it. */
typedef struct {
    const ExportFormat *format;
    Handler *then;
} DialogContext;

struct Dialog {
    const Mode *mode; /* it takes the keys; NULL while no dialog is open */
    DialogBox box;
    DialogAnswer *answer;
    DialogContext context;
    ReadAttempt attempt;  /* whose question it asks, if any; it is freed with the dialog */
    bool outlasts_errors; /* it stays open, and shows them */
    bool completes_paths; /* a prompt, on Tab */
    bool takes_lines;     /* a prompt keeps pasted line ends */
    void (*compose)(const App *app, Text *body); /* of a page that depends on the width */
};

/* Inputs that are shown in turn. */
typedef struct {
    InstanceList list; /* each as it was read or left, with its answers */
    size_t at;
    uint64_t unsaved; /* a bit for each of the first 64 that was left with unsaved answers */
    bool is_course;   /* so each has page numbers of its own */
    Launch launch;    /* how they open */
} Playlist;

/* The modes that nothing in the session calls for. */
typedef enum { DETOUR_NONE, DETOUR_START, DETOUR_MOVE } Detour;

struct App {
    Session session;
    Playlist playlist;
    ViewState view_state;
    Playback playback;
    Canvas canvas;
    const Host *host; /* NULL in a terminal */
    Rulebook rules;   /* the bundled ones that the menus offer */

    const Mode *mode;
    ModeState *state;
    Detour detour;
    Dialog dialog;
    bool has_place;  /* the session is the user's, so the start screen can go back to it */
    bool is_blank;   /* until the next key */
    bool is_clicked; /* through by a clicker, so that nobody is there to type */
    bool quitting;

    double now, arrivals_due;

    size_t retold_page; /* the end of the page that does not follow from what a task played */
    Key key;            /* the one being handled */
    Text query;         /* the latest that was sought */
    Text given;  /* the host's latest file or rule, while the user is asked about unsaved work */
    Text notice; /* the answer to the last action, until the next */
    Role notice_role;
};

void app_notice(App *app, Role role, const char *format, ...) PRINTF_LIKE(3);
/* Shows the error unless `ok`, and returns `ok`. */
bool app_check(App *app, bool ok, const Error *error);
/* What the session looks like, before a mode has had its say. */
Picture app_picture(App *app);

/* Unlike session_is_saved(), it counts the answers to the bundled lessons too. */
bool app_has_unsaved(const App *app);
/* Notes whether the input on show has answers that are not saved, for when it has been left. */
void app_mark_unsaved(App *app, bool is_unsaved);

/* Shows an instance afresh, as launch_session() does. A bundled lesson brings its neighbors. */
bool app_launch(App *app, const Launch *launch, Error *error);
bool app_launch_bundled(App *app, const Bundled *bundled, Error *error);
/* Whether the playlist has another input after this one, or before it. */
bool app_has_neighbor(const App *app, bool is_next);
/* To the next one's start, or the previous one's end. */
void app_open_next(App *app);
void app_open_previous(App *app);
/* Goes to where the instance asks to be opened, if it does. */
void app_inspect_if_asked(App *app);
/* The least speed at which the items take no longer than that. */
int speed_within(size_t items, size_t seconds);

#endif
