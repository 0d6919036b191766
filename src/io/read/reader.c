/* This file has what the readers of all layouts share. In order, it collects the notes for the
 * user, reads the capacity and the sizes, adds items and comments to the instance, and ends the
 * instance by checking that every item fits a bin. A layout is a format of input, such as .cbp
 * or a table. A mark is a decimal point or comma, and is 0 while it is unknown. A reader
 * `is_live` if its input is still arriving. */
#include "io/read/reader.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "io/read/lines.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *before, *after;
} wordings[LINE_KINDS] = {
    [LINE_ABOVE_TABLE] = {"skipped", " above the table"},
    [LINE_OF_UNITS] = {"units from", ""},
    [LINE_OF_COMMENT] = {"skipped the comment on", ""},
    [LINE_OF_HEADER] = {"skipped the repeated header on", ""},
    [LINE_OF_RULING] = {"skipped the ruling on", ""},
    [LINE_OF_TOTALS] = {"skipped the total on", ""},
    [LINE_WITHOUT_COPIES] = {"0 copies, so no item, on", ""},
    [LINE_WITHOUT_COLOR] = {"no color on", ", so it is '(blank)'"},
    [LINE_WITHOUT_COUNT] = {"no count on", ", so it is 1"},
};

void notes_add(ReadingNotes *notes, const char *format, ...)
{
    if (notes->clauses.length > 0)
        text_add(&notes->clauses, "; ");
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&notes->clauses, format, arguments);
    va_end(arguments);
    notes->count++;
}

void notes_add_line(ReadingNotes *notes, LineKind kind, size_t line)
{
    size_t index = notes->lines[kind].count++;
    if (index < LISTED_LINES)
        notes->lines[kind].first[index] = line;
    notes->count++;
}

void notes_write_clauses(const ReadingNotes *notes, Instance *instance)
{
    if (notes->clauses.length > 0)
        instance_note(instance, "%s", text_string(&notes->clauses));
}

void notes_write_lines(const ReadingNotes *notes, Instance *instance)
{
    for (LineKind kind = 0; kind < LINE_KINDS; kind++) {
        size_t count = notes->lines[kind].count;
        if (count == 0)
            continue;
        instance_note(instance, "%s line%s", wordings[kind].before, plural(count));
        for (size_t i = 0; i < MIN(count, LISTED_LINES); i++)
            text_add(&instance->reading, "%s %zu", i > 0 ? "," : "", notes->lines[kind].first[i]);
        if (count > LISTED_LINES)
            text_add(&instance->reading, " and %zu more", count - LISTED_LINES);
        text_add(&instance->reading, "%s", wordings[kind].after);
    }
}

void notes_free(ReadingNotes *notes)
{
    text_free(&notes->clauses);
    *notes = (ReadingNotes){0};
}

static void record_marks(Reader *reader, const Number *number, Slice spelling)
{
    reader->saw_point |= number->proven_mark == '.';
    reader->saw_comma |= number->proven_mark == ',';
    AmbiguousNumber *ambiguous =
        number->ambiguous_mark == '.' ? &reader->ambiguous_point : &reader->ambiguous_comma;
    if (number->ambiguous_mark && ambiguous->spelling.length == 0) {
        text_add(&ambiguous->spelling, "%.*s", SHOWN(spelling));
        ambiguous->line = reader->line;
    }
}

static bool parse(Reader *reader, Slice text, SizePool *pool, Quantity *quantity)
{
    char mark = reader->mark;
    if (!mark && reader->is_live && reader->saw_point != reader->saw_comma)
        mark = reader->saw_point ? '.' : ',';
    NumberStatus status = quantity_parse(text, mark, pool, quantity);
    if (status != NUMBER_OK) {
        number_set_error(status, text, reader->error);
        return false;
    }
    char ambiguous_mark = quantity->number.ambiguous_mark;
    /* A stream cannot wait for later lines to show whether "1,234" has a thousands separator. */
    bool may_separate_thousands =
        ambiguous_mark == ',' || (ambiguous_mark && reader->points_may_group);
    if (reader->is_live && !mark && may_separate_thousands)
        return FAIL(reader->error, AMBIGUOUS_MARK_MESSAGE, SHOWN(text));
    return true;
}

static bool take_capacity(Reader *reader, Slice text, bool from_file)
{
    SizePool pool = {0};
    Quantity capacity;
    bool ok = parse(reader, text, &pool, &capacity);
    if (ok && from_file)
        record_marks(reader, &capacity.number, text);
    else if (ok && capacity.number.ambiguous_mark == ',' && !reader->options->decimal)
        ok = FAIL(reader->error, "'%.*s' could mean two numbers; write it without the comma",
                  SHOWN(text));
    if (ok)
        ok = measure_set_capacity(&reader->measure, &reader->builder, capacity, reader->error);
    size_pool_free(&pool);
    if (!ok)
        error_prefix(reader->error, from_file ? "capacity: " : "--capacity: ");
    return ok;
}

bool reader_set_capacity(Reader *reader, Slice capacity)
{
    if (reader->options->capacity)
        return true;
    if (reader->measure.has_capacity)
        return FAIL(reader->error, "a second capacity; all bins have the same, so keep one");
    if (reader->measure.has_percentages)
        return FAIL(reader->error,
                    "the capacity comes after a percentage of it; move it above the items");
    if (reader->is_live && reader->instance->count > 0)
        return FAIL(reader->error, "the capacity comes after items that are packed; send it first");
    return take_capacity(reader, capacity, true);
}

bool reader_set_unit(Reader *reader, const Unit *unit)
{
    if (reader->options->unit)
        return true;
    if (reader->measure.unit)
        return FAIL(reader->error, "the sizes have a unit already; state one, above the items");
    return measure_adopt(&reader->measure, &reader->builder, unit, UNIT_STATED, reader->error);
}

bool reader_take_options(Reader *reader)
{
    const ReadOptions *options = reader->options;
    const char *mark = options->decimal;
    if (mark && strcmp(mark, "point") != 0 && strcmp(mark, "comma") != 0)
        return FAIL(reader->error, "unknown --decimal '%.40s'; choose point or comma", mark);
    if (mark)
        reader->mark = *mark == 'p' ? '.' : ',';
    const Unit *unit = options->unit ? unit_named(slice_of(options->unit)) : NULL;
    if (options->unit && !unit)
        return FAIL(reader->error, "unknown --unit '%.40s'; " USUAL_UNITS, options->unit);
    if (options->capacity &&
        !take_capacity(reader, slice_trimmed(slice_of(options->capacity)), false))
        return false;
    return measure_adopt(&reader->measure, &reader->builder, unit, UNIT_STATED, reader->error);
}

/* `colons` counts the colons as written. Among hours, the number counts h:mm as having two. */
static SizeStyle style_of(const Number *number, size_t colons)
{
    if (number->is_percent)
        return SIZES_AS_PERCENTAGES;
    if (colons == 0)
        return SIZES_AS_NUMBERS;
    if (colons == 2)
        return SIZES_AS_HOURS_MINUTES_SECONDS;
    return number->colons == 2 ? SIZES_AS_HOURS_MINUTES : SIZES_AS_MINUTES_SECONDS;
}

/* Records how the file writes its sizes, so that a schedule can write them alike. The first size
 * sets the style, and the first size that is not whole sets the form of fractions. */
static void record_notation(const Reader *reader, Notation *notation, const Quantity *size,
                            Slice text, SizePool *pool)
{
    const Number *number = &size->number;
    if (reader->instance->count == 0) {
        size_t colons = slice_count(text, ':');
        notation->style = style_of(number, colons);
        bool keeps_suffix = colons == 0 && !reader->measure.has_other_units &&
                            size->suffix.length < sizeof notation->suffix;
        int length = keeps_suffix ? (int)size->suffix.length : 0;
        snprintf(notation->suffix, sizeof notation->suffix, "%.*s", length, size->suffix.start);
    }
    Size denominator = number->value.denominator;
    if (notation->parts != PARTS_UNSEEN ||
        size_equal(size_gcd(pool, number->value.numerator, denominator), denominator))
        return;
    if (number->is_mixed)
        notation->parts = PARTS_MIXED;
    else if (number->is_fraction)
        notation->parts = PARTS_FRACTION;
    else
        notation->parts = PARTS_DECIMAL;
    notation->decimal_comma =
        number->proven_mark == ',' || number->ambiguous_mark == ',' || reader->mark == ',';
}

static bool measure_text(Reader *reader, Slice text, SizePool *pool, Ratio *value)
{
    Quantity size;
    if (!parse(reader, text, pool, &size))
        return false;
    record_marks(reader, &size.number, text);
    bool is_first_clock = size.number.colons == 1 && !reader->measure.unit;
    if (!measure_size(&reader->measure, &reader->builder, &size, pool, reader->error))
        return false;
    *value = size.number.value;
    /* A file that states its own capacity writes it as it writes the sizes, so no note is
     * needed. */
    bool is_own_capacity = reader->measure.has_capacity && !reader->options->capacity;
    if (is_first_clock && !is_own_capacity && reader->instance->format == 0 &&
        size.suffix.length == 0) {
        Text seconds = {0};
        ratio_write_short(&seconds, *value);
        notes_add(&reader->notes, "'%.*s' is %s s, or with --unit h hours and minutes", SHOWN(text),
                  text_string(&seconds));
        text_free(&seconds);
    }
    if (reader->options->rows)
        record_notation(reader, &reader->options->rows->notation, &size, text, pool);
    return true;
}

bool reader_peek_size(const Reader *reader, Slice size, SizePool *pool, Ratio *value)
{
    Quantity quantity;
    const Unit *unit = reader->measure.unit;
    if (quantity_parse(size, reader->mark, pool, &quantity) != NUMBER_OK)
        return false;
    if (unit == unit_hours())
        quantity_take_as_hours(&quantity, pool);
    *value = quantity.number.value;
    if (unit && quantity.unit && unit->dimension == quantity.unit->dimension)
        *value = unit_convert(*value, quantity.unit, unit, pool);
    return true;
}

/* Checks at once that an item of a stream fits a bin. A whole file is checked at its end instead,
 * since its capacity may come last. */
static bool check_fits_now(Reader *reader, Slice text, SizePool *pool, Ratio *size)
{
    Ratio capacity = reader->builder.capacity;
    if (reader->options->zero_sizes)
        *size = ratio_of(0, 1);
    if (!size_less(size_multiply(pool, capacity.numerator, size->denominator),
                   size_multiply(pool, size->numerator, capacity.denominator)))
        return true;
    Text limit = {0};
    ratio_write_short(&limit, capacity);
    error_set(reader->error, "the size %.*s is larger than a bin, whose capacity is %s; %s",
              SHOWN(text), text_string(&limit),
              reader->measure.has_capacity ? "correct the size, or raise --capacity"
                                           : "no capacity is stated, so give --capacity");
    text_free(&limit);
    return false;
}

bool reader_size(Reader *reader, Slice text, SizePool *pool, Ratio *size)
{
    if (text.length > 0 && !measure_text(reader, text, pool, size))
        return false;
    return !reader->is_live || check_fits_now(reader, text, pool, size);
}

static void reserve_one_item_per_line(Reader *reader)
{
    instance_reserve(reader->instance, reader->line_count);
    RESERVE(reader->lines, reader->lines_allocated, reader->line_count);
}

bool reader_begin(Reader *reader, Slice name)
{
    Text own = {0};
    if (name.length == 0)
        name = stem_of(reader->path);
    text_add_bytes(&own, name.start, name.length);
    reader->instance = instance_new(text_string(&own));
    text_free(&own);
    free(reader->instance->path);
    reader->instance->path = string_copy(reader->path);
    reader->builder = builder_start(reader->instance);
    if (reader->done.count == 0)
        reserve_one_item_per_line(reader);
    memset(reader->recent, 0, sizeof reader->recent);
    reader->measure = (Measure){0};
    notes_free(&reader->notes);
    return reader_take_options(reader);
}

/* Runs of blanks are collapsed, so that a name means the same color however its words are
 * spaced. */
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

/* Multiplying by 2^64 divided by the golden ratio spreads keys evenly over the high bits. */
#define HASH_MULTIPLIER UINT64_C(0x9E3779B97F4A7C15)

/* Sets `color` to the color of this name. `recent` caches names of up to eight bytes, each
 * packed into one number. A longer or empty name has the spelling 0, and is always looked up. */
static inline bool find_color(Reader *reader, Slice name, ColorId *color)
{
    uint64_t spelling = 0;
    for (size_t i = 0; i < name.length && name.length <= sizeof spelling; i++)
        spelling = spelling << 8 | (unsigned char)name.start[i];
    ShortName *recent = &reader->recent[spelling * HASH_MULTIPLIER >> (64 - SHORT_NAME_BITS)];
    if (spelling == 0 || recent->spelling != spelling || instance_is_uncolored(reader->instance)) {
        if (!look_up_color(reader, name, color))
            return false;
        *recent = (ShortName){spelling, *color};
    }
    *color = recent->color;
    return true;
}

static inline void record_item_lines(Reader *reader, size_t start)
{
    RESERVE(reader->lines, reader->lines_allocated, reader->instance->count);
    for (size_t i = start; i < reader->instance->count; i++)
        reader->lines[i] = (uint32_t)reader->line;
}

static inline bool report_progress(Reader *reader)
{
    if (reader->instance->count % PROGRESS_STRIDE != 0)
        return true;
    if (!progress_report(reader->options->progress, "reading", reader->line, reader->line_count))
        return FAIL(reader->error, "stopped");
    return true;
}

static bool add_measured(Reader *reader, Slice name, Slice size)
{
    SizePool pool = {0};
    Ratio value = ratio_of(0, 1);
    ColorId color;
    bool ok = reader_size(reader, size, &pool, &value) && find_color(reader, name, &color) &&
              builder_add(&reader->builder, color, value, reader->error);
    size_pool_free(&pool);
    return ok;
}

/* Most sizes are short whole numbers. Only the first size without a unit can determine the unit, so
 * later whole numbers take a fast path. Returns whether this size does, and if so sets `whole`. */
static inline bool is_plain_size(const Reader *reader, Slice size, uint64_t *whole)
{
    *whole = 0;
    if (reader->is_live)
        return false;
    if (size.length == 0)
        return true;
    return reader->measure.has_bare_sizes && size.length <= WORD_DIGITS && parse_count(size, whole);
}

bool reader_add(Reader *reader, Slice name, Slice size)
{
    size_t index = reader->instance->count;
    if (!report_progress(reader))
        return false;
    uint64_t whole;
    ColorId color;
    bool ok;
    if (is_plain_size(reader, size, &whole))
        ok = find_color(reader, name, &color) &&
             builder_add(&reader->builder, color, ratio_of(whole, 1), reader->error);
    else
        ok = add_measured(reader, name, size);
    record_item_lines(reader, index);
    return ok;
}

void reader_name(Reader *reader, Slice name)
{
    name = slice_trimmed(name);
    instance_name_item(reader->instance, reader->instance->count - 1, name.start, name.length);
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
    Instance *instance = reader->instance;
    for (size_t i = end; instance->names.count > start && i < instance->count; i++) {
        const char *name = instance_item_name(instance, i - (end - start));
        if (name)
            instance_name_item(instance, i, name, strlen(name));
    }
    record_item_lines(reader, end);
    return ok;
}

/* "Rock." beside "Rock" is more likely a typing error than a second color, so it gets a note. */
static void note_similar_colors(Reader *reader)
{
    ColorTable *palette = &reader->instance->palette;
    for (ColorId color = 1; color <= palette->count; color++) {
        const char *name = colors_name(palette, color);
        size_t length = strlen(name);
        if (length > 1 && strchr(".,;", name[length - 1]) &&
            colors_find(palette, name, length - 1) != NO_COLOR) {
            notes_add(&reader->notes, "'%.*s' and '%.*s' count as two colors",
                      SHOWN(slice_of(name)), SHOWN(((Slice){name, length - 1})));
            return;
        }
    }
}

void reader_explain(Reader *reader)
{
    Instance *instance = reader->instance;
    text_clear(&instance->reading);
    notes_write_clauses(&reader->notes, instance);
    measure_note(&reader->measure, instance);
    notes_write_lines(&reader->notes, instance);
    if (reader->source && reader->source->is_guessed)
        instance_note(instance, "text read as %s, unless --encoding names another",
                      reader->source->encoding);
}

void reader_note_dialect(const Reader *reader)
{
    if (!reader->options->rows)
        return;
    Dialect *dialect = &reader->options->rows->dialect;
    const char *end = lines_end_of(reader->source, 1);
    dialect->encoding = reader->source->encoding;
    dialect->line_end = *end == '\f' ? "\n" : end;
    dialect->has_mark = reader->source->has_mark;
    dialect->states_delimiter = reader->separator != '\0';
}

void reader_locate_error(Reader *reader)
{
    if (reader->instance)
        reader_explain(reader);
    if (reader->instance && reader->instance->reading.length > 0) {
        Error cause = *reader->error;
        error_set(reader->error, "%s (%s)", cause.message, text_string(&reader->instance->reading));
    }
    if (reader->line > 0)
        error_prefix(reader->error, "%s:%zu: ", reader->path, reader->line);
    else
        error_prefix(reader->error, "%s: ", reader->path);
}

/* Writes the size as --capacity would accept it. */
static void write_size(Text *text, const Instance *instance, const Measure *measure, Size size)
{
    if (measure->unit == unit_seconds() &&
        (measure->source == UNIT_OF_A_CLOCK || measure->capacity.number.colons > 0))
        instance_write_duration(text, instance, size);
    else
        ratio_write_short(text, (Ratio){size, instance->unit});
}

static void offer_capacity(const Instance *instance, const Measure *measure, MissingOption *missing)
{
    Text problem = {0};
    text_add(&problem, "The largest item has size ");
    write_size(&problem, instance, measure, instance->largest);
    if (measure->has_capacity) {
        text_add(&problem, ", which is more than the capacity of ");
        write_size(&problem, instance, measure, instance->capacity);
    } else {
        text_add(&problem, ", and no capacity is stated");
    }
    missing_option_offer(missing, SETTING_CAPACITY, "%s.", text_string(&problem));
    text_free(&problem);
}

/* Sets the error about items that are larger than a bin, and returns the line of the first such
 * item. `lines` holds each item's line in the file. */
static size_t report_oversized(const Instance *instance, const Measure *measure,
                               const uint32_t *lines, MissingOption *missing, Error *error)
{
    Text message = {0};
    size_t found = 0, line = 0;
    offer_capacity(instance, measure, missing);
    for (size_t i = 0; i < instance->count; i++) {
        if (!size_less(instance->capacity, instance->sizes[i]))
            continue;
        if (found++ == 0) {
            line = lines[i];
            text_add(&message, "the size ");
            write_size(&message, instance, measure, instance->sizes[i]);
            text_add(&message, " is larger than a bin, whose capacity is ");
            if (measure->has_capacity)
                write_size(&message, instance, measure, instance->capacity);
            else
                text_add(&message, "1");
        } else if (found == 2 && lines[i] > 0) {
            text_add(&message, " (also on line %u)", lines[i]);
        }
    }
    if (found > 2)
        text_add(&message, ", as are %zu items in all", found);
    text_add(&message, measure->has_capacity
                           ? "; correct the size, or raise --capacity to at least "
                           : "; no capacity is stated, so give --capacity, of at least ");
    write_size(&message, instance, measure, instance->largest);
    error_set(error, "%s", text_string(&message));
    text_free(&message);
    return line;
}

bool reader_end(Reader *reader)
{
    Instance *instance = reader->instance;
    Measure *measure = &reader->measure;
    if (!measure_adopt(measure, &reader->builder, measure->capacity.unit, UNIT_OF_THE_CAPACITY,
                       reader->error))
        return false;
    builder_finish(&reader->builder);
    if (reader->options->zero_sizes)
        instance_zero_sizes(instance);
    reader->oversized = size_less(instance->capacity, instance->largest);
    if (reader->oversized) {
        reader->line = report_oversized(instance, measure, reader->lines,
                                        reader->options->missing_option, reader->error);
        return false;
    }
    note_similar_colors(reader);
    reader_explain(reader);
    colors_free_hash_table(&instance->palette);
    instance_list_add(&reader->done, instance);
    reader->instance = NULL;
    return true;
}

void reader_free(Reader *reader)
{
    free(reader->builder.unit_spans);
    instance_free(reader->instance);
    instance_list_free(&reader->done);
    free(reader->lines);
    text_free(&reader->comment);
    notes_free(&reader->notes);
    text_free(&reader->ambiguous_point.spelling);
    text_free(&reader->ambiguous_comma.spelling);
}
