#include "chromabin/io/read/tail.h"

#include "chromabin/base/memory.h"
#include "chromabin/io/read/content.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK = 1 << 18 };

struct Tail {
    char *path;
    int descriptor; /* our own; −1 after the end */
    bool is_regular, is_endless;
    off_t bytes_read;
};

Tail *tail_open(const char *path, Error *error)
{
    /* Standard input keeps its flags, which other processes share. Without O_NONBLOCK, opening a
     * FIFO would wait for a writer. */
    bool is_named = strcmp(path, "-") != 0;
    int descriptor = is_named ? open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)
                              : fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    Tail *tail = NEW(Tail, 1);
    *tail = (Tail){.path = string_copy(is_named ? path : STANDARD_INPUT), .descriptor = descriptor};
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
    return tail;
}

void tail_close(Tail *tail)
{
    if (!tail)
        return;
    if (tail->descriptor >= 0)
        close(tail->descriptor);
    free(tail->path);
    free(tail);
}

int tail_descriptor(const Tail *tail)
{
    return tail->is_regular ? -1 : tail->descriptor;
}

static TailStatus end(Tail *tail, TailStatus status)
{
    close(tail->descriptor);
    tail->descriptor = -1;
    return status;
}

static TailStatus fail(Tail *tail, const char *cause, Error *error)
{
    error_set(error, "%s: cannot follow it: %s", tail->path, cause);
    error->is_located = true;
    return end(tail, TAIL_FAILED);
}

/* At the end of a named file: whether more can still come. */
static TailStatus check_file(Tail *tail, Error *error)
{
    struct stat own, named;
    if (fstat(tail->descriptor, &own) != 0)
        return fail(tail, strerror(errno), error);
    if (own.st_size < tail->bytes_read)
        return fail(tail, "it has become shorter; only add to its end", error);
    if (own.st_size == tail->bytes_read && stat(tail->path, &named) == 0 &&
        (named.st_ino != own.st_ino || named.st_dev != own.st_dev))
        return fail(tail, "another file has taken its place; only add to its end", error);
    return TAIL_NOTHING;
}

TailStatus tail_read(Tail *tail, Text *bytes, Error *error)
{
    if (tail->descriptor < 0)
        return TAIL_ENDED;
    struct pollfd news = {.fd = tail->descriptor, .events = POLLIN};
    if (!tail->is_regular && poll(&news, 1, 0) <= 0)
        return TAIL_NOTHING;
    RESERVE(bytes->chars, bytes->allocated, bytes->length + CHUNK + 1);
    ssize_t got = read(tail->descriptor, bytes->chars + bytes->length, CHUNK);
    bytes->length += (size_t)MAX(got, 0);
    bytes->chars[bytes->length] = '\0';
    if (got < 0)
        return errno == EINTR || errno == EAGAIN ? TAIL_NOTHING
                                                 : fail(tail, strerror(errno), error);
    tail->bytes_read += got;
    if (got > 0)
        return TAIL_READ;
    return tail->is_endless ? check_file(tail, error) : end(tail, TAIL_ENDED);
}
