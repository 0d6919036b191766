#include "cli/shell.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

void enter_scratch_folder(void)
{
    char folder[] = "/tmp/chromabin-test-XXXXXX";
    ck_assert_ptr_nonnull(mkdtemp(folder));
    ck_assert_int_eq(chdir(folder), 0);
    setenv("SCRATCH", folder, 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    setenv("TERM", "xterm-256color", 1);
    /* With TERM=linux, curses would otherwise look for the console's mouse server. */
    setenv("NCURSES_GPM_TERMS", "none", 1);
    unsetenv("NO_COLOR");
    unsetenv("LINES");
    unsetenv("COLUMNS");
}

void leave_scratch_folder(void)
{
    assert_shell("rm -r \"$SCRATCH\"", 0, "");
}

int shell(const char *command, Text *output)
{
    Text line = {0};
    text_add(&line, "{ %s\n} 2>&1 </dev/null", command);
    FILE *pipe = popen(line.chars, "r");
    text_free(&line);
    ck_assert_ptr_nonnull(pipe);
    char block[4096];
    for (size_t got; (got = fread(block, 1, sizeof block, pipe)) > 0;)
        text_add_bytes(output, block, got);
    int status = pclose(pipe);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void assert_shell(const char *command, int status, const char *part)
{
    Text output = {0};
    int actual = shell(command, &output);
    ck_assert_msg(actual == status && strstr(text_string(&output), part),
                  "%s\nended with %d, and printed:\n%.1500s", command, actual,
                  text_string(&output));
    text_free(&output);
}
