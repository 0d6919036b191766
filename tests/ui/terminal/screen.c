#include "ui/terminal/screen.h"

#include "chromabin/base/progress.h"
#include "chromabin/base/text.h"

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef HAVE_PTY_H
#include <pty.h>
#else
#include <sys/ioctl.h>
#include <util.h>
#endif

enum { PATIENCE_SECONDS = 60 };

TCase *screen_case(Suite *suite)
{
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    return tests;
}

Screen screen_start_sized(const char *command, int columns, int rows)
{
    Screen screen = {.terminal = vterm_new(rows, columns)};
    vterm_set_utf8(screen.terminal, 1);
    vterm_screen_enable_altscreen(vterm_obtain_screen(screen.terminal), 1);
    vterm_screen_reset(vterm_obtain_screen(screen.terminal), 1);
    screen.pid = forkpty(
        &screen.master, NULL, NULL,
        &(struct winsize){.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns});
    ck_assert_int_ge(screen.pid, 0);
    if (screen.pid == 0) {
        signal(SIGINT, SIG_DFL);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    return screen;
}

Screen screen_start(const char *command)
{
    return screen_start_sized(command, 80, 24);
}

VTermScreenCell screen_cell(const Screen *screen, Place place)
{
    VTermScreenCell cell;
    vterm_screen_get_cell(vterm_obtain_screen(screen->terminal),
                          (VTermPos){place.row, place.column}, &cell);
    return cell;
}

int screen_paper(const Screen *screen, Place place)
{
    VTermColor paper = screen_cell(screen, place).bg;
    return VTERM_COLOR_IS_INDEXED(&paper) && !VTERM_COLOR_IS_DEFAULT_BG(&paper) ? paper.indexed.idx
                                                                                : -1;
}

static void read_text(Screen *screen)
{
    int rows, columns;
    vterm_get_size(screen->terminal, &rows, &columns);
    text_clear(&screen->text);
    for (Place at = {0, 0}; at.row < rows; at.row++) {
        for (at.column = 0; at.column < columns; at.column++) {
            Rune rune = screen_cell(screen, at).chars[0];
            if (rune != UINT32_MAX)
                utf8_add(&screen->text, rune ? rune : ' ');
        }
        utf8_add(&screen->text, '\n');
    }
}

/* Takes in output until there is a short lull, so that a frame is seldom seen in part. */
static bool pump(Screen *screen, int milliseconds)
{
    bool is_open = true;
    for (int rounds = 0; is_open && rounds < 64 &&
                         poll(&(struct pollfd){screen->master, POLLIN, 0}, 1, milliseconds) > 0;
         rounds++) {
        char block[16384];
        ssize_t got = read(screen->master, block, sizeof block);
        is_open = got > 0;
        if (is_open) {
            text_add_bytes(&screen->output, block, (size_t)got);
            vterm_input_write(screen->terminal, block, (size_t)got);
        }
        milliseconds = 3;
    }
    read_text(screen);
    return is_open;
}

static const char *await(Screen *screen, const char *text, bool present)
{
    double deadline = clock_now() + PATIENCE_SECONDS;
    bool is_open = pump(screen, 0);
    while ((strstr(text_string(&screen->text), text) != NULL) != present) {
        if (!is_open || clock_now() > deadline) {
            fputs(text_string(&screen->text), stderr);
            ck_abort_msg("\"%s\" %s the screen above%s", text, present ? "is not on" : "stays on",
                         is_open ? "" : ", and the program has ended");
        }
        is_open = pump(screen, 100);
    }
    return strstr(text_string(&screen->text), text);
}

Place screen_expect(Screen *screen, const char *text)
{
    const char *found = await(screen, text, true);
    Place place = {0, 0};
    for (const char *at = text_string(&screen->text); at < found;) {
        Rune rune = utf8_next(&at);
        place = rune == '\n' ? (Place){place.row + 1, 0}
                             : (Place){place.row, place.column + rune_width(rune)};
    }
    return place;
}

void screen_expect_gone(Screen *screen, const char *text)
{
    await(screen, text, false);
}

void screen_type(Screen *screen, const char *keys)
{
    pump(screen, 0);
    ck_assert_int_eq(write(screen->master, keys, strlen(keys)), (ssize_t)strlen(keys));
}

Place screen_press(Screen *screen, const char *keys, const char *text)
{
    screen_type(screen, keys);
    return screen_expect(screen, text);
}

static void send_button(Screen *screen, int button, Place place)
{
    char report[40];
    snprintf(report, sizeof report, "\033[<%d;%d;%dM", button, place.column + 1, place.row + 1);
    screen_type(screen, report);
    report[strlen(report) - 1] = 'm';
    if (button == 0)
        screen_type(screen, report);
}

void screen_click(Screen *screen, Place place)
{
    send_button(screen, 0, place);
}

void screen_wheel_down(Screen *screen, Place place)
{
    send_button(screen, 65, place);
}

/* The emulator is made anew, as the program draws all again, and some libvterm releases abort when
 * they shrink. What was drawn for the old size is drained first. */
void screen_resize(Screen *screen, int columns, int rows)
{
    pump(screen, 5);
    vterm_screen_reset(vterm_obtain_screen(screen->terminal), 1);
    vterm_set_size(screen->terminal, rows < 2 ? 2 : rows, columns < 2 ? 2 : columns);
    ck_assert_int_eq(
        ioctl(screen->master, TIOCSWINSZ,
              &(struct winsize){.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns}),
        0);
}

/* Whether the sequence `off` has come since the last `on`. */
static bool is_undone(const Screen *screen, const char *on, const char *off)
{
    const char *last = text_string(&screen->output);
    for (const char *next; (next = strstr(last + 1, on));)
        last = next;
    return strstr(last, off) != NULL;
}

bool screen_is_restored(const Screen *screen)
{
    struct termios modes;
    return tcgetattr(screen->master, &modes) == 0 &&
           (modes.c_lflag & (ECHO | ICANON)) == (ECHO | ICANON) &&
           is_undone(screen, "\033[?1049h", "\033[?1049l") &&
           is_undone(screen, "\033[?25l", "\033[?25h") && is_undone(screen, "1000h", "1000l");
}

int screen_wait(Screen *screen)
{
    int status = 0;
    for (double deadline = clock_now() + PATIENCE_SECONDS;
         waitpid(screen->pid, &status, WNOHANG) == 0; poll(NULL, 0, 2)) {
        pump(screen, 0);
        if (clock_now() > deadline) {
            kill(screen->pid, SIGKILL);
            fputs(text_string(&screen->text), stderr);
            ck_abort_msg("the program does not end; its screen is above");
        }
    }
    pump(screen, 0);
    return status;
}

void screen_free(Screen *screen)
{
    close(screen->master);
    vterm_free(screen->terminal);
    text_free(&screen->output);
    text_free(&screen->text);
}

void screen_quit(Screen *screen)
{
    screen_type(screen, "qq");
    int status = screen_wait(screen);
    ck_assert_msg(status == 0, "status %d after:\n%.2500s", status, text_string(&screen->text));
    screen_free(screen);
}
