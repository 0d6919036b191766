/* This file saves an instance as a .cbp file that reads back as the same instance. The format
 * and the settings come first, then the items with their cues and comments, and last the
 * witness, which is a known packing of the items. A cue is something that the file attaches to a
 * step, such as a caption, a recorded move or a comment. Step k is the state after k items. */
#include "chromabin/io/write/writers.h"

#include "chromabin/theory/adversary.h"
#include "io/read/cbp_lexer.h"
#include "io/read/directives.h"

#include <inttypes.h>
#include <string.h>

static void add_quoted(Text *line, const char *name)
{
    text_add_bytes(line, "\"", 1);
    for (; *name; name++) {
        if (*name == '"' || *name == '\\')
            text_add_bytes(line, "\\", 1);
        text_add_bytes(line, name, 1);
    }
    text_add_bytes(line, "\"", 1);
}

static void add_name(Text *line, const char *name)
{
    static const char letters[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    bool is_plain = !name[strspn(name, letters)] && !is_digit(*name) && *name != '-' &&
                    !directive_is_known(slice_of(name));
    if (is_plain)
        text_add_bytes(line, name, strlen(name));
    else
        add_quoted(line, name);
}

static void add_size(Text *line, const Instance *instance, Size size)
{
    if (!size_is_zero(instance->units_per_second) && !cbp_states_unit(instance))
        instance_write_duration(line, instance, size);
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
}

/* The writer holds back its last line, since a comment may still be added at that line's end. */
typedef struct {
    FILE *out;
    const Instance *instance;
    Text line;
    /* This says which comment may end the line. A spaced comment has a blank after its #. */
    enum { TAKES_NO_COMMENT, TAKES_SPACED_COMMENT, TAKES_ANY_COMMENT } takes;
} Writer;

static void end_line(Writer *writer)
{
    if (writer->line.length > 0) {
        text_add_bytes(&writer->line, "\n", 1);
        fputs(text_string(&writer->line), writer->out);
    }
    text_clear(&writer->line);
    writer->takes = TAKES_NO_COMMENT;
}

static void put_item(Writer *writer, size_t item)
{
    const char *name = instance_item_name(writer->instance, item);
    end_line(writer);
    add_item(&writer->line, writer->instance, instance_item(writer->instance, item));
    if (name) {
        text_add_bytes(&writer->line, " @", 2);
        add_quoted(&writer->line, name);
    }
    writer->takes = TAKES_ANY_COMMENT;
}

/* In prose, a # between blanks starts a comment. This avoids putting a blank next to a # at either
 * end of the value, where that would turn the # into a comment. */
static void put_directive(Writer *writer, const char *name, const char *value)
{
    end_line(writer);
    bool starts_like_comment = value[0] == '#' && is_blank(value[1]);
    text_add(&writer->line, "%s:%s%s", name, starts_like_comment ? "" : " ", value);
    if (!directive_is_prose(name))
        writer->takes = TAKES_ANY_COMMENT;
    else if (writer->line.chars[writer->line.length - 1] != '#')
        writer->takes = TAKES_SPACED_COMMENT;
}

static void put_comment(Writer *writer, const Cue *comment)
{
    bool has_place = writer->takes == TAKES_ANY_COMMENT ||
                     (writer->takes == TAKES_SPACED_COMMENT && is_blank(*comment->text));
    if (!comment->trails || !has_place)
        end_line(writer);
    text_add(&writer->line, "%s#%s", writer->line.length > 0 ? " " : "", comment->text);
    /* A comment like "#ff0000 0.5" could be taken for an item, so it gets a blank. */
    if (line_is_hex_color_item(slice_of(text_string(&writer->line)))) {
        text_clear(&writer->line);
        text_add(&writer->line, "# %s", comment->text);
    }
    end_line(writer);
}

static void put_cue(Writer *writer, const Cue *cue)
{
    if (cue->kind == CUE_COMMENT)
        put_comment(writer, cue);
    else
        put_directive(writer, directive_of_cue(cue->kind), cue->text);
    if (cue->kind == CUE_MOVE)
        text_add(&writer->line, " %u", cue->bin + 1);
}

/* Writes the comments that are tied to a setting, such as "title". With `trailing`, these are
 * the comments that stood at the end of its line, and otherwise those that stood above it. */
static void put_comments_of(Writer *writer, const char *setting, bool trailing)
{
    for (size_t i = 0; i < writer->instance->cue_count; i++) {
        const Cue *cue = &writer->instance->cues[i];
        if (cue->setting && cue->trails == trailing && strcmp(cue->setting, setting) == 0)
            put_comment(writer, cue);
    }
}

/* Writes a setting with its comments, and clears `value`. If the value is empty, only the comments
 * are written. */
static void put_setting(Writer *writer, const char *name, Text *value)
{
    put_comments_of(writer, name, false);
    if (value->length > 0)
        put_directive(writer, name, text_string(value));
    put_comments_of(writer, name, true);
    end_line(writer);
    text_clear(value);
}

/* The format comes before any comment, since a reader recognizes a saved file by its first word. */
static void put_format(Writer *writer)
{
    text_add(&writer->line, "format: %d", cbp_version_of(writer->instance));
    writer->takes = TAKES_ANY_COMMENT;
    put_comments_of(writer, "format", true);
    put_comments_of(writer, "format", false);
    end_line(writer);
}

static void add_adversary(Text *value, Adversary adversary)
{
    if (adversary.kind == ADVERSARY_PUNISH)
        text_add(value, "punish");
    else if (adversary.kind == ADVERSARY_ZERO_SIZES)
        text_add(value, "%zu", adversary.n);
    else if (adversary.kind != ADVERSARY_NONE)
        text_add(value, "%zu ratio %s", adversary.n, adversary_ratio(adversary.kind));
}

static void put_settings(Writer *writer)
{
    const Instance *instance = writer->instance;
    Text value = {0};
    text_add(&value, "%s", instance->title);
    put_setting(writer, "title", &value);
    const Unit *unit = cbp_states_unit(instance) ? unit_of_durations(instance) : NULL;
    if (unit)
        text_add(&value, "%s", unit->symbol);
    put_setting(writer, "unit", &value);
    if (!size_equal(instance->capacity, instance->unit))
        add_size(&value, instance, instance->capacity);
    put_setting(writer, "capacity", &value);
    if (instance->seed != DEFAULT_SEED)
        text_add(&value, "%" PRIu64, instance->seed);
    put_setting(writer, "seed", &value);
    add_adversary(&value, instance->adversary);
    put_setting(writer, "adversary", &value);
    text_free(&value);
}

static void put_witness(Writer *writer)
{
    enum { BINS_A_LINE = 20 };
    const Instance *instance = writer->instance;
    size_t count = cbp_states_witness(instance) ? instance->count : 0;
    put_comments_of(writer, "witness", false);
    for (size_t i = 0; i < count; i++) {
        if (i % BINS_A_LINE == 0) {
            end_line(writer);
            text_add(&writer->line, "witness:");
        }
        text_add(&writer->line, " %u", instance->witness.bins[i] + 1);
    }
    end_line(writer);
    put_comments_of(writer, "witness", true);
}

void write_cbp(FILE *out, const Instance *instance)
{
    Writer writer = {.out = out, .instance = instance};
    put_format(&writer);
    put_settings(&writer);
    for (size_t step = 0, cue = 0; step <= instance->count && !ferror(out); step++) {
        for (; cue < instance->cue_count && instance->cues[cue].step == step; cue++)
            if (!instance->cues[cue].setting)
                put_cue(&writer, &instance->cues[cue]);
        if (step < instance->count)
            put_item(&writer, step);
    }
    put_witness(&writer);
    text_free(&writer.line);
}
