/* A new command is a file that defines a Command, a name below, and a row in main.c. */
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
    size_t most_operands;
    /* With STATUS_BAD it sets the error, unless it has told what went wrong by itself. */
    Status (*run)(const Arguments *arguments, Error *error);
    void (*more_help)(FILE *out); /* may be NULL */
} Command;

extern const Command view_command, run_command, pack_command, trace_command, opt_command,
    reorder_command, gen_command, adversary_command, hunt_command, verify_command, play_command,
    export_command, grade_command, list_command;

static inline Status status_of(bool ok)
{
    return ok ? STATUS_DONE : STATUS_BAD;
}

#endif
