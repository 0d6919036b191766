/* The real program on a pseudo-terminal, with libvterm to read its screen. Nothing here is timed:
 * a test waits for what it expects, and fails only if that never comes. */
#ifndef CHROMABIN_TESTS_UI_SCREEN_H
#define CHROMABIN_TESTS_UI_SCREEN_H

#include "cli/shell.h"

#include <sys/types.h>
#include <vterm.h>

#define RIGHT "\033OC"
#define LEFT "\033OD"
#define DOWN "\033OB"
#define ESCAPE "\033"

typedef struct {
    pid_t pid;
    int master;
    VTerm *terminal;
    Text output; /* every byte so far */
    Text text;   /* the screen, a line a row */
} Screen;

typedef struct {
    int row, column;
} Place;

TCase *screen_case(Suite *suite);

/* Runs a shell command at 80×24, or in the size given. */
Screen screen_start(const char *command);
Screen screen_start_sized(const char *command, int columns, int rows);
void screen_resize(Screen *screen, int columns, int rows);
void screen_type(Screen *screen, const char *keys);
void screen_click(Screen *screen, Place place);
void screen_wheel_down(Screen *screen, Place place);

/* Waits until the text is on the screen, and returns where it starts. */
Place screen_expect(Screen *screen, const char *text);
void screen_expect_gone(Screen *screen, const char *text);
/* Types, then expects. */
Place screen_press(Screen *screen, const char *keys, const char *text);
/* The cell's background as an index of 256 colors, or −1 for the default. */
int screen_paper(const Screen *screen, Place place);
VTermScreenCell screen_cell(const Screen *screen, Place place);
/* Whether the terminal echoes, reads lines, shows the cursor and is on its normal screen. */
bool screen_is_restored(const Screen *screen);

/* Waits for the command to end, and returns its wait status. */
int screen_wait(Screen *screen);
void screen_free(Screen *screen);
/* Quits, dropping any work, and expects a clean exit. */
void screen_quit(Screen *screen);

#endif
