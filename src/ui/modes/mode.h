/* A mode is one file with its own state and keys, and a row below. */
#ifndef CHROMABIN_UI_MODES_MODE_H
#define CHROMABIN_UI_MODES_MODE_H

#include "ui/views/layout.h"

typedef struct App App;
/* The file of each mode that has some defines this for itself. */
typedef struct ModeState ModeState;

typedef void Handler(App *app);

/* In a keymap, the keys 1 to 9. */
enum { ANY_DIGIT = K_COUNT };

/* The help page groups the keys by these. */
typedef enum {
    TOPIC_MOVE,
    TOPIC_PLAY,
    TOPIC_LOOK,
    TOPIC_FIND,
    TOPIC_TRY,
    TOPIC_FILES,
    TOPICS
} Topic;

/* A row of the tables that drive the keys, the footer and the help page. */
typedef struct {
    Key keys[4];
    Handler *run;     /* NULL ends a keymap */
    const char *help; /* NULL to leave it off the help page */
    struct {
        int rank;         /* the footer keeps the lowest that fit; 0 for never */
        const char *text; /* after the first key's name */
        const char *keys; /* instead of that name, in the help too; may be NULL */
    } hint;
    bool (*is_apt)(const App *app); /* whether the footer offers it now; NULL for always */
    Topic topic;
} Action;

enum { KEYMAP_LIMIT = 20 };

/* Each function may be NULL. */
typedef struct {
    const Action *keymaps[KEYMAP_LIMIT];  /* the first action of a key counts */
    const Action *unhinted[KEYMAP_LIMIT]; /* more, which the footer does not offer */
    /* The first mode of the table that is due is the one in force. So it follows the session, and
     * nobody has to switch it. */
    bool (*is_due)(const App *app);
    Handler *enter, *leave;
    Handler *update; /* after every event and tick, to bring its state up to date */
    /* Lets time pass in what it shows by itself. Returns the seconds until the next frame is due;
     * negative for none. */
    double (*animate)(App *app);
    void (*describe)(const App *app, Scene *scene);
    /* Is offered each key first, and returns whether it took it. */
    bool (*type)(App *app, Key key);
    void (*paste)(App *app, const char *text);
    void (*click)(App *app, Target target);
    void (*drop)(App *app, BinId bin); /* the item that the user holds */
    bool may_play;
    bool is_typing; /* so letters are no commands */
} Mode;

/* A row for each. The first that is due is in force. */
#define MODES(ROW)                                                                                 \
    ROW(start_mode)                                                                                \
    ROW(move_mode)                                                                                 \
    ROW(play_mode)                                                                                 \
    ROW(landed_mode)                                                                               \
    ROW(send_mode)                                                                                 \
    ROW(demo_mode)                                                                                 \
    ROW(question_mode)                                                                             \
    ROW(task_mode)                                                                                 \
    ROW(lesson_mode)                                                                               \
    ROW(watch_mode)

#define DECLARE_MODE(name) extern const Mode name;
MODES(DECLARE_MODE)

#endif
