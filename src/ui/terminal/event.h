/* An Event describes one thing that the user did. Events are plain values, so they can be made and
 * handled without a terminal. */
#ifndef CHROMABIN_UI_TERMINAL_EVENT_H
#define CHROMABIN_UI_TERMINAL_EVENT_H

#include <stdbool.h>
#include <stdint.h>

/* A Key is a Unicode character or one of the constants below. */
typedef uint32_t Key;

enum {
    K_TAB = '\t',
    K_ENTER = '\n',
    K_CLEAR_LINE = 0x15, /* Ctrl-U sends this. */
    K_ERASE_WORD = 0x17, /* Ctrl-W sends this. */
    K_ESCAPE = 0x1B,
    K_BACKSPACE = 0x7F,
    K_LEFT = 0x110000, /* This is the first number above all Unicode characters. */
    K_RIGHT,
    K_UP,
    K_DOWN,
    K_HOME,
    K_END,
    K_DELETE,
    K_PAGE_UP,
    K_PAGE_DOWN,
    K_F5,
    K_COUNT /* This is one more than the last key. */
};

/* A key that is held with Alt, or a special key that is not listed above, makes no event. */
typedef enum {
    EVENT_NONE, /* The wait ended without an event. */
    EVENT_KEY,
    EVENT_PASTE,
    EVENT_CLICK,
    EVENT_WHEEL,
    EVENT_REDRAW, /* The terminal was resized, or the program came back from Ctrl-Z. */
    EVENT_END,    /* A signal ends the program, or the terminal is gone. This event repeats. */
    EVENT_FILE,   /* The host has a file to open, or names a bundled file. */
    EVENT_RULE,   /* The host's editor has saved a rule. */
} EventKind;

typedef struct {
    EventKind kind;
    Key key; /* For the wheel, the key is K_UP or K_DOWN. */
    int x, y;
    /* This is a file's path, or the pasted text as valid UTF-8 whose lines end in \n. It stays
     * valid until the next event is requested. */
    const char *text;
} Event;

/* In a browser, the web page hosts the program in place of a shell. The host handles the user's
 * files, and the user leaves by closing the page. */
typedef struct {
    void (*pick_file)(void); /* Opens a file picker, which may send an EVENT_FILE later. */
    void (*download)(const char *path);
    void (*guard)(bool is_unsaved); /* Tells the page whether to ask before it closes. */
} HostPage;

#endif
