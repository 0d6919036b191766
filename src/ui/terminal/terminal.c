/* This file implements terminal.h with curses. Curses draws the screen and sets the terminal's
 * modes, but we read the input bytes ourselves, because curses does not recognize pastes and passes
 * an unknown sequence on as separate keys. */
#include "ui/terminal/terminal.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "ui/terminal/decoder.h"
#include "ui/terminal/signals.h"
#include "ui/terminal/theme.h"

#include <ctype.h>
#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <unistd.h>

enum { LONGEST_ESCAPE_MILLISECONDS = 60000 };

typedef struct {
    FILE *stream;
    Decoder decoder;
    double received_at; /* The latest bytes arrived at this time. */
    bool is_gone;
} Keyboard;

/* Returns false if there is no terminal to read from. The keys come from the terminal even if
 * standard input carries data. The terminal is opened anew, so that our reads can be non-blocking
 * without affecting other processes. They must not block, because Ctrl-Z may discard input that was
 * ready. */
static bool keyboard_open(Keyboard *keyboard)
{
    const char *paths[] = {ttyname(isatty(STDIN_FILENO) ? STDIN_FILENO : STDOUT_FILENO),
                           "/dev/tty"};
    int descriptor = -1;
    for (size_t i = 0; descriptor < 0 && i < COUNT_OF(paths); i++)
        if (paths[i])
            descriptor = open(paths[i], O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0 && isatty(STDIN_FILENO))
        descriptor = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
    *keyboard = (Keyboard){.stream = descriptor < 0 ? NULL : fdopen(descriptor, "r")};
    const char *delay = getenv("ESCDELAY");
    if (delay && isdigit((unsigned char)*delay))
        keyboard->decoder.escape_seconds =
            (double)CLAMP(strtol(delay, NULL, 10), 1, LONGEST_ESCAPE_MILLISECONDS) / 1000;
    return keyboard->stream != NULL;
}

static void keyboard_close(Keyboard *keyboard)
{
    fclose(keyboard->stream);
    decoder_free(&keyboard->decoder);
}

/* Sets the input modes, and tells the decoder how terminfo spells the keys. Curses must have
 * started. */
static void keyboard_configure(Keyboard *keyboard)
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

/* Turns the terminal's marking of pasted text on or off. Curses must have started. Older terminfo
 * entries lack "BE", but a terminal with xterm's mouse at worst ignores the request. */
static void keyboard_mark_pastes(bool is_wanted)
{
    bool is_described = (intptr_t)tigetstr("BE") > 0;
    if (is_described || key_mouse) {
        fputs(is_wanted ? "\033[?2004h" : "\033[?2004l", stdout);
        fflush(stdout);
    }
}

/* Passes the waiting bytes to the decoder. Call it only when the stream is ready to be read. A
 * hangup is detected by the read, because on macOS poll() does not work on terminals. */
static void keyboard_receive(Keyboard *keyboard)
{
    char block[4096];
    ssize_t got = read(fileno(keyboard->stream), block, sizeof block);
    if (got > 0) {
        decoder_feed(&keyboard->decoder, block, (size_t)got, clock_now() - keyboard->received_at);
        keyboard->received_at = clock_now();
    } else if (got == 0 || (errno != EAGAIN && errno != EINTR)) {
        keyboard->is_gone = true;
    }
}

/* Returns the time at which to flush the decoder if no more bytes arrive, or INFINITY. */
static double keyboard_deadline(const Keyboard *keyboard)
{
    double timeout = decoder_timeout(&keyboard->decoder);
    return timeout < 0 ? INFINITY : keyboard->received_at + timeout;
}

/* The rest of the file draws the screen. Whoever calls curses holds the lock of stdout, since
 * another thread may run out of memory and restore the terminal at any time. */

enum { LARGEST_SIDE = 2000, PAIR_LIMIT = 4096, SHADES = 257 };

struct Terminal {
    SCREEN *screen;
    Keyboard keyboard;
    Canvas shown; /* Curses has been given these cells, so only changes to them are passed on. */
    /* This table holds the curses color pair for each ink and paper, or 0 until the pair is first
     * needed. The indices are shifted by 1 to make room for SHADE_DEFAULT. */
    short pairs[SHADES][SHADES];
    short pairs_used;
};

#define USE_RUN "for results without a screen, use 'chromabin run'"

/* Restores the terminal. This also runs on an exit from elsewhere, as when memory runs out. */
static void restore(void)
{
    if (stdscr && !isendwin()) {
        keyboard_mark_pastes(false);
        endwin();
    }
}

static int usable_colors(void)
{
    if (COLORS >= 256)
        return COLORS;
    return COLORS >= 16 ? 16 : 8;
}

static GlyphSet glyph_set_of(const char *type)
{
    /* The types vt100, vt220 and so on are serial terminals, but vte is not. */
    bool is_serial = strncmp(type, "vt", 2) == 0 && type[2] != 'e';
    if (is_serial || !locale_is_utf8())
        return GLYPHS_ASCII;
    return strncmp(type, "linux", strlen("linux")) == 0 ? GLYPHS_CONSOLE : GLYPHS_FULL;
}

static void configure(Canvas *canvas, const char *type, bool no_color)
{
    /* Many terminals that call themselves xterm lack the command that repeats a character, or get
     * it wrong. */
    repeat_char = NULL;
    leaveok(stdscr, TRUE);
    curs_set(0);

    bool colored = !no_color && has_colors() && start_color() == OK && use_default_colors() == OK &&
                   COLORS >= 8;
    /* Setting the last pair first makes curses allocate its table once. */
    if (colored)
        init_extended_pair(MIN(COLOR_PAIRS, PAIR_LIMIT) - 1, -1, -1);
    canvas->colors = colored ? usable_colors() : 0;
    canvas->glyphs = glyph_set_of(type);
}

static void adopt_window_size(Terminal *terminal)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(MIN(size.ws_row, LARGEST_SIDE), MIN(size.ws_col, LARGEST_SIDE));
    canvas_reset(&terminal->shown, COLS, LINES);
    clear();
}

Terminal *terminal_open(Canvas *canvas, bool no_color, Error *error)
{
    Keyboard keyboard;
    if (!isatty(STDOUT_FILENO) || !keyboard_open(&keyboard)) {
        error_set(error, "the visualizer needs a terminal; " USE_RUN);
        return NULL;
    }
    const char *type = getenv("TERM");
    if (!type || !*type)
        type = "unknown";
    Terminal *terminal = NEW(Terminal, 1);
    terminal->keyboard = keyboard;
    signals_block();
    flockfile(stdout);
    terminal->screen = newterm(type, stdout, keyboard.stream);
    if (!terminal->screen || !tigetstr("cup")) {
        error_set(error,
                  "cannot draw on a terminal of type '%.40s'; set TERM, say to xterm, or, " USE_RUN,
                  type);
        funlockfile(stdout);
        terminal_close(terminal);
        return NULL;
    }
    atexit(restore);
    configure(canvas, type, no_color);
    keyboard_configure(&terminal->keyboard);
    keyboard_mark_pastes(true);
    adopt_window_size(terminal);
    funlockfile(stdout);
    return terminal;
}

void terminal_close(Terminal *terminal)
{
    flockfile(stdout);
    if (terminal->screen) {
        restore();
        delscreen(terminal->screen);
    }
    funlockfile(stdout);
    keyboard_close(&terminal->keyboard);
    canvas_free(&terminal->shown);
    free(terminal);
    signals_restore();
}

const HostPage *terminal_host(void)
{
    return NULL;
}

void terminal_prepare(Terminal *terminal, Canvas *canvas)
{
    canvas_reset(canvas, terminal->shown.width, terminal->shown.height);
}

/* Returns the curses color pair of a style, or −1 when the pairs have run out. Pairs are assigned
 * by shade, not by an instance's colors, so few are needed. alloc_pair() would do this job, but in
 * ncurses 6.4 it can crash as its table grows. */
static short pair_of(Terminal *terminal, const Canvas *canvas, Style style)
{
    if (style.ink == SHADE_DEFAULT && style.paper == SHADE_DEFAULT)
        return 0;
    int ink = shade_on_terminal(style.ink, canvas->colors);
    int paper = shade_on_terminal(style.paper, canvas->colors);
    /* With direct RGB colors, `ink` and `paper` are too large to be indices, so the shades
     * serve. */
    short *pair = canvas->colors < SHADES ? &terminal->pairs[ink + 1][paper + 1]
                                          : &terminal->pairs[style.ink + 1][style.paper + 1];
    if (*pair != 0)
        return *pair;
    if (terminal->pairs_used + 1 >= MIN(COLOR_PAIRS, PAIR_LIMIT))
        return -1;
    *pair = ++terminal->pairs_used;
    init_extended_pair(*pair, ink, paper);
    return *pair;
}

static void put_cell(int x, int y, const Cell *cell, short pair)
{
    Style style = cell->style;
    attr_t attributes = (style.attributes & BOLD ? A_BOLD : 0) |
                        (style.attributes & UNDERLINE ? A_UNDERLINE : 0) |
                        (style.attributes & REVERSE ? A_REVERSE : 0);
    cchar_t character;
    wchar_t runes[MARK_LIMIT + 2] = {(wchar_t)cell->rune};
    for (size_t i = 0; i < MARK_LIMIT; i++)
        runes[i + 1] = (wchar_t)cell->marks[i];
    setcchar(&character, runes, attributes, pair, NULL);
    mvadd_wch(y, x, &character);
}

static bool same_cell(const Cell *a, const Cell *b)
{
    return a->rune == b->rune && memcmp(a->marks, b->marks, sizeof a->marks) == 0 &&
           a->style.ink == b->style.ink && a->style.paper == b->style.paper &&
           a->style.attributes == b->style.attributes;
}

/* Passes the changed cells to curses and counts them. Returns whether the color pairs sufficed. */
static bool put_changes(Terminal *terminal, const Canvas *canvas, size_t *changed)
{
    bool sufficed = true;
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++) {
            const Cell *cell = &canvas->cells[y * canvas->width + x];
            Cell *shown = &terminal->shown.cells[y * canvas->width + x];
            if (same_cell(cell, shown))
                continue;
            short pair = pair_of(terminal, canvas, cell->style);
            if (pair < 0)
                sufficed = false;
            if (cell->rune != 0)
                put_cell(x, y, cell, (short)MAX(pair, 0));
            *shown = *cell;
            ++*changed;
        }
    return sufficed;
}

static void refresh_with_cursor(const Canvas *canvas)
{
    bool is_placed = canvas->cursor.is_set && move(canvas->cursor.y, canvas->cursor.x) == OK;
    bool is_visible = is_placed && canvas->cursor.is_visible;
    leaveok(stdscr, !is_placed);
    if (!is_visible)
        curs_set(0);
    refresh();
    if (is_visible)
        curs_set(1);
}

size_t terminal_show(Terminal *terminal, const Canvas *canvas)
{
    size_t changed = 0;
    flockfile(stdout);
    if (!put_changes(terminal, canvas, &changed)) {
        /* Earlier frames have used up the color pairs, so this frame assigns them afresh. */
        memset(terminal->pairs, 0, sizeof terminal->pairs);
        terminal->pairs_used = 0;
        canvas_reset(&terminal->shown, canvas->width, canvas->height);
        clear();
        put_changes(terminal, canvas, &changed);
    }
    refresh_with_cursor(canvas);
    funlockfile(stdout);
    return changed;
}

/* Does what Ctrl-Z or a resize has asked for. Returns whether the whole screen must be redrawn. */
static bool obey_signals(Terminal *terminal)
{
    flockfile(stdout);
    bool stopped = signals_take_stop();
    if (stopped) {
        restore();
        signals_stop();
        refresh();
        keyboard_mark_pastes(true);
    }
    bool must_redraw = signals_take_redraw() || stopped;
    if (must_redraw)
        adopt_window_size(terminal);
    funlockfile(stdout);
    return must_redraw;
}

/* Returns the next event, or EVENT_NONE after `seconds` or once the descriptor `other` can be read.
 * Negative values mean no time limit and no descriptor. */
Event terminal_wait(Terminal *terminal, double seconds, int other)
{
    Keyboard *keyboard = &terminal->keyboard;
    double deadline = seconds < 0 ? INFINITY : clock_now() + seconds;
    /* The first round does not wait, as events may be left from an earlier read. */
    for (double until = 0;; until = MIN(deadline, keyboard_deadline(keyboard))) {
        double now = clock_now();
        ReadableInputs ready = signals_wait(fileno(keyboard->stream), other, until);
        if (signals_ask_to_end() || keyboard->is_gone)
            return (Event){.kind = EVENT_END};
        if (obey_signals(terminal))
            return (Event){.kind = EVENT_REDRAW};
        Event event = decoder_next(&keyboard->decoder);
        if (event.kind == EVENT_NONE && ready.keyboard) {
            keyboard_receive(keyboard);
            event = decoder_next(&keyboard->decoder);
        } else if (event.kind == EVENT_NONE && now >= keyboard_deadline(keyboard)) {
            event = decoder_flush(&keyboard->decoder);
        }
        if (event.kind != EVENT_NONE ||
            (!ready.keyboard && (ready.other || clock_now() >= deadline)))
            return event;
    }
}
