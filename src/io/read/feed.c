/* This file reads an input while it arrives, one record at a time. A record is one line, or
 * several lines that a quote or a repeated group holds together. The layout is decided from the
 * first lines, and a bad record is left out without spoiling the instance. The layout is the
 * format: a .cbp file, a table or an M3U playlist. */
#include "chromabin/io/read/feed.h"

#include "chromabin/base/memory.h"
#include "io/read/cbp.h"
#include "io/read/formats.h"
#include "io/read/lines.h"
#include "io/read/m3u.h"
#include "io/read/reader.h"
#include "io/read/table.h"

#include <stdlib.h>

/* A quote or a group that is left open holds back no more lines than this. */
enum { RECORD_LINES = 100 };
/* At most this many lines may come before a table's header. */
enum { TITLE_LINES = 60 };

/* While the layout is undecided, lines are read as those of a .cbp file, and a table's header may
 * still come. */
typedef enum { LAYOUT_UNDECIDED, LAYOUT_CBP, LAYOUT_TABLE, LAYOUT_M3U } FeedLayout;

struct FeedParser {
    char *path;
    ReadOptions options;
    Reader reader;
    FeedLayout layout;
    TableReader table;
    M3uReader m3u;

    Lines lines;
    size_t lines_done;
    bool is_ended, is_fatal;
    bool has_crowded_line; /* A line with several numbers and no colors has got its note. */
    bool has_told_guess;   /* The notes already say that the encoding was guessed. */
    Error error;

    /* `record` collects lines until they form a whole record, and `line` is the latest line. */
    Text record, line;
    size_t record_lines, record_bytes;
    long open_groups;
};

static FeedStatus fail_fatally(FeedParser *feed)
{
    reader_locate_error(&feed->reader);
    feed->is_fatal = true;
    return FEED_FATAL;
}

static bool check_layout(const char *name, Error *error)
{
    LayoutReader *read = name ? layout_named(name, error) : read_cbp;
    if (!read)
        return false;
    if (read != read_cbp && read != read_table && read != read_m3u)
        return FAIL(error, "--layout %s cannot be read as it arrives; leave out --follow", name);
    return true;
}

FeedParser *feed_open(const char *path, const ReadOptions *options)
{
    FeedParser *feed = NEW(FeedParser, 1);
    feed->path = string_copy(path);
    feed->options = *options;
    feed->options.progress = NULL;
    feed->reader = (Reader){.path = feed->path,
                            .options = &feed->options,
                            .source = &feed->lines,
                            .error = &feed->error,
                            .is_live = true};
    if (!reader_begin(&feed->reader, slice_of("")) ||
        !lines_open(&feed->lines, options->encoding, &feed->error) ||
        !check_layout(options->layout, &feed->error))
        fail_fatally(feed);
    builder_finish(&feed->reader.builder);
    return feed;
}

void feed_add_bytes(FeedParser *feed, const char *bytes, size_t length)
{
    Text copy = {0};
    text_add_bytes(&copy, bytes, length);
    if (!feed->is_fatal)
        lines_give(&feed->lines, &copy, false);
    text_free(&copy);
}

void feed_end(FeedParser *feed)
{
    Text none = {0};
    if (!feed->is_fatal)
        lines_give(&feed->lines, &none, true);
    text_free(&none);
    feed->is_ended = true;
}

size_t feed_stop_early(FeedParser *feed)
{
    const Lines *lines = &feed->lines;
    feed->is_ended = true;
    bool has_partial_line = lines->text.length > lines->end || lines->raw.length > 0;
    return has_partial_line ? lines->count + 1 : 0;
}

static void drop_lines(FeedParser *feed, size_t lines)
{
    lines_drop(&feed->lines, lines);
    feed->lines_done += lines;
    feed->record_lines = feed->record_bytes = 0;
    feed->open_groups = 0;
    text_clear(&feed->record);
}

/* A table of bare numbers cannot be told from a list before the input ends, so the ambiguity gets a
 * note instead of an error. */
static void note_crowded_line(FeedParser *feed, size_t added)
{
    Reader *reader = &feed->reader;
    if (added < 2 || feed->has_crowded_line || !instance_is_uncolored(reader->instance) ||
        feed->options.layout)
        return;
    feed->has_crowded_line = true;
    notes_add(&reader->notes,
              "line %zu has %zu numbers, and every number is taken as a size; --color-column and "
              "--size-column read a table",
              reader->line, added);
}

/* Each take_ function below reads the current record. If the record is incomplete and `may_wait` is
 * set, the function waits for another line instead. */

static FeedStatus take_items(FeedParser *feed, bool may_wait)
{
    Reader *reader = &feed->reader;
    if (feed->open_groups > 0 && may_wait)
        return FEED_WAITING;
    size_t lines = feed->record_lines;
    reader->text = slice_of_text(&feed->record);
    reader->line = feed->lines_done;
    /* If a group is never closed, only its first line is at fault. */
    if (feed->open_groups > 0) {
        reader->text.length = strcspn(reader->text.start, "\n") + 1;
        lines = 1;
    }
    size_t before = reader->instance->count;
    bool ok = cbp_parse(reader);
    if (ok)
        note_crowded_line(feed, reader->instance->count - before);
    if (ok && (reader->instance->count > 0 || reader->instance->format > 0))
        feed->layout = LAYOUT_CBP;
    drop_lines(feed, lines);
    return ok ? FEED_TAKEN : FEED_BAD_LINE;
}

static FeedStatus take_row(FeedParser *feed, bool may_wait)
{
    RowScanner scanner =
        table_reader_scanner(&feed->table, slice_of_text(&feed->record), feed->lines_done);
    scanner.is_growing = may_wait;
    RowStatus status = row_scan(&scanner, &feed->table.row);
    if (status == ROW_NONE)
        return FEED_WAITING;
    bool ok = table_reader_take_row(&feed->table, status);
    drop_lines(feed, MIN(scanner.line - feed->lines_done, feed->record_lines));
    if (ok)
        return FEED_TAKEN;
    return feed->table.is_stuck ? FEED_FATAL : FEED_BAD_LINE;
}

static FeedStatus take_track(FeedParser *feed)
{
    bool ok = m3u_take_line(&feed->m3u, slice_of_text(&feed->record));
    drop_lines(feed, 1);
    return ok ? FEED_TAKEN : FEED_BAD_LINE;
}

/* Takes a line that comes before the header of a table that the options call for. */
static FeedStatus take_title(FeedParser *feed)
{
    Reader *reader = &feed->reader;
    Slice line = slice_trimmed(slice_of_text(&feed->record));
    /* Starting a table with an empty shape fails, with the error that no header was found. */
    if (feed->lines_done >= TITLE_LINES &&
        !table_reader_start(&feed->table, reader, (TableShape){0}))
        return FEED_FATAL;
    if (line.length == 0 || slice_starts_with(line, "capacity"))
        return take_items(feed, false);
    notes_add_line(&reader->notes, LINE_ABOVE_TABLE, reader->line);
    drop_lines(feed, 1);
    return FEED_TAKEN;
}

static FeedStatus take_record(FeedParser *feed, bool may_wait)
{
    if (feed->layout == LAYOUT_UNDECIDED && table_is_requested(&feed->reader))
        return take_title(feed);
    if (feed->layout == LAYOUT_TABLE)
        return take_row(feed, may_wait);
    if (feed->layout == LAYOUT_M3U)
        return take_track(feed);
    return take_items(feed, may_wait);
}

/* Tries to decide the layout from the latest line alone. Returns false if no line can ever be
 * read. */
static bool decide_layout(FeedParser *feed)
{
    Reader *reader = &feed->reader;
    reader->text = slice_of_text(&feed->line);
    if (!layout_check_supported(reader))
        return false;
    if (feed->lines_done == 0)
        table_note_separator(reader);
    if (looks_like_m3u(reader)) {
        feed->layout = LAYOUT_M3U;
        return m3u_start(&feed->m3u, reader);
    }

    TableShape shape = table_shape_find(reader);
    if (shape.header.width == 0 || !looks_like_table(reader, &shape)) {
        table_shape_free(&shape);
        return true;
    }
    shape.header.line = reader->line;
    feed->layout = LAYOUT_TABLE;
    return table_reader_start(&feed->table, reader, shape);
}

static FeedStatus take_line(FeedParser *feed, Slice line)
{
    bool is_first = feed->record_lines == 0;
    feed->reader.line = feed->lines_done + 1;
    text_clear(&feed->line);
    text_add_bytes(&feed->line, line.start, line.length);
    if (!lines_check(&feed->lines, feed->reader.line + feed->record_lines, &feed->error)) {
        if (!is_first)
            return take_record(feed, false);
        drop_lines(feed, 1);
        return FEED_BAD_LINE;
    }
    if (is_first && feed->layout == LAYOUT_UNDECIDED && !decide_layout(feed))
        return FEED_FATAL;
    if (feed->layout != LAYOUT_M3U && !table_shape_is_delimited(&feed->table.shape))
        tidy_lines(&feed->line);
    if (feed->layout <= LAYOUT_CBP)
        feed->open_groups += cbp_groups_opened(slice_of_text(&feed->line));
    text_add_bytes(&feed->record, feed->line.chars, feed->line.length);
    feed->record_bytes += line.length;
    feed->record_lines++;
    return take_record(feed, feed->record_lines < RECORD_LINES);
}

static FeedStatus take_end(FeedParser *feed)
{
    if (feed->record_lines > 0)
        return take_record(feed, false);
    if (feed->m3u.entry_line > 0)
        return m3u_finish(&feed->m3u) ? FEED_TAKEN : FEED_BAD_LINE;
    if (feed->layout == LAYOUT_UNDECIDED && feed->reader.notes.lines[LINE_ABOVE_TABLE].count > 0 &&
        !table_reader_start(&feed->table, &feed->reader, (TableShape){0}))
        return FEED_FATAL;
    if (feed->layout == LAYOUT_TABLE && !table_reader_finish(&feed->table))
        return FEED_FATAL;
    return FEED_ENDED;
}

static FeedStatus advance(FeedParser *feed)
{
    FeedStatus status = FEED_WAITING;
    for (Slice line; status == FEED_WAITING && lines_peek(&feed->lines, feed->record_bytes, &line);)
        status = take_line(feed, line);
    if (status == FEED_WAITING && feed->is_ended)
        return take_end(feed);
    return status;
}

/* A checkpoint saves the state that a bad line must not change. */
typedef struct {
    size_t count;
    Measure measure;
    Ratio capacity, second; /* `second` is the size of one second, or 0 if sizes are not times. */
} Checkpoint;

static void restore_checkpoint(Reader *reader, const Checkpoint *before)
{
    /* A newly stated unit is kept, since it may come from the header, which the first row only
     * confirms. */
    if (before->measure.unit || !reader->measure.unit || reader->measure.source != UNIT_STATED) {
        Dimension expected = reader->measure.expected;
        reader->measure = before->measure;
        reader->measure.expected = expected;
        reader->builder.capacity = before->capacity;
        reader->builder.second = before->second;
    }
    builder_finish(&reader->builder);
    if (reader->instance->count > before->count)
        instance_truncate(reader->instance, before->count);
}

static bool measures_alike(const Measure *a, const Measure *b)
{
    return a->unit == b->unit && a->has_bare_sizes == b->has_bare_sizes &&
           a->has_other_units == b->has_other_units;
}

FeedStatus feed_next(FeedParser *feed, Error *error)
{
    Reader *reader = &feed->reader;
    const Checkpoint before = {.count = reader->instance->count,
                               .measure = reader->measure,
                               .capacity = reader->builder.capacity,
                               .second = reader->builder.second};

    size_t notes = reader->notes.count;
    FeedStatus status = feed->is_fatal ? FEED_FATAL : advance(feed);
    bool has_failed = status == FEED_BAD_LINE || status == FEED_FATAL;
    if (has_failed && !feed->is_fatal)
        reader_locate_error(reader);
    if (has_failed) {
        feed->is_fatal = status == FEED_FATAL;
        *error = feed->error;
        error->is_located = true;
        restore_checkpoint(reader, &before);
    }
    /* The sizes are brought to one unit, and the notes rewritten, only when they may have
     * changed. */
    bool is_alike = measures_alike(&before.measure, &reader->measure);
    if (!is_alike || before.count == 0 || reader->builder.unit_span_count > 0)
        builder_finish(&reader->builder);
    if (has_failed || !is_alike || notes != reader->notes.count ||
        feed->lines.is_guessed != feed->has_told_guess)
        reader_explain(reader);
    feed->has_told_guess = feed->lines.is_guessed;
    reader_note_dialect(reader);
    return status;
}

const Instance *feed_instance(const FeedParser *feed)
{
    return feed->reader.instance;
}

void feed_close(FeedParser *feed)
{
    if (!feed)
        return;
    table_reader_free(&feed->table);
    reader_free(&feed->reader);
    m3u_free(&feed->m3u);
    lines_free(&feed->lines);
    text_free(&feed->record);
    text_free(&feed->line);
    free(feed->path);
    free(feed);
}
