#include "io/read/source.h"

#include "chromabin/base/clock.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"

#include <errno.h>
#include <iconv.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK = 1 << 18, SAMPLE = 4096, PIPE_PATIENCE_SECONDS = 2 };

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

static bool fail_binary(const Text *bytes, const char *path, Error *error)
{
    bool is_workbook = starts_with(bytes, "PK\3\4", 4) || starts_with(bytes, "\xD0\xCF\x11\xE0", 4);
    return FAIL(error, "%s:1: this is a binary file, not text; %s", path,
                is_workbook ? "if it is a spreadsheet, save it as CSV"
                : starts_with(bytes, "\x1F\x8B", 2)
                    ? "unpack it with gunzip"
                    : "give a .cbp file, a CSV table or a list of sizes");
}

/* Text has no NUL, and few other control characters at its start. A file that we saved may have
 * any in its names. `fresh` is where the part not yet searched for NUL begins. */
static bool looks_binary(const Text *text, size_t fresh)
{
    const char *bytes = text_string(text);
    size_t controls = 0, sample = starts_with(text, "format:", 7) ? 0 : MIN(text->length, SAMPLE);
    for (size_t i = 0; i < sample; i++)
        controls += (unsigned char)bytes[i] < ' ' && !strchr("\t\n\r\f\x1B\x1A\a", bytes[i]);
    return controls > 8 + sample / 32 || memchr(bytes + fresh, '\0', text->length - fresh);
}

/* Waits for bytes while there is patience left, which is in seconds, and reports its end. */
static void await_pipe(int descriptor, const Progress *progress, double *patience)
{
    if (*patience <= 0)
        return;
    double start = clock_now();
    int ready =
        poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, (int)(1000 * *patience));
    *patience = ready == 0 ? 0 : *patience - (clock_now() - start);
    if (*patience <= 0)
        progress_report(progress, TASK_WAITING, 0, 0);
}

bool source_slurp(int descriptor, const char *path, const Progress *progress, Text *bytes,
                  Error *error)
{
    struct stat status;
    bool is_known = fstat(descriptor, &status) == 0;
    size_t expected = is_known ? (size_t)status.st_size : 0;
    double patience = is_known && S_ISFIFO(status.st_mode) ? PIPE_PATIENCE_SECONDS : 0;
    if (expected <= FILE_LIMIT && bytes->allocated <= expected + CHUNK) {
        bytes->allocated = expected + CHUNK + 1;
        bytes->chars = memory_resize(bytes->chars, bytes->allocated, 1);
    }
    for (size_t lines = 0, line_length = 0;;) {
        if (expected > 0 && !progress_report(progress, "loading", bytes->length, expected))
            return FAIL(error, "%s: stopped", path);
        RESERVE(bytes->chars, bytes->allocated, bytes->length + CHUNK + 1);
        char *chunk = bytes->chars + bytes->length;
        await_pipe(descriptor, progress, &patience);
        ssize_t got = read(descriptor, chunk, CHUNK);
        if (got < 0)
            return FAIL(error, "%s: cannot read it: %s", path, strerror(errno));
        size_t length = (size_t)got, ends = slice_count((Slice){chunk, length}, '\n');
        chunk[length] = '\0';
        if (length == 0)
            return true;
        bytes->length += length;
        if (bytes->length >= SAMPLE && looks_binary(bytes, bytes->length - length) &&
            !wide_encoding(bytes))
            return fail_binary(bytes, path, error);
        lines += ends > 0 ? ends : (ends = slice_count((Slice){chunk, length}, '\r'));
        line_length = ends > 0 ? 0 : line_length + length;
        if (line_length > LINE_LIMIT)
            return FAIL(
                error,
                "%s:%zu: the line is longer than the limit of %d MiB; put one item on a line", path,
                lines + 1, LINE_LIMIT >> 20);
        if (lines > LINE_COUNT_LIMIT || bytes->length > FILE_LIMIT)
            return FAIL(
                error,
                "%s:%zu: the file is over the limit of %d lines or %d MiB; use a shorter one", path,
                lines, LINE_COUNT_LIMIT, FILE_LIMIT >> 20);
    }
}

/* Converts the bytes from `*done` on, as far as they are valid, and appends them. */
static void convert(const Text *bytes, size_t *done, const char *encoding, Text *utf8)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return;
    char *in = bytes->chars + *done;
    size_t in_left = bytes->length - *done;
    for (bool more = true; more;) {
        char block[SAMPLE], *out = block;
        size_t out_left = sizeof block;
        more = iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 && errno == E2BIG;
        text_add_bytes(utf8, block, sizeof block - out_left);
    }
    *done = bytes->length - in_left;
    iconv_close(converter);
}

/* Of invalid text, the valid start is left. */
static bool convert_all(Text *text, const char *encoding)
{
    Text utf8 = {0};
    size_t done = 0;
    convert(text, &done, encoding, &utf8);
    bool whole = done == text->length;
    text_free(text);
    *text = utf8;
    return whole;
}

static bool transcode(Text *text, const char *encoding, const char *path, Error *error)
{
    return convert_all(text, encoding) ||
           FAIL(error, "%s:%zu: the text is not valid UTF-8 or %s; save it as UTF-8", path,
                slice_count(slice_of_text(text), '\n') + 1, encoding);
}

/* The line of the first malformed byte, if the text also has well-formed characters beyond
 * ASCII; else 0. Read as a code page, such a text would spell one name in two ways. */
static size_t line_of_mixed_encoding(const Text *text)
{
    size_t line = 1, bad_line = 0, good = 0, bad = 0;
    for (const char *at = text->chars; *at;) {
        Rune rune = utf8_next(&at);
        line += rune == '\n';
        good += rune > 0x7F && rune != RUNE_INVALID;
        if (rune == RUNE_INVALID && bad++ == 0)
            bad_line = line;
    }
    return good > 0 && 4 * good >= bad ? bad_line : 0;
}

/* Also drops the byte-order mark, and the end-of-file mark of DOS. */
static void unify_line_ends(Text *text)
{
    char *out = text->chars;
    for (const char *at = text->chars + (starts_with(text, "\xEF\xBB\xBF", 3) ? 3 : 0); *at; at++) {
        if ((unsigned char)*at >= ' ')
            *out++ = *at;
        else if (*at == '\r' && (at[1] == '\n' || (at[1] == '\r' && at[2] == '\n')))
            continue;
        else if (*at != '\x1A')
            *out++ = *at == '\r' || *at == '\f' ? '\n' : *at;
    }
    *out = '\0';
    text->length = (size_t)(out - text->chars);
}

static bool is_plain_ascii(const Text *text)
{
    const unsigned char *bytes = (const unsigned char *)text->chars;
    unsigned char lanes[LANES] = {0}, odd = 0;
    size_t i = 0;
    for (; i + LANES <= text->length; i += LANES)
        for (size_t j = 0; j < LANES; j++)
            lanes[j] |= (unsigned char)(((unsigned char)(bytes[i + j] - ' ') > '~' - ' ') &
                                        ((unsigned char)(bytes[i + j] - '\t') > '\n' - '\t'));
    for (size_t j = 0; j < LANES; j++)
        odd |= lanes[j];
    for (; i < text->length; i++)
        odd |= bytes[i] > '~' || (bytes[i] < ' ' && bytes[i] != '\n' && bytes[i] != '\t');
    return !odd;
}

bool source_decode(Text *text, const char *path, const char **guessed, Error *error)
{
    *guessed = NULL;
    if (is_plain_ascii(text))
        return true;
    const char *wide = wide_encoding(text);
    if (wide && !transcode(text, wide, path, error))
        return false;
    if (looks_binary(text, 0))
        return fail_binary(text, path, error);
    if (!utf8_is_valid(text_string(text), text->length)) {
        size_t line = line_of_mixed_encoding(text);
        if (line > 0)
            return FAIL(error,
                        "%s:%zu: this line is not UTF-8, though other text in the file is; save it "
                        "in one encoding",
                        path, line);
        *guessed = "Windows-1252";
        if (!transcode(text, "WINDOWS-1252", path, error))
            return false;
    }
    if (text->length > 0)
        unify_line_ends(text);
    return true;
}

bool source_is_wide(Slice start)
{
    Text bytes = {0};
    text_add_bytes(&bytes, start.start, MIN(start.length, SAMPLE));
    bool is_wide = wide_encoding(&bytes) != NULL;
    text_free(&bytes);
    return is_wide;
}

bool source_decode_line(Text *line, const char **guessed, Error *error)
{
    if (is_plain_ascii(line))
        return true;
    if (memchr(line->chars, '\0', line->length))
        return FAIL(error, "this line is binary, not text");
    if (!utf8_is_valid(line->chars, line->length)) {
        if (!convert_all(line, "WINDOWS-1252"))
            return FAIL(error, "the text is not valid UTF-8 or WINDOWS-1252; send it as UTF-8");
        *guessed = "Windows-1252";
    }
    unify_line_ends(line);
    return true;
}
