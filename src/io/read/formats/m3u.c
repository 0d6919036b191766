#include "io/read/formats/m3u.h"

#include "chromabin/base/memory.h"
#include "io/read/items/reader.h"
#include "io/read/items/sizes.h"
#include "io/read/text/slice.h"
#include "io/read/text/tidy.h"

static const char entry[] = "#EXTINF:", artist_tag[] = "#EXTART:";

bool looks_like_m3u(const Reader *reader)
{
    Slice text = slice_trimmed(reader->text);
    if (reader->options->layout)
        return strcmp(reader->options->layout, "m3u") == 0;
    return slice_starts_with(text, "#EXTM3U") || slice_starts_with(text, entry) ||
           has_extension(reader->path, ".m3u") || has_extension(reader->path, ".m3u8");
}

static bool is_none(const char *column)
{
    return column && strcmp(column, "none") == 0;
}

bool playlist_start(Playlist *playlist, Reader *reader)
{
    *playlist = (Playlist){.reader = reader};
    remarks_add(&reader->remarks, "M3U playlist: %s, names from the titles",
                is_none(reader->options->color_column) ? "no colors" : "colors from the artists");
    return reader_set_unit(reader, unit_seconds());
}

/* Takes the artist and the dash off "artist - title". Empty if there is none. */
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

/* Attributes like key="a, b" may stand between the duration and the comma. */
static Slice title_of(Slice text)
{
    size_t comma = 0;
    for (bool is_quoted = false; comma < text.length && (is_quoted || text.start[comma] != ',');
         comma++)
        is_quoted ^= text.start[comma] == '"';
    return slice_from(text, comma);
}

/* An artist in the title comes before the one that is given. */
static bool take_entry(Reader *reader, Slice text, Slice given)
{
    Slice title = title_of(text), head = {text.start, text.length - title.length}, seconds;
    title = slice_from(title, title.length > 0);
    if (reader->options->zero_sizes)
        seconds = slice_of("0");
    else if (!slice_next_word(&head, &seconds) || *seconds.start == '-')
        return FAIL(reader->error,
                    "this track's duration is unknown; fill in its seconds, or give --zero-sizes");
    Text buffer = {0};
    Slice own = take_artist(&title), artist = tidy_cell(own.length > 0 ? own : given, &buffer);
    bool has_colors = !is_none(reader->options->color_column);
    bool ok = reader_add(reader,
                         !has_colors         ? slice_of("")
                         : artist.length > 0 ? artist
                                             : slice_of(BLANK_COLOR),
                         seconds);
    if (ok && has_colors && artist.length == 0)
        remarks_add_line(&reader->remarks, LINE_WITHOUT_COLOR, reader->line);
    if (ok && !is_none(reader->options->name_column))
        reader_name(reader, title);
    text_free(&buffer);
    return ok;
}

static bool take_waiting_entry(Playlist *playlist, Slice artist)
{
    if (playlist->entry_line == 0)
        return true;
    size_t line = playlist->reader->line;
    playlist->reader->line = playlist->entry_line;
    playlist->entry_line = 0;
    bool ok = take_entry(playlist->reader, slice_of_text(&playlist->entry), artist);
    playlist->reader->line = ok ? line : playlist->reader->line;
    return ok;
}

bool playlist_finish(Playlist *playlist)
{
    return take_waiting_entry(playlist, slice_of_text(&playlist->artist));
}

static void keep(Text *text, Slice slice)
{
    text_clear(text);
    text_add_bytes(text, slice.start, slice.length);
}

/* One line yields one entry at most, so that a bad one costs no other. */
static bool begin_entry(Playlist *playlist, Slice text)
{
    Slice title = title_of(text);
    size_t line = playlist->reader->line;
    playlist->expects_path = true;
    if (playlist->entry_line == 0 && take_artist(&title).length > 0)
        return take_entry(playlist->reader, text, slice_of(""));
    bool ok = playlist_finish(playlist);
    keep(&playlist->entry, text);
    playlist->entry_line = line;
    return ok;
}

bool playlist_take_line(Playlist *playlist, Slice line)
{
    line = slice_trimmed(line);
    if (slice_starts_with(line, entry))
        return begin_entry(playlist, slice_from(line, strlen(entry)));
    if (slice_starts_with(line, artist_tag)) {
        Slice artist = slice_trimmed(slice_from(line, strlen(artist_tag)));
        if (!playlist->expects_path)
            keep(&playlist->artist, artist);
        return take_waiting_entry(playlist, artist);
    }
    if (line.length == 0 || *line.start == '#')
        return true;
    bool is_expected = playlist->expects_path;
    playlist->expects_path = false;
    return is_expected
               ? playlist_finish(playlist)
               : FAIL(playlist->reader->error, "this track has no #EXTINF line, and so no "
                                               "duration; export the playlist as extended M3U");
}

void playlist_free(Playlist *playlist)
{
    text_free(&playlist->artist);
    text_free(&playlist->entry);
}

bool read_m3u(Reader *reader)
{
    Playlist playlist = {0};
    bool ok = reader_begin(reader, slice_of("")) && playlist_start(&playlist, reader);
    for (Slice rest = reader->text, line; ok && slice_next_line(&rest, &line);) {
        reader->line++;
        ok = playlist_take_line(&playlist, line);
    }
    ok = ok && playlist_finish(&playlist);
    playlist_free(&playlist);
    return ok && reader_end(reader);
}
