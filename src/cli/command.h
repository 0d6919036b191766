/* A new command is a file that defines a Command, and a row below. */
#ifndef CHROMABIN_CLI_COMMAND_H
#define CHROMABIN_CLI_COMMAND_H

#include "cli/options.h"

typedef enum { STATUS_DONE = 0, STATUS_NEGATIVE = 1, STATUS_BAD = 2 } Status;

typedef struct {
    const char *name;
    const char *synopsis; /* after the name */
    const char *summary;
    const char *examples;
    OptionSet options;
    OptionSet unlisted; /* of those: it takes them, but its help leaves them out */
    size_t most_operands;
    /* With STATUS_BAD it sets the error, unless it has told what went wrong by itself. */
    Status (*run)(const Arguments *arguments, Error *error);
    void (*more_help)(FILE *out); /* may be NULL */
} Command;

/* A row for each, in the order of the help. */
#define COMMANDS(ROW)                                                                              \
    ROW(view_command)                                                                              \
    ROW(run_command)                                                                               \
    ROW(pack_command)                                                                              \
    ROW(trace_command)                                                                             \
    ROW(opt_command)                                                                               \
    ROW(reorder_command)                                                                           \
    ROW(gen_command)                                                                               \
    ROW(adversary_command)                                                                         \
    ROW(hunt_command)                                                                              \
    ROW(verify_command)                                                                            \
    ROW(play_command)                                                                              \
    ROW(export_command)                                                                            \
    ROW(grade_command)                                                                             \
    ROW(list_command)

#define DECLARE_COMMAND(name) extern const Command name;
COMMANDS(DECLARE_COMMAND)

static inline Status status_of(bool ok)
{
    return ok ? STATUS_DONE : STATUS_BAD;
}

#endif
