#include "chromabin/io/read/follow.h"

#include "support.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static TailInput *opened(const char *path)
{
    Error error = {0};
    TailInput *tail = tail_open(path, &error);
    assert_ok(tail, error);
    return tail;
}

/* `text` is what is read, or a part of the error. */
static void expect(TailInput *tail, TailStatus status, const char *text)
{
    Text bytes = {0};
    Error error = {0};
    ck_assert_int_eq(tail_read(tail, &bytes, &error), status);
    if (status == TAIL_FAILED)
        assert_contains(error.message, text);
    else
        ck_assert_str_eq(text_string(&bytes), text);
    text_free(&bytes);
}

START_TEST(a_named_file_grows_until_it_shrinks)
{
    enter_empty_home();
    write_text_file("log", "red 1\n");
    TailInput *tail = opened("log");
    ck_assert_int_eq(tail_descriptor(tail), -1);
    expect(tail, TAIL_READ, "red 1\n");
    expect(tail, TAIL_NOTHING, "");
    int writer = open("log", O_WRONLY | O_APPEND);
    ck_assert_int_eq(write(writer, "blu", 3), 3);
    expect(tail, TAIL_READ, "blu");
    ck_assert_int_eq(ftruncate(writer, 2), 0);
    expect(tail, TAIL_FAILED, "log: cannot follow it: it has become shorter");
    expect(tail, TAIL_ENDED, "");
    close(writer);
    tail_close(tail);
}
END_TEST

START_TEST(a_file_that_is_replaced_fails)
{
    enter_empty_home();
    write_text_file("log", "");
    write_text_file("new", "red 1\n");
    TailInput *tail = opened("log");
    ck_assert_int_eq(rename("new", "log"), 0);
    expect(tail, TAIL_FAILED, "another file has taken its place");
    tail_close(tail);
}
END_TEST

START_TEST(a_fifo_waits_for_its_writer_and_ends_with_it)
{
    enter_empty_home();
    ck_assert_int_eq(mkfifo("fifo", 0600), 0);
    TailInput *tail = opened("fifo");
    ck_assert_int_ge(tail_descriptor(tail), 0);
    expect(tail, TAIL_NOTHING, "");
    int writer = open("fifo", O_WRONLY);
    ck_assert_int_eq(write(writer, "red 1\n", 6), 6);
    expect(tail, TAIL_READ, "red 1\n");
    expect(tail, TAIL_NOTHING, "");
    close(writer);
    expect(tail, TAIL_ENDED, "");
    ck_assert_int_eq(tail_descriptor(tail), -1);
    tail_close(tail);
}
END_TEST

START_TEST(standard_input_keeps_its_flags_and_ends)
{
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    dup2(ends[0], STDIN_FILENO);
    TailInput *tail = opened("-");
    expect(tail, TAIL_NOTHING, "");
    ck_assert_int_eq(fcntl(STDIN_FILENO, F_GETFL) & O_NONBLOCK, 0);
    tail_close(tail);

    enter_empty_home();
    write_text_file("log", "red 1\n");
    ck_assert(freopen("log", "r", stdin));
    tail = opened("-");
    expect(tail, TAIL_READ, "red 1\n");
    expect(tail, TAIL_ENDED, "");
    tail_close(tail);
}
END_TEST

START_TEST(what_cannot_be_followed_is_named)
{
    enter_empty_home();
    Error error = {0};
    ck_assert_ptr_null(tail_open("missing", &error));
    assert_contains(error.message, "missing: cannot follow it: No such file");
    ck_assert_ptr_null(tail_open(".", &error));
    assert_contains(error.message, "directory");
}
END_TEST

Suite *tail_suite(void)
{
    Suite *suite = suite_create("tail");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, a_named_file_grows_until_it_shrinks);
    tcase_add_test(tests, a_file_that_is_replaced_fails);
    tcase_add_test(tests, a_fifo_waits_for_its_writer_and_ends_with_it);
    tcase_add_test(tests, standard_input_keeps_its_flags_and_ends);
    tcase_add_test(tests, what_cannot_be_followed_is_named);
    return suite;
}
