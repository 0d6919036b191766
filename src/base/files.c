/* This file detects that a file has changed. It also replaces a file atomically, by writing a
 * temporary file and renaming it. */
#include "chromabin/base/files.h"

#include "chromabin/base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

FileStamp file_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return (FileStamp){0};
    const uint64_t nanoseconds_per_second = 1000000000;
    return (FileStamp){
        .exists = true,
        .is_regular = S_ISREG(status.st_mode),
        .inode = (uint64_t)status.st_ino,
        .size = (uint64_t)status.st_size,
        .nanoseconds = (uint64_t)status.st_mtim.tv_sec * nanoseconds_per_second +
                       (uint64_t)status.st_mtim.tv_nsec,
    };
}

bool file_has_changed(const char *path, FileStamp stamp)
{
    FileStamp now = file_stamp(path);
    return now.is_regular && (now.inode != stamp.inode || now.size != stamp.size ||
                              now.nanoseconds != stamp.nanoseconds);
}

enum { LINK_LIMIT = 64 };

/* Frees the AtomicFile and returns `written`. If the file was not written, reports errno and
 * removes the temporary file. */
static bool finish(AtomicFile *file, bool written, Error *error)
{
    if (!written) {
        error_set(error, "cannot write %s: %s", file->path, strerror(errno));
        if (file->stream)
            unlink(file->temporary);
    }
    free(file->path);
    free(file->temporary);
    *file = (AtomicFile){0};
    return written;
}

/* Returns the path at which a chain of symbolic links ends, whether or not a file is there. The
 * caller frees the path. */
static char *follow_links(const char *path)
{
    char *current = string_copy(path), target[PATH_MAX];
    for (size_t links = 0; links < LINK_LIMIT; links++) {
        ssize_t length = readlink(current, target, sizeof target);
        if (length <= 0)
            break;
        const char *slash = strrchr(current, '/');
        int folder = slash && *target != '/' ? (int)(slash - current) + 1 : 0;
        Text next = {0};
        text_add(&next, "%.*s%.*s", folder, current, (int)length, target);
        free(current);
        current = next.chars;
    }
    return current;
}

bool atomic_open(AtomicFile *file, const char *path, Error *error)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return FAIL(error, "cannot write %s: %s", path, strerror(errno));
    if (exists && !S_ISREG(old.st_mode))
        return FAIL(error, "cannot write %s: it is not a regular file", path);
    char *resolved = follow_links(path);
    Text temporary = {0};
    text_add(&temporary, "%s.%ld.tmp", resolved, (long)getpid());
    *file = (AtomicFile){.path = resolved, .temporary = temporary.chars};
    if (!exists || access(path, W_OK) == 0)
        file->stream = fopen(file->temporary, "wx");
    if (!file->stream)
        return finish(file, false, error);
    if (exists)
        fchmod(fileno(file->stream), old.st_mode & 0777);
    return true;
}

bool atomic_commit(AtomicFile *file, Error *error)
{
    bool flushed =
        fflush(file->stream) == 0 && !ferror(file->stream) && fsync(fileno(file->stream)) == 0;
    bool closed = fclose(file->stream) == 0;
    if (!flushed || !closed)
        return finish(file, false, error);
    bool renamed = rename(file->temporary, file->path) == 0;
    return finish(file, renamed, error);
}
