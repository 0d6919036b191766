/* These functions let an outside program play: they send it each item and read back a bin.
 * chromabin(5) gives the protocol. A silenced program has its standard error captured, not
 * shown. */
#ifndef CHROMABIN_PLAYERS_PROGRAM_H
#define CHROMABIN_PLAYERS_PROGRAM_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

typedef struct Program Program;

/* Runs the command with /bin/sh, in a process group of its own. The caller must ignore SIGPIPE. */
Program *program_start(const char *command, bool silenced, Error *error);
/* Sets `bin` to the program's answer, or to NO_BIN for "new", without checking that the bin is
 * legal. Waits a few seconds at most. */
bool program_ask(Program *program, const Instance *instance, Item item, BinId *bin, Error *error);
/* Tells the program where an item went. The message is sent with the next question. */
void program_tell(Program *program, const Instance *instance, Item item, BinId bin);
/* Ends the message with the last lines of a silenced program's standard error, if it wrote any. */
void program_add_stderr(Program *program, Error *error);
/* Closes the program's input, and kills the program if it does not then end. Accepts NULL. */
void program_stop(Program *program);

/* Closes the program's input, and tells whether the program printed more than its answers. */
bool program_has_more(Program *program);

#endif
