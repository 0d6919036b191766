/* This file lets an outside program play. The first half runs a shell command on pipes, and
 * makes sure that the command never outlives chromabin. The second half speaks the protocol of
 * chromabin(5): it sends "ask" and "put" lines, and reads one bin number for each "ask". A
 * silenced program has its standard error captured, not shown. */
#include "players/program.h"

#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    pid_t pid;                 /* This is also the number of the process group. */
    int input, output, errors; /* Our ends of the pipes do not block. `errors` may be −1. */
    /* The guard is a second process. It kills the group when `guard_pipe` closes, which happens
     * however chromabin ends. */
    pid_t guard;
    int guard_pipe;
    char stderr_tail[400]; /* These are the last bytes that came on `errors`. */
    size_t stderr_tail_length;
} Process;

#define EXIT_WAIT_SECONDS 0.2

enum { LAST_LINES = 4, READS_AT_ONCE = 64 };

/* A shell exits with these statuses when it cannot run a command. */
enum { STATUS_NOT_EXECUTABLE = 126, STATUS_NOT_FOUND = 127 };

/* These are the two ends of a pipe. An end that is not open is −1. */
typedef struct {
    int ours, theirs;
} Channel;

/* A direction is also the index of our end in the array that pipe() fills. */
typedef enum { WE_READ = 0, WE_WRITE = 1 } Direction;

static void close_if_open(int descriptor)
{
    if (descriptor >= 0)
        close(descriptor);
}

/* If one of our standard streams is closed, pipe() takes its number, and the child would lose
 * that end in setting up its own streams. So both ends move above the standard streams. */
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

/* Starts a shell in a process group of its own. For a stream of −1, the shell inherits ours. */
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
    _exit(STATUS_NOT_FOUND);
}

/* Starts the guard. A signal handler could not kill the group after SIGKILL or a crash, and it
 * would need global state. */
static pid_t spawn_guard(pid_t group, int guard_pipe)
{
    char command[100];
    snprintf(command, sizeof command, "read -r _; kill -s KILL -- -%ld 2>/dev/null", (long)group);
    return spawn(command, (const int[]){guard_pipe, -1, -1});
}

/* Kills whatever was started, and closes our ends of the pipes. The guard is ended before the
 * process is reaped, since the group's number may be reused after that. */
static void process_destroy(const Process *process)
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
    close_if_open(process->guard_pipe);
}

/* Runs the command with /bin/sh. Unless the command is silenced, it shares our standard error. */
static bool process_start(Process *process, const char *command, bool silenced, Error *error)
{
    Channel input = {-1, -1}, output = input, errors = input, guard_pipe = input;
    bool ok = channel_open(&input, WE_WRITE) && channel_open(&output, WE_READ) &&
              (!silenced || channel_open(&errors, WE_READ)) && channel_open(&guard_pipe, WE_WRITE);
    *process = (Process){.input = input.ours,
                         .output = output.ours,
                         .errors = errors.ours,
                         .guard_pipe = guard_pipe.ours};
    /* No signal may end chromabin after the command has started and before its guard has. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    if (ok)
        process->pid = spawn(command, (const int[]){input.theirs, output.theirs, errors.theirs});
    if (process->pid > 0)
        process->guard = spawn_guard(process->pid, guard_pipe.theirs);
    if (process->guard <= 0) {
        error_set(error, "cannot start '%s': %s", command, strerror(errno));
        process_destroy(process);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    close_if_open(input.theirs);
    close_if_open(output.theirs);
    close_if_open(errors.theirs);
    close_if_open(guard_pipe.theirs);
    return process->guard > 0;
}

static void keep_stderr_tail(Process *process, const char *bytes, size_t count)
{
    size_t added = MIN(count, sizeof process->stderr_tail);
    size_t kept = MIN(process->stderr_tail_length, sizeof process->stderr_tail - added);
    memmove(process->stderr_tail, process->stderr_tail + process->stderr_tail_length - kept, kept);
    memcpy(process->stderr_tail + kept, bytes + count - added, added);
    process->stderr_tail_length = kept + added;
}

/* Empties the pipe of standard error. The number of reads has a limit, because the process may
 * never stop writing. */
static void drain_errors(Process *process)
{
    for (int i = 0; process->errors >= 0 && i < READS_AT_ONCE; i++) {
        char block[4096];
        ssize_t got = read(process->errors, block, sizeof block);
        if (got < 0)
            return;
        keep_stderr_tail(process, block, (size_t)got);
        if (got == 0) {
            close(process->errors);
            process->errors = -1;
        }
    }
}

/* Waits at most about `seconds` for output or, with `wants_room`, for room in the input pipe. It
 * may return early. */
static void process_wait(Process *process, bool wants_room, double seconds)
{
    struct pollfd ends[] = {{.fd = process->errors, .events = POLLIN},
                            {.fd = process->output, .events = POLLIN},
                            {.fd = wants_room ? process->input : -1, .events = POLLOUT}};
    poll(ends, COUNT_OF(ends), (int)(seconds * 1000) + 1);
    if (ends[0].revents)
        drain_errors(process);
}

/* Waits briefly, and tells whether the process has ended. The process is left unreaped, so the
 * number of its process group stays ours. */
static bool process_has_ended(Process *process, siginfo_t *how)
{
    for (double deadline = clock_now() + EXIT_WAIT_SECONDS;; poll(NULL, 0, 1)) {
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

/* Returns where the last LAST_LINES lines of the text start. */
static size_t start_of_last_lines(const char *text, size_t length)
{
    int lines = 0;
    for (size_t start = length; start > 0; start--) {
        if (text[start - 1] == '\n')
            lines++;
        if (lines == LAST_LINES)
            return start;
    }
    return 0;
}

static bool is_utf8_continuation(char byte)
{
    return (byte & 0xC0) == 0x80;
}

/* Appends the last lines that a silenced process wrote to its standard error, made printable. */
static void write_stderr_tail(Process *process, Text *text)
{
    drain_errors(process);
    char tail[sizeof process->stderr_tail + 1];
    size_t end = 0;
    for (size_t i = 0; i < process->stderr_tail_length; i++) {
        char byte = process->stderr_tail[i];
        if (byte == '\t')
            tail[end++] = ' ';
        else if (byte != '\0' && byte != '\r')
            tail[end++] = byte;
    }
    while (end > 0 && (tail[end - 1] == ' ' || tail[end - 1] == '\n'))
        end--;
    tail[end] = '\0';
    size_t start = start_of_last_lines(tail, end);
    /* The bytes that were kept may begin within a character. */
    while (tail[start] == '\n' || is_utf8_continuation(tail[start]))
        start++;
    text_add_printable(text, tail + start, false);
}

/* Closes the process's input, and kills the process and its children if they do not then end. */
static void process_stop(Process *process)
{
    close(process->input);
    close(process->output);
    process->input = process->output = -1;
    siginfo_t how;
    process_has_ended(process, &how);
    process_destroy(process);
}

enum { ANSWER_SECONDS = 5, LONGEST_ANSWER = 256 };

struct Program {
    Process process;
    Text unsent;
    char received[LONGEST_ANSWER];
    size_t received_length;
};

Program *program_start(const char *command, bool silenced, Error *error)
{
    Program *program = NEW(Program, 1);
    if (process_start(&program->process, command, silenced, error))
        return program;
    free(program);
    return NULL;
}

static bool fail_without_answer(Program *program, Error *error)
{
    siginfo_t how;
    if (!process_has_ended(&program->process, &how))
        return FAIL(error, "the program closed its output without an answer");
    if (how.si_code != CLD_EXITED)
        return FAIL(error, "the program crashed (%s) without an answer", strsignal(how.si_status));
    bool never_ran = how.si_status == STATUS_NOT_EXECUTABLE || how.si_status == STATUS_NOT_FOUND;
    return FAIL(error, "the program exited with status %d without an answer%s", how.si_status,
                never_ran ? "; check the command" : "");
}

/* Sends what the pipe takes now. A program that has stopped reading may still answer. */
static void send_some(Program *program)
{
    Text *unsent = &program->unsent;
    if (unsent->length == 0)
        return;
    ssize_t sent = write(program->process.input, unsent->chars, unsent->length);
    if (sent > 0) {
        unsent->length -= (size_t)sent;
        memmove(unsent->chars, unsent->chars + sent, unsent->length);
    } else if (sent < 0 && errno == EPIPE) {
        text_clear(unsent);
    }
}

/* Exchanges bytes until a whole line has come. */
static bool await_line(Program *program, Error *error)
{
    double deadline = clock_now() + ANSWER_SECONDS;
    send_some(program);
    while (!memchr(program->received, '\n', program->received_length)) {
        if (program->received_length == LONGEST_ANSWER)
            return FAIL(error, "the answer is over %d bytes long; print one bin number a line",
                        LONGEST_ANSWER);
        double left = deadline - clock_now();
        if (left <= 0)
            return FAIL(
                error, "no answer in %d seconds; print a line for each 'ask', and flush the output",
                ANSWER_SECONDS);
        process_wait(&program->process, program->unsent.length > 0, left);
        ssize_t got = read(program->process.output, program->received + program->received_length,
                           LONGEST_ANSWER - program->received_length);
        if (got == 0)
            return fail_without_answer(program, error);
        program->received_length += (size_t)MAX(got, 0);
        send_some(program);
    }
    return true;
}

/* Reads a bin number, which the program counts from 1, or "new", which gives NO_BIN. */
static bool parse_answer(char *line, BinId *bin, Error *error)
{
    enum { MOST_DIGITS = 9 };
    line += strspn(line, " \t");
    for (size_t end = strlen(line); end > 0 && strchr(" \t\r", line[end - 1]);)
        line[--end] = '\0';
    *bin = NO_BIN;
    if (strcasecmp(line, "new") == 0)
        return true;
    size_t digits = strspn(line, "0123456789");
    unsigned long number = digits <= MOST_DIGITS && !line[digits] ? strtoul(line, NULL, 10) : 0;
    if (number == 0)
        return FAIL(error, "the answer '%.40s' is no bin; print a number from 1, or 'new'", line);
    *bin = (BinId)number - 1;
    return true;
}

static void add_item(Text *text, const Instance *instance, Item item)
{
    ratio_write(text, (Ratio){item.size, instance->capacity});
    text_add(text, " %u\n", item.color);
}

bool program_ask(Program *program, const Instance *instance, Item item, BinId *bin, Error *error)
{
    text_add(&program->unsent, "ask ");
    add_item(&program->unsent, instance, item);
    if (!await_line(program, error))
        return false;
    char *end = memchr(program->received, '\n', program->received_length);
    *end++ = '\0';
    bool ok = parse_answer(program->received, bin, error);
    program->received_length -= (size_t)(end - program->received);
    memmove(program->received, end, program->received_length);
    return ok;
}

void program_tell(Program *program, const Instance *instance, Item item, BinId bin)
{
    text_add(&program->unsent, "put %u ", bin + 1);
    add_item(&program->unsent, instance, item);
}

void program_add_stderr(Program *program, Error *error)
{
    Text words = {0};
    text_add(&words, "; its standard error ended with:\n");
    size_t heading = words.length, room = sizeof error->message;
    write_stderr_tail(&program->process, &words);
    /* If the message and the tail do not both fit, the message is cut, down to half of the room. */
    size_t start = MIN(strlen(error->message), room - 1 - MIN(words.length, room / 2));
    if (words.length > heading)
        snprintf(error->message + start, room - start, "%s", text_string(&words));
    text_free(&words);
}

/* Closes the program's input, and tells whether the program printed more than its answers. */
bool program_has_more(Program *program)
{
    Process *process = &program->process;
    siginfo_t how;
    send_some(program);
    text_clear(&program->unsent);
    close(process->input);
    process->input = -1;
    process_has_ended(process, &how);
    return program->received_length > 0 || read(process->output, program->received, 1) > 0;
}

void program_stop(Program *program)
{
    if (!program)
        return;
    send_some(program);
    process_stop(&program->process);
    text_free(&program->unsent);
    free(program);
}
