#include "players/program.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "players/process.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 5, LONGEST_ANSWER = 256 };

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

static bool fail_gone(Program *program, Error *error)
{
    siginfo_t how;
    if (!process_has_ended(&program->process, &how))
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
    ssize_t sent =
        unsent->length > 0 ? write(program->process.input, unsent->chars, unsent->length) : 0;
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
        process_wait(&program->process, program->unsent.length > 0, left);
        ssize_t got = read(program->process.output, program->received + program->received_length,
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

void program_add_last_words(Program *program, Error *error)
{
    Text words = {0};
    text_add(&words, "; its standard error ended with:\n");
    size_t heading = words.length, room = sizeof error->message;
    process_last_words(&program->process, &words);
    /* If both do not fit, the message gives way, down to half of the room. */
    size_t start = MIN(strlen(error->message), room - 1 - MIN(words.length, room / 2));
    if (words.length > heading)
        snprintf(error->message + start, room - start, "%s", text_string(&words));
    text_free(&words);
}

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
