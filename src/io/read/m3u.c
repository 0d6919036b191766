/* This file reads extended M3U playlists. An entry is a line "#EXTINF:seconds,artist - title". It
 * becomes an item whose size is the duration, whose color is the artist, and whose name is the
 * title. An #EXTART line may supply the artist instead. */
#include "io/read/m3u.h"

#include "chromabin/base/memory.h"
#include "io/read/lines.h"
#include "io/read/reader.h"

static const char entry[] = "#EXTINF:", artist_tag[] = "#EXTART:";

bool looks_like_m3u(const Reader *reader)
{
    Slice text = slice_trimmed(reader->text);
    if (reader->options->layout)
        return strcmp(reader->options->layout, "m3u") == 0;
    return slice_starts_with(text, "#EXTM3U") || slice_starts_with(text, entry) ||
           has_extension(reader->path, ".m3u") || has_extension(reader->path, ".m3u8");
}

/* Returns whether an option like --color-column was given as "none". */
static bool is_none(const char *column)
{
    return column && strcmp(column, "none") == 0;
}

bool m3u_start(M3uReader *m3u, Reader *reader)
{
    *m3u = (M3uReader){.reader = reader};
    notes_add(&reader->notes, "M3U playlist: %s, names from the titles",
              is_none(reader->options->color_column) ? "no colors" : "colors from the artists");
    return reader_set_unit(reader, unit_seconds());
}

/* Takes the artist and the dash off "artist - title", and returns the artist. Returns an empty
 * slice if the title has no dash. */
static Slice take_artist(Slice *title)
{
    static const char *const dashes[] = {" - ", " – ", " — "};
    for (size_t at = 0; at < title->length; at++)
        for (size_t i = 0; title->start[at] == ' ' && i < COUNT_OF(dashes); i++)
            if (slice_starts_with(slice_from(*title, at), dashes[i])) {
                Slice artist = {title->start, at};
                *title = slice_from(*title, at + strlen(dashes[i]));
                return artist;
            }
    return slice_of("");
}

/* Returns the rest of an entry from the comma before its title. Attributes like key="a, b" may
 * stand between the duration and that comma. */
static Slice title_of(Slice text)
{
    size_t comma = 0;
    for (bool is_quoted = false; comma < text.length && (is_quoted || text.start[comma] != ',');
         comma++)
        is_quoted ^= text.start[comma] == '"';
    return slice_from(text, comma);
}

/* Adds the entry's item. An artist in the title takes precedence over the artist `given`. */
static bool take_entry(Reader *reader, Slice text, Slice given)
{
    Slice title = title_of(text);
    Slice head = {text.start, text.length - title.length};
    Slice seconds;
    if (title.length > 0)
        title = slice_from(title, strlen(","));
    if (reader->options->zero_sizes)
        seconds = slice_of("0");
    else if (!slice_next_word(&head, &seconds) || *seconds.start == '-')
        return FAIL(reader->error,
                    "this track's duration is unknown; fill in its seconds, or give --zero-sizes");
    Text buffer = {0};
    Slice own = take_artist(&title);
    Slice artist = tidy_cell(own.length > 0 ? own : given, &buffer);
    bool has_colors = !is_none(reader->options->color_column);
    Slice color = slice_of("");
    if (has_colors)
        color = artist.length > 0 ? artist : slice_of(BLANK_COLOR);
    bool ok = reader_add(reader, color, seconds);
    if (ok && has_colors && artist.length == 0)
        notes_add_line(&reader->notes, LINE_WITHOUT_COLOR, reader->line);
    if (ok && !is_none(reader->options->name_column))
        reader_name(reader, title);
    text_free(&buffer);
    return ok;
}

/* An entry without an artist waits in `m3u->entry`, since an #EXTART line may follow. This adds
 * its item. `entry_line` is the line of that entry, or 0 if no entry waits. */
static bool take_waiting_entry(M3uReader *m3u, Slice artist)
{
    if (m3u->entry_line == 0)
        return true;
    size_t line = m3u->reader->line;
    m3u->reader->line = m3u->entry_line;
    m3u->entry_line = 0;
    bool ok = take_entry(m3u->reader, slice_of_text(&m3u->entry), artist);
    if (ok)
        m3u->reader->line = line;
    return ok;
}

bool m3u_finish(M3uReader *m3u)
{
    return take_waiting_entry(m3u, slice_of_text(&m3u->artist));
}

static void keep(Text *text, Slice slice)
{
    text_clear(text);
    text_add_bytes(text, slice.start, slice.length);
}

/* Each line adds at most one item, so that a bad entry does not cause the loss of another. */
static bool begin_entry(M3uReader *m3u, Slice text)
{
    Slice title = title_of(text);
    size_t line = m3u->reader->line;
    m3u->expects_path = true;
    if (m3u->entry_line == 0 && take_artist(&title).length > 0)
        return take_entry(m3u->reader, text, slice_of(""));
    bool ok = m3u_finish(m3u);
    keep(&m3u->entry, text);
    m3u->entry_line = line;
    return ok;
}

bool m3u_take_line(M3uReader *m3u, Slice line)
{
    line = slice_trimmed(line);
    if (slice_starts_with(line, entry))
        return begin_entry(m3u, slice_from(line, strlen(entry)));
    if (slice_starts_with(line, artist_tag)) {
        Slice artist = slice_trimmed(slice_from(line, strlen(artist_tag)));
        /* Between two tracks, this line names the artist of all later tracks. */
        if (!m3u->expects_path)
            keep(&m3u->artist, artist);
        return take_waiting_entry(m3u, artist);
    }
    if (line.length == 0 || *line.start == '#')
        return true;
    bool is_expected = m3u->expects_path;
    m3u->expects_path = false;
    if (!is_expected)
        return FAIL(m3u->reader->error, "this track has no #EXTINF line, and so no "
                                        "duration; export the playlist as extended M3U");
    return m3u_finish(m3u);
}

void m3u_free(M3uReader *m3u)
{
    text_free(&m3u->artist);
    text_free(&m3u->entry);
}

bool read_m3u(Reader *reader)
{
    M3uReader m3u = {0};
    bool ok = reader_begin(reader, slice_of("")) && m3u_start(&m3u, reader);
    for (Slice rest = reader->text, line; ok && slice_next_line(&rest, &line);) {
        reader->line++;
        ok = m3u_take_line(&m3u, line);
    }
    ok = ok && m3u_finish(&m3u);
    m3u_free(&m3u);
    return ok && reader_end(reader);
}
