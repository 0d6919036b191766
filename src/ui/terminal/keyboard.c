#include "ui/terminal/keyboard.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"

#include <ctype.h>
#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <term.h>
#include <unistd.h>

/* With data on standard input, the keys still come from the terminal. It is opened anew, so that
 * reads can be made non-blocking for us alone: Ctrl-Z may discard input that was ready. */
bool keyboard_open(Keyboard *keyboard)
{
    const char *paths[] = {ttyname(isatty(STDIN_FILENO) ? STDIN_FILENO : STDOUT_FILENO),
                           "/dev/tty"};
    int descriptor = -1;
    for (size_t i = 0; descriptor < 0 && i < COUNT_OF(paths); i++)
        descriptor = paths[i] ? open(paths[i], O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC) : -1;
    if (descriptor < 0 && isatty(STDIN_FILENO))
        descriptor = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
    *keyboard = (Keyboard){.stream = descriptor < 0 ? NULL : fdopen(descriptor, "r")};
    const char *delay = getenv("ESCDELAY");
    if (delay && isdigit((unsigned char)*delay))
        keyboard->decoder.escape_seconds = (double)CLAMP(strtol(delay, NULL, 10), 1, 60000) / 1000;
    return keyboard->stream != NULL;
}

void keyboard_close(Keyboard *keyboard)
{
    fclose(keyboard->stream);
    decoder_free(&keyboard->decoder);
}

void keyboard_configure(Keyboard *keyboard)
{
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    typeahead(-1);
    mousemask(ALL_MOUSE_EVENTS, NULL);
    const struct {
        Key key;
        const char *spelling;
    } keys[] = {{K_LEFT, key_left}, {K_RIGHT, key_right},   {K_UP, key_up},
                {K_DOWN, key_down}, {K_HOME, key_home},     {K_END, key_end},
                {K_DELETE, key_dc}, {K_PAGE_UP, key_ppage}, {K_PAGE_DOWN, key_npage},
                {K_F5, key_f5}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i].spelling && keys[i].spelling[0] == K_ESCAPE && keys[i].spelling[1])
            keyboard->decoder.spellings[keys[i].key - K_LEFT] = keys[i].spelling;
}

/* Older descriptions lack "BE". A terminal with xterm's mouse at least ignores the request. */
void keyboard_mark_pastes(bool is_wanted)
{
    bool is_described = (intptr_t)tigetstr("BE") > 0;
    if (is_described || key_mouse) {
        fputs(is_wanted ? "\033[?2004h" : "\033[?2004l", stdout);
        fflush(stdout);
    }
}

/* Only a read tells of a hangup everywhere: on macOS, poll() does not work on terminals. */
void keyboard_receive(Keyboard *keyboard)
{
    char block[4096];
    ssize_t got = read(fileno(keyboard->stream), block, sizeof block);
    if (got > 0) {
        decoder_feed(&keyboard->decoder, block, (size_t)got, clock_now() - keyboard->heard_at);
        keyboard->heard_at = clock_now();
    } else if (got == 0 || (errno != EAGAIN && errno != EINTR)) {
        keyboard->is_gone = true;
    }
}

Event keyboard_next(Keyboard *keyboard)
{
    return decoder_next(&keyboard->decoder);
}

double keyboard_deadline(const Keyboard *keyboard)
{
    double patience = decoder_patience(&keyboard->decoder);
    return patience < 0 ? INFINITY : keyboard->heard_at + patience;
}

Event keyboard_give_up(Keyboard *keyboard)
{
    return decoder_give_up(&keyboard->decoder);
}
