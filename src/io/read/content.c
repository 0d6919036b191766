#include "chromabin/io/read/content.h"

#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "io/read/formats.h"
#include "io/read/reader.h"

#include <stdlib.h>
#include <string.h>

static void offer_marks(MissingOption *missing_option, const char *spelling)
{
    missing_option_offer(missing_option, SETTING_DECIMAL,
                         "'%s' could have decimals or a thousands separator.", spelling);
    missing_option_add(missing_option, "point", "point",
                       "1.5 is one and a half, and 1,000 a thousand");
    missing_option_add(missing_option, "comma", "comma",
                       "1,5 is one and a half, and 1.000 a thousand");
}

/* "1,234" and "1.234" are read as decimals at first. Returns the decimal mark if the other sizes
 * show that this was wrong, '?' if nothing settles it, and 0 if the reading stands. */
static char second_thoughts(Reader *reader)
{
    bool only_points = reader->saw_point && !reader->saw_comma,
         only_commas = reader->saw_comma && !reader->saw_point;
    const Doubt *doubt = &reader->on_comma;
    if (reader->mark)
        return 0;
    if (doubt->spelling.length > 0 && only_points)
        return '.';
    if (reader->on_point.spelling.length > 0 && only_commas)
        return ',';
    if (doubt->spelling.length == 0 || only_commas)
        doubt = reader->suspect_points && !reader->saw_point ? &reader->on_point : NULL;
    if (!doubt || doubt->spelling.length == 0)
        return 0;
    reader->line = doubt->line;
    error_set(reader->error, MARK_DOUBT, SHOWN(slice_of_text(&doubt->spelling)));
    offer_marks(reader->options->missing_option, text_string(&doubt->spelling));
    return '?';
}

static void start_again(Reader *reader, const Reader *fresh)
{
    reader_free(reader);
    missing_option_free(reader->options->missing_option);
    if (reader->options->rows)
        source_rows_free(reader->options->rows);
    *reader = *fresh;
}

static bool read_text(Reader *reader, Text *text)
{
    LayoutReader *read = layout_find(reader, text);
    if (!read)
        return false;
    Reader fresh = *reader;
    bool ok = read(reader);
    /* The g of "1 g" is a color after all, if "2 r" follows. */
    if (!ok && reader->unit_word && !reader->oversized) {
        fresh.words_are_colors = true;
        start_again(reader, &fresh);
        ok = read(reader);
    }
    fresh.mark = ok || reader->oversized ? second_thoughts(reader) : '\0';
    if (fresh.mark == 0 || fresh.mark == '?')
        return ok && fresh.mark == 0;
    start_again(reader, &fresh);
    return read(reader);
}

/* Moves the instances that --instance asks for, or all, to the list. */
static bool hand_over(Reader *reader, InstanceList *list)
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
        /* Standard input has no name, and a sweep over seeds needs its rows told apart. */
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
        ok = read_text(&reader, &lines.text) && hand_over(&reader, list);
    }
    if (!ok)
        reader_locate_error(&reader);
    if (ok)
        reader_note_dialect(&reader);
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
