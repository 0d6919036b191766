#include "players/process.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define FAREWELL_SECONDS 0.2

enum { LAST_LINES = 4, READS_AT_ONCE = 64 };

/* The ends of a pipe; −1 for none. */
typedef struct {
    int ours, theirs;
} Channel;

typedef enum { WE_READ = 0, WE_WRITE = 1 } Direction;

static void close_if_open(int descriptor)
{
    if (descriptor >= 0)
        close(descriptor);
}

/* If one of our standard streams is closed, pipe() takes its number, and the child would lose that
 * end in setting up its own. So both ends move above them. */
static bool channel_open(Channel *channel, Direction direction)
{
    int ends[2];
    if (pipe(ends) != 0)
        return false;
    channel->ours = fcntl(ends[direction], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    channel->theirs = fcntl(ends[1 - direction], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(ends[0]);
    close(ends[1]);
    return channel->ours >= 0 && channel->theirs >= 0 &&
           fcntl(channel->ours, F_SETFL, O_NONBLOCK) == 0;
}

/* Starts a shell in a process group of its own. A stream of −1 stays as ours is. */
static pid_t spawn(const char *command, const int streams[3])
{
    pid_t pid = fork();
    if (pid > 0)
        setpgid(pid, pid);
    if (pid != 0)
        return pid;
    setpgid(0, 0);
    /* This drops a Ctrl-C that came while the child was still in our group. */
    void (*on_interrupt)(int) = signal(SIGINT, SIG_IGN);
    signal(SIGINT, on_interrupt == SIG_IGN ? SIG_IGN : SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGTTOU, SIG_IGN);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    for (int i = 0; i < 3; i++)
        if (streams[i] >= 0)
            dup2(streams[i], i);
    execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(127);
}

/* A signal handler could not do this after SIGKILL or a crash, and would need global state. */
static pid_t spawn_guard(pid_t group, int lifeline)
{
    char command[100];
    snprintf(command, sizeof command, "read -r _; kill -s KILL -- -%ld 2>/dev/null", (long)group);
    return spawn(command, (const int[]){lifeline, -1, -1});
}

/* Whatever was started, and our ends. The guard goes while the group's number is still ours. */
static void dismantle(const Process *process)
{
    if (process->pid > 0)
        kill(-process->pid, SIGKILL);
    if (process->guard > 0) {
        kill(process->guard, SIGKILL);
        waitpid(process->guard, NULL, 0);
    }
    if (process->pid > 0)
        waitpid(process->pid, NULL, 0);
    close_if_open(process->input);
    close_if_open(process->output);
    close_if_open(process->errors);
    close_if_open(process->lifeline);
}

bool process_start(Process *process, const char *command, bool silenced, Error *error)
{
    Channel input = {-1, -1}, output = input, errors = input, lifeline = input;
    bool ok = channel_open(&input, WE_WRITE) && channel_open(&output, WE_READ) &&
              (!silenced || channel_open(&errors, WE_READ)) && channel_open(&lifeline, WE_WRITE);
    *process = (Process){.input = input.ours,
                         .output = output.ours,
                         .errors = errors.ours,
                         .lifeline = lifeline.ours};
    /* No signal may end us between the two starts. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    if (ok)
        process->pid = spawn(command, (const int[]){input.theirs, output.theirs, errors.theirs});
    if (process->pid > 0)
        process->guard = spawn_guard(process->pid, lifeline.theirs);
    if (process->guard <= 0) {
        error_set(error, "cannot start '%s': %s", command, strerror(errno));
        dismantle(process);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    close_if_open(input.theirs);
    close_if_open(output.theirs);
    close_if_open(errors.theirs);
    close_if_open(lifeline.theirs);
    return process->guard > 0;
}

static void keep_last_words(Process *process, const char *bytes, size_t count)
{
    size_t added = MIN(count, sizeof process->last_words);
    size_t kept = MIN(process->last_words_length, sizeof process->last_words - added);
    memmove(process->last_words, process->last_words + process->last_words_length - kept, kept);
    memcpy(process->last_words + kept, bytes + count - added, added);
    process->last_words_length = kept + added;
}

/* Reads more than a pipe holds, but not for ever: the process may never stop writing. */
static void drain_errors(Process *process)
{
    for (int i = 0; process->errors >= 0 && i < READS_AT_ONCE; i++) {
        char block[4096];
        ssize_t got = read(process->errors, block, sizeof block);
        if (got < 0)
            return;
        keep_last_words(process, block, (size_t)got);
        if (got == 0) {
            close(process->errors);
            process->errors = -1;
        }
    }
}

void process_wait(Process *process, bool wants_room, double seconds)
{
    struct pollfd ends[] = {{process->errors, POLLIN, 0},
                            {process->output, POLLIN, 0},
                            {wants_room ? process->input : -1, POLLOUT, 0}};
    poll(ends, COUNT_OF(ends), (int)(seconds * 1000) + 1);
    if (ends[0].revents)
        drain_errors(process);
}

/* It is left unreaped, so the number of its process group stays ours. */
bool process_has_ended(Process *process, siginfo_t *how)
{
    for (double deadline = clock_now() + FAREWELL_SECONDS;; poll(NULL, 0, 1)) {
        bool is_late = clock_now() > deadline;
        how->si_pid = 0;
        if (waitid(P_PID, (id_t)process->pid, how, WEXITED | WNOHANG | WNOWAIT) == 0 &&
            how->si_pid != 0)
            return true;
        if (is_late)
            return false;
        drain_errors(process);
    }
}

void process_last_words(Process *process, Text *text)
{
    drain_errors(process);
    char words[sizeof process->last_words + 1];
    size_t end = 0;
    for (const char *at = process->last_words;
         at < process->last_words + process->last_words_length; at++)
        if (*at != '\0' && *at != '\r')
            words[end++] = (char)(*at == '\t' ? ' ' : *at);
    while (end > 0 && (words[end - 1] == ' ' || words[end - 1] == '\n'))
        end--;
    words[end] = '\0';
    size_t start = end;
    for (int lines = 1; start > 0 && (words[start - 1] != '\n' || lines++ < LAST_LINES);)
        start--;
    /* What was kept may begin within a character. */
    while (words[start] == '\n' || (words[start] & 0xC0) == 0x80)
        start++;
    text_add_printable(text, words + start, false);
}

void process_stop(Process *process)
{
    close(process->input);
    close(process->output);
    process->input = process->output = -1;
    siginfo_t how;
    process_has_ended(process, &how);
    dismantle(process);
}
