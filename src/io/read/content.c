/* This file reads the whole content of a file into instances. It reads the text again if a later
 * line shows that an early guess, about a unit or about the decimal mark, was wrong. */
#include "chromabin/io/read/content.h"

#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "io/read/formats.h"
#include "io/read/reader.h"

#include <stdlib.h>
#include <string.h>

/* Records the choices of --decimal, each as a value, a label and a detail, for the screen to
 * offer. */
static void offer_marks(MissingOption *missing, const char *spelling)
{
    missing_option_offer(missing, SETTING_DECIMAL,
                         "'%s' could have decimals or a thousands separator.", spelling);
    missing_option_add(missing, "point", "point", "1.5 is one and a half, and 1,000 a thousand");
    missing_option_add(missing, "comma", "comma", "1,5 is one and a half, and 1.000 a thousand");
}

enum { MARK_UNDECIDED = '?' };

/* Reports that the number could be read in two ways, and returns MARK_UNDECIDED. */
static char report_ambiguity(Reader *reader, const AmbiguousNumber *number)
{
    reader->line = number->line;
    error_set(reader->error, AMBIGUOUS_MARK_MESSAGE, SHOWN(slice_of_text(&number->spelling)));
    offer_marks(reader->options->missing_option, text_string(&number->spelling));
    return MARK_UNDECIDED;
}

/* "1,234" and "1.234" are read as decimals at first. Returns the true decimal mark if the other
 * sizes show that this was wrong, MARK_UNDECIDED if nothing decides it, and 0 if it was right. */
static char review_decimal_mark(Reader *reader)
{
    if (reader->mark)
        return 0;
    bool only_points = reader->saw_point && !reader->saw_comma;
    bool only_commas = reader->saw_comma && !reader->saw_point;
    bool has_ambiguous_comma = reader->ambiguous_comma.spelling.length > 0;
    bool has_ambiguous_point = reader->ambiguous_point.spelling.length > 0;
    if (has_ambiguous_comma && only_points)
        return '.';
    if (has_ambiguous_point && only_commas)
        return ',';
    if (has_ambiguous_comma && !only_commas)
        return report_ambiguity(reader, &reader->ambiguous_comma);
    if (has_ambiguous_point && reader->points_may_group && !reader->saw_point)
        return report_ambiguity(reader, &reader->ambiguous_point);
    return 0;
}

static void start_again(Reader *reader, const Reader *fresh)
{
    reader_free(reader);
    missing_option_free(reader->options->missing_option);
    if (reader->options->rows)
        source_rows_free(reader->options->rows);
    *reader = *fresh;
}

/* Reads the text in its layout, such as .cbp or a table, up to three times. `fresh` is the state
 * to start again from. The error `oversized`, which means that an item is larger than a bin, may
 * come from a wrong decimal mark, so it does not end the attempts. */
static bool read_text(Reader *reader, Text *text)
{
    LayoutReader *read = layout_find(reader, text);
    if (!read)
        return false;
    Reader fresh = *reader;
    bool ok = read(reader);
    /* `unit_word` is set if a word was taken for a unit. The g of "1 g" is a color after all, if
     * "2 r" follows. */
    if (!ok && reader->unit_word && !reader->oversized) {
        fresh.words_are_colors = true;
        start_again(reader, &fresh);
        ok = read(reader);
    }
    if (!ok && !reader->oversized)
        return false;
    fresh.mark = review_decimal_mark(reader);
    if (fresh.mark == MARK_UNDECIDED)
        return false;
    if (fresh.mark == 0)
        return ok;
    start_again(reader, &fresh);
    return read(reader);
}

/* Moves the instance that --instance names to the list. Without that option, moves all
 * instances. */
static bool move_instances(Reader *reader, InstanceList *list)
{
    InstanceList *done = &reader->done;
    const char *wanted = reader->options->instance;
    Suggestion suggestion = {.typed = wanted};
    size_t before = list->count;
    for (size_t i = 0; i < done->count; i++) {
        if (wanted && strcmp(done->instances[i]->name, wanted) != 0) {
            suggestion_offer(&suggestion, done->instances[i]->name);
            continue;
        }
        /* Standard input has no name, so the title serves as the name. This tells the rows of a
         * sweep over seeds apart. */
        if (strcmp(done->instances[i]->name, STANDARD_INPUT) == 0 && *done->instances[i]->title) {
            free(done->instances[i]->name);
            done->instances[i]->name = string_copy(done->instances[i]->title);
        }
        instance_list_add(list, done->instances[i]);
        done->instances[i] = NULL;
    }
    reader->line = 0;
    if (list->count > before)
        return true;
    if (suggestion.best)
        return FAIL(reader->error, "no instance is named '%.40s'; did you mean '%s'?", wanted,
                    suggestion.best);
    return FAIL(reader->error, "no instance is named '%.40s'; 'chromabin run' lists the file's %zu",
                wanted, done->count);
}

bool read_and_free_bytes(const char *path, Text *bytes, const ReadOptions *options,
                         InstanceList *list, Error *error)
{
    Lines lines;
    Reader reader = {.path = path, .options = options, .source = &lines, .error = error};
    bool ok = lines_open(&lines, options->encoding, error) &&
              lines_give_all(&lines, bytes, &reader.line, error);
    text_free(bytes);
    if (ok) {
        reader.text = slice_of_text(&lines.text);
        reader.line = 0;
        reader.line_count = lines.count + 1;
        ok = read_text(&reader, &lines.text) && move_instances(&reader, list);
    }
    if (ok)
        reader_note_dialect(&reader);
    else
        reader_locate_error(&reader);
    reader_free(&reader);
    lines_free(&lines);
    return ok;
}

bool read_bytes(const char *path, const char *bytes, size_t length, const ReadOptions *options,
                InstanceList *list, Error *error)
{
    Text copy = {0};
    text_add_bytes(&copy, bytes, length);
    return read_and_free_bytes(path, &copy, options, list, error);
}
