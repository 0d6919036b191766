/* This file has three parts: slices of text, the cleaning of unusual Unicode characters, and Lines,
 * which decodes bytes into lines of UTF-8. Lines guesses the encoding, accepts every usual line
 * ending, and remembers for each line how it ended and whether it could be decoded. */
#include "io/read/lines.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <strings.h>

Slice slice_of(const char *string)
{
    return (Slice){string, strlen(string)};
}

Slice slice_of_text(const Text *text)
{
    return (Slice){text_string(text), text->length};
}

bool slice_is_ascii(Slice slice)
{
    uint64_t bits = 0;
    size_t i = 0;
    for (uint64_t word; i + sizeof word <= slice.length; i += sizeof word) {
        memcpy(&word, slice.start + i, sizeof word);
        bits |= word;
    }
    for (; i < slice.length; i++)
        bits |= (unsigned char)slice.start[i];
    return !(bits & UINT64_C(0x8080808080808080));
}

bool slice_starts_with(Slice slice, const char *start)
{
    return slice.length >= strlen(start) && strncasecmp(slice.start, start, strlen(start)) == 0;
}

/* The counting is done in lanes of one byte, which compilers turn into vector code. */
size_t slice_count(Slice slice, char c)
{
    size_t count = 0, i = 0;
    while (i + VECTOR_BYTES <= slice.length) {
        unsigned char lanes[VECTOR_BYTES] = {0};
        for (size_t round = 0; round < UINT8_MAX && i + VECTOR_BYTES <= slice.length;
             round++, i += VECTOR_BYTES)
            for (size_t j = 0; j < VECTOR_BYTES; j++)
                lanes[j] = (unsigned char)(lanes[j] + (slice.start[i + j] == c));
        for (size_t j = 0; j < VECTOR_BYTES; j++)
            count += lanes[j];
    }
    for (; i < slice.length; i++)
        count += slice.start[i] == c;
    return count;
}

bool slice_next_line(Slice *text, Slice *line)
{
    if (text->length == 0)
        return false;
    const char *end = memchr(text->start, '\n', text->length);
    *line = (Slice){text->start, end ? (size_t)(end - text->start) : text->length};
    size_t taken = line->length + (end != NULL);
    *text = (Slice){text->start + taken, text->length - taken};
    return true;
}

bool slice_next_word(Slice *line, Slice *word)
{
    *line = slice_trimmed(*line);
    *word = (Slice){line->start, 0};
    while (word->length < line->length && !is_blank(line->start[word->length]))
        word->length++;
    *line = (Slice){line->start + word->length, line->length - word->length};
    return word->length > 0;
}

Slice stem_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    if (dot && dot > name)
        return (Slice){name, (size_t)(dot - name)};
    return slice_of(name);
}

bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

enum {
    NO_BREAK_SPACE = 0xA0,
    SOFT_HYPHEN = 0xAD,
    EN_QUAD = 0x2000,
    HAIR_SPACE = 0x200A,
    ZERO_WIDTH_SPACE = 0x200B,
    LEFT_TO_RIGHT_MARK = 0x200E,
    RIGHT_TO_LEFT_MARK = 0x200F,
    NARROW_NO_BREAK_SPACE = 0x202F,
    FRACTION_SLASH = 0x2044,
    WORD_JOINER = 0x2060,
    IDEOGRAPHIC_SPACE = 0x3000,
    BYTE_ORDER_MARK = 0xFEFF,
    FULL_WIDTH_EXCLAMATION = 0xFF01,
    FULL_WIDTH_TILDE = 0xFF5E,
};

/* A Rune is a Unicode character. This returns its replacement in clean text: an ASCII character,
 * 0 if it should be dropped, or else the character itself. */
static Rune plain_rune(Rune rune)
{
    if (rune == NO_BREAK_SPACE || (rune >= EN_QUAD && rune <= HAIR_SPACE) ||
        rune == NARROW_NO_BREAK_SPACE || rune == IDEOGRAPHIC_SPACE)
        return ' ';
    if (rune == BYTE_ORDER_MARK || rune == ZERO_WIDTH_SPACE || rune == LEFT_TO_RIGHT_MARK ||
        rune == RIGHT_TO_LEFT_MARK || rune == WORD_JOINER || rune == SOFT_HYPHEN)
        return 0;
    if (rune >= FULL_WIDTH_EXCLAMATION && rune <= FULL_WIDTH_TILDE)
        return rune - FULL_WIDTH_EXCLAMATION + '!';
    return rune == FRACTION_SLASH ? '/' : rune;
}

/* Returns the length of the @"name" that starts here, or of as much of it as the line has. */
static size_t name_length(const char *name)
{
    const char *at = name + 2;
    while (*at && *at != '\n' && *at != '"')
        at += *at == '\\' && (at[1] == '"' || at[1] == '\\') ? 2 : 1;
    return (size_t)(at - name) + (*at == '"');
}

/* Replaces each character as plain_rune() says. With `keeps_names`, an item's @"name" stays as
 * it is. This can work in place, because no replacement is longer than what it replaces. */
static void tidy(Text *text, bool keeps_names)
{
    char *out = text->chars;
    bool is_quoted = false;
    for (const char *at = text->chars; *at;) {
        if (!is_ascii_byte(*at)) {
            Rune rune = plain_rune(utf8_next(&at));
            if (rune != 0)
                out += utf8_encode(rune, out);
            continue;
        }
        size_t length = 1;
        if (*at == '@' && at[1] == '"' && keeps_names && !is_quoted)
            length = name_length(at);
        else if (*at == '\\' && (at[1] == '"' || at[1] == '\\'))
            length = 2;
        else if (*at == '"' || *at == '\n')
            is_quoted = *at == '"' && !is_quoted;
        while (length-- > 0)
            *out++ = *at++;
    }
    *out = '\0';
    text->length = (size_t)(out - text->chars);
}

Slice tidy_copy(Slice cell, Text *buffer)
{
    text_clear(buffer);
    text_add_bytes(buffer, cell.start, cell.length);
    tidy(buffer, false);
    return slice_trimmed(slice_of_text(buffer));
}

void tidy_lines(Text *text)
{
    if (!slice_is_ascii(slice_of_text(text)))
        tidy(text, true);
}

/* A file's encoding is guessed from SAMPLE bytes, and a stream's from STREAM_SAMPLE bytes. DOS_END
 * is Ctrl-Z, which old programs put at the end of a file, and is dropped. */
enum { SAMPLE = 4096, STREAM_SAMPLE = 8, DOS_END = 0x1A };

/* A line's flags hold its ending in the bits of END_BITS, and at most one flaw. */
enum { END_LF, END_CRLF, END_CR, END_CRCRLF, END_FORM_FEED, END_BITS = 7 };
enum { FLAW_BINARY = 8, FLAW_ENCODING = 16, FLAW_LENGTH = 32 };

#define FALLBACK_ENCODING "Windows-1252"
#define ENCODING_ADVICE "name its encoding with --encoding, such as cp1251, gbk or shift_jis"

/* The following functions detect the encoding. */

static bool starts_with(const Text *bytes, const char *mark, size_t length)
{
    return bytes->length >= length && memcmp(bytes->chars, mark, length) == 0;
}

/* Returns the name of the text's encoding if it is UTF-16 or UTF-32, and otherwise NULL. Without a
 * byte-order mark, UTF-16 is recognized by the zero byte in most characters, which is always on the
 * same side. */
static const char *wide_encoding(const Text *bytes)
{
    if (starts_with(bytes, "\xFF\xFE\0\0", 4))
        return "UTF-32LE";
    if (starts_with(bytes, "\0\0\xFE\xFF", 4))
        return "UTF-32BE";
    size_t zeros[2] = {0}, sample = MIN(bytes->length, SAMPLE);
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes->chars[i] == '\0';
    if (starts_with(bytes, "\xFF\xFE", 2) || (zeros[1] > sample / 8 && zeros[0] <= zeros[1] / 4))
        return "UTF-16LE";
    if (starts_with(bytes, "\xFE\xFF", 2) || (zeros[0] > sample / 8 && zeros[1] <= zeros[0] / 4))
        return "UTF-16BE";
    return NULL;
}

/* Text has no NUL, and few other control characters near its start. A file that chromabin saved may
 * have any control characters in its names, so they are not counted there. */
bool bytes_are_text(const Text *bytes, size_t fresh, Error *error)
{
    const char *chars = text_string(bytes);
    size_t sample =
        starts_with(bytes, "format:", strlen("format:")) ? 0 : MIN(bytes->length, SAMPLE);
    size_t controls = 0;
    for (size_t i = 0; i < sample; i++)
        controls += (unsigned char)chars[i] < ' ' && !strchr("\t\n\r\f\x1B\x1A\a", chars[i]);
    bool has_few_controls = controls <= 8 + sample / 32;
    if (has_few_controls && !memchr(chars + fresh, '\0', bytes->length - fresh))
        return true;
    if (wide_encoding(bytes))
        return true;
    /* These are the signatures of .xlsx (a ZIP archive) and .xls files. */
    bool is_workbook = starts_with(bytes, "PK\3\4", 4) || starts_with(bytes, "\xD0\xCF\x11\xE0", 4);
    bool is_gzip = starts_with(bytes, "\x1F\x8B", 2);
    const char *advice = "give a .cbp file, a CSV table or a list of sizes";
    if (is_workbook)
        advice = "if it is a spreadsheet, save it as CSV";
    else if (is_gzip)
        advice = "unpack it with gunzip";
    return FAIL(error, "this is a binary file, not text; %s", advice);
}

/* Returns the line of the first byte that is not UTF-8, if the text also has valid characters
 * beyond ASCII, at least one for every four bad bytes. Otherwise returns 0. If such a mixed text
 * were read as a code page, it would spell one name in two ways. */
static size_t line_of_mixed_encoding(const char *text)
{
    size_t line = 1, bad_line = 0, good = 0, bad = 0;
    for (const char *at = text; *at;) {
        Rune rune = utf8_next(&at);
        line += rune == '\n';
        good += rune > 0x7F && rune != RUNE_INVALID;
        if (rune == RUNE_INVALID && bad++ == 0)
            bad_line = line;
    }
    return good > 0 && 4 * good >= bad ? bad_line : 0;
}

static void close_converter(Lines *lines)
{
    if (lines->converter)
        iconv_close(*lines->converter);
    free(lines->converter);
    lines->converter = NULL;
}

static bool use_encoding(Lines *lines, const char *encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    close_converter(lines);
    lines->encoding = encoding;
    if ((intptr_t)converter != -1)
        lines->converter = memory_copy(&converter, 1, sizeof converter);
    return lines->converter != NULL;
}

/* A stated "UTF-16" leaves the byte order open, so the text is examined in that case too. */
static void settle_encoding(Lines *lines, const Text *start)
{
    const char *wide = wide_encoding(start);
    if (wide && (!lines->is_stated || strncasecmp(lines->encoding, "utf", 3) == 0))
        use_encoding(lines, wide);
    lines->is_settled = true;
}

bool lines_open(Lines *lines, const char *encoding, Error *error)
{
    *lines = (Lines){.is_stated = encoding != NULL};
    if (!encoding)
        return true;
    if (!*encoding || strchr(encoding, '/') || !use_encoding(lines, encoding))
        return FAIL(error, "unknown --encoding '%.40s'; 'iconv -l' lists the names", encoding);
    return true;
}

void lines_free(Lines *lines)
{
    close_converter(lines);
    text_free(&lines->text);
    text_free(&lines->raw);
    free(lines->flags);
}

/* The following functions convert bytes to UTF-8. */

/* A converter may hold back a letter, in case an accent follows. */
static void flush(iconv_t converter, Text *utf8)
{
    char block[SAMPLE], *out = block;
    size_t room = sizeof block;
    iconv(converter, NULL, NULL, &out, &room);
    text_add_bytes(utf8, block, sizeof block - room);
}

/* Converts `raw`, except for an incomplete character at its end, which stays in `raw`. Each invalid
 * code unit becomes the byte 0xFF, which never occurs in UTF-8. */
static void convert(iconv_t converter, Text *raw, size_t unit, bool is_last, Text *utf8)
{
    char *in = raw->chars;
    size_t left = raw->length;
    for (bool is_cut = false; left > 0 && !is_cut;) {
        char block[SAMPLE], *out = block;
        size_t room = sizeof block;
        int problem = iconv(converter, &in, &left, &out, &room) == (size_t)-1 ? errno : E2BIG;
        text_add_bytes(utf8, block, sizeof block - room);
        is_cut = problem == EINVAL && !is_last;
        if (problem == E2BIG || is_cut)
            continue;
        text_add_bytes(utf8, "\xFF", 1);
        in += MIN(unit, left);
        left -= MIN(unit, left);
    }
    if (is_last)
        flush(converter, utf8);
    if (left > 0)
        memmove(raw->chars, in, left);
    raw->length = left;
}

static size_t code_unit_bytes(const char *encoding)
{
    if (strstr(encoding, "-16"))
        return 2;
    return strstr(encoding, "-32") ? 4 : 1;
}

/* Decodes the last line in the guessed encoding. A stream may turn out at any line not to be
 * UTF-8. */
static void guess_for_last_line(Lines *lines)
{
    Text raw = {0};
    text_add_bytes(&raw, lines->text.chars + lines->end, lines->text.length - lines->end);
    if (use_encoding(lines, FALLBACK_ENCODING)) {
        lines->text.length = lines->end;
        convert(*lines->converter, &raw, 1, true, &lines->text);
    }
    lines->is_guessed = true;
    close_converter(lines);
    text_free(&raw);
}

/* The following functions cut the text into lines. In `lines->text`, the whole lines lie from
 * `start` to `end`, and the unfinished last line follows. `returns` counts the CRs that came
 * last. Lines count from 1. */

/* Keeps the bits `kept` of the line's flags, and sets the bits `added`. */
static void update_flags(Lines *lines, size_t line, unsigned kept, unsigned added)
{
    if (line > lines->flag_count && added == 0)
        return;
    RESERVE(lines->flags, lines->flags_allocated, line);
    for (; lines->flag_count < line; lines->flag_count++)
        lines->flags[lines->flag_count] = END_LF;
    lines->flags[line - 1] = (uint8_t)((lines->flags[line - 1] & kept) | added);
}

static unsigned flags_of(const Lines *lines, size_t line)
{
    return line > 0 && line <= lines->flag_count ? lines->flags[line - 1] : END_LF;
}

static Slice last_line(const Lines *lines)
{
    return (Slice){text_string(&lines->text) + lines->end, lines->text.length - lines->end};
}

/* Returns one of the FLAW_ bits, or 0. A line that is not UTF-8 may be decoded anew in place. */
static unsigned flaw_of_last_line(Lines *lines)
{
    Slice line = last_line(lines);
    if (line.length > LINE_LIMIT)
        return FLAW_LENGTH;
    if (memchr(line.start, '\0', line.length))
        return FLAW_BINARY;
    if (slice_is_ascii(line) || utf8_is_valid(line.start, line.length))
        return 0;
    if (lines->converter || line_of_mixed_encoding(line.start) > 0)
        return FLAW_ENCODING;
    guess_for_last_line(lines);
    line = last_line(lines);
    return utf8_is_valid(line.start, line.length) ? 0 : FLAW_ENCODING;
}

static void end_line(Lines *lines, unsigned end)
{
    Text *text = &lines->text;
    static const char utf8_mark[] = "\xEF\xBB\xBF";
    size_t mark_length = strlen(utf8_mark);
    if (lines->count == 0 && starts_with(text, utf8_mark, mark_length)) {
        text->length -= mark_length;
        memmove(text->chars, text->chars + mark_length, text->length + 1);
        lines->has_mark = true;
    }
    unsigned flaw = flaw_of_last_line(lines);
    if (flaw)
        text->length = lines->end;
    text_add_bytes(text, "\n", 1);
    lines->end = text->length;
    lines->count++;
    update_flags(lines, lines->count, 0, end | flaw);
    if (flaw && lines->first_flawed == 0)
        lines->first_flawed = lines->count;
}

/* A CR ends its line at once, so that a stream is answered without delay. A second CR waits to see
 * whether a LF follows. Passing DOS_END only resolves the CRs that are waiting. */
static void take_control(Lines *lines, char byte)
{
    int returns = lines->returns;
    lines->returns = byte == '\r' ? MIN(returns + 1, 2) : 0;
    if (byte == '\n' && returns > 0) {
        update_flags(lines, lines->count, ~(unsigned)END_BITS,
                     returns == 1 ? END_CRLF : END_CRCRLF);
        return;
    }
    if (returns == 2 || (byte == '\r' && returns == 0))
        end_line(lines, END_CR);
    if (byte == '\n' || byte == '\f')
        end_line(lines, byte == '\n' ? END_LF : END_FORM_FEED);
}

static void cut_into_lines(Lines *lines, const char *at, const char *end)
{
    while (at < end) {
        const char *start = at;
        while (at < end && ((unsigned char)*at > DOS_END ||
                            (*at != '\n' && *at != '\r' && *at != '\f' && *at != DOS_END)))
            at++;
        if (at > start)
            take_control(lines, DOS_END);
        text_add_bytes(&lines->text, start, (size_t)(at - start));
        if (at < end)
            take_control(lines, *at++);
    }
}

/* Returns whether the text has only printable ASCII, tabs and newlines. The main loop has no
 * branches, so that compilers can vectorize it. */
static bool is_plain_ascii(const Text *text)
{
    const unsigned char *bytes = (const unsigned char *)text->chars;
    unsigned char lanes[VECTOR_BYTES] = {0}, odd = 0;
    size_t i = 0;
    for (; i + VECTOR_BYTES <= text->length; i += VECTOR_BYTES)
        for (size_t j = 0; j < VECTOR_BYTES; j++)
            lanes[j] |= (unsigned char)(((unsigned char)(bytes[i + j] - ' ') > '~' - ' ') &
                                        ((unsigned char)(bytes[i + j] - '\t') > '\n' - '\t'));
    for (size_t j = 0; j < VECTOR_BYTES; j++)
        odd |= lanes[j];
    for (; i < text->length; i++)
        odd |= bytes[i] > '~' || (bytes[i] < ' ' && bytes[i] != '\n' && bytes[i] != '\t');
    return !odd;
}

static void swap(Text *a, Text *b)
{
    Text spare = *a;
    *a = *b;
    *b = spare;
}

/* Frees the room of the dropped lines, but only when that moves no more bytes than were dropped. */
static void reclaim(Lines *lines)
{
    Text *text = &lines->text;
    if (lines->start == 0 || lines->start < text->length - lines->start)
        return;
    text->length -= lines->start;
    memmove(text->chars, text->chars + lines->start, text->length + 1);
    lines->end -= lines->start;
    lines->start = 0;
}

/* Most long files are whole lines of plain ASCII, which need no copy. */
static void take_utf8(Lines *lines, Text *utf8, bool is_last)
{
    reclaim(lines);
    if (lines->text.length == 0 && lines->returns == 0 && utf8->length > 0 &&
        utf8->chars[utf8->length - 1] == '\n' && is_plain_ascii(utf8)) {
        swap(&lines->text, utf8);
        lines->end = lines->text.length;
        lines->count += slice_count(slice_of_text(&lines->text), '\n');
    } else {
        cut_into_lines(lines, text_string(utf8), text_string(utf8) + utf8->length);
    }
    if (is_last)
        take_control(lines, DOS_END);
    if (is_last && lines->text.length > lines->end)
        end_line(lines, END_LF);
    lines->text.length = MIN(lines->text.length, lines->end + LINE_LIMIT + 1);
}

/* A stream's encoding is detected from its first few bytes, or from its first line if that is
 * shorter, so the result does not depend on the pieces in which the bytes come. */
static void settle_stream_encoding(Lines *lines, bool is_last)
{
    const Text *raw = &lines->raw;
    size_t length = MIN(raw->length, STREAM_SAMPLE);
    const char *newline = memchr(raw->chars, '\n', length);
    if (newline)
        length = (size_t)(newline - raw->chars) + 1;
    if (is_last || newline || raw->length >= STREAM_SAMPLE)
        settle_encoding(lines, &(Text){raw->chars, length, 0});
}

void lines_give(Lines *lines, Text *bytes, bool is_last)
{
    Text *raw = &lines->raw;
    if (raw->length == 0)
        swap(raw, bytes);
    text_add_bytes(raw, text_string(bytes), bytes->length);
    text_clear(bytes);
    if (!lines->is_settled)
        settle_stream_encoding(lines, is_last);
    if (!lines->is_settled)
        return;
    Text utf8 = {0};
    if (lines->converter)
        convert(*lines->converter, raw, code_unit_bytes(lines->encoding), is_last, &utf8);
    else
        swap(&utf8, raw);
    take_utf8(lines, &utf8, is_last);
    text_free(&utf8);
}

bool lines_give_all(Lines *lines, Text *bytes, size_t *line, Error *error)
{
    *line = 1;
    if (!lines->is_stated && !bytes_are_text(bytes, 0, error))
        return false;
    if (!lines->is_stated && !slice_is_ascii(slice_of_text(bytes)) && !wide_encoding(bytes) &&
        !utf8_is_valid(bytes->chars, bytes->length)) {
        *line = line_of_mixed_encoding(bytes->chars);
        if (*line > 0)
            return FAIL(error, "this line is not UTF-8, though other text in the file is; save it "
                               "in one encoding, or " ENCODING_ADVICE);
        lines->is_guessed = use_encoding(lines, FALLBACK_ENCODING);
    }
    settle_encoding(lines, bytes);
    lines_give(lines, bytes, true);
    text_free(&lines->raw);
    *line = lines->first_flawed;
    return lines_check(lines, *line, error);
}

bool lines_peek(const Lines *lines, size_t offset, Slice *line)
{
    size_t start = lines->start + offset;
    if (start == lines->end)
        return false;
    Slice rest = {lines->text.chars + start, lines->end - start};
    slice_next_line(&rest, line);
    line->length++;
    return true;
}

void lines_drop(Lines *lines, size_t count)
{
    for (Slice line; count > 0 && lines_peek(lines, 0, &line); count--)
        lines->start += line.length;
}

bool lines_check(const Lines *lines, size_t line, Error *error)
{
    unsigned flaws = flags_of(lines, line);
    if (flaws & FLAW_LENGTH)
        return FAIL(error, "the line is longer than the limit of %d MiB", LINE_LIMIT >> 20);
    if (flaws & FLAW_BINARY)
        return FAIL(error, "this line is binary, not text");
    if (flaws & FLAW_ENCODING)
        return FAIL(error, "the text is not valid %s%.40s; " ENCODING_ADVICE,
                    lines->is_guessed ? "UTF-8 or " : "",
                    lines->encoding ? lines->encoding : "UTF-8");
    return true;
}

const char *lines_end_of(const Lines *lines, size_t line)
{
    static const char *const ends[] = {[END_LF] = "\n",
                                       [END_CRLF] = "\r\n",
                                       [END_CR] = "\r",
                                       [END_CRCRLF] = "\r\r\n",
                                       [END_FORM_FEED] = "\f"};
    /* After a CR, the LF may still be on its way. */
    if (line == lines->count && lines->returns > 0)
        return "\r\n";
    return ends[flags_of(lines, line) & END_BITS];
}
