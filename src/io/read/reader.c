#include "io/read/reader.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "io/read/file_name.h"

#include <stdlib.h>
#include <string.h>

static void note_marks(Reader *reader, const Number *number, Slice spelling)
{
    reader->saw_point |= number->proves == '.';
    reader->saw_comma |= number->proves == ',';
    Doubt *doubt = number->doubtful == '.' ? &reader->on_point : &reader->on_comma;
    if (number->doubtful && doubt->spelling.length == 0) {
        text_add(&doubt->spelling, "%.*s", SHOWN(spelling));
        doubt->line = reader->line;
    }
}

static bool parse(Reader *reader, Slice text, SizePool *pool, Number *number)
{
    NumberStatus status = number_parse(text, reader->mark, pool, number);
    if (status != NUMBER_OK) {
        number_complain(status, text, reader->error);
        return false;
    }
    if (number->is_duration)
        reader->instance->second = reader->instance->unit;
    return true;
}

static bool take_capacity(Reader *reader, Slice text, bool from_file)
{
    SizePool pool = {0};
    Number number;
    bool ok = parse(reader, text, &pool, &number);
    if (ok && from_file)
        note_marks(reader, &number, text);
    else if (ok && number.doubtful == ',' && !reader->options->decimal)
        ok = FAIL(reader->error, "'%.*s' could mean two numbers; write it without the comma",
                  SHOWN(text));
    ok = ok && builder_set_capacity(&reader->builder, number.value, reader->error);
    size_pool_free(&pool);
    reader->has_capacity = true;
    if (!ok)
        error_prefix(reader->error, from_file ? "capacity: " : "--capacity: ");
    return ok;
}

bool reader_set_capacity(Reader *reader, Slice capacity)
{
    if (reader->options->capacity)
        return true;
    if (reader->has_capacity)
        return FAIL(reader->error, "a second capacity; all bins have the same, so keep one");
    if (reader->has_percentages)
        return FAIL(reader->error,
                    "the capacity comes after a percentage of it; move it above the items");
    return take_capacity(reader, capacity, true);
}

bool reader_begin(Reader *reader, Slice name)
{
    Text own = {0};
    name = name.length > 0 ? name : stem_of(reader->path);
    text_add_bytes(&own, name.start, name.length);
    reader->instance = instance_new(text_string(&own));
    text_free(&own);
    free(reader->instance->path);
    reader->instance->path = string_copy(reader->path);
    reader->builder = builder_start(reader->instance);
    memset(reader->recent, 0, sizeof reader->recent);
    reader->has_capacity = reader->has_percentages = reader->has_plain_sizes = false;
    return !reader->options->capacity ||
           take_capacity(reader, slice_trimmed(slice_of(reader->options->capacity)), false);
}

/* "science  fiction" and "science fiction" are one color. */
static ColorId intern(ColorTable *palette, Slice name)
{
    char tidy[NAME_LIMIT + 1];
    size_t length = 0;
    for (size_t i = 0; i < name.length; i++)
        if (!is_blank(name.start[i]) && name.start[i] != '\n')
            tidy[length++] = name.start[i];
        else if (length > 0 && tidy[length - 1] != ' ')
            tidy[length++] = ' ';
    tidy[length] = '\0';
    return colors_intern(palette, tidy, length);
}

static bool look_up_color(Reader *reader, Slice name, ColorId *color)
{
    Instance *instance = reader->instance;
    if (name.length > NAME_LIMIT)
        return FAIL(reader->error, "the color's name is over the limit of %d bytes; shorten it",
                    NAME_LIMIT);
    if (instance->count > 0 && name.length == 0 && !instance_is_uncolored(instance))
        return FAIL(reader->error, "this item has no color, but those before it have; give it one");
    if (name.length > 0 && instance_is_uncolored(instance))
        return FAIL(reader->error,
                    "'%.*s' is not a number, and the items before it have no color; give a color "
                    "to all items or to none",
                    SHOWN(name));
    *color = name.length > 0 ? intern(&instance->palette, name) : UNCOLORED;
    return true;
}

static inline bool find_color(Reader *reader, Slice name, ColorId *color)
{
    uint64_t spelling = 0;
    for (size_t i = 0; i < name.length && name.length <= sizeof spelling; i++)
        spelling = spelling << 8 | (unsigned char)name.start[i];
    ShortName *recent =
        &reader->recent[spelling * UINT64_C(0x9E3779B97F4A7C15) >> (64 - SHORT_NAME_BITS)];
    if (spelling == 0 || recent->spelling != spelling || instance_is_uncolored(reader->instance)) {
        if (!look_up_color(reader, name, color))
            return false;
        *recent = (ShortName){spelling, *color};
    }
    *color = recent->color;
    return true;
}

static inline void note_lines(Reader *reader, size_t start)
{
    RESERVE(reader->lines, reader->lines_allocated, reader->instance->count);
    for (size_t i = start; i < reader->instance->count; i++)
        reader->lines[i] = (uint32_t)reader->line;
}

static bool add_sized(Reader *reader, ColorId color, Slice size, SizePool *pool)
{
    Number number;
    if (!parse(reader, size, pool, &number))
        return false;
    note_marks(reader, &number, size);
    reader->has_plain_sizes |=
        !number.is_duration && !number.is_percent && !size_is_zero(number.value.numerator);
    if (number.is_percent) {
        Ratio capacity = reader->builder.capacity;
        number.value.numerator = size_multiply(pool, number.value.numerator, capacity.numerator);
        number.value.denominator =
            size_multiply(pool, number.value.denominator, capacity.denominator);
        reader->has_percentages = true;
    }
    return builder_add(&reader->builder, color, number.value, reader->error);
}

/* Most sizes are short whole numbers, which need none of the above. */
static inline bool add_item(Reader *reader, ColorId color, Slice size)
{
    uint64_t whole = 0;
    if (size.length == 0 || (size.length <= 18 && parse_count(size, &whole))) {
        reader->has_plain_sizes |= whole > 0;
        return builder_add(&reader->builder, color, ratio_of(whole, 1), reader->error);
    }
    SizePool pool = {0};
    bool ok = add_sized(reader, color, size, &pool);
    size_pool_free(&pool);
    return ok;
}

static inline bool may_go_on(Reader *reader)
{
    return reader->instance->count % PROGRESS_STRIDE != 0 ||
           progress_report(reader->options->progress, "reading", reader->line,
                           reader->line_count) ||
           FAIL(reader->error, "stopped");
}

bool reader_add(Reader *reader, Slice name, Slice size)
{
    size_t index = reader->instance->count;
    ColorId color;
    bool ok =
        may_go_on(reader) && find_color(reader, name, &color) && add_item(reader, color, size);
    note_lines(reader, index);
    return ok;
}

Cue *reader_add_comment(Reader *reader, Slice comment, bool trails)
{
    Instance *instance = reader->instance;
    comment = slice_trimmed(comment);
    text_clear(&reader->comment);
    text_add_bytes(&reader->comment, comment.start + 1, comment.length - 1);
    Cue *cue =
        instance_add_cue(instance, instance->count, CUE_COMMENT, text_string(&reader->comment));
    cue->trails = trails;
    cue->line = reader->line;
    return cue;
}

/* Takes back the items from `start` on. The comments among them stay. */
static void drop_items(Reader *reader, size_t start)
{
    Instance *instance = reader->instance;
    builder_finish(&reader->builder);
    for (size_t i = instance_cues_from(instance, start + 1); i < instance->cue_count; i++) {
        instance->cues[i].step = start;
        instance->cues[i].trails = false;
    }
    instance_truncate(instance, start);
}

bool reader_repeat(Reader *reader, size_t start, uint64_t times)
{
    size_t end = reader->instance->count;
    if (times == 0) {
        drop_items(reader, start);
        return true;
    }
    bool ok = builder_repeat(&reader->builder, start, times - 1, reader->error);
    note_lines(reader, end);
    return ok;
}

static void offer_capacity(const Reader *reader)
{
    const Instance *instance = reader->instance;
    Text problem = {0};
    text_add(&problem, "The largest item has size ");
    instance_write_size(&problem, instance, instance->largest);
    if (reader->has_capacity) {
        text_add(&problem, ", which is more than the capacity of ");
        instance_write_size(&problem, instance, instance->capacity);
    } else {
        text_add(&problem, ", and no capacity is stated");
    }
    remedy_offer(reader->options->remedy, SETTING_CAPACITY, "%s.", text_string(&problem));
    text_free(&problem);
}

static bool fail_oversized(Reader *reader)
{
    const Instance *instance = reader->instance;
    Text message = {0};
    size_t found = 0;
    reader->oversized = true;
    offer_capacity(reader);
    for (size_t i = 0; i < instance->count; i++) {
        if (!size_less(instance->capacity, instance->sizes[i]))
            continue;
        if (found++ == 0) {
            reader->line = reader->lines[i];
            text_add(&message, "the size ");
            instance_write_size(&message, instance, instance->sizes[i]);
            text_add(&message, " is larger than a bin, whose capacity is ");
            if (reader->has_capacity)
                instance_write_size(&message, instance, instance->capacity);
            else
                text_add(&message, "1");
        } else if (found == 2 && reader->lines[i] > 0) {
            text_add(&message, " (also on line %u)", reader->lines[i]);
        }
    }
    if (found > 2)
        text_add(&message, ", as are %zu items in all", found);
    text_add(&message, reader->has_capacity
                           ? "; correct the size, or raise --capacity to at least "
                           : "; no capacity is stated, so give --capacity, of at least ");
    instance_write_size(&message, instance, instance->largest);
    error_set(reader->error, "%s", text_string(&message));
    text_free(&message);
    return false;
}

/* "Rock." beside "Rock" is more likely a slip than a second color. */
static void note_near_twins(Reader *reader)
{
    ColorTable *palette = &reader->instance->palette;
    for (ColorId color = 1; color <= palette->count; color++) {
        const char *name = colors_name(palette, color);
        size_t length = strlen(name);
        if (length > 1 && strchr(".,;", name[length - 1]) &&
            colors_find(palette, name, length - 1) != NO_COLOR) {
            instance_note(reader->instance, "'%.*s' and '%.*s' count as two colors",
                          SHOWN(slice_of(name)), SHOWN(((Slice){name, length - 1})));
            return;
        }
    }
}

bool reader_end(Reader *reader)
{
    Instance *instance = reader->instance;
    builder_finish(&reader->builder);
    if (!size_is_zero(instance->second))
        instance->second = instance->unit;
    if (reader->options->zero_sizes)
        instance_zero_sizes(instance);
    if (size_less(instance->capacity, instance->largest))
        return fail_oversized(reader);
    if (!size_is_zero(instance->second) && reader->has_plain_sizes)
        instance_note(reader->instance, "sizes without a colon are seconds");
    note_near_twins(reader);
    colors_rest(&instance->palette);
    instance_list_add(&reader->done, instance);
    reader->instance = NULL;
    return true;
}

void reader_free(Reader *reader)
{
    free(reader->builder.epochs);
    instance_free(reader->instance);
    instance_list_free(&reader->done);
    free(reader->lines);
    text_free(&reader->comment);
    text_free(&reader->on_point.spelling);
    text_free(&reader->on_comma.spelling);
}
