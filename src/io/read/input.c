#include "chromabin/io/read/input.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/suggestion.h"
#include "chromabin/io/read/content.h"
#include "io/read/text/lines.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FILE_LIMIT = 1 << 30, LINE_COUNT_LIMIT = 40000000 };
enum { CHUNK = 1 << 18, SAMPLE = 4096, PIPE_PATIENCE_SECONDS = 2 };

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

/* Reads to the end, but gives up as soon as the input is seen to be binary or over a limit. */
static bool read_to_end(int descriptor, const char *path, const Progress *progress, Text *bytes,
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
        if (bytes->length >= SAMPLE && !bytes_are_text(bytes, bytes->length - length, error)) {
            error_prefix(error, "%s:1: ", path);
            return false;
        }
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

static bool read_descriptor(int descriptor, const char *path, const ReadOptions *options,
                            InstanceList *list, Error *error)
{
    Text bytes = {0};
    if (read_to_end(descriptor, path, options->progress, &bytes, error))
        return read_and_free_bytes(path, &bytes, options, list, error);
    text_free(&bytes);
    return false;
}

static bool fail_to_open(const char *input, int cause, Error *error)
{
    Suggestion suggestion = {.typed = input};
    for (const Bundled *bundled = bundled_files; cause == ENOENT && bundled->name; bundled++)
        suggestion_offer(&suggestion, bundled->name);
    if (suggestion.best)
        return FAIL(error, "%s: no such file or bundled instance; did you mean '%s'?", input,
                    suggestion.best);
    if (cause == ENOENT)
        return FAIL(error,
                    "%s: no such file or bundled instance; check the path, or see 'chromabin list'",
                    input);
    return FAIL(error, "%s: cannot open it: %s", input, strerror(cause));
}

bool read_input(const char *input, const ReadOptions *options, InstanceList *list, Error *error)
{
    if (strcmp(input, "-") == 0)
        return read_descriptor(STDIN_FILENO, STANDARD_INPUT, options, list, error);
    const Bundled *bundled = bundled_named(input);
    struct stat status;
    if (bundled && (stat(input, &status) != 0 || S_ISDIR(status.st_mode))) {
        bool ok;
        do
            ok = read_bytes(bundled->name, (const char *)bundled->bytes, bundled->length, options,
                            list, error);
        while (ok && strcmp(input, LECTURE) == 0 && (++bundled)->name);
        return ok;
    }
    int descriptor = open(input, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return fail_to_open(input, errno, error);
    bool ok = read_descriptor(descriptor, input, options, list, error);
    close(descriptor);
    return ok;
}

bool read_regular_file(const char *path, const ReadOptions *options, InstanceList *list,
                       Error *error)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return FAIL(error, "%s: this is %s; name a file", path,
                    S_ISDIR(status.st_mode) ? "a folder" : "a pipe or a device");
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    if (descriptor < 0)
        return FAIL(error, "%s: cannot open it: %s", path, strerror(errno));
    bool ok = read_descriptor(descriptor, path, options, list, error);
    close(descriptor);
    return ok;
}

Instance *bundled_read(const Bundled *bundled, Error *error)
{
    InstanceList list = {0};
    if (!read_bytes(bundled->name, (const char *)bundled->bytes, bundled->length, &(ReadOptions){0},
                    &list, error))
        return NULL;
    Instance *instance = list.instances[0];
    free(list.instances);
    return instance;
}

Instance *bundled_watched(const Page *page, Lineup *lineup, Error *error)
{
    const Cue *watch = page_own_cue(page, CUE_WATCH);
    const char *players;
    const Bundled *bundled = watch ? watch_parse(watch->text, &players) : NULL;
    if (!bundled) {
        error_set(error, "the page watches no bundled instance");
        return NULL;
    }
    Instance *watched = bundled_read(bundled, error);
    lineup->count = 0;
    if (watched && (*players ? lineup_add(lineup, players, watched, NULL, error)
                             : lineup_of_instance(lineup, watched, 0, error)))
        return watched;
    instance_free(watched);
    return NULL;
}
