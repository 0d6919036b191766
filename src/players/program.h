/* An outside program as a player. chromabin(5) gives the protocol. */
#ifndef CHROMABIN_PLAYERS_PROGRAM_H
#define CHROMABIN_PLAYERS_PROGRAM_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

typedef struct Program Program;

/* Runs the command with /bin/sh, in a process group of its own. The caller ignores SIGPIPE. */
Program *program_start(const char *command, bool silenced, Error *error);
/* Sets `bin` to the answer, unchecked; NO_BIN for "new". Waits a few seconds at most. */
bool program_ask(Program *program, const Instance *instance, Item item, BinId *bin, Error *error);
/* Says where an item went. It is sent with the next question. */
void program_tell(Program *program, const Instance *instance, Item item, BinId bin);
/* Ends the message with the last lines of a silenced program's standard error, if it wrote any. */
void program_add_stderr(Program *program, Error *error);
/* Closes the program's input, and kills it if it does not then end. Takes NULL. */
void program_stop(Program *program);

/* Ends its input, and says whether it has printed what was not asked for. */
bool program_has_more(Program *program);

#endif
