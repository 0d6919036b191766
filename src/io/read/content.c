#include "chromabin/io/read/content.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/suggestion.h"
#include "chromabin/base/unicode.h"
#include "io/read/read_benchmark.h"
#include "io/read/read_cbp.h"
#include "io/read/read_table.h"
#include "io/read/source.h"
#include "io/read/table_shape.h"

#include <stdlib.h>
#include <string.h>

typedef bool LayoutReader(Reader *reader);

static LayoutReader *layout_named(const char *name, Error *error)
{
    static const struct {
        const char *name;
        LayoutReader *read;
    } layouts[] = {
        {"cbp", read_cbp}, {"table", read_table}, {"orlib", read_orlib}, {"bpplib", read_bpplib}};
    for (size_t i = 0; i < COUNT_OF(layouts); i++)
        if (strcmp(name, layouts[i].name) == 0)
            return layouts[i].read;
    error_set(error, "unknown --layout '%.40s'; choose from cbp, table, orlib, bpplib", name);
    return NULL;
}

/* NULL, with an error, if the content leaves it open. */
static LayoutReader *find_layout(Reader *reader)
{
    if (reader->options->layout)
        return layout_named(reader->options->layout, reader->error);
    if (strncmp(reader->text.start, "format:", 7) == 0)
        return read_cbp;
    if (looks_like_orlib(reader->text))
        return read_orlib;
    if (looks_like_table(reader))
        return read_table;
    Likeness likeness = looks_like_bpplib(reader);
    return likeness == LIKE ? read_bpplib : likeness == UNLIKE ? read_cbp : NULL;
}

static void offer_marks(Remedy *remedy, const char *spelling)
{
    remedy_offer(remedy, SETTING_DECIMAL, "'%s' could have decimals or a thousands separator.",
                 spelling);
    remedy_add(remedy, "point", "point", "1.5 is one and a half, and 1,000 a thousand");
    remedy_add(remedy, "comma", "comma", "1,5 is one and a half, and 1.000 a thousand");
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
    error_set(reader->error,
              "'%s' could have decimals or a thousands separator; give --decimal point or "
              "--decimal comma",
              text_string(&doubt->spelling));
    offer_marks(reader->options->remedy, text_string(&doubt->spelling));
    return '?';
}

static bool read_text(Reader *reader)
{
    const Reader fresh = *reader;
    LayoutReader *read = find_layout(reader);
    bool ok = read && read(reader);
    char mark = ok || reader->oversized ? second_thoughts(reader) : '\0';
    if (mark == 0 || mark == '?')
        return ok && mark == 0;
    reader_free(reader);
    remedy_free(reader->options->remedy);
    *reader = fresh;
    reader->mark = mark;
    return read(reader);
}

/* Moves the instances that --instance asks for, or all, to the list. */
static bool hand_over(Reader *reader, const char *encoding, InstanceList *list)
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
        if (encoding)
            instance_note(done->instances[i], "text read as %s", encoding);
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

static bool choose_mark(Reader *reader)
{
    const char *name = reader->options->decimal;
    if (name)
        reader->mark = strcmp(name, "point") == 0 ? '.' : strcmp(name, "comma") == 0 ? ',' : '\0';
    return !name || reader->mark ||
           FAIL(reader->error, "unknown --decimal '%.40s'; choose point or comma", name);
}

bool read_and_free_bytes(const char *path, Text *bytes, const ReadOptions *options,
                         InstanceList *list, Error *error)
{
    const char *encoding;
    bool ok = source_decode(bytes, path, &encoding, error);
    if (ok) {
        Reader reader = {.path = path,
                         .options = options,
                         .text = {text_string(bytes), bytes->length},
                         .error = error};
        reader.line_count = source_count(text_string(bytes), bytes->length, '\n') + 1;
        ok = choose_mark(&reader) && read_text(&reader) && hand_over(&reader, encoding, list);
        if (!ok && reader.line > 0)
            error_prefix(error, "%s:%zu: ", path, reader.line);
        else if (!ok)
            error_prefix(error, "%s: ", path);
        reader_free(&reader);
    }
    text_free(bytes);
    return ok;
}

bool read_bytes(const char *path, const char *bytes, size_t length, const ReadOptions *options,
                InstanceList *list, Error *error)
{
    Text copy = {0};
    text_add_bytes(&copy, bytes, length);
    return read_and_free_bytes(path, &copy, options, list, error);
}
