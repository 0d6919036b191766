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

/* In lanes of one byte, which compilers turn into vector code. */
size_t slice_count(Slice slice, char c)
{
    size_t count = 0, i = 0;
    while (i + RUNS <= slice.length) {
        unsigned char runs[RUNS] = {0};
        for (size_t round = 0; round < UINT8_MAX && i + RUNS <= slice.length; round++, i += RUNS)
            for (size_t j = 0; j < RUNS; j++)
                runs[j] = (unsigned char)(runs[j] + (slice.start[i + j] == c));
        for (size_t j = 0; j < RUNS; j++)
            count += runs[j];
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
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path,
               *dot = strrchr(name, '.');
    return dot && dot > name ? (Slice){name, (size_t)(dot - name)} : slice_of(name);
}

bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

/* What stands for a character in plain text: an ASCII one, 0 for nothing, or itself. */
static Rune plain(Rune rune)
{
    if (rune == 0xA0 || (rune >= 0x2000 && rune <= 0x200A) || rune == 0x202F || rune == 0x3000)
        return ' ';
    if (rune == 0xFEFF || rune == 0x200B || rune == 0x200E || rune == 0x200F || rune == 0x2060 ||
        rune == 0xAD)
        return 0;
    if (rune >= 0xFF01 && rune <= 0xFF5E) /* full-width forms */
        return rune - 0xFEE0;
    return rune == 0x2044 ? '/' : rune;
}

/* The length of the quoted name after an @, or of as much as the line has of it. */
static size_t name_length(const char *name)
{
    const char *at = name + 2;
    while (*at && *at != '\n' && *at != '"')
        at += *at == '\\' && (at[1] == '"' || at[1] == '\\') ? 2 : 1;
    return (size_t)(at - name) + (*at == '"');
}

/* No replacement is longer than what it replaces. */
static void tidy(Text *text, bool keeps_names)
{
    char *out = text->chars;
    bool is_quoted = false;
    for (const char *at = text->chars; *at;) {
        if ((unsigned char)*at >= 0x80) {
            Rune rune = plain(utf8_next(&at));
            out += rune != 0 ? utf8_encode(rune, out) : 0;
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

enum { SAMPLE = 4096, STREAM_SAMPLE = 8, DOS_END = 0x1A };

/* A line's note has one of each. */
enum { END_LF, END_CRLF, END_CR, END_CRCRLF, END_FORM_FEED, END_BITS = 7 };
enum { FLAW_BINARY = 8, FLAW_ENCODING = 16, FLAW_LENGTH = 32 };

#define USUAL_GUESS "Windows-1252"
#define NAME_IT "name its encoding with --encoding, such as cp1251, gbk or shift_jis"

/* Telling the encoding. */

static bool starts_with(const Text *bytes, const char *mark, size_t length)
{
    return bytes->length >= length && memcmp(bytes->chars, mark, length) == 0;
}

/* The name of an encoding whose characters take several bytes each, or NULL. Without a mark,
 * UTF-16 shows by the zero byte in most characters, always on one side. */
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

/* Text has no NUL, and few other control characters at its start. A file that we saved may have
 * any in its names. */
bool bytes_are_text(const Text *bytes, size_t fresh, Error *error)
{
    const char *chars = text_string(bytes);
    size_t controls = 0, sample = starts_with(bytes, "format:", 7) ? 0 : MIN(bytes->length, SAMPLE);
    for (size_t i = 0; i < sample; i++)
        controls += (unsigned char)chars[i] < ' ' && !strchr("\t\n\r\f\x1B\x1A\a", chars[i]);
    if ((controls <= 8 + sample / 32 && !memchr(chars + fresh, '\0', bytes->length - fresh)) ||
        wide_encoding(bytes))
        return true;
    bool is_workbook = starts_with(bytes, "PK\3\4", 4) || starts_with(bytes, "\xD0\xCF\x11\xE0", 4);
    return FAIL(error, "this is a binary file, not text; %s",
                is_workbook ? "if it is a spreadsheet, save it as CSV"
                : starts_with(bytes, "\x1F\x8B", 2)
                    ? "unpack it with gunzip"
                    : "give a .cbp file, a CSV table or a list of sizes");
}

/* The line of the first malformed byte, if the text also has well-formed characters beyond
 * ASCII; else 0. Read as a code page, such a text would spell one name in two ways. */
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

/* A stated "UTF-16" leaves the order of its bytes open, so the text is asked then too. */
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
    return !encoding || (*encoding && !strchr(encoding, '/') && use_encoding(lines, encoding)) ||
           FAIL(error, "unknown --encoding '%.40s'; 'iconv -l' lists the names", encoding);
}

void lines_free(Lines *lines)
{
    close_converter(lines);
    text_free(&lines->text);
    text_free(&lines->raw);
    free(lines->notes);
}

/* Decoding. */

/* A converter may hold back a letter, in case an accent follows. */
static void flush(iconv_t converter, Text *utf8)
{
    char block[SAMPLE], *out = block;
    size_t room = sizeof block;
    iconv(converter, NULL, NULL, &out, &room);
    text_add_bytes(utf8, block, sizeof block - room);
}

/* Converts all but half a character at the end. What is invalid becomes a byte that UTF-8 lacks. */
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

static size_t unit_of(const char *encoding)
{
    return strstr(encoding, "-16") ? 2 : strstr(encoding, "-32") ? 4 : 1;
}

/* A stream may turn out not to be UTF-8 at any line. */
static void guess_for_last_line(Lines *lines)
{
    Text raw = {0};
    text_add_bytes(&raw, lines->text.chars + lines->end, lines->text.length - lines->end);
    if (use_encoding(lines, USUAL_GUESS)) {
        lines->text.length = lines->end;
        convert(*lines->converter, &raw, 1, true, &lines->text);
    }
    lines->is_guessed = true;
    close_converter(lines);
    text_free(&raw);
}

/* Cutting into lines. */

static void note(Lines *lines, size_t line, unsigned kept, unsigned added)
{
    if (line > lines->noted && added == 0)
        return;
    RESERVE(lines->notes, lines->notes_allocated, line);
    for (; lines->noted < line; lines->noted++)
        lines->notes[lines->noted] = END_LF;
    lines->notes[line - 1] = (uint8_t)((lines->notes[line - 1] & kept) | added);
}

static unsigned note_of(const Lines *lines, size_t line)
{
    return line > 0 && line <= lines->noted ? lines->notes[line - 1] : END_LF;
}

static Slice last_line(const Lines *lines)
{
    return (Slice){text_string(&lines->text) + lines->end, lines->text.length - lines->end};
}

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
    if (lines->count == 0 && starts_with(text, "\xEF\xBB\xBF", 3)) {
        text->length -= 3;
        memmove(text->chars, text->chars + 3, text->length + 1);
        lines->has_mark = true;
    }
    unsigned flaw = flaw_of_last_line(lines);
    if (flaw)
        text->length = lines->end;
    text_add_bytes(text, "\n", 1);
    lines->end = text->length;
    note(lines, ++lines->count, 0, end | flaw);
    lines->first_flawed = flaw && lines->first_flawed == 0 ? lines->count : lines->first_flawed;
}

/* A CR ends its line at once, so that a stream is answered. A second one waits for a LF. */
static void take_control(Lines *lines, char byte)
{
    int returns = lines->returns;
    lines->returns = byte == '\r' ? MIN(returns + 1, 2) : 0;
    if (byte == '\n' && returns > 0) {
        note(lines, lines->count, ~(unsigned)END_BITS, returns == 1 ? END_CRLF : END_CRCRLF);
        return;
    }
    if (returns == 2 || (byte == '\r' && returns == 0))
        end_line(lines, END_CR);
    if (byte == '\n' || byte == '\f')
        end_line(lines, byte == '\n' ? END_LF : END_FORM_FEED);
}

static void cut(Lines *lines, const char *at, const char *end)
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

static bool is_plain_ascii(const Text *text)
{
    const unsigned char *bytes = (const unsigned char *)text->chars;
    unsigned char runs[RUNS] = {0}, odd = 0;
    size_t i = 0;
    for (; i + RUNS <= text->length; i += RUNS)
        for (size_t j = 0; j < RUNS; j++)
            runs[j] |= (unsigned char)(((unsigned char)(bytes[i + j] - ' ') > '~' - ' ') &
                                       ((unsigned char)(bytes[i + j] - '\t') > '\n' - '\t'));
    for (size_t j = 0; j < RUNS; j++)
        odd |= runs[j];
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

/* Moves no more bytes than were dropped. */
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
        cut(lines, text_string(utf8), text_string(utf8) + utf8->length);
    }
    if (is_last)
        take_control(lines, DOS_END);
    if (is_last && lines->text.length > lines->end)
        end_line(lines, END_LF);
    lines->text.length = MIN(lines->text.length, lines->end + LINE_LIMIT + 1);
}

void lines_give(Lines *lines, Text *bytes, bool is_last)
{
    Text *raw = &lines->raw;
    if (raw->length == 0)
        swap(raw, bytes);
    text_add_bytes(raw, text_string(bytes), bytes->length);
    text_clear(bytes);
    /* A stream is told by its first few bytes, in whatever pieces they come. */
    const char *newline =
        lines->is_settled ? NULL : memchr(raw->chars, '\n', MIN(raw->length, STREAM_SAMPLE));
    if (!lines->is_settled && (is_last || newline || raw->length >= STREAM_SAMPLE))
        settle_encoding(lines, &(Text){raw->chars,
                                       newline ? (size_t)(newline - raw->chars) + 1
                                               : MIN(raw->length, STREAM_SAMPLE),
                                       0});
    if (!lines->is_settled)
        return;
    Text utf8 = {0};
    if (lines->converter)
        convert(*lines->converter, raw, unit_of(lines->encoding), is_last, &utf8);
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
        if ((*line = line_of_mixed_encoding(bytes->chars)) > 0)
            return FAIL(error, "this line is not UTF-8, though other text in the file is; save it "
                               "in one encoding, or " NAME_IT);
        lines->is_guessed = use_encoding(lines, USUAL_GUESS);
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
    unsigned flaws = note_of(lines, line);
    if (flaws & FLAW_LENGTH)
        return FAIL(error, "the line is longer than the limit of %d MiB", LINE_LIMIT >> 20);
    if (flaws & FLAW_BINARY)
        return FAIL(error, "this line is binary, not text");
    return !(flaws & FLAW_ENCODING) ||
           FAIL(error, "the text is not valid %s%.40s; " NAME_IT,
                lines->is_guessed ? "UTF-8 or " : "", lines->encoding ? lines->encoding : "UTF-8");
}

const char *lines_end_of(const Lines *lines, size_t line)
{
    static const char *const ends[] = {[END_LF] = "\n",
                                       [END_CRLF] = "\r\n",
                                       [END_CR] = "\r",
                                       [END_CRCRLF] = "\r\r\n",
                                       [END_FORM_FEED] = "\f"};
    /* The LF may be on its way. */
    return line == lines->count && lines->returns > 0 ? "\r\n"
                                                      : ends[note_of(lines, line) & END_BITS];
}
