#include "players/program.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 5, FAREWELL_MILLISECONDS = 200, LONGEST_ANSWER = 256 };

struct Program {
    pid_t pid;
    int input, output; /* the program's; our ends do not block */
    Text unsent;
    char received[LONGEST_ANSWER];
    size_t received_length;
};

static void become(const char *command, int input, int output, bool silenced)
{
    setpgid(0, 0);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGTTOU, SIG_IGN);
    dup2(input, STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    if (silenced)
        dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO);
    execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(127);
}

static bool open_pipe(int ends[2])
{
    return pipe(ends) == 0 && fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
}

Program *program_start(const char *command, bool silenced, Error *error)
{
    int input[2] = {-1, -1}, output[2] = {-1, -1};
    pid_t pid = open_pipe(input) && open_pipe(output) ? fork() : -1;
    if (pid == 0)
        become(command, input[0], output[1], silenced);
    if (pid < 0)
        error_set(error, "cannot start '%s': %s", command, strerror(errno));
    close(input[0]);
    close(output[1]);
    if (pid < 0) {
        close(input[1]);
        close(output[0]);
        return NULL;
    }
    setpgid(pid, pid);
    fcntl(input[1], F_SETFL, O_NONBLOCK);
    fcntl(output[0], F_SETFL, O_NONBLOCK);
    Program *program = NEW(Program, 1);
    *program = (Program){.pid = pid, .input = input[1], .output = output[0]};
    return program;
}

/* Waits briefly for the program to end. It is left unreaped, so its process group stays ours. */
static bool has_ended(const Program *program, siginfo_t *how)
{
    for (int waited = 0; waited < FAREWELL_MILLISECONDS; waited++) {
        how->si_pid = 0;
        if (waitid(P_PID, (id_t)program->pid, how, WEXITED | WNOHANG | WNOWAIT) == 0 &&
            how->si_pid != 0)
            return true;
        poll(NULL, 0, 1);
    }
    return false;
}

static bool fail_gone(const Program *program, Error *error)
{
    siginfo_t how;
    if (!has_ended(program, &how))
        return FAIL(error, "the program closed its output without an answer");
    if (how.si_code != CLD_EXITED)
        return FAIL(error, "the program crashed (%s) without an answer", strsignal(how.si_status));
    return FAIL(error, "the program exited with status %d without an answer%s", how.si_status,
                how.si_status >= 126 && how.si_status <= 127 ? "; check the command" : "");
}

/* Sends what the pipe takes now. A program that has stopped reading may still answer. */
static void send_some(Program *program)
{
    Text *unsent = &program->unsent;
    ssize_t sent = unsent->length > 0 ? write(program->input, unsent->chars, unsent->length) : 0;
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
    double deadline = clock_now() + PATIENCE_SECONDS;
    for (send_some(program); !memchr(program->received, '\n', program->received_length);
         send_some(program)) {
        if (program->received_length == LONGEST_ANSWER)
            return FAIL(error, "the answer is over %d bytes long; print one bin number a line",
                        LONGEST_ANSWER);
        double left = deadline - clock_now();
        if (left <= 0)
            return FAIL(
                error, "no answer in %d seconds; print a line for each 'ask', and flush the output",
                PATIENCE_SECONDS);
        struct pollfd ends[] = {{program->output, POLLIN, 0}, {program->input, POLLOUT, 0}};
        poll(ends, program->unsent.length > 0 ? 2 : 1, (int)(left * 1000) + 1);
        ssize_t got = read(program->output, program->received + program->received_length,
                           LONGEST_ANSWER - program->received_length);
        if (got == 0)
            return fail_gone(program, error);
        program->received_length += (size_t)MAX(got, 0);
    }
    return true;
}

static bool parse_answer(char *line, BinId *bin, Error *error)
{
    line += strspn(line, " \t");
    for (size_t end = strlen(line); end > 0 && strchr(" \t\r", line[end - 1]);)
        line[--end] = '\0';
    *bin = NO_BIN;
    if (strcasecmp(line, "new") == 0)
        return true;
    size_t digits = strspn(line, "0123456789");
    unsigned long number = digits <= 9 && !line[digits] ? strtoul(line, NULL, 10) : 0;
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

void program_stop(Program *program)
{
    if (!program)
        return;
    send_some(program);
    close(program->input);
    close(program->output);
    siginfo_t how;
    has_ended(program, &how);
    kill(-program->pid, SIGKILL);
    waitpid(program->pid, NULL, 0);
    text_free(&program->unsent);
    free(program);
}
