#include "chromabin/base/memory.h"
#include "chromabin/io/write/write.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Reports errno if the file was not written, and removes what there is of it. */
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

bool atomic_open(AtomicFile *file, const char *path, Error *error)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return FAIL(error, "cannot write %s: it is not a regular file", path);
    /* Through a symbolic link, the file that it points to is replaced. */
    char *resolved = realpath(path, NULL);
    Text temporary = {0};
    text_add(&temporary, "%s.%ld.tmp", resolved ? resolved : path, (long)getpid());
    *file =
        (AtomicFile){.path = resolved ? resolved : string_copy(path), .temporary = temporary.chars};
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
    return finish(file, flushed && closed && rename(file->temporary, file->path) == 0, error);
}
