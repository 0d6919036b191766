/* A libFuzzer target for the readers; docs/architecture.md tells how to run it. Whatever is read
 * must fit a bin, be printable, and come back the same from being saved. */
#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/write/write_cbp.h"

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
        require(!size_less(a->capacity, a->sizes[i]), "an item is larger than a bin");
        require(size_equal(size_multiply(&pool, a->sizes[i], b->capacity),
                           size_multiply(&pool, b->sizes[i], a->capacity)),
                "a size changed");
    }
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

/* The input's length picks its name and options, so that any sample file serves as a seed. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const paths[] = {"a.cbp", "a.csv", "a.txt"};
    static const ReadOptions options[] = {
        {0},
        {.capacity = "1e9"},
        {.zero_sizes = true},
        {.capacity = "100", .color_column = "1", .size_column = "2", .decimal = "comma"}};
    InstanceList list = {0};
    Error error;
    read_bytes(paths[size % COUNT_OF(paths)], (const char *)data, size,
               &options[size % COUNT_OF(options)], &list, &error);
    for (size_t i = 0; i < list.count; i++)
        if (list.instances[i]->count <= 1000)
            save_and_read_back(list.instances[i]);
    instance_list_free(&list);
    return 0;
}
