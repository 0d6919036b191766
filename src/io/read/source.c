#include "io/read/source.h"

#include "chromabin/base/clock.h"
#include "chromabin/base/memory.h"
#include "io/read/lines.h"

#include <errno.h>
#include <iconv.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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
