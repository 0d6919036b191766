/* This file stores an instance's items and their names, edits the sequence of items, and writes
 * sizes for a person to read. A size is a whole number of the instance's units. The `word` of a
 * Size is that number if size_is_word() holds; a larger number lives in a SizePool. A cue is a
 * directive between two items, such as a caption, and the witness is a packing that comes with the
 * instance. */
#include "chromabin/core/instance.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Returns the offset of the item's name in `names->text`, or 0 if the item has no name. */
static size_t start_of(const ItemNames *names, size_t item)
{
    return item < names->count ? names->starts[item] : 0;
}

static void set_start(ItemNames *names, size_t item, size_t start)
{
    if (item >= names->count && start == 0)
        return;
    RESERVE(names->starts, names->allocated, item + 1);
    while (names->count <= item)
        names->starts[names->count++] = 0;
    names->starts[item] = start;
}

static bool is_trimmed_ascii(const char *name, size_t length)
{
    if (name[0] == ' ' || name[length - 1] == ' ')
        return false;

    for (size_t i = 0; i < length; i++)
        if (name[i] < ' ' || name[i] > '~')
            return false;
    return true;
}

/* Appends the name with a space for each run of control characters. Blanks at its ends are dropped,
 * because no file would keep them. */
static void add_as_one_line(Text *text, const char *name, size_t length)
{
    Text whole = {0};
    text_add_bytes(&whole, name, length);
    size_t start = text->length;
    bool after_control = false;

    for (const char *at = whole.chars; at < whole.chars + length;) {
        Rune rune = utf8_next(&at);
        bool is_control = rune_is_control(rune);
        bool is_leading = text->length == start && (is_control || rune == ' ');
        if (!is_leading && !(is_control && after_control))
            utf8_add(text, is_control ? ' ' : rune);
        after_control = is_control;
    }
    while (text->length > start && text->chars[text->length - 1] == ' ')
        text->length--;

    text_free(&whole);
}

/* Returns the offset at which the name is stored, or 0 if nothing is left of the name. */
static size_t store_name(ItemNames *names, const char *name, size_t length)
{
    Text *text = &names->text;
    /* A name from item_names_get() is shared and not copied, because it would move if the text
     * grew. */
    size_t offset = (uintptr_t)name - (uintptr_t)text->chars;
    /* For a name that lies before the text, the unsigned offset wraps around and is too large. */
    bool points_into_text = offset < text->length;
    if (points_into_text && name[length] == '\0')
        return offset;
    if (text->length == 0)
        text_add_bytes(text, "", 1);
    size_t start = text->length;
    if (offset >= start && is_trimmed_ascii(name, length))
        text_add_bytes(text, name, length);
    else
        add_as_one_line(text, name, length);
    if (text->length == start)
        return 0;
    text_add_bytes(text, "", 1);
    return start;
}

void item_names_set(ItemNames *names, size_t item, const char *name, size_t length)
{
    const char *previous = item > 0 ? item_names_get(names, item - 1) : NULL;
    if (length == 0)
        set_start(names, item, 0);
    else if (previous && strlen(previous) == length && memcmp(previous, name, length) == 0)
        set_start(names, item, names->starts[item - 1]);
    else
        set_start(names, item, store_name(names, name, length));
}

void item_names_swap(ItemNames *names, size_t first, size_t second)
{
    size_t start = start_of(names, first);
    set_start(names, first, start_of(names, second));
    set_start(names, second, start);
}

void item_names_truncate(ItemNames *names, size_t count)
{
    names->count = MIN(names->count, count);
}

ItemNames item_names_copy(const ItemNames *names)
{
    ItemNames copy = {.count = names->count, .allocated = names->count};
    if (names->count > 0) {
        copy.starts = memory_copy(names->starts, names->count, sizeof *names->starts);
        text_add_bytes(&copy.text, names->text.chars, names->text.length);
    }
    return copy;
}

void item_names_free(ItemNames *names)
{
    text_free(&names->text);
    free(names->starts);
    *names = (ItemNames){0};
}

Instance *instance_new(const char *name)
{
    Instance *instance = NEW(Instance, 1);
    instance->name = string_copy(name);
    instance->path = string_copy(name);
    instance->title = string_copy("");
    instance->capacity = instance->unit = size_of(1);
    instance->seed = DEFAULT_SEED;
    return instance;
}

Instance *instance_copy(const Instance *instance)
{
    Instance *copy = instance_new(instance->name);
    free(copy->path);
    copy->path = string_copy(instance->path);
    instance_set_title(copy, instance->title);
    text_add(&copy->reading, "%s", text_string(&instance->reading));
    copy->palette = colors_copy(&instance->palette);
    copy->capacity = size_copy(&copy->pool, instance->capacity);
    copy->unit = size_copy(&copy->pool, instance->unit);
    copy->units_per_second = size_copy(&copy->pool, instance->units_per_second);
    copy->names = item_names_copy(&instance->names);
    copy->seed = instance->seed;
    copy->format = instance->format;
    copy->adversary = instance->adversary;
    copy->witness.count = copy->witness.allocated = instance->witness.count;
    copy->witness.bins =
        memory_copy(instance->witness.bins, instance->witness.count, sizeof(BinId));
    copy->count = copy->allocated = instance->count;
    copy->colors = memory_copy(instance->colors, instance->count, sizeof(ColorId));
    copy->sizes = memory_copy(instance->sizes, instance->count, sizeof(Size));
    if (!size_is_word(instance->largest))
        for (size_t i = 0; i < instance->count; i++)
            copy->sizes[i] = size_copy(&copy->pool, instance->sizes[i]);
    copy->smallest = size_copy(&copy->pool, instance->smallest);
    copy->largest = size_copy(&copy->pool, instance->largest);
    copy->cue_count = copy->cues_allocated = instance->cue_count;
    copy->cues = memory_copy(instance->cues, instance->cue_count, sizeof(Cue));
    for (size_t i = 0; i < instance->cue_count; i++)
        copy->cues[i].text = string_copy(instance->cues[i].text);
    return copy;
}

void instance_free(Instance *instance)
{
    if (!instance)
        return;
    for (size_t i = 0; i < instance->cue_count; i++)
        free(instance->cues[i].text);
    free(instance->cues);
    free(instance->name);
    free(instance->path);
    free(instance->title);
    text_free(&instance->reading);
    free(instance->sizes);
    free(instance->colors);
    free(instance->witness.bins);
    item_names_free(&instance->names);
    colors_free(&instance->palette);
    size_pool_free(&instance->pool);
    free(instance);
}

void instance_set_title(Instance *instance, const char *title)
{
    free(instance->title);
    instance->title = string_copy(title);
}

void instance_note(Instance *instance, const char *format, ...)
{
    text_add(&instance->reading, "%s", instance->reading.length > 0 ? "; " : "");
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&instance->reading, format, arguments);
    va_end(arguments);
}

void instance_name_item(Instance *instance, size_t item, const char *name, size_t length)
{
    item_names_set(&instance->names, item, name, length);
}

ColorId instance_color(Instance *instance, const char *name)
{
    return colors_intern(&instance->palette, name, strlen(name));
}

static inline void measure_item(Instance *instance, size_t index)
{
    Size size = instance->sizes[index];
    if (index == 0 || size_less(size, instance->smallest))
        instance->smallest = size;
    if (index == 0 || size_less(instance->largest, size))
        instance->largest = size;
}

void instance_measure(Instance *instance)
{
    instance->smallest = instance->largest = size_of(0);
    for (size_t i = 0; i < instance->count; i++)
        measure_item(instance, i);
}

void instance_reserve(Instance *instance, size_t count)
{
    RESERVE(instance->sizes, instance->allocated, count);
    instance->colors = memory_resize(instance->colors, instance->allocated, sizeof(ColorId));
}

void instance_append(Instance *instance, Item item)
{
    if (instance->count == instance->allocated)
        instance_reserve(instance, instance->count + 1);
    instance->sizes[instance->count] = item.size;
    instance->colors[instance->count] = item.color;
    measure_item(instance, instance->count++);
}

void instance_truncate(Instance *instance, size_t count)
{
    instance->count = count;
    instance->witness.count = MIN(instance->witness.count, count);
    item_names_truncate(&instance->names, count);
    while (instance->cue_count > 0 && instance->cues[instance->cue_count - 1].step > count)
        free(instance->cues[--instance->cue_count].text);
    instance_measure(instance);
}

static void reverse_items(Instance *instance, size_t start, size_t end)
{
    for (; start + 1 < end; start++, end--) {
        Item first = instance_item(instance, start);
        instance->sizes[start] = instance->sizes[end - 1];
        instance->colors[start] = instance->colors[end - 1];
        instance->sizes[end - 1] = first.size;
        instance->colors[end - 1] = first.color;
        item_names_swap(&instance->names, start, end - 1);
    }
}

/* Moves the last `count` items so that they start at the index `step`. Three reversals do this
 * rotation in place. */
void instance_move_tail(Instance *instance, size_t count, size_t step)
{
    reverse_items(instance, step, instance->count);
    reverse_items(instance, step, step + count);
    reverse_items(instance, step + count, instance->count);
    for (size_t i = instance->cue_count; i-- > 0 && instance->cues[i].step > step;)
        instance->cues[i].step += count;
}

void instance_zero_sizes(Instance *instance)
{
    for (size_t i = 0; i < instance->count; i++)
        instance->sizes[i] = size_of(0);
    instance_measure(instance);
}

Size instance_load(const Instance *instance, size_t start, size_t end, SizePool *pool)
{
    /* Only the latest partial sum is kept, so that a long sum of big sizes takes no memory. */
    SizePool scratch = {0};
    Size sum = size_of(0);
    for (size_t i = start; i < end; i++) {
        SizePool previous = scratch;
        scratch = (SizePool){0};
        sum = size_add(&scratch, sum, instance->sizes[i]);
        if (previous.newest)
            size_pool_free(&previous);
    }
    sum = size_copy(pool, sum);
    size_pool_free(&scratch);
    return sum;
}

enum { MILLISECONDS_PER_SECOND = 1000, SECONDS_PER_MINUTE = 60, MINUTES_PER_HOUR = 60 };

/* Writes a duration as a clock shows it, with hours if it lasts `hours_from` minutes or more. */
static void write_milliseconds(Text *text, uint64_t milliseconds, uint64_t hours_from)
{
    uint64_t seconds = milliseconds / MILLISECONDS_PER_SECOND;
    uint64_t fraction = milliseconds % MILLISECONDS_PER_SECOND;
    uint64_t minutes = seconds / SECONDS_PER_MINUTE;
    if (minutes >= hours_from)
        text_add(text, "%" PRIu64 ":%02" PRIu64, minutes / MINUTES_PER_HOUR,
                 minutes % MINUTES_PER_HOUR);
    else
        text_add(text, "%" PRIu64, minutes);
    text_add(text, ":%02" PRIu64, seconds % SECONDS_PER_MINUTE);
    if (fraction == 0)
        return;
    text_add(text, ".%03" PRIu64, fraction);
    while (text->chars[text->length - 1] == '0')
        text->chars[--text->length] = '\0';
}

/* Writes a duration to the nearest millisecond. Returns false, and writes nothing, if the
 * milliseconds do not fit in a word. */
static bool write_duration(Text *text, Size size, Size second, uint64_t hours_from)
{
    SizePool pool = {0};
    Size scaled = size_multiply(&pool, size, size_of(MILLISECONDS_PER_SECOND));
    Size half = size_divide(&pool, second, size_of(2));
    Size nearest = size_divide(&pool, size_add(&pool, scaled, half), second);
    bool fits = size_is_word(nearest);
    if (fits) {
        if (!size_equal(size_multiply(&pool, nearest, second), scaled))
            text_add(text, "≈");
        write_milliseconds(text, nearest.word, hours_from);
    }
    size_pool_free(&pool);
    return fits;
}

void instance_write_duration(Text *text, const Instance *instance, Size size)
{
    bool is_duration = !size_is_zero(instance->units_per_second);
    if (is_duration && write_duration(text, size, instance->units_per_second, MINUTES_PER_HOUR))
        return;
    ratio_write_short(text, (Ratio){size, instance->unit});
}

/* Returns the number of minutes from which a duration is written with hours. Minutes alone serve a
 * bin of up to three hours. In a longer bin, if any item lasts an hour, all durations are written
 * with hours. UINT64_MAX means never, and 0 means always. */
static uint64_t hours_from(const Instance *instance)
{
    enum { SECONDS_PER_HOUR = 3600, HOURS_IN_SHORT_BIN = 3 };
    SizePool pool = {0};
    Size hour = size_multiply(&pool, instance->units_per_second, size_of(SECONDS_PER_HOUR));
    Size short_bin = size_multiply(&pool, hour, size_of(HOURS_IN_SHORT_BIN));
    bool bin_is_long = size_less(short_bin, instance->capacity);
    bool items_are_short = size_less(instance->largest, hour);
    size_pool_free(&pool);
    if (!bin_is_long)
        return UINT64_MAX;
    return items_are_short ? MINUTES_PER_HOUR : 0;
}

/* Returns whether the sizes read best as decimals. The unit must divide 10^18, but eighths and
 * finer powers of two read better as fractions. */
static bool has_decimal_unit(const Instance *instance)
{
    uint64_t unit = instance->unit.word;
    return UINT64_C(1000000000000000000) % unit == 0 && (unit % 5 == 0 || unit <= 4);
}

void instance_write_size(Text *text, const Instance *instance, Size size)
{
    enum { LARGEST_COMMON_DENOMINATOR = 100 };
    uint64_t unit = instance->unit.word;
    if (!size_is_zero(instance->units_per_second) &&
        write_duration(text, size, instance->units_per_second, hours_from(instance)))
        return;
    /* A small fraction such as 14/32 is not reduced, so that sizes are easy to compare. */
    bool keeps_denominator =
        unit <= LARGEST_COMMON_DENOMINATOR && size.word < 10 * unit && size.word % unit != 0;
    if (has_decimal_unit(instance))
        ratio_write_as(text, (Ratio){size, instance->unit}, AS_DECIMAL);
    else if (keeps_denominator)
        text_add(text, "%" PRIu64 "/%" PRIu64, size.word, unit);
    else
        ratio_write_as(text, (Ratio){size, instance->unit}, AS_FRACTION);
}

void instance_list_add(InstanceList *list, Instance *instance)
{
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the elements are pointers */
    RESERVE(list->instances, list->allocated, list->count + 1);
    list->instances[list->count++] = instance;
}

void instance_list_free(InstanceList *list)
{
    for (size_t i = 0; i < list->count; i++)
        instance_free(list->instances[i]);
    free(list->instances);
    *list = (InstanceList){0};
}
