/* A command is a word after `chromabin`, such as `run` or `export`. To add a command, define a
 * Command in a file of its own, and add a row to COMMANDS below. */
#ifndef CHROMABIN_CLI_COMMAND_H
#define CHROMABIN_CLI_COMMAND_H

#include "cli/options.h"

/* These are the exit statuses. STATUS_NEGATIVE means that the command worked but its answer is no,
 * as when a hunt finds nothing. */
typedef enum { STATUS_DONE = 0, STATUS_NEGATIVE = 1, STATUS_BAD = 2 } Status;

typedef struct {
    const char *name;
    const char *synopsis; /* The usage line shows this after the name. */
    const char *summary;
    const char *examples;
    OptionSet options;
    OptionSet unlisted; /* The command takes these options, but its help leaves them out. */
    size_t most_operands;
    /* Runs the command. With STATUS_BAD it sets the error, unless it has already printed what went
     * wrong. */
    Status (*run)(const Arguments *arguments, Error *error);
    void (*more_help)(FILE *out); /* This prints a further section of the help, and may be NULL. */
} Command;

/* Each command has a row here, in the order in which the help lists the commands. */
#define COMMANDS(ROW)                                                                              \
    ROW(view_command)                                                                              \
    ROW(play_command)                                                                              \
    ROW(export_command)                                                                            \
    ROW(grade_command)                                                                             \
    ROW(list_command)                                                                              \
    ROW(hunt_command)                                                                              \
    ROW(adversary_command)                                                                         \
    ROW(trace_command)                                                                             \
    ROW(run_command)                                                                               \
    ROW(verify_command)                                                                            \
    ROW(gen_command)                                                                               \
    ROW(opt_command)                                                                               \
    ROW(reorder_command)                                                                           \
    ROW(pack_command)

#define DECLARE_COMMAND(name) extern const Command name;
COMMANDS(DECLARE_COMMAND)

static inline Status status_of(bool ok)
{
    return ok ? STATUS_DONE : STATUS_BAD;
}

#endif
