#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/io/read/content.h"
#include "support.h"

#include <stdlib.h>

typedef struct {
    const char *path, *bytes;
    size_t length;
    const char *expected; /* the items, with sizes in bins; or how the error starts and goes on */
    ReadOptions options;
} Case;

#define BYTES(literal) literal, sizeof(literal) - 1
#define USUAL "red 1/4,blue 1/2"

/* clang-format off */
static const Case accepted[] = {
    {"a.cbp", BYTES(""), "", {0}},
    {"a.csv", BYTES("\n\n"), "", {0}},
    {"a.csv", BYTES("color,size\n"), "", {0}},
    {"a.cbp", BYTES("# c\ntitle: T\ncapacity: 2 # c\nblack 1/3\n\"sci fi\" 2.5e-1\nred # c\n"
                    "say: Item #3.\n2 x (a 1, 2 x (b))"),
     "black 1/6,sci fi 1/8,red 0,a 1/2,b 0,b 0,a 1/2,b 0,b 0", {0}},
    {"a.cbp", BYTES("a .25, a 25%, a 1 / 4, a 0,25, a 25 %, a +250E-3, a 0.5/2"),
     "a 1/4,a 1/4,a 1/4,a 1/4,a 1/4,a 1/4,a 1/4", {0}},
    {"a.cbp", BYTES("a 2.500000000000000001e-01"),
     "a 2500000000000000001/10000000000000000000", {0}},
    {"a.cbp", BYTES("a 1/2\n2x(b 1/3, c 1/5)\n0 x (d 1/7)\ne 1/11"),
     "a 1/2,b 1/3,c 1/5,b 1/3,c 1/5,e 1/11", {0}},
    {"a.cbp", BYTES("capacity 200\n25% red\n100 blue"), USUAL, {0}},
    {"a.cbp", BYTES("red 15:00\nblue 0:30:00"), USUAL, {.capacity = "1:00:00"}},
    {"a.cbp", BYTES("Red 0.25\n red\xC2\xA0 0.5\n\"RED \" 0"), "Red 1/4,Red 1/2,Red 0", {0}},
    {"a.cbp", BYTES("École 0.25\néCOLE 0.5\n日本 0\n80s 1"), "École 1/4,École 1/2,日本 0,80s 1", {0}},
    {"a.cbp", BYTES("hip  hop 0.25\n“hip hop” 0.5"), "hip hop 1/4,hip hop 1/2", {0}},
    {"a.cbp", BYTES("café 0\ncafe\xCC\x81 1"), "café 0,café 1", {0}},
    {"a.cbp", BYTES("format: 1\n\"\6\6\6\6\6\6\6\6\6\6\"\ncapacity1"),
     "\6\6\6\6\6\6\6\6\6\6 0,capacity1 0", {0}},
    {"a.cbp", BYTES("type\nsize\n"), "type 0,size 0", {0}},
    {"a.cbp", BYTES("red 7\nblue 9"), "red 0,blue 0", {.zero_sizes = true}},
    {"a.cbp", BYTES("\xEF\xBB\xBFred 0.25\r\n\r\nblue 0.5"), USUAL, {0}},
    {"a.cbp", BYTES("red\t0.25\rblue\t0.5\r"), USUAL, {0}},
    {"a.cbp", BYTES("\xFF\xFE" "a\0 \0" "1\0\n\0"), "a 1", {0}},
    {"a.cbp", BYTES("\0a\0 \0" "1\0\n"), "a 1", {0}},
    {"a.cbp", BYTES("caf\xE9 1\n"), "café 1", {0}},
    {"stdin", BYTES("0.1 0.2\t0.7\n"), "item 1/10,item 1/5,item 7/10", {0}},
    {"stdin", BYTES("0.25,0.5,1\n"), "item 1/4,item 1/2,item 1", {0}},
    {"stdin", BYTES("30\n20\n50\n"), "item 3/10,item 1/5,item 1/2", {.capacity = "100"}},
    {"a.txt", BYTES("2\n100\n25\n50\n"), "item 1/4,item 1/2", {0}},
    {"a.txt", BYTES("2\n100\n25 2\n50 1\n"), "item 1/4,item 1/4,item 1/2", {0}},
    {"a.txt", BYTES("2\n u1\n 10 1 1\n5\n u2\n 10.0 1 1\n2.5\n"), "item 1/4", {.instance = "u2"}},
    {"a.cbp", BYTES("red 0.25 # size in color\nblue 0.5"), USUAL, {0}},
    {"stdin", BYTES("red 0.25 # name, size, color\nblue 0.5"), USUAL, {0}},
    {"stdin", BYTES("| color | size |\n|---|---|\n| red | 0.25 |\n| blue | 0.5 |\n"), USUAL, {0}},
    {"a.csv", BYTES("#,color,size\n1,#f00,1\n"), "#f00 1", {0}},
    {"a.csv", BYTES("color,size\n#f00,1\n"), "#f00 1", {0}},
    {"a.csv", BYTES("red,0.25\nblue,0.5\n"), USUAL, {0}},
    {"a.csv", BYTES("0,25;red\n0,5;blue\n"), USUAL, {0}},
    {"a.csv", BYTES("id,Size,Colour\n1,0.25,red\n,,\n2,\"0.5\",\"blue\"\n"), USUAL, {0}},
    {"a.csv", BYTES("My list;;\n\nname;genre;weight\nx;red;0,25\ny;blue;0,5"), USUAL, {0}},
    {"stdin", BYTES("Sizes by color\ncolor size\nred   0.25\nblue\t0.5\n"), USUAL, {0}},
    {"stdin", BYTES("Type\tLength (s)\nred\t1\nblue\t2\n"), USUAL, {.capacity = "4"}},
    {"a.csv", BYTES("t,genre,size\n\"a,\n\"\"b\"\"\",red,0.25\n12\" mix,blue,0.5\n"), USUAL, {0}},
    {"a.csv", BYTES("size\n0,25\n0,5\n"), "item 1/4,item 1/2", {0}},
    {"a.csv", BYTES("color\nred\nblue\n"), "red 0,blue 0", {0}},
    {"a.csv", BYTES("a,b\nred,1\nblue,2\n"), USUAL,
     {.capacity = "4", .color_column = "A", .size_column = "2"}},
    {"a.csv", BYTES("name,size\nx,0.25\n"), "item 1/4", {.color_column = "none"}},
    {"a.csv", BYTES("color,size\nred,\"500,000\"\nblue,\"1,000,000\"\n"),
     USUAL, {.capacity = "2e6"}},
    {"a.csv", BYTES("color;size\nred;1,250\nblue;2,5\n"), USUAL, {.capacity = "5"}},
    {"a.csv", BYTES("color;size\nred;1.250\nblue;2.500\n"), USUAL,
     {.capacity = "5000", .decimal = "comma"}},
};

static const Case refused[] = {
    {"a.cbp", BYTES("red 0.5\nred -1"), "a.cbp:2: |negative", {0}},
    {"a.cbp", BYTES("red 0.5\n\nred 0.5x"), "a.cbp:3: |'0.5x' is not a number", {0}},
    {"a.cbp", BYTES("red nan"), "a.cbp:1: |not a number", {0}},
    {"a.cbp", BYTES("red 5 apples"), "a.cbp:1: |is no unit", {0}},
    {"a.cbp", BYTES("red 1/0"), "a.cbp:1: |divides by zero", {0}},
    {"a.cbp", BYTES("red 3:75"), "a.cbp:1: |not a number", {0}},
    {"a.cbp", BYTES("red 1\nblue 40\nred 50"), "a.cbp:2: |give --capacity, of at least 50", {0}},
    {"a.cbp", BYTES("red 11\ncapacity: 10"), "a.cbp:1: |larger than a bin", {0}},
    {"a.cbp", BYTES("capacity: 0"), "a.cbp:1: |capacity is 0", {0}},
    {"a.cbp", BYTES("capacty: 10"), "a.cbp:1: |did you mean 'capacity:'", {0}},
    {"a.cbp", BYTES("red 0.5\n0.25"), "a.cbp:2: |no color", {0}},
    {"a.cbp", BYTES("\"red 0.5"), "a.cbp:1: |never closed", {0}},
    {"a.cbp", BYTES("\n3 x (red,\nblue"), "a.cbp:2: |never closed", {0}},
    {"a.cbp", BYTES("format: 6"), "a.cbp:1: |upgrade", {0}},
    {"a.cbp", BYTES("b\nwitness: 0"), "a.cbp:2: |each item's bin, from 1", {0}},
    {"a.cbp", BYTES("adversary: 3 ratio 3"), "a.cbp:1: |give 1.5, 2 or 2.5", {0}},
    {"a.cbp", BYTES("adversary: 3 2"), "a.cbp:1: |only a ratio", {0}},
    {"a.cbp", BYTES("adversary: 1"), "a.cbp:1: |from 2 to 4000", {0}},
    {"a.cbp", BYTES("adversary: 4001"), "a.cbp:1: |from 2 to 4000", {0}},
    {"a.cbp", BYTES("red\nmove: exec-1 1"), "a.cbp:2: |unknown algorithm 'exec-1'", {0}},
    {"a.cbp", BYTES("red\nmove: exec-33 1"), "a.cbp:2: |unknown algorithm 'exec-33'", {0}},
    {"a.cbp", BYTES("algorithm: ff,exec:touch x"), "a.cbp:1: |cannot name a program", {0}},
    {"a.cbp", BYTES("red\nmove: exec:touch 1"), "a.cbp:2: |cannot name a program", {0}},
    {"a.cbp", BYTES("999999999999 x (a, b)"), "a.cbp:1: |limit", {0}},
    {"a.cbp", BYTES("9999 x (9999 x (a))"), "a.cbp:1: |limit", {0}},
    {"a.cbp", BYTES("a 1e-999999999"), "a.cbp:1: |limit", {0}},
    {"a.cbp", BYTES("1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x("
                    "1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x(1x("), "a.cbp:1: |nested", {0}},
    {"a.cbp", BYTES("café\ncaf\xE9\n"), "a.cbp:2: |one encoding", {0}},
    {"a.xlsx", BYTES("PK\3\4\x14\0\0\0\x08\0"), "a.xlsx:1: |save it as CSV", {0}},
    {"a.txt", BYTES("3\n100\n25\n50\n"), "a.txt:1: |states 3 items, but 2 follow", {0}},
    {"a.txt", BYTES("2\n50\n25\n40\n"), "a.txt:1: |--layout", {.capacity = "100"}},
    {"a.txt", BYTES("1\n u1\n 10 3 1\n5\n"), "a.txt:4: |cut short", {0}},
    {"a.txt", BYTES("1\n u1\n 10 1 1\n5\n"), "a.txt: |did you mean 'u1'", {.instance = "u2"}},
    {"a.txt", BYTES("1 0.5\n2 0.25\n1 0.1\n"), "a.txt:1: |two numbers", {.capacity = "2"}},
    {"a.csv", BYTES("artist,size\nx,0.5\n"),
     "a.csv:1: |'artist', 'size'. Name one with --color-column", {0}},
    {"a.csv", BYTES("artist,song\nx,y\n"), "a.csv:1: |--color-column", {0}},
    {"a.csv", BYTES("red,0.5,x\nblue,0.25,y\n"), "a.csv:1: |no header", {0}},
    {"a.cbp", BYTES("#ff0000 0.5\n"), "a.cbp:1: |a comment or an item", {0}},
    {"a.csv", BYTES("genre,ms\nx,5\n"), "a.csv:1: |--size-column", {0}},
    {"stdin", BYTES("Farbe,Gewicht\nrot,0.5\n"), "stdin:1: |--color-column", {0}},
    {"a.csv", BYTES("genre,type,size\na,b,1\n"), "a.csv:1: |both column 1 and column 2", {0}},
    {"a.csv", BYTES("color,size\na,1\n"), "a.csv:1: |no column 'hue'", {.color_column = "hue"}},
    {"a.csv", BYTES("color,size\na,1\nb,\n"), "a.csv:3: |'size' is empty", {0}},
    {"a.csv", BYTES("color,size\na,1\nb,0,5\n"), "a.csv:3: |3 cells", {0}},
    {"a.csv", BYTES("n,color,size\nx,a,1\n\"y,b,1\nz,c,1\n"), "a.csv:3: |never closed", {0}},
    {"a.csv", BYTES("n,color,size\n\"x,a,1\n\"y\",b,1\n"), "a.csv:2: |takes in the next rows", {0}},
    {"a.csv", BYTES("color,size\na,\"1,250\"\n"), "a.csv:2: |--decimal", {.capacity = "5000"}},
    {"a.csv", BYTES("color;size\na;343.719\n"), "a.csv:2: |--decimal", {.capacity = "7200000"}},
};
/* clang-format on */

START_TEST(files_as_people_write_them_are_read)
{
    const Case *own = &accepted[_i];
    InstanceList list = {0};
    Error error;
    assert_ok(read_bytes(own->path, own->bytes, own->length, &own->options, &list, &error), error);
    ck_assert_uint_eq(list.count, 1);
    char *items = items_as_text(list.instances[0]);
    ck_assert_str_eq(items, own->expected);
    free(items);
    instance_list_free(&list);
}
END_TEST

START_TEST(doubtful_files_are_refused_with_line_and_cause)
{
    const Case *own = &refused[_i];
    InstanceList list = {0};
    Error error;
    ck_assert(!read_bytes(own->path, own->bytes, own->length, &own->options, &list, &error));
    size_t place = strcspn(own->expected, "|");
    ck_assert_msg(strncmp(error.message, own->expected, place) == 0, "%s", error.message);
    assert_contains(error.message, own->expected + place + 1);
    ck_assert_uint_eq(list.count, 0);
}
END_TEST

/* A blank before each line keeps it off the reader's path for plain lines. */
START_TEST(plain_lines_read_as_any_other_would)
{
    static const char *const pieces[] = {"a",
                                         "b7",
                                         "x",
                                         "capacity",
                                         " ",
                                         " ",
                                         "0",
                                         "1",
                                         "0.",
                                         "25",
                                         "/",
                                         ".",
                                         "0000000000000000000",
                                         "\n",
                                         "\n"};
    Random random = {1};
    for (int round = 0; round < 20000; round++) {
        Text plain = {0}, indented = {0}, results[2] = {{0}};
        text_add(&indented, " ");
        for (uint64_t left = 2 + random_below(&random, 6); left > 0; left--) {
            const char *piece = left == 1 ? "\n" : pieces[random_below(&random, COUNT_OF(pieces))];
            text_add(&plain, "%s", piece);
            text_add(&indented, "%s%s", piece, *piece == '\n' ? " " : "");
        }
        for (size_t i = 0; i < 2; i++) {
            InstanceList list = {0};
            Error error;
            const Text *file = i == 0 ? &plain : &indented;
            bool ok = read_bytes("a", file->chars, file->length, &(ReadOptions){.layout = "cbp"},
                                 &list, &error);
            char *items = ok ? items_as_text(list.instances[0]) : string_copy("refused");
            text_add(&results[i], "%s", items);
            free(items);
            instance_list_free(&list);
        }
        if (strcmp(text_string(&results[0]), text_string(&results[1])) != 0)
            ck_abort_msg("%s is read as %s, not %s", plain.chars, results[0].chars,
                         results[1].chars);
        text_free(&plain);
        text_free(&indented);
        text_free(&results[0]);
        text_free(&results[1]);
    }
}
END_TEST

START_TEST(many_names_stay_apart_and_each_is_found_again)
{
    enum { NAMES = 50000 };
    Instance *instance = instance_new("");
    for (int round = 0; round < 2; round++, colors_free_hash_table(&instance->palette))
        for (ColorId color = 1; color <= NAMES; color++) {
            char name[20];
            snprintf(name, sizeof name, round ? "NAME %u" : "name %u", color);
            if (instance_color(instance, name) != color)
                ck_abort_msg("%s", name);
        }
    ck_assert_uint_eq(instance->palette.count, NAMES);
    instance_free(instance);
}
END_TEST

Suite *read_suite(void)
{
    Suite *suite = suite_create("readers");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, files_as_people_write_them_are_read, 0, COUNT_OF(accepted));
    tcase_add_loop_test(tests, doubtful_files_are_refused_with_line_and_cause, 0,
                        COUNT_OF(refused));
    tcase_add_test(tests, plain_lines_read_as_any_other_would);
    tcase_add_test(tests, many_names_stay_apart_and_each_is_found_again);
    return suite;
}
