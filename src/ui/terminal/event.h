/* What the user does, as values that need no terminal. */
#ifndef CHROMABIN_UI_TERMINAL_EVENT_H
#define CHROMABIN_UI_TERMINAL_EVENT_H

#include <stdbool.h>
#include <stdint.h>

/* A character, or one of these. */
typedef uint32_t Key;

enum {
    K_TAB = '\t',
    K_ENTER = '\n',
    K_CLEAR_LINE = 0x15, /* Ctrl-U */
    K_ERASE_WORD = 0x17, /* Ctrl-W */
    K_ESCAPE = 0x1B,
    K_BACKSPACE = 0x7F,
    K_LEFT = 0x110000, /* the first past all characters */
    K_RIGHT,
    K_UP,
    K_DOWN,
    K_HOME,
    K_END,
    K_DELETE,
    K_PAGE_UP,
    K_PAGE_DOWN,
    K_F5,
    K_COUNT /* one past the last */
};

/* A key held with Alt, or one that has no name above, makes no event. */
typedef enum {
    EVENT_NONE, /* the time ran out */
    EVENT_KEY,
    EVENT_PASTE,
    EVENT_CLICK,
    EVENT_WHEEL,
    EVENT_REDRAW, /* after a resize, or on return from Ctrl-Z */
    EVENT_END,    /* a signal to end, or the terminal has gone; every later event is this too */
    EVENT_FILE,   /* a host has a file to open, or names a bundled one */
    EVENT_RULE,   /* a host's editor has saved a rule */
} EventKind;

typedef struct {
    EventKind kind;
    Key key; /* for the wheel, K_UP or K_DOWN */
    int x, y;
    /* What was pasted, in valid UTF-8 whose lines end in \n; or a file's path. Borrowed until the
     * next event is asked for. */
    const char *text;
} Event;

/* What stands around the screen where no shell does: the web page. It keeps the user's files, and
 * the user leaves by closing it. */
typedef struct {
    void (*pick_file)(void); /* may end in an EVENT_FILE */
    void (*download)(const char *path);
    void (*guard)(bool is_unsaved); /* whether to ask before it closes */
} Host;

#endif
