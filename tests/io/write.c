#include "chromabin/base/files.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/cues.h"
#include "chromabin/export/export.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/read/typed.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/picture/looks.h"
#include "support.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* Every construct of format 1, as a release writes it. Later releases must read it back whole. */
static const char format_1[] =
    "format: 1\ntitle: All of it\ncapacity: 5/2\nseed: 7\n"
    "algorithm: ff,opt\nview: scale\noverlay: chains\nsay: Item #1 comes.\n"
    "black 1/3\npause: Look.\nask: Where?\n\"a \\\"b\\\" \\\\ c\" 2\nmove: ff 2\n"
    "\"12\"\n\"title\" 1/100000000000000000000000\n\"日本\"\n";

static char *as_cbp(const Instance *instance)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    write_cbp(out, instance);
    fclose(out);
    return text;
}

START_TEST(a_file_of_format_1_reads_and_writes_back_unchanged)
{
    Instance *instance = instance_of_text(format_1);
    ck_assert_uint_eq(instance->count, 5);
    ck_assert_str_eq(instance_color_name(instance, 2), "a \"b\" \\ c");
    char *text = as_cbp(instance);
    ck_assert_str_eq(text, format_1);
    free(text);
    instance_free(instance);
}
END_TEST

static const char *const oldest_formats[] = {
    "format: 1\nsay: A program-1 or exec-2 in prose.\nred\nmove: exec 1\n",
    "format: 2\nblack\nblack\nwhite\n# by hand\nwitness: 1 2 1\n",
    "format: 2\nadversary: 4000\nblack\nmove: you 1\n",
    "format: 2\nred\nmove: exec-2 1\nmove: exec-32 1\n",
};

START_TEST(a_copy_is_saved_in_the_oldest_format_that_holds_it)
{
    Instance *instance = instance_of_text(oldest_formats[_i]), *copy = instance_copy(instance);
    char *text = as_cbp(copy);
    ck_assert_str_eq(text, oldest_formats[_i]);
    free(text);
    instance_free(copy);
    instance_free(instance);
}
END_TEST

START_TEST(a_recorded_program_needs_format_2)
{
    Instance *instance = instance_of_text("red");
    instance_add_cue(instance, 0, CUE_ALGORITHM, "ff,program-1");
    char *text = as_cbp(instance);
    ck_assert_str_eq(text, "format: 2\nalgorithm: ff,program-1\nred\n");
    free(text);
    instance_free(instance);
}
END_TEST

START_TEST(a_copy_knows_its_file_and_lines)
{
    const char file[] = "red\n\nmove: ff 1\n";
    InstanceList list = {0};
    Error error;
    assert_ok(read_bytes("in/a.cbp", file, strlen(file), &(ReadOptions){0}, &list, &error), error);
    Instance *copy = instance_copy(list.instances[0]);
    instance_list_free(&list);
    ck_assert_str_eq(copy->path, "in/a.cbp");
    ck_assert_uint_eq(copy->cues[0].line, 3);
    instance_free(copy);
}
END_TEST

/* A file, and how it is saved if that differs. */
static const char *const commented[][2] = {
    {"format: 1 # v\n# Head\n#\ntitle: No. #1 # t\n#cap\ncapacity: 2 #c\n# a\nalgorithm: ff # b\n"
     "say: Hi # s\n#----\nred 1 # r\n# next\nblue\nmove: ff 1 # m\n# end\n"},
    {"# top\nformat: 1\n  # in  \nred,blue#1   # both\n",
     "format: 1\n# top\n# in\nred\n\"blue#1\" # both\n"},
    {"2 x ( # open\nred # r\n# b\nblue\n) # shut\n",
     "format: 1\n# open\nred # r\n# b\nblue\nred\nblue # shut\n"},
    {"red\n0 x (blue #ff0000 1\n)\n", "format: 1\nred\n# ff0000 1\n"},
    {"red\n# late\ntitle: T\ncapacity: 1 # usual\n", "format: 1\n# late\ntitle: T\n# usual\nred\n"},
    {"format: 1\nsay:# text\n1/2 # half\n"},
};

static void assert_saved_as(Instance *instance, const char *expected)
{
    char *text = as_cbp(instance);
    ck_assert_str_eq(text, expected);
    free(text);
    instance_free(instance);
}

START_TEST(comments_are_saved_where_they_stood)
{
    const char *saved = commented[_i][1] ? commented[_i][1] : commented[_i][0];
    assert_saved_as(instance_of_text(commented[_i][0]), saved);
    assert_saved_as(instance_of_text(saved), saved);
}
END_TEST

START_TEST(saving_any_mix_of_comments_is_a_fixed_point)
{
    static const char *const lines[] = {"#",
                                        "# a",
                                        "#b",
                                        "red",
                                        "red #c",
                                        "blue, red # d",
                                        "say: e #",
                                        "say: # f",
                                        "ask:# # g",
                                        "pause: h # ",
                                        "title: i # j",
                                        "title: # k",
                                        "seed: 1 #ff0000 1",
                                        "seed: 2 # l",
                                        "format: 1 #m",
                                        "view: auto #n",
                                        "0 x (red # o\n)",
                                        "2 x (red # p\n# q\n) # r"};
    Random random = {0};
    for (size_t round = 0; round < 3000; round++) {
        Text file = {0};
        text_add(&file, "format: 1\n");
        for (size_t i = 0; i < 6; i++)
            text_add(&file, "%s\n", lines[random_below(&random, COUNT_OF(lines))]);
        Instance *instance = instance_of_text(text_string(&file));
        char *saved = as_cbp(instance);
        Instance *again = instance_of_text(saved);
        ck_assert_uint_eq(again->cue_count, instance->cue_count);
        assert_saved_as(again, saved);
        free(saved);
        instance_free(instance);
        text_free(&file);
    }
}
END_TEST

START_TEST(new_moves_and_lineups_leave_comments_with_their_lines)
{
    Instance *instance = instance_of_text("algorithm: bf # a\nsay: Hi\nred # r\n# next\nred\n"
                                          "move: you 1 # m\nsay: So\nblue\nmove: you 3\n");
    History *history = history_of(instance, "ff");
    history_write_moves(history, 2, instance, "you");
    history_free(history);
    instance_set_cue(instance, 0, CUE_ALGORITHM, "you");
    assert_saved_as(instance, "format: 1\nalgorithm: you # a\nsay: Hi\nred # r\nmove: you 1\n"
                              "# next\nred\nmove: you 2 # m\nsay: So\nblue\n");
}
END_TEST

/* In quadratic time this would move terabytes, and so pass the time limit of a test. */
START_TEST(a_second_long_run_is_recorded_quickly)
{
    Instance *instance = instance_of_text("250000 x (red, blue)");
    History *history = history_of(instance, "ff");
    history_write_moves(history, instance->count, instance, "you");
    history_write_moves(history, instance->count, instance, "exec");
    ck_assert_uint_eq(instance->cue_count, 1000000);
    ck_assert_uint_eq(instance->cues[999999].step, 500000);
    ck_assert_str_eq(instance->cues[999999].text, "exec");
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(pasted_lines_add_items_and_nothing_else)
{
    Instance *instance = instance_of_text("red");
    Error error;
    assert_ok(read_more_items(instance, "# list\nblue, red # two\nblue\n", &error), error);
    char *text = as_cbp(instance);
    ck_assert_str_eq(text, "format: 1\nred\nblue\nred\nblue\n");
    ck_assert(!read_more_items(instance, "red\ncapacity: 2", &error));
    assert_contains(error.message, "type items here");
    free(text);
    instance_free(instance);
}
END_TEST

static void save_word(const char *path, const char *word)
{
    AtomicFile file;
    Error error;
    assert_ok(atomic_open(&file, path, &error), error);
    fputs(word, file.stream);
    assert_ok(atomic_commit(&file, &error), error);
}

static off_t size_of_file(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : -1;
}

START_TEST(saving_follows_links_even_to_no_file)
{
    char folder[] = "/tmp/chromabin-XXXXXX", target[16] = "";
    ck_assert(mkdtemp(folder) && chdir(folder) == 0 && mkdir("in", 0700) == 0);
    ck_assert(symlink("in/second", "first") == 0 && symlink("../end", "in/second") == 0);
    save_word("first", "red");
    ck_assert_int_eq(size_of_file("end"), 3);
    save_word("first", "black");
    ck_assert_int_eq(size_of_file("end"), 5);
    ck_assert_int_eq(readlink("first", target, sizeof target), 9);
    ck_assert_int_eq(readlink("in/second", target, sizeof target), 6);

    AtomicFile file;
    Error error;
    ck_assert(unlink("end") == 0 && symlink("first", "end") == 0);
    ck_assert(!atomic_open(&file, "first", &error));
    assert_contains(error.message, "cannot write first: ");
    ck_assert(unlink("end") == 0 && unlink("first") == 0 && unlink("in/second") == 0);
    ck_assert(rmdir("in") == 0 && rmdir(folder) == 0);
}
END_TEST

START_TEST(any_instance_survives_saving)
{
    for (uint64_t seed = 0; seed < 200; seed++) {
        Instance *instance = seed == 0 ? instance_of_bundled("radio") : awkward_instance(seed, 12);
        char *text = as_cbp(instance);
        Instance *again = instance_of_text(text);
        char *before = items_as_text(instance), *after = items_as_text(again);
        ck_assert_str_eq(before, after);
        free(before);
        free(after);
        free(text);
        instance_free(instance);
        instance_free(again);
    }
}
END_TEST

static const char *const escaped[][2] = {
    {"&lt;b&gt; &amp; 5%_\\ ?[31m", "✗"},
    {"\\textless{}b\\textgreater{} \\& 5\\%\\_\\textbackslash{} ?[31m", "\\end{tikzpicture}"},
    {"<b> & 5%_\\ ?[31m", "bin 1 [ b w r w r"},
};

START_TEST(exports_keep_names_as_text)
{
    Instance *instance = instance_of_text(
        "title: <b> & 5%_\\ \033[31m\n4 x \"<b> & 5%_\\ \033[31m\"\nwhite, red, white, red");
    History *history = history_of(instance, "ff");
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    Player player = player_of(&first_fit);
    ExportRequest show = {.lineup = {{player}, 1}, .histories = {history}, .named = {player}};
    show.first = show.last = instance->count;
    export_format_at((size_t)_i)->write(out, &show);
    fclose(out);
    assert_contains(text, escaped[_i][0]);
    assert_contains(strstr(text, escaped[_i][0]) + 1, escaped[_i][0]);
    assert_contains(text, escaped[_i][1]);
    ck_assert_ptr_null(strchr(text, '\033'));
    free(text);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(letters_are_unique_and_black_keeps_its_own)
{
    Instance *instance = instance_of_text("blue, black, brown, c0, c1, 日本, Blues");
    Looks looks = looks_of(instance);
    char letters[8] = "";
    for (ColorId color = 1; color <= 7; color++)
        letters[color - 1] = look_of(&looks, color).letter;
    ck_assert_str_eq(letters, "Bbr01al");
    instance_free(instance);
}
END_TEST

Suite *write_suite(void)
{
    Suite *suite = suite_create("writers");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, a_file_of_format_1_reads_and_writes_back_unchanged);
    tcase_add_loop_test(tests, a_copy_is_saved_in_the_oldest_format_that_holds_it, 0,
                        COUNT_OF(oldest_formats));
    tcase_add_test(tests, a_recorded_program_needs_format_2);
    tcase_add_test(tests, a_copy_knows_its_file_and_lines);
    tcase_add_loop_test(tests, comments_are_saved_where_they_stood, 0, COUNT_OF(commented));
    tcase_add_test(tests, saving_any_mix_of_comments_is_a_fixed_point);
    tcase_add_test(tests, new_moves_and_lineups_leave_comments_with_their_lines);
    tcase_add_test(tests, a_second_long_run_is_recorded_quickly);
    tcase_add_test(tests, pasted_lines_add_items_and_nothing_else);
    tcase_add_test(tests, saving_follows_links_even_to_no_file);
    tcase_add_test(tests, any_instance_survives_saving);
    tcase_add_loop_test(tests, exports_keep_names_as_text, 0, COUNT_OF(escaped));
    tcase_add_test(tests, letters_are_unique_and_black_keeps_its_own);
    return suite;
}
