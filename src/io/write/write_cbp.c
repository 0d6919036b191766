#include "chromabin/io/write/write.h"
#include "io/read/cbp_version.h"
#include "io/read/reader.h"

#include <inttypes.h>
#include <string.h>

static void add_name(Text *line, const char *name)
{
    static const char letters[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    bool is_plain = !name[strspn(name, letters)] && !is_digit(*name) && *name != '-' &&
                    !directive_is_known(slice_of(name));
    if (is_plain) {
        text_add_bytes(line, name, strlen(name));
        return;
    }
    text_add_bytes(line, "\"", 1);
    for (; *name; name++)
        text_add(line, "%s%c", *name == '"' || *name == '\\' ? "\\" : "", *name);
    text_add_bytes(line, "\"", 1);
}

static void add_size(Text *line, const Instance *instance, Size size)
{
    if (instance->durations && instance->unit.word == 1 && size_is_word(size))
        instance_write_size(line, instance, size);
    else
        ratio_write(line, (Ratio){size, instance->unit});
}

static void add_item(Text *line, const Instance *instance, Item item)
{
    if (item.color != UNCOLORED)
        add_name(line, instance_color_name(instance, item.color));
    if (item.color != UNCOLORED && !size_is_zero(item.size))
        text_add_bytes(line, " ", 1);
    if (item.color == UNCOLORED || !size_is_zero(item.size))
        add_size(line, instance, item.size);
    text_add_bytes(line, "\n", 1);
}

static void add_cue(Text *line, const Cue *cue)
{
    text_add(line, "%s: %s", directive_of_cue(cue->kind), cue->text);
    if (cue->kind == CUE_MOVE)
        text_add(line, " %u", cue->bin + 1);
    text_add(line, "\n");
}

static void add_head(Text *head, const Instance *instance)
{
    text_add(head, "format: %d\n", cbp_version_of(instance));
    if (*instance->title)
        text_add(head, "title: %s\n", instance->title);
    if (!size_equal(instance->capacity, instance->unit)) {
        text_add(head, "capacity: ");
        add_size(head, instance, instance->capacity);
        text_add(head, "\n");
    }
    if (instance->seed != DEFAULT_SEED)
        text_add(head, "seed: %" PRIu64 "\n", instance->seed);
    if (instance->adversary > 0)
        text_add(head, "adversary: %zu\n", instance->adversary);
}

void write_cbp(FILE *out, const Instance *instance)
{
    Text lines = {0};
    add_head(&lines, instance);
    for (size_t step = 0, cue = 0; step <= instance->count && !ferror(out); step++) {
        for (; cue < instance->cue_count && instance->cues[cue].step == step; cue++)
            add_cue(&lines, &instance->cues[cue]);
        if (step < instance->count)
            add_item(&lines, instance, instance_item(instance, step));
        fputs(text_string(&lines), out);
        text_clear(&lines);
    }
    text_free(&lines);
}
