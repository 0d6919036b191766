/* Running out of memory. */
#include "chromabin/base/memory.h"

#include "support.h"

#include <pthread.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static void say_restored(void)
{
    fputs("restored\n", stderr);
}

static void *ask_too_much(void *unused)
{
    (void)unused;
    return memory_resize(NULL, SIZE_MAX, 2);
}

START_TEST(the_message_follows_the_exit_handlers_from_any_thread)
{
    int ends[2], status;
    ck_assert_int_eq(pipe(ends), 0);
    pid_t pid = fork();
    if (pid == 0) {
        dup2(ends[1], STDERR_FILENO);
        atexit(say_restored);
        pthread_t thread;
        if (pthread_create(&thread, NULL, ask_too_much, NULL) == 0)
            pthread_join(thread, NULL);
        _exit(0);
    }
    ck_assert_int_eq(waitpid(pid, &status, 0), pid);
    ck_assert_int_eq(WEXITSTATUS(status), 2);
    char said[100] = "";
    ck_assert_int_gt(read(ends[0], said, sizeof said - 1), 0);
    ck_assert_str_eq(said, "restored\nchromabin: out of memory; try a smaller instance\n");
}
END_TEST

Suite *memory_suite(void)
{
    Suite *suite = suite_create("memory");
    tcase_add_test(suite_case(suite), the_message_follows_the_exit_handlers_from_any_thread);
    return suite;
}
