/* This file follows a pipe or a growing file. A TailInput reads new bytes without blocking, and
 * notices when a file has been replaced or rewritten. An InputFollower passes those bytes to a
 * FeedParser, which turns them into items. */
#include "chromabin/io/read/follow.h"

#include "chromabin/base/memory.h"
#include "chromabin/io/read/content.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <unistd.h>

/* One read takes at most CHUNK bytes. A file counts as rewritten if its first WINDOW bytes, or the
 * last WINDOW bytes that were read, have changed. */
enum { CHUNK = 1 << 18, WINDOW = 1 << 16 };

struct TailInput {
    char *path;
    int descriptor; /* This structure owns the descriptor, which is −1 after the end. */
    bool is_regular;
    bool is_endless;   /* A regular file that was opened by name may always grow. */
    bool lacks_writer; /* The FIFO seems to have ended only because no writer has opened it yet. */
    off_t bytes_read;
    off_t limit;        /* Reading stops past this offset. It is −1 while there is no limit. */
    Text first, latest; /* These are copies of the first and the latest WINDOW bytes. */
};

/* This uses select(), since poll() on macOS does not support terminals. */
static bool is_readable(int descriptor, double seconds)
{
    fd_set set;
    FD_ZERO(&set);
    if (descriptor >= 0)
        FD_SET(descriptor, &set);
    struct timeval time = {(time_t)seconds,
                           (suseconds_t)(1e6 * (seconds - (double)(time_t)seconds))};
    return select(descriptor + 1, &set, NULL, NULL, &time) > 0;
}

TailInput *tail_open(const char *path, Error *error)
{
    /* Standard input keeps its flags, which other processes share. Without O_NONBLOCK, opening a
     * FIFO would wait for a writer. */
    bool is_named = strcmp(path, "-") != 0;
    int descriptor = is_named ? open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)
                              : fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    TailInput *tail = NEW(TailInput, 1);
    *tail = (TailInput){.path = string_copy(is_named ? path : STANDARD_INPUT),
                        .descriptor = descriptor,
                        .limit = -1};
    struct stat status;
    bool is_open = descriptor >= 0 && fstat(descriptor, &status) == 0;
    if (!is_open || S_ISDIR(status.st_mode)) {
        error_set(error, "%s: cannot follow it: %s", tail->path,
                  strerror(is_open ? EISDIR : errno));
        error->is_located = true;
        tail_close(tail);
        return NULL;
    }
    tail->is_regular = S_ISREG(status.st_mode);
    tail->is_endless = tail->is_regular && is_named;
    /* POSIX allows a FIFO with no writer to be readable, since a read returns 0 at once. Linux
     * waits for a writer instead. */
    tail->lacks_writer = is_named && S_ISFIFO(status.st_mode) && is_readable(descriptor, 0);
    return tail;
}

void tail_close(TailInput *tail)
{
    if (!tail)
        return;
    if (tail->descriptor >= 0)
        close(tail->descriptor);
    text_free(&tail->first);
    text_free(&tail->latest);
    free(tail->path);
    free(tail);
}

/* Returns a descriptor that becomes readable when bytes arrive, or −1 if the caller must poll. */
int tail_descriptor(const TailInput *tail)
{
    return tail->is_regular || tail->lacks_writer ? -1 : tail->descriptor;
}

void tail_wait(const TailInput *tail, double seconds)
{
    is_readable(tail_descriptor(tail), tail_descriptor(tail) < 0 ? TAIL_POLL_SECONDS : seconds);
}

/* Makes reading stop soon after the bytes that have been written so far. */
void tail_limit(TailInput *tail)
{
    struct stat status;
    if (tail->is_regular && fstat(tail->descriptor, &status) == 0)
        tail->limit = status.st_size;
    else
        tail->limit = tail->bytes_read + CHUNK; /* A pipe holds no more than one chunk. */
}

static TailStatus end(TailInput *tail, TailStatus status)
{
    close(tail->descriptor);
    tail->descriptor = -1;
    return status;
}

static TailStatus fail(TailInput *tail, const char *cause, Error *error)
{
    error_set(error, "%s: cannot follow it: %s", tail->path, cause);
    error->is_located = true;
    return end(tail, TAIL_FAILED);
}

/* Returns whether the file still has the bytes of `window` at this offset. */
static bool still_holds(const TailInput *tail, const Text *window, off_t offset)
{
    char *now = NEW(char, window->length);
    bool is_same =
        pread(tail->descriptor, now, window->length, offset) == (ssize_t)window->length &&
        memcmp(now, text_string(window), window->length) == 0;
    free(now);
    return is_same;
}

static void remember(TailInput *tail, const char *bytes, size_t count)
{
    Text *latest = &tail->latest;
    text_add_bytes(&tail->first, bytes, MIN(count, WINDOW - tail->first.length));
    text_add_bytes(latest, bytes, count);
    if (latest->length > WINDOW) {
        memmove(latest->chars, latest->chars + latest->length - WINDOW, WINDOW);
        latest->length = WINDOW;
    }
}

/* Returns why a named file cannot be followed any further, or NULL if it can. This is called after
 * each read, to make sure that the new bytes belong to the same file as the earlier bytes. */
static const char *problem_with_file(const TailInput *tail, bool is_at_end)
{
    struct stat own, named;
    if (fstat(tail->descriptor, &own) != 0)
        return strerror(errno);
    if (own.st_size < tail->bytes_read)
        return "it has become shorter; only add to its end";
    bool is_replaced = is_at_end && own.st_size == tail->bytes_read &&
                       stat(tail->path, &named) == 0 &&
                       (named.st_ino != own.st_ino || named.st_dev != own.st_dev);
    off_t latest_offset = tail->bytes_read - (off_t)tail->latest.length;
    if (is_replaced || !still_holds(tail, &tail->first, 0) ||
        !still_holds(tail, &tail->latest, latest_offset))
        return "another file has taken its place; only add to its end";
    return NULL;
}

TailStatus tail_read(TailInput *tail, Text *bytes, Error *error)
{
    if (tail->descriptor < 0)
        return TAIL_ENDED;
    if (tail->limit >= 0 && tail->bytes_read > tail->limit)
        return TAIL_NOTHING;
    if (!tail->is_regular && !tail->lacks_writer && !is_readable(tail->descriptor, 0))
        return TAIL_NOTHING;
    RESERVE(bytes->chars, bytes->allocated, bytes->length + CHUNK + 1);
    char *fresh = bytes->chars + bytes->length;
    ssize_t got = read(tail->descriptor, fresh, CHUNK);
    tail->lacks_writer &= got == 0;
    const char *problem = NULL;
    if (got < 0 && errno != EINTR && errno != EAGAIN)
        problem = strerror(errno);
    else if (tail->is_endless)
        problem = problem_with_file(tail, got == 0);
    size_t count = got > 0 && !problem ? (size_t)got : 0;
    fresh[count] = '\0';
    bytes->length += count;
    tail->bytes_read += (off_t)count;
    if (problem)
        return fail(tail, problem, error);
    if (tail->is_endless)
        remember(tail, fresh, count);
    if (got > 0)
        return TAIL_READ;
    if (got < 0 || tail->is_endless || tail->lacks_writer)
        return TAIL_NOTHING;
    return end(tail, TAIL_ENDED);
}

bool follow_open(InputFollower *follow, const char *path, const ReadOptions *options, Error *error)
{
    *follow = (InputFollower){.tail = tail_open(path, error)};
    if (follow->tail)
        follow->feed = feed_open(strcmp(path, "-") == 0 ? STANDARD_INPUT : path, options);
    return follow->tail != NULL;
}

void follow_close(InputFollower *follow)
{
    tail_close(follow->tail);
    feed_close(follow->feed);
    text_free(&follow->bytes);
}

void follow_stop(InputFollower *follow)
{
    if (!follow->is_stopping)
        tail_limit(follow->tail);
    follow->is_stopping = true;
}

/* Passes new bytes, or the end of the input, to the parser. Returns false if nothing is new. */
static bool fetch(InputFollower *follow)
{
    text_clear(&follow->bytes);
    TailStatus status = tail_read(follow->tail, &follow->bytes, &follow->failure);
    if (status == TAIL_READ)
        feed_add_bytes(follow->feed, follow->bytes.chars, follow->bytes.length);
    else if (status == TAIL_ENDED)
        feed_end(follow->feed);
    else if (status == TAIL_FAILED || follow->is_stopping)
        follow->unfinished_line = feed_stop_early(follow->feed);
    else
        return false;
    return true;
}

FeedStatus follow_next(InputFollower *follow, Error *error)
{
    FeedStatus status = feed_next(follow->feed, error);
    if (status == FEED_WAITING && fetch(follow))
        status = feed_next(follow->feed, error);
    if (status == FEED_ENDED && *follow->failure.message) {
        *error = follow->failure;
        status = FEED_FATAL;
    }
    follow->has_ended = status == FEED_FATAL || status == FEED_ENDED;
    return status;
}
