/* A shell command on pipes, which never outlives us. */
#ifndef CHROMABIN_PLAYERS_PROCESS_H
#define CHROMABIN_PLAYERS_PROCESS_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"

#include <signal.h>
#include <sys/types.h>

typedef struct {
    pid_t pid;                 /* also that of its process group */
    int input, output, errors; /* our ends, which do not block; `errors` may be −1 */
    pid_t guard;               /* kills the group when the lifeline closes, however we end */
    int lifeline;
    char last_words[400]; /* the end of what came on `errors` */
    size_t last_words_length;
} Process;

/* Runs the command with /bin/sh. Unless it is silenced, it shares our standard error. */
bool process_start(Process *process, const char *command, bool silenced, Error *error);
/* Waits until there is output, or room for input if that is wanted, or for a shorter time. */
void process_wait(Process *process, bool wants_room, double seconds);
/* Waits briefly for the process to end. */
bool process_has_ended(Process *process, siginfo_t *how);
/* Appends the last lines that a silenced process wrote to its standard error, made printable. */
void process_last_words(Process *process, Text *text);
/* Closes its input, and kills it and its children if it does not then end. */
void process_stop(Process *process);

#endif
