/* The state of the screen, and what the modes do to it. draw.h has what only reads it. */
#ifndef CHROMABIN_UI_APP_H
#define CHROMABIN_UI_APP_H

#include "chromabin/io/read/read.h"
#include "ui/dialog.h"
#include "ui/session.h"
#include "ui/terminal/terminal.h"

typedef enum {
    MODE_START,
    MODE_WATCH,
    MODE_MOVE, /* in these three the user holds the next item over a bin */
    MODE_QUIZ,
    MODE_PLAY,
    MODE_SEND,
    MODES
} Mode;

typedef struct {
    bool playing;
    bool relentless; /* does not pause at violations */
    int speed;       /* 2^speed items a second */
    double due;      /* when the next item is */
} Playback;

enum { FASTEST_WITH_FLIGHT = 3 };
#define LONGEST_FRAME_SECONDS 0.4

/* The latest item on its way from the queue to its bin. */
typedef struct {
    double start, duration; /* 0 when it has landed */
    bool from_above;        /* the user held it over its bin */
} Flight;

typedef struct {
    size_t asked, right;
    size_t answered_up_to; /* a lesson's questions before this step are not asked again */
    bool is_single;        /* a lesson's one question, not the quiz */
} Quiz;

/* A place on the screen that takes clicks. */
typedef enum { SPOT_BIN, SPOT_OVERVIEW, SPOT_TIMELINE, SPOT_KEY, SPOT_ROW } SpotKind;

typedef struct {
    Rect rect;
    SpotKind kind;
    size_t value; /* a bin, the position of an overview row's first, a key, or a row */
    size_t lane, bins_per_cell;
} Hotspot;

#define ZOOM_AUTO SIZE_MAX
#define ZOOM_ALL (SIZE_MAX - 1)

typedef struct App {
    Session session;
    Terminal *terminal;
    Canvas canvas;
    bool no_color;
    Progress waiting;
    double wait_shown_at;

    Mode mode;
    Dialog dialog;
    Key key; /* the one being handled */
    bool quitting;
    Text notice; /* the answer to the last action, until the next */
    Role notice_role;

    Playback playback;
    Flight flight;
    BinView view;
    OverlayKind overlay;
    size_t zoom;    /* bins to a cell; 0 for columns */
    BinId selected; /* or under the held item; NO_BIN for none */
    bool scrolled;  /* by the wheel, so the columns do not follow the action for now */
    ColorId focus;  /* of the chart; NO_COLOR to follow the tightest */
    bool inspecting;

    const Bundled *bundled; /* what was opened, if it is one */
    Lineup guests; /* the players that it was opened with; the menus keep offering a program */
    bool keeps_lineup;
    size_t cue_applied[CUE_KINDS]; /* the step + 1 of the cue last obeyed, or 0 */
    Quiz quiz;
    size_t adversary; /* its n while it sends the items; else 0 */
    size_t move_origin;
    size_t start_cursor;
    Text path;            /* being saved to */
    size_t export_format; /* its index; SIZE_MAX to save the instance */
    void (*after_leaving)(struct App *app);

    Hotspot *hotspots;
    size_t hotspot_count, hotspots_allocated;
} App;

static inline bool app_is_holding(const App *app)
{
    return app->mode == MODE_MOVE || app->mode == MODE_QUIZ || app->mode == MODE_PLAY;
}

/* app.c */
/* Shows an instance afresh. Takes it over; changes nothing if it fails. */
bool app_launch(App *app, const Launch *launch, Error *error);
void app_notice(App *app, Role role, const char *format, ...) PRINTF_LIKE(3);
/* Shows the error unless `ok`, and returns `ok`. */
bool app_check(App *app, bool ok, const Error *error);

/* actions.c: the one table that drives dispatch, the footer and the help page. */
typedef struct {
    unsigned contexts;
    Key keys[3];
    void (*run)(App *app);
    const char *help; /* NULL to leave it off the help page */
    struct {
        int rank;         /* the footer keeps the lowest that fit; 0 for never */
        const char *text; /* after the first key's name */
        const char *keys; /* instead of that name; may be NULL */
    } hint;
    bool (*is_apt)(App *app); /* whether the footer offers it now; NULL for always */
} Action;

/* In the table, the keys 1 to 9. */
enum { ANY_DIGIT = K_PAGE_DOWN + 1 };
/* No mode has more actions than this. */
enum { ACTION_LIMIT = 64 };

/* The actions of a dialog, or of the mode if there is none; NULL past the last. */
const Action *action_at(Mode mode, DialogKind dialog, size_t index);
void actions_dispatch(App *app, Key key);
void key_write_name(Text *text, Key key);

/* help.c */
void help_open(App *app);

/* mouse.c */
void hotspot_add(App *app, Hotspot hotspot);
void mouse_click(App *app, int x, int y);
void mouse_wheel(App *app, Key direction, int x, int y);

/* playback.c */
/* Every change of step goes through here. Going one item forward sends it flying. */
void go_to(App *app, size_t step);
void flight_start(App *app, bool from_above);
/* From 0 to 1; 1 when nothing flies. */
double flight_progress(const App *app);
int playback_default_speed(size_t items);
double playback_rate(const App *app);
void playback_toggle(App *app);
void playback_faster(App *app);
void playback_slower(App *app);
/* Moves on if an item is due. Returns the seconds until the next frame; negative for none. */
double playback_tick(App *app);

/* watch.c */
void watch_next(App *app);
void watch_back(App *app);
void watch_first(App *app);
void watch_last(App *app);
void watch_go_to(App *app);
void watch_next_violation(App *app);
void watch_previous_violation(App *app);
void watch_difference(App *app);
void watch_inspect(App *app);
void watch_escape(App *app);

/* looking.c */
void select_next(App *app);
void select_previous(App *app);
void toggle_view(App *app);
void zoom_in(App *app);
void zoom_out(App *app);
void choose_overlay(App *app);
void cycle_focus(App *app);
/* The color of the chart and of the CD overlay; NO_COLOR if there is none. */
ColorId focused_color(App *app);
/* The interval that the overlay highlights; empty if it is none of those. */
Interval highlighted_interval(App *app);

/* lineup.c */
void choose_algorithm(App *app);
void choose_rival(App *app);
void cycle_lane(App *app);

/* lesson.c */
/* Obeys the cues that are in force at the step. */
void lesson_follow(App *app);
/* Asks the step's question, if it has one that is not answered. */
void lesson_ask(App *app);
/* The lesson after the one on show, once that is at its end; else NULL. */
const Bundled *lesson_following(const App *app);
bool lesson_is_finished(const App *app);
void lesson_continue(App *app);

/* holding.c */
void holding_begin(App *app, Mode mode);
void holding_left(App *app);
void holding_right(App *app);
void holding_drop(App *app);
void holding_drop_in_new(App *app);
void holding_drop_by_number(App *app);
void holding_end(App *app);
/* Refuses an illegal bin, with the reason. */
bool holding_is_legal(App *app);

/* quiz.c */
void quiz_begin(App *app);
void quiz_answer(App *app);

/* play.c */
void play_begin(App *app);
void play_drop(App *app);
void play_hint(App *app);
void play_give_up(App *app);
/* After any edit: hands the next item to the user if it is theirs to pack, or ends the game. */
void play_resume(App *app);

/* send.c */
void send_begin(App *app);
void send_item(App *app);

/* what_if.c */
void move_begin(App *app);
void move_drop(App *app);
/* A copy of the instance in which the active lane puts the next item in the selected bin. */
Instance *instance_with_move(App *app);
void type_items(App *app);
void punish(App *app);
void undo(App *app);
void redo(App *app);

/* files.c */
void save(App *app);
void export_picture(App *app);
/* Goes on at once, or after asking if there is unsaved work. */
void leave_work(App *app, void (*then)(App *app));
void quit(App *app);

/* start.c */
void start_open(App *app);
void start_up(App *app);
void start_down(App *app);
void start_select(App *app, size_t row);
void start_choose(App *app);
void start_launch(App *app, const Bundled *bundled);

#endif
