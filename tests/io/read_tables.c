/* Cut lists, playlists and spreadsheets, as other programs write them. */
#include "chromabin/base/memory.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/write/writers.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *path, *text;
    const char *items; /* with sizes in bins; NULL if it is refused */
    const char *said;  /* part of the reading, or of the error */
    ReadOptions options;
} Case;

#define USUAL "red 1/4,blue 1/2"
#define BARE "item 1/4,item 1/2"

/* clang-format off */
static const Case cases[] = {
    {"a.csv", "Color,Size,Qty.\nred,0.25,2\ngray,1,0\nblue,0.5,\n", "red 1/4," USUAL,
     "copies from column 'Qty.'; 0 copies, so no item, on line 3; no count on line 4", {0}},
    {"a.csv", "color,size,Play Count\nred,0.25,7\nblue,0.5,9\n", USUAL, "left out 'Play Count'", {0}},
    {"a.csv", "color,size,n\nred,0.25,2 pcs\n", "red 1/4,red 1/4", "", {.count_column = "n"}},
    {"a.csv", "color,size,qty\nred,0.25,1.5\n", NULL, "a.csv:2: '1.5' is not a number of copies", {0}},
    {"a.csv", "color,size,qty,copies\nred,1,2,3\n", NULL, "--count-column", {0}},
    {"a.csv", "title,color,size,x\n#9 Dream,red,0.25,\n# by hand, mostly\nb,blue,0.5,\n", USUAL,
     "skipped the comment on line 3", {0}},
    {"a.csv", "size,title,color\n0.25,一，二,red\n０.５,\"＂\",blue\n", USUAL, "", {0}},
    {"a.csv", "color，size\nred，0.25\nblue，0.5\n", USUAL, "", {0}},
    {"a.csv", "color,size,x\nred,0.25,\"a,\"\"b\"\",\nc,d\"\nblue,0.5,\n", USUAL, "", {0}},
    {"a.tsv", "title\tcolor\tsize\n\"Open\tred\t0.25\n7\"\tblue\t0.5\n", USUAL, "", {0}},
    {"a.tsv", "color\tsize\ttitle\nred\t0.25\t\"Open\nblue\t0.5\t7\"\n", USUAL, "", {0}},
    {"a.tsv", "color\tsize\ttitle\nred\t0.25\t\"a\nb\"\nblue\t0.5\tc\n", USUAL, "", {0}},
    {"a.csv", "title,color,size\n\"A\" side,red,0.25\nb,blue,0.5\n", USUAL, "", {0}},
    {"a.csv", "Stock\ncolor,size\nred,0.25\ncolor,size\nblue,0.5\n", USUAL,
     "skipped line 1 above the table; skipped the repeated header on line 4", {0}},
    {"a.csv", "color,size\n,0.25\n", "(blank) 1/4", "no color on line 2", {0}},
    {"a.csv", "color,size\nred,0.25\nSubtotal,0.25\nblue,0.5\nTOTAL:,0.75\n", USUAL,
     "skipped the total on lines 3, 5", {0}},
    {"a.csv", "title,color,size\na,red,0.25\nTotal,blue,0.5\n,,0.75\n", USUAL, "total on line 4", {0}},
    {"a.csv", "title,color,size\na,red,0.25\nTotal Recall,,0.5\n", "red 1/4,(blank) 1/2", "", {0}},
    {"a.csv", "color,size\nred,500mm\nblue,1 m\n", USUAL, "converted to mm", {.capacity = "2000"}},
    {"a.csv", "color,size\nred,2'\nblue,3' 12\"\n", USUAL, "", {.capacity = "2438.4mm"}},
    {"a.csv", "color,size,unit\nred,50,cm\nblue,1,m\n", USUAL, "units from", {.capacity = "2m"}},
    {"a.csv", "color,length\n,(cm)\nred,50\nblue,100\n", USUAL, "units from line 2", {.capacity = "2m"}},
    {"a.csv", "color,duration_ms\nred,15000\nblue,30000\n", USUAL, "in ms", {.capacity = "1:00"}},
    {"a.csv", "color,Length (min)\nred,15\nblue,30\n", USUAL, "in min", {.capacity = "60"}},
    {"a.csv", "color,Length (min)\nred,15:00\nblue,30:00\n", USUAL, "", {.capacity = "3600"}},
    {"a.csv", "color,Length (mm:ss)\nred,15:00\nblue,30:00\n", USUAL, "", {.capacity = "1h"}},
    {"a.csv", "color,duration\nred,45m\nblue,1h 30m\n", USUAL, "", {.capacity = "3:00:00"}},
    {"a.csv", "color,size\nred,0:45\nblue,1:30\n", USUAL, "'0:45' is 45 s, or with --unit h", {.capacity = "180"}},
    {"a.csv", "color,size\nred,0:45\nblue,1:30\n", USUAL, "", {.capacity = "3:00:00", .unit = "h"}},
    {"a.csv", "color,size\nred,1kg\n", NULL, "cannot be converted", {.capacity = "3m"}},
    {"a.csv", "color,size\nred,1 1/2\nblue,2½\nred,0-3/4\n", "red 1/4,blue 5/12,red 1/8", "", {.capacity = "6"}},
    {"a.csv", "Genre,Size,Time\nred,9000,15\nblue,8000,30\n", USUAL, "from column 'Time'", {.capacity = "1:00"}},
    {"a.csv", "Genre,Size,Time\nred,9000,15\n", NULL, "could take 'Time'", {.capacity = "60"}},
    {"a.csv", "color,size_mm,x\nred,lots,1\n", NULL, "sizes from column 'size_mm'; left out 'x'; sizes in mm)", {0}},
    {"a.csv", "x,red,1\ny,blue,2\n", USUAL, "no header", {.capacity = "4", .color_column = "2", .size_column = "3"}},
    {"a.csv", "when,who\nnoon,me\n", NULL, "the columns are 'when', 'who'", {0}},
    {"a.txt", "50 cm\n1m\n", BARE, "converted to cm", {.capacity = "200"}},
    {"a.txt", "red 50cm, blue 1 m", USUAL, "", {.capacity = "200"}},
    {"a.txt", "red,50cm\nblue,100 cm\n", USUAL, "", {.capacity = "2 m"}},
    {"a.txt", "red 1 1/2\nblue 3\n", USUAL, "", {.capacity = "6"}},
    {"a.txt", "1 1/2\n3\n", BARE, "", {.capacity = "6"}},
    {"a.txt", "1 1/2\n", "item 1,item 1/2", "", {0}},
    {"a.txt", "50 cm,red\n100 cm,blue\n", USUAL, "", {.capacity = "2m"}},
    {"a.csv", "title,color,size\n,,-\na,red,0.25\nb,blue,0.5\nTotal,2 tracks,0.75\n", USUAL, "total on line 5", {0}},
    {"a.csv", "Cate\xCC\x81gorie,size\nred,1\n", "red 1", "", {.color_column = "CATÉGORIE"}},
    {"a.txt", "0.25 g\n0.5 r\n", "g 1/4,r 1/2", "colors, not units", {0}},
    {"a.cbp", "format: 1\ncapacity: 6\nmm 3\n\"min\" 2\n\"80s\"\nunit 1\n", "mm 1/2,min 1/3,80s 0,unit 1/6", "", {0}},
    {"a.txt", "250,500,100\n", BARE ",item 1/10", "separate sizes", {.capacity = "1000"}},
    {"a.txt", "250,500,100\n", "item 1/2", "", {.capacity = "501000200"}},
    {"a.txt", "2\n7 10\n8 20\n", NULL, "--color-column 1 --size-column 2", {.capacity = "40"}},
    {"a.txt", "2\n7 10\n8 20\n", "7 1/4,8 1/2", "skipped line 1", {.capacity = "40", .color_column = "1", .size_column = "2"}},
    {"a.txt", "2\n10\n20\n", "item 1/20," BARE, "first number counts the rest", {.capacity = "40"}},
    {"a.txt", "40 2\n10\n20\n", "item 1,item 1/20," BARE, "equals the capacity", {.capacity = "40"}},
    {"a", "#EXTM3U\n#EXTINF:15 id=\"1,2\",red - A, B\na.ogg\n#EXTINF:30,Jingle\nb.ogg\n",
     "red 1/4,(blank) 1/2", "colors from the artists", {.capacity = "1min"}},
    {"a", "#EXTM3U\n#EXTINF:-1,Live\nstream\n", NULL, "a:2: this track's duration is unknown", {0}},
    {"a.m3u", "a.ogg\n", NULL, "no #EXTINF", {0}},
    {"a", "[\n  {\"size\": 1}\n]\n", NULL, "this is JSON", {0}},
};
/* clang-format on */

START_TEST(each_reading_has_its_items_and_says_what_it_left)
{
    const Case *own = &cases[_i];
    InstanceList list = {0};
    Error error = {0};
    bool ok = read_bytes(own->path, own->text, strlen(own->text), &own->options, &list, &error);
    ck_assert_msg(ok == (own->items != NULL), "%s: %s", own->text, error.message);
    assert_contains(ok ? text_string(&list.instances[0]->reading) : error.message, own->said);
    if (ok) {
        char *items = items_as_text(list.instances[0]);
        ck_assert_str_eq(items, own->items);
        free(items);
    }
    instance_list_free(&list);
}
END_TEST

static Instance *read_text(const char *path, const char *text, ReadOptions options)
{
    InstanceList list = {0};
    Error error;
    assert_ok(read_bytes(path, text, strlen(text), &options, &list, &error), error);
    Instance *instance = list.instances[0];
    list.instances[0] = NULL;
    instance_list_free(&list);
    return instance;
}

static char *saved(const Instance *instance)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    write_cbp(out, instance);
    fclose(out);
    return text;
}

START_TEST(names_and_the_unit_of_durations_survive_saving)
{
    Instance *first = read_text("a.csv",
                                "Artist Name,Track Name,genre,duration_ms,qty\n"
                                "x,\"一，＂ \"\"#2\"\" \\\",red,1500,2\ny,,blue,30000,1\n",
                                (ReadOptions){.capacity = "1:00"});
    char *text = saved(first);
    ck_assert_str_eq(text, "format: 2\nunit: ms\ncapacity: 60000\n"
                           "red 1500 @\"一，＂ \\\"#2\\\" \\\\\"\n"
                           "red 1500 @\"一，＂ \\\"#2\\\" \\\\\"\nblue 30000\n");
    Instance *again = read_text("a.cbp", text, (ReadOptions){.capacity = "2min"});
    ck_assert_str_eq(instance_item_name(again, 1), "一，＂ \"#2\" \\");
    ck_assert_ptr_null(instance_item_name(again, 2));
    ck_assert_uint_eq(again->units_per_second.word, 1000);
    ck_assert_uint_eq(again->capacity.word, 120000);
    free(text);
    instance_free(first);
    instance_free(again);
}
END_TEST

START_TEST(a_table_keeps_its_own_cells_for_each_item)
{
    SourceRows rows = {0};
    Instance *instance =
        read_text("a.csv", "Shop\nColor ;size;qty;\nRED;1,250;2; a\n# c\nred;\"0,5\";1\n",
                  (ReadOptions){.capacity = "2", .rows = &rows});
    ck_assert_uint_eq(rows.width, 4);
    ck_assert_uint_eq(rows.item_count, 3);
    ck_assert_str_eq(source_rows_header(&rows, 0), "Color ");
    ck_assert_str_eq(source_rows_cell(&rows, 1, 1), "1,250");
    ck_assert_str_eq(source_rows_cell(&rows, 1, 3), " a");
    ck_assert_str_eq(source_rows_cell(&rows, 2, 0), "red");
    ck_assert_str_eq(source_rows_cell(&rows, 2, 3), "");
    source_rows_free(&rows);
    instance_free(instance);
}
END_TEST

static const struct {
    const char *first, *second, *unit, *sum;
} sums[] = {
    {"1", "0,25", NULL, "1,25"},
    {"1/3", "1", NULL, "4/3"},
    {"2", "1 1/2", NULL, "3 1/2"},
    {"0.5", "1/3", NULL, "5/6"},
    {"10%", "2.5%", NULL, "12.5%"},
    {"1.5 m", "20cm", NULL, "1.7 m"},
    {"59:30", "0:30.5", NULL, "1:00:00.5"},
    {"0:01:00", "0:05", NULL, "0:01:05"},
    {"1:30", "0:45", "h", "2:15"},
    {"90", "45", "min", "135"},
    {"1e-20", "1", NULL, "1.00000000000000000001"},
};

START_TEST(a_level_is_written_as_the_file_writes_sizes)
{
    SourceRows rows = {0};
    Text text = {0}, sum = {0};
    text_add(&text, "color;size\na;%s\nb;%s\n", sums[_i].first, sums[_i].second);
    Instance *instance =
        read_text("a.csv", text.chars,
                  (ReadOptions){.capacity = "9000", .unit = sums[_i].unit, .rows = &rows});
    source_rows_write_size(&sum, &rows, instance, instance_load(instance, 0, 2, &instance->pool));
    ck_assert_str_eq(text_string(&sum), sums[_i].sum);
    text_free(&text);
    text_free(&sum);
    source_rows_free(&rows);
    instance_free(instance);
}
END_TEST

START_TEST(a_doubt_on_bare_rows_leads_to_their_columns)
{
    static const char text[] = "2\n7 10\n8 20\n";
    MissingOption missing_option = {0};
    ReadOptions options = {.capacity = "40", .missing_option = &missing_option};
    const char **answers[] = {&options.layout, &options.color_column, &options.size_column};
    static const ReadSetting asked[] = {SETTING_LAYOUT, SETTING_COLOR_COLUMN, SETTING_SIZE_COLUMN};
    char *given[COUNT_OF(asked)];
    for (size_t i = 0; i < COUNT_OF(asked); i++) {
        Error error;
        ck_assert(!read_bytes("a", text, strlen(text), &options, &(InstanceList){0}, &error));
        ck_assert_int_eq(missing_option.setting, asked[i]);
        *answers[i] = given[i] = string_copy(text_string(&missing_option.choices[i == 2].value));
    }
    Instance *instance = read_text("a", text, options);
    ck_assert_str_eq(instance_color_name(instance, instance->colors[1]), "8");
    ck_assert_uint_eq(instance->sizes[1].word, 20);
    for (size_t i = 0; i < COUNT_OF(given); i++)
        free(given[i]);
    missing_option_free(&missing_option);
    instance_free(instance);
}
END_TEST

Suite *read_tables_suite(void)
{
    Suite *suite = suite_create("tables");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, each_reading_has_its_items_and_says_what_it_left, 0,
                        COUNT_OF(cases));
    tcase_add_test(tests, names_and_the_unit_of_durations_survive_saving);
    tcase_add_test(tests, a_table_keeps_its_own_cells_for_each_item);
    tcase_add_loop_test(tests, a_level_is_written_as_the_file_writes_sizes, 0, COUNT_OF(sums));
    tcase_add_test(tests, a_doubt_on_bare_rows_leads_to_their_columns);
    return suite;
}
