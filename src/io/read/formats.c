/* This file detects the layout of a text and chooses its reader. It refuses JSON, XML and
 * playlists other than M3U, with advice on what to give instead. A layout is a format of input:
 * .cbp, a table, an M3U playlist, or one of the benchmark formats OR-Library and BPPLIB. */
#include "io/read/formats.h"

#include "chromabin/base/memory.h"
#include "io/read/benchmark.h"
#include "io/read/cbp.h"
#include "io/read/lines.h"
#include "io/read/m3u.h"
#include "io/read/table.h"

LayoutReader *layout_named(const char *name, Error *error)
{
    static const struct {
        const char *name;
        LayoutReader *read;
    } layouts[] = {{"cbp", read_cbp},
                   {"table", read_table},
                   {"m3u", read_m3u},
                   {"orlib", read_orlib},
                   {"bpplib", read_bpplib}};
    for (size_t i = 0; i < COUNT_OF(layouts); i++)
        if (strcmp(name, layouts[i].name) == 0)
            return layouts[i].read;
    error_set(error, "unknown --layout '%.40s'; choose from cbp, table, m3u, orlib, bpplib", name);
    return NULL;
}

static bool looks_like_json(Slice text)
{
    if (text.length == 0 || !strchr("{[", *text.start))
        return false;
    Slice inside = slice_trimmed(slice_from(text, 1));
    bool opens = inside.length == 0 || strchr("\"{[]}-0123456789", *inside.start);
    bool closes =
        strchr("}]", text.start[text.length - 1]) || inside.length == 0 || *inside.start == '"';
    return opens && closes;
}

bool layout_check_supported(const Reader *reader)
{
    static const struct {
        const char *start, *format;
    } playlists[] = {{"[playlist]", "a PLS playlist"},
                     {"<playlist", "an XSPF playlist"},
                     {"<asx", "an ASX playlist"},
                     {"<?wpl", "a WPL playlist"},
                     {"<?xml", "XML, such as an XSPF playlist"}};
    Slice text = slice_trimmed(reader->text);
    if (reader->options->layout)
        return true;
    for (size_t i = 0; i < COUNT_OF(playlists); i++)
        if (slice_starts_with(text, playlists[i].start))
            return FAIL(
                reader->error,
                "this is %s, which is not read; export it as extended M3U, or as a CSV table",
                playlists[i].format);
    if (looks_like_json(text))
        return FAIL(reader->error,
                    "this is JSON, which is not read; give a CSV table with a row for "
                    "each item, or a .cbp file");
    return true;
}

/* With `only_delimited`, a table counts only if a delimiter other than blanks splits its rows. */
static bool is_table(const Reader *reader, bool only_delimited)
{
    TableShape shape = table_shape_find(reader);
    bool is =
        looks_like_table(reader, &shape) && (!only_delimited || table_shape_is_delimited(&shape));
    table_shape_free(&shape);
    return is;
}

static bool states_format(const Reader *reader)
{
    return !reader->options->layout &&
           strncmp(reader->text.start, "format:", strlen("format:")) == 0;
}

/* Returns the function that reads this text, or NULL with an error. */
LayoutReader *layout_find(Reader *reader, Text *text)
{
    if (!layout_check_supported(reader))
        return NULL;
    if (looks_like_m3u(reader))
        return read_m3u;
    table_note_separator(reader);
    /* tidy_lines() turns Unicode spaces and full-width forms into ASCII. That could create
     * delimiters, so a delimited table is split first, and its cells are cleaned later. */
    if (!slice_is_ascii(reader->text)) {
        if (!states_format(reader) && is_table(reader, true))
            return read_table;
        tidy_lines(text);
        reader->text = slice_of_text(text);
    }
    if (reader->options->layout)
        return layout_named(reader->options->layout, reader->error);
    if (states_format(reader))
        return read_cbp;
    if (looks_like_orlib(reader->text))
        return read_orlib;
    if (is_table(reader, false))
        return read_table;
    LayoutMatch match = match_bpplib(reader);
    if (match == LAYOUT_UNCLEAR)
        return NULL;
    return match == LAYOUT_MATCHES ? read_bpplib : read_cbp;
}
