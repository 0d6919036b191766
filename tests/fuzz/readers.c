/* A libFuzzer target for the readers; docs/contributing.md tells how to run it. Whatever is read
 * must fit a bin, be printable, and come back the same from being saved. A feed must do the same
 * however its bytes are cut into pieces. */
#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/read/feed.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/lesson/check.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "%s\n", what);
        abort();
    }
}

static void require_same(const Instance *a, const Instance *b)
{
    require(a->count == b->count && a->cue_count == b->cue_count, "items or cues were lost");
    SizePool pool = {0};
    for (size_t i = 0; i < a->count; i++) {
        const char *name = instance_color_name(a, a->colors[i]);
        require(utf8_is_valid(name, strlen(name)), "a name is not UTF-8");
        require(strcmp(name, instance_color_name(b, b->colors[i])) == 0, "a name changed");
        const char *title = instance_item_name(a, i), *other = instance_item_name(b, i);
        require(strcmp(title ? title : "", other ? other : "") == 0, "an item's name changed");
        require(!size_less(a->capacity, a->sizes[i]), "an item is larger than a bin");
        require(size_equal(size_multiply(&pool, a->sizes[i], b->capacity),
                           size_multiply(&pool, b->sizes[i], a->capacity)),
                "a size changed");
    }
    require(size_equal(size_multiply(&pool, a->units_per_second, b->capacity),
                       size_multiply(&pool, b->units_per_second, a->capacity)),
            "the unit of durations changed");
    size_pool_free(&pool);
}

static void save_and_read_back(const Instance *instance)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    write_cbp(out, instance);
    fclose(out);
    InstanceList again = {0};
    Error error = {0};
    require(read_bytes("saved.cbp", text, length, &(ReadOptions){0}, &again, &error),
            error.message);
    require_same(instance, again.instances[0]);
    instance_list_free(&again);
    free(text);
}

static void check_rows(SourceRows *rows, const Instance *instance)
{
    Text text = {0};
    require(rows->width == 0 || rows->item_count == instance->count, "an item has no row");
    if (rows->width > 0 && instance->count > 0)
        text_add(&text, "%s", source_rows_cell(rows, instance->count - 1, rows->width - 1));
    source_rows_write_size(&text, rows, instance, instance->largest);
    text_free(&text);
}

static FeedParser *fed(const char *path, const ReadOptions *options, const char *bytes, size_t size,
                       size_t piece)
{
    FeedParser *feed = feed_open(path, options);
    Error error;
    FeedStatus status = FEED_WAITING;
    for (size_t done = 0; status == FEED_WAITING; done += piece) {
        if (done < size)
            feed_add_bytes(feed, bytes + done, MIN(piece, size - done));
        else
            feed_end(feed);
        do
            status = feed_next(feed, &error);
        while ((status == FEED_TAKEN || status == FEED_BAD_LINE) &&
               feed_instance(feed)->count <= 1000);
    }
    return feed;
}

static void feed_twice(const char *path, ReadOptions options, const char *bytes, size_t size)
{
    SourceRows rows = {0};
    FeedParser *whole = fed(path, &options, bytes, size, size);
    options.rows = &rows;
    FeedParser *cut = fed(path, &options, bytes, size, 1 + size % 7);
    if (feed_instance(whole)->count <= 1000)
        require_same(feed_instance(whole), feed_instance(cut));
    check_rows(&rows, feed_instance(cut));
    source_rows_free(&rows);
    feed_close(whole);
    feed_close(cut);
}

/* The input's length picks its name and options, so that any sample file serves as a seed. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const paths[] = {"a.cbp", "a.csv", "a.txt"};
    static const ReadOptions options[] = {
        {0},
        {.capacity = "1e9"},
        {.zero_sizes = true},
        {.capacity = "9:00:00"},
        {.capacity = "100", .color_column = "1", .size_column = "2", .decimal = "comma"}};
    InstanceList list = {0};
    Error error;
    SourceRows rows = {0};
    const char *path = paths[size % COUNT_OF(paths)];
    ReadOptions own = options[size % COUNT_OF(options)];
    own.rows = &rows;
    read_bytes(path, (const char *)data, size, &own, &list, &error);
    bool is_short = list.count == 0 || list.instances[0]->count <= 1000;
    for (size_t i = 0; i < list.count; i++)
        if (list.instances[i]->count <= 1000) {
            /* Other sizes can leave a lesson's cue without its value, which a session mends. */
            if (!(own.capacity || own.zero_sizes) || !lesson_check(list.instances[i], true, &error))
                save_and_read_back(list.instances[i]);
            check_rows(&rows, list.instances[i]);
        }
    source_rows_free(&rows);
    instance_list_free(&list);
    if (is_short)
        feed_twice(path, options[size % COUNT_OF(options)], (const char *)data, size);
    return 0;
}
