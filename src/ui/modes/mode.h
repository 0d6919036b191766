/* A mode decides what the keys do and what the screen says, for example while the user watches a
 * run or answers a question. A keymap is an array of Actions, and the same keymaps drive the keys,
 * the footer and the help page. To add a mode, define a Mode and add a row to MODES below. */
#ifndef CHROMABIN_UI_MODES_MODE_H
#define CHROMABIN_UI_MODES_MODE_H

#include "ui/views/layout.h"

typedef struct App App;
/* Each mode that has private state defines this struct in its own file. */
typedef struct ModeState ModeState;

typedef void Handler(App *app);

/* In a keymap, ANY_DIGIT stands for the keys 1 to 9. */
enum { ANY_DIGIT = K_COUNT };

/* The help page groups the keys by topic. */
typedef enum {
    TOPIC_MOVE,
    TOPIC_PLAY,
    TOPIC_LOOK,
    TOPIC_FIND,
    TOPIC_TRY,
    TOPIC_FILES,
    TOPICS
} Topic;

/* An action binds up to four keys to a handler. */
typedef struct {
    Key keys[4];
    Handler *run;     /* An action without a handler ends a keymap. */
    const char *help; /* The help page leaves the action out if this is NULL. */
    struct {
        int rank;         /* The footer keeps the lowest ranks that fit, but never shows rank 0. */
        const char *text; /* The footer prints this text after the name of the first key. */
        /* If this is not NULL, it replaces the key's name in the footer and on the help page. */
        const char *keys;
    } hint;
    /* Returns whether the footer offers the action now. NULL means always. */
    bool (*is_relevant)(const App *app);
    Topic topic;
} Action;

enum { KEYMAP_LIMIT = 20 };

/* Each function may be NULL. */
typedef struct {
    /* If several actions have a key, the first action runs. */
    const Action *keymaps[KEYMAP_LIMIT];
    /* These keymaps work too, but the footer does not offer their keys. */
    const Action *unhinted[KEYMAP_LIMIT];
    /* Returns whether the state of the App calls for this mode. The first such mode in MODES is the
     * current mode, so no handler has to switch modes. */
    bool (*applies)(const App *app);
    Handler *enter, *leave;
    Handler *update; /* Brings the mode's state up to date after every event and tick. */
    /* Advances the mode's own animation. Returns the seconds until the next frame, or a negative
     * number if no frame is due. */
    double (*animate)(App *app);
    /* Adds the mode's messages and marks to the scene of the next frame. */
    void (*describe)(const App *app, Scene *scene);
    /* Receives each key before the keymaps do, and returns whether it used the key. */
    bool (*type)(App *app, Key key);
    void (*paste)(App *app, const char *text);
    void (*click)(App *app, Target target);
    void (*drop)(App *app, BinId bin); /* Drops the item that the user holds into the bin. */
    bool may_play;                     /* Playback may run in this mode. */
    bool is_typing;                    /* Letters are text in this mode, so q does not quit. */
} Mode;

/* The modes are listed in order of priority. */
#define MODES(ROW)                                                                                 \
    ROW(start_mode)                                                                                \
    ROW(move_mode)                                                                                 \
    ROW(play_mode)                                                                                 \
    ROW(right_answer_mode)                                                                         \
    ROW(send_mode)                                                                                 \
    ROW(demonstration_mode)                                                                        \
    ROW(question_mode)                                                                             \
    ROW(task_mode)                                                                                 \
    ROW(lesson_mode)                                                                               \
    ROW(watch_mode)

#define DECLARE_MODE(name) extern const Mode name;
MODES(DECLARE_MODE)

#endif
