#include "ui/terminal/keyboard.h"

#include "chromabin/base/memory.h"

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <fcntl.h>
#include <unistd.h>

enum { ESCAPE_MILLISECONDS = 20 };

/* With data on standard input, the keys still come from the terminal. It is opened anew, so that
 * reads can be made non-blocking for us alone: on some mouse reports curses reads on regardless. */
FILE *keyboard_open(void)
{
    const char *paths[] = {ttyname(isatty(STDIN_FILENO) ? STDIN_FILENO : STDOUT_FILENO),
                           "/dev/tty"};
    int descriptor = -1;
    for (size_t i = 0; descriptor < 0 && i < COUNT_OF(paths); i++)
        descriptor = paths[i] ? open(paths[i], O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC) : -1;
    if (descriptor < 0 && isatty(STDIN_FILENO))
        descriptor = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
    return descriptor < 0 ? NULL : fdopen(descriptor, "r");
}

void keyboard_configure(void)
{
    cbreak();
    noecho();
    nodelay(stdscr, TRUE);
    keypad(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    mouseinterval(0);
    mousemask(ALL_MOUSE_EVENTS, NULL);
    /* Terminals send these whatever their description says. */
    static const struct {
        const char *sequence;
        int code;
    } spellings[] = {{"\033[A", KEY_UP},   {"\033[B", KEY_DOWN}, {"\033[C", KEY_RIGHT},
                     {"\033[D", KEY_LEFT}, {"\033[H", KEY_HOME}, {"\033[F", KEY_END},
                     {"\033OH", KEY_HOME}, {"\033OF", KEY_END},  {"\033[1~", KEY_HOME},
                     {"\033[4~", KEY_END}};
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (key_defined(spellings[i].sequence) == 0)
            define_key(spellings[i].sequence, spellings[i].code);
}

static Event mouse_event(void)
{
    MEVENT mouse;
    /* A quick press and its release come as one report, the release first. */
    do {
        if (getmouse(&mouse) != OK)
            return (Event){.kind = EVENT_REDRAW};
    } while (
        !(mouse.bstate & (BUTTON1_PRESSED | BUTTON1_CLICKED | BUTTON4_PRESSED | BUTTON5_PRESSED)));
    if (mouse.bstate & (BUTTON1_PRESSED | BUTTON1_CLICKED))
        return (Event){EVENT_CLICK, 0, mouse.x, mouse.y, NULL};
    return (Event){EVENT_WHEEL, mouse.bstate & BUTTON4_PRESSED ? K_UP : K_DOWN, mouse.x, mouse.y,
                   NULL};
}

Event keyboard_read(void)
{
    static const struct {
        wint_t code;
        Key key;
    } keys[] = {{KEY_LEFT, K_LEFT},           {KEY_RIGHT, K_RIGHT},     {KEY_UP, K_UP},
                {KEY_DOWN, K_DOWN},           {KEY_HOME, K_HOME},       {KEY_END, K_END},
                {KEY_PPAGE, K_PAGE_UP},       {KEY_NPAGE, K_PAGE_DOWN}, {KEY_ENTER, K_ENTER},
                {KEY_BACKSPACE, K_BACKSPACE}, {KEY_DC, K_DELETE}};
    wint_t code;
    int status = get_wch(&code);
    if (status == ERR)
        return (Event){.kind = EVENT_NONE};
    if (status == OK)
        return (Event){.kind = EVENT_KEY,
                       .key = code == '\r'   ? K_ENTER
                              : code == '\b' ? K_BACKSPACE
                                             : (Key)code};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i].code == code)
            return (Event){.kind = EVENT_KEY, .key = keys[i].key};
    return code == KEY_MOUSE ? mouse_event() : (Event){.kind = EVENT_REDRAW};
}
