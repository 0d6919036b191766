#include "chromabin/io/read/feed.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/io/read/content.h"
#include "support.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

/* A letter for each status until the feed waits, ends or gives up. */
static const char *statuses(FeedParser *feed, const char *bytes, Error *error,
                            char letters[static 32])
{
    size_t count = 0;
    FeedStatus status;
    if (bytes)
        feed_add_bytes(feed, bytes, strlen(bytes));
    else
        feed_end(feed);
    do {
        status = feed_next(feed, error);
        letters[count++] = "wtbfe"[status];
    } while (status == FEED_TAKEN || status == FEED_BAD_LINE);
    letters[count] = '\0';
    return letters;
}

static void expect(FeedParser *feed, const char *bytes, const char *expected, const char *said)
{
    char letters[32];
    Error error = {0};
    statuses(feed, bytes, &error, letters);
    ck_assert_str_eq(letters, expected);
    assert_contains(error.message, said);
}

static void close_with(FeedParser *feed, const char *expected)
{
    char *items = items_as_text(feed_instance(feed));
    ck_assert_str_eq(items, expected);
    free(items);
    feed_close(feed);
}

START_TEST(each_line_is_taken_as_it_ends_and_a_bad_one_is_left_out_whole)
{
    FeedParser *feed = feed_open("in", &(ReadOptions){0});
    expect(feed, "capacity: 2\nred 1", "tw", "");
    expect(feed, "\r", "tw", "");
    expect(feed, "\nblue 1/3, gray 3\n", "bw", "in:3: the size 3 is larger than a bin");
    expect(feed, "2 x (blue 1/2,\n", "w", "");
    expect(feed, "red)\ncapacity: 9\n", "tbw", "in:6: ");
    expect(feed, "3 x (red\nblue 2", "w", "");
    expect(feed, NULL, "bte", "in:7: this group is never closed");
    close_with(feed, "red 1/2,blue 1/4,red 0,blue 1/4,red 0,blue 1");
}
END_TEST

START_TEST(rows_follow_their_header)
{
    SourceRows rows = {0};
    FeedParser *feed = feed_open("in", &(ReadOptions){.capacity = "1:00", .rows = &rows});
    expect(feed, "title,genre,duration_ms\n", "tw", "");
    expect(feed, "a,red,soon\n", "bw", "in:2: 'soon' is not a number");
    expect(feed, "\"b\n", "w", "");
    expect(feed, "c\",red,15000\n\"d,red,1\ne,,30000\n", "tw", "");
    expect(feed, NULL, "bte", "in:5: a quote in this row is never closed");
    ck_assert_str_eq(source_rows_cell(&rows, 0, 0), "b\nc");
    ck_assert_str_eq(source_rows_cell(&rows, 1, 0), "e");
    assert_contains(text_string(&feed_instance(feed)->reading), "in ms; no color on line 6");
    close_with(feed, "red 1/4,(blank) 1/2");
    source_rows_free(&rows);
}
END_TEST

START_TEST(a_header_without_the_column_ends_it)
{
    FeedParser *feed = feed_open("in", &(ReadOptions){.size_column = "mass"});
    expect(feed, "color,size\n", "f", "in:1: there is no column 'mass'");
    expect(feed, "red,1\n", "f", "in:1: there is no column 'mass'");
    close_with(feed, "");
}
END_TEST

static const struct {
    const char *head, *lines[8];
} grammars[] = {
    {"# c\ncapacity: 100",
     {"red 1/3", "0.25 blue @\"é\"", "2 x (a 1,\nb 2/7)", "", "say: Hello (", "Été 5%", "b",
      "c 1e-30"}},
    {"title,genre,length,qty",
     {"a,red,1 1/2 in,2", "\"b,\n\"\"c\",blue,3mm,1", "#1,,2cm,3", "# c", "一，二,red,0.1 in,1",
      ",,,", "d,red,1mm,0", "7\" e,Red,2mm,"}},
    {"\xEF\xBB\xBFName\tGenre\tDuration",
     {"\"A\" b\tred\t0:15", "\"c\tblue\t1:00", "d\tred\t7", "e\tgray\t0:01.5", "",
      "Name\tGenre\tDuration", "Total\tred\t9", "f\t\t1"}},
    {"#EXTM3U",
     {"#EXTINF:5,a - b\nx", "#EXTINF:7.5,c - d\ny", "#EXTINF:1,e\nz", "", "#EXTGRP:g", "", "", ""}},
};

/* Stops at the first error. */
static FeedParser *fed_in_pieces(const Text *text, const ReadOptions *options, Random *random,
                                 Error *error)
{
    FeedParser *feed = feed_open("in", options);
    FeedStatus status = FEED_WAITING;
    for (size_t done = 0; status == FEED_WAITING;) {
        size_t length = 1 + random_below(random, 20);
        length = MIN(length, text->length - done);
        feed_add_bytes(feed, text->chars + done, length);
        if ((done += length) == text->length)
            feed_end(feed);
        while ((status = feed_next(feed, error)) == FEED_TAKEN)
            continue;
    }
    return feed;
}

/* Any line end at each line, those within cells too. */
static void add_with_odd_ends(Text *text, const char *lines, Random *random)
{
    static const char *const ends[] = {"\n", "\r\n", "\r", "\r\r\n", "\f", "\x1A\n"};
    for (const char *at = lines; at == lines || at[-1]; at++)
        if (*at == '\n' || !*at)
            text_add(text, "%s", ends[random_below(random, COUNT_OF(ends))]);
        else
            text_add_bytes(text, at, 1);
}

static void encode(Text *text, const char *encoding)
{
    char bytes[8000], *out = bytes, *in = text->chars;
    size_t room = sizeof bytes, left = text->length;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    ck_assert(iconv(converter, &in, &left, &out, &room) == 0);
    iconv_close(converter);
    text_clear(text);
    text_add_bytes(text, bytes, sizeof bytes - room);
}

static Text awkward_text(size_t grammar, const char *encoding, Random *random)
{
    Text text = {0};
    add_with_odd_ends(&text, grammars[grammar].head, random);
    add_with_odd_ends(&text, grammars[grammar].lines[0], random);
    for (uint64_t left = random_below(random, 12); left > 0; left--)
        add_with_odd_ends(&text,
                          random_below(random, 40) == 0
                              ? "?,-1,,,,9\t-1\t\t9"
                              : grammars[grammar].lines[random_below(random, 8)],
                          random);
    text.length -= text.chars[text.length - 1] == '\n' && random_below(random, 2);
    encode(&text, encoding);
    return text;
}

static bool same_names(const Instance *a, const Instance *b)
{
    for (size_t i = 0; i < a->count; i++) {
        const char *x = instance_item_name(a, i), *y = instance_item_name(b, i);
        if (strcmp(x ? x : "", y ? y : "") != 0)
            return false;
    }
    return true;
}

static void assert_alike(const Instance *whole, FeedParser *feed, const SourceRows rows[2])
{
    const Instance *fed = feed_instance(feed);
    ck_assert_uint_eq(fed->count, whole->count);
    ck_assert(same_names(whole, fed) && size_equal(whole->units_per_second, fed->units_per_second));
    ck_assert_uint_eq(rows[1].cells.length, rows[0].cells.length);
    ck_assert(memcmp(text_string(&rows[0].cells), text_string(&rows[1].cells),
                     rows[0].cells.length) == 0);
    /* The remarks name the lines that were left out. */
    const char *in_whole = strstr(text_string(&whole->reading), "skipped"),
               *in_fed = strstr(text_string(&fed->reading), "skipped");
    ck_assert_pstr_eq(in_whole, in_fed);
    char *items = items_as_text(whole);
    close_with(feed, items);
    free(items);
}

START_TEST(any_pieces_give_the_rows_and_line_numbers_of_the_whole_text)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16", "UTF-8", "UTF-32BE", "GB18030"};
    Random random = {(uint64_t)_i + 1};
    for (size_t round = 0; round < 500; round++) {
        const char *encoding = encodings[round % COUNT_OF(encodings)];
        Text text = awkward_text((size_t)_i, encoding, &random);
        SourceRows rows[2] = {{0}};
        InstanceList list = {0};
        Error whole = {0}, fed = {0};
        ReadOptions options = {.capacity = "100",
                               .encoding = strlen(encoding) > 6 ? encoding : NULL,
                               .rows = &rows[0]};
        bool is_read = read_bytes("in", text.chars, text.length, &options, &list, &whole);
        options.rows = &rows[1];
        FeedParser *feed = fed_in_pieces(&text, &options, &random, &fed);
        if (is_read) {
            assert_ok(!*fed.message, fed);
            assert_alike(list.instances[0], feed, rows);
        } else {
            ck_assert_msg(strncmp(whole.message, fed.message, 20) == 0, "%s, but %s", whole.message,
                          fed.message);
            feed_close(feed);
        }
        source_rows_free(&rows[0]);
        source_rows_free(&rows[1]);
        instance_list_free(&list);
        text_free(&text);
    }
}
END_TEST

Suite *feed_suite(void)
{
    Suite *suite = suite_create("feed");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, each_line_is_taken_as_it_ends_and_a_bad_one_is_left_out_whole);
    tcase_add_test(tests, rows_follow_their_header);
    tcase_add_test(tests, a_header_without_the_column_ends_it);
    tcase_add_loop_test(tests, any_pieces_give_the_rows_and_line_numbers_of_the_whole_text, 0,
                        COUNT_OF(grammars));
    return suite;
}
