/* Running shell commands in a scratch folder, with the built program on PATH. */
#ifndef CHROMABIN_TESTS_CLI_SHELL_H
#define CHROMABIN_TESTS_CLI_SHELL_H

#include "support.h"

/* A checked fixture: each test gets a folder of its own as its working directory. */
void enter_scratch_folder(void);
void leave_scratch_folder(void);

/* Appends the command's standard output and error, and returns its exit status. */
int shell(const char *command, Text *output);
/* Fails the test unless the command ends so, and prints that part. */
void assert_shell(const char *command, int status, const char *part);

#endif
