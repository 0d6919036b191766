#include "chromabin/io/write/write.h"
#include "chromabin/base/memory.h"
#include "chromabin/io/write/export.h"
#include "chromabin/io/write/looks.h"
#include "support.h"

#include <stdlib.h>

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
    {"&lt;b&gt; &amp; 5%_\\ ?[31m", "VIOLATED"},
    {"\\textless{}b\\textgreater{} \\& 5\\%\\_\\textbackslash{} ?[31m", "\\end{tikzpicture}"},
    {"<b> & 5%_\\ ?[31m", "bin 1 [ b w r w r"},
};

START_TEST(exports_keep_names_as_text)
{
    Instance *instance = instance_of_text(
        "title: <b> & 5%_\\ \033[31m\n4 x \"<b> & 5%_\\ \033[31m\"\nwhite, red, white, red");
    History *history = history_of(instance, "ff");
    Moment moment = moment_new(history);
    moment_seek(&moment, instance->count);
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    export_format_at((size_t)_i)->write(out, &(Exhibit){&moment, "ff", VIEW_AUTO});
    fclose(out);
    assert_contains(text, escaped[_i][0]);
    assert_contains(strstr(text, escaped[_i][0]) + 1, escaped[_i][0]);
    assert_contains(text, escaped[_i][1]);
    ck_assert_ptr_null(strchr(text, '\033'));
    free(text);
    moment_free(&moment);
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
    tcase_add_test(tests, any_instance_survives_saving);
    tcase_add_loop_test(tests, exports_keep_names_as_text, 0, COUNT_OF(escaped));
    tcase_add_test(tests, letters_are_unique_and_black_keeps_its_own);
    return suite;
}
