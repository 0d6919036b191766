/* This file catches the signals that end, stop or resize the program, and waits for input without
 * missing any of them. The flags are global because a signal handler can reach nothing else. */
#include "ui/terminal/signals.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"

#include <math.h>
#include <signal.h>
#include <sys/select.h>

static volatile sig_atomic_t ending_signal, redraw_wanted, stop_wanted;

static const int handled[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};

static void on_signal(int number)
{
    if (number == SIGWINCH || number == SIGCONT)
        redraw_wanted = 1;
    else if (number == SIGTSTP)
        stop_wanted = 1;
    else
        ending_signal = number;
}

static void set_mask(int how)
{
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < COUNT_OF(handled); i++)
        sigaddset(&set, handled[i]);
    pthread_sigmask(how, &set, NULL);
}

static void deliver_pending_signals(void)
{
    set_mask(SIG_UNBLOCK);
    set_mask(SIG_BLOCK);
}

static void set_handler(int number, void (*handler)(int))
{
    sigaction(number, &(struct sigaction){.sa_handler = handler}, NULL);
}

void signals_block(void)
{
    set_mask(SIG_BLOCK);
    for (size_t i = 0; i < COUNT_OF(handled); i++)
        set_handler(handled[i], on_signal);
}

void signals_restore(void)
{
    for (size_t i = 0; i < COUNT_OF(handled); i++)
        set_handler(handled[i], SIG_DFL);
    set_mask(SIG_UNBLOCK);
    if (ending_signal)
        raise(ending_signal);
}

/* Waits for input, a signal or the deadline, and returns which of the two descriptors can be read.
 * `other` is negative if there is none, and the deadline may be INFINITY. */
ReadableInputs signals_wait(int keyboard, int other, double deadline)
{
    sigset_t none;
    sigemptyset(&none);
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(keyboard, &readable);
    if (other >= 0)
        FD_SET(other, &readable);
    double seconds = isinf(deadline) ? 0 : MAX(deadline - clock_now(), 0);
    struct timespec timeout = {.tv_sec = (time_t)seconds};
    timeout.tv_nsec = (long)((seconds - (double)timeout.tv_sec) * 1e9);
    bool is_any = pselect(MAX(keyboard, other) + 1, &readable, NULL, NULL,
                          isinf(deadline) ? NULL : &timeout, &none) > 0;
    /* With input waiting, pselect() returns without delivering signals. */
    deliver_pending_signals();
    return (ReadableInputs){is_any && FD_ISSET(keyboard, &readable),
                            is_any && other >= 0 && FD_ISSET(other, &readable)};
}

bool signals_ask_to_end(void)
{
    return ending_signal != 0;
}

static bool take(volatile sig_atomic_t *flag)
{
    bool was_set = *flag;
    *flag = 0;
    return was_set;
}

bool signals_take_redraw(void)
{
    return take(&redraw_wanted);
}

bool signals_take_stop(void)
{
    return take(&stop_wanted);
}

void signals_stop(void)
{
    set_handler(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    deliver_pending_signals();
    set_handler(SIGTSTP, on_signal);
}
