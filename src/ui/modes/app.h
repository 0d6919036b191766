/* The App holds all the state of the interactive program: the session, the current mode, the open
 * dialog and the playback. Every key handler works on the App. A clicker is a presenter's remote
 * control, which has only a few keys, such as PgUp, PgDn and F5. */
#ifndef CHROMABIN_UI_MODES_APP_H
#define CHROMABIN_UI_MODES_APP_H

#include "chromabin/export/export.h"
#include "chromabin/io/read/input.h"
#include "chromabin/picture/picture.h"
#include "chromabin/session/launch.h"
#include "ui/modes/mode.h"

typedef struct {
    bool playing;
    bool ignores_violations; /* Playback does not pause at violations. */
    int speed;               /* Playback packs 2^speed items a second. */
    double due;              /* The next item is packed at this time. */
} Playback;

typedef struct Dialog Dialog;

/* Runs when the user accepts a dialog. The dialog has closed by then, but it reopens after a
 * failure if `stays_open_on_error` is set. */
typedef bool DialogAnswer(App *app, const Dialog *dialog, Error *error);

/* The context carries the choices of earlier dialogs to the answer of a later dialog. */
typedef struct {
    const ExportFormat *format; /* If this is NULL, the session itself is saved. */
    Handler *then;              /* This runs once the work is saved or given up. */
} DialogContext;

struct Dialog {
    const Mode *mode; /* This mode takes the keys. It is NULL while no dialog is open. */
    DialogBox box;
    DialogAnswer *answer;
    DialogContext context;
    /* The dialog owns this attempt to read an input, if it asks for an option that the attempt
     * lacks. */
    ReadAttempt attempt;
    bool stays_open_on_error; /* The dialog stays open if its answer fails, and shows the error. */
    bool completes_paths;     /* Tab completes a path in this prompt. */
    bool is_multiline;        /* This prompt keeps pasted line ends. */
    /* If the body depends on the screen's width, this function writes it anew for each frame. */
    void (*compose)(const App *app, Text *body);
};

/* The user pages through these inputs in order, as through the files of a lecture. */
typedef struct {
    InstanceList list; /* Each input is kept as it was read or left, with its answers. */
    size_t at;         /* This is the index of the current input. */
    /* Bit i is set if input i was left with unsaved answers. Only the first 64 inputs have a
     * bit. */
    uint64_t unsaved;
    bool is_course;       /* In a course, each input numbers its pages from 1. */
    LaunchOptions launch; /* Every input opens with these settings. */
} InputSequence;

/* Most modes follow from the state of the session, but the user asks for these modes directly. */
typedef enum { REQUEST_NONE, REQUEST_START_SCREEN, REQUEST_MOVE } ModeRequest;

struct App {
    Session session;
    InputSequence sequence;
    ViewState view_state;
    Playback playback;
    Canvas canvas;
    const HostPage *host; /* This is NULL in a terminal. */
    RuleCache rules; /* The rulebook owns the rules that the menus or the web page have opened. */

    const Mode *mode;
    ModeState *state;
    ModeRequest mode_request;
    Dialog dialog;
    bool has_user_session; /* The user opened the session, so the start screen can go back to it. */
    bool is_blank;         /* The screen stays blank until the next key. */
    bool uses_clicker;     /* The last key came from a clicker, so nobody is there to type. */
    bool quitting;

    double now;
    double arrivals_due; /* Items from a followed input are not taken in before this time. */

    /* The page with this `end` tells the user that a task's items were taken back. It is 0 if no
     * page does. */
    size_t task_undone_page;
    Key key;    /* This key is being handled. */
    Text query; /* This is the latest query of the Find dialog. */
    /* The web page's latest file or rule waits here while the user is asked about unsaved work. */
    Text host_path;
    Text notice; /* The notice reports on the last action, and stays until the next action. */
    Role notice_role;
};

/* Replaces the notice. The format may contain the markup of typeset.h. */
void app_notice(App *app, Role role, const char *format, ...) PRINTF_LIKE(3);
/* Shows the error unless `ok`, and returns `ok`. */
bool app_check(App *app, bool ok, const Error *error);
/* Returns the picture of the session, without the changes that the mode makes to it. */
Picture app_picture(App *app);

/* Returns whether any work is unsaved. Unlike session_is_saved(), it counts the answers to the
 * bundled lessons too. */
bool app_has_unsaved(const App *app);
/* Records whether the current input has unsaved answers, so that this is known after the user has
 * left that input. */
void app_mark_unsaved(App *app, bool is_unsaved);

/* Opens an instance as launch_session() does. For a bundled lesson, the other lessons of its series
 * become the adjacent inputs. */
bool app_launch(App *app, const LaunchOptions *launch, Error *error);
bool app_launch_bundled(App *app, const BundledFile *bundled, Error *error);
/* Returns whether another input comes after the current input, or before it. */
bool app_has_adjacent_input(const App *app, bool is_next);
/* These open the next input at its start, and the previous input at its end. */
void app_open_next(App *app);
void app_open_previous(App *app);
/* Goes to the step that the instance asks to have inspected, if it asks for any. */
void app_inspect_if_asked(App *app);
/* Returns the least playback speed, from 0 up, at which the items take at most `seconds`. */
int speed_within(size_t items, size_t seconds);

#endif
