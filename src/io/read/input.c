#include "chromabin/io/read/input.h"

#include "chromabin/base/suggestion.h"
#include "chromabin/io/read/bundled.h"
#include "chromabin/io/read/content.h"
#include "io/read/source.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool read_descriptor(int descriptor, const char *path, const ReadOptions *options,
                            InstanceList *list, Error *error)
{
    Text bytes = {0};
    if (source_slurp(descriptor, path, options->progress, &bytes, error))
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
    if (bundled && (stat(input, &status) != 0 || S_ISDIR(status.st_mode)))
        return read_bytes(input, (const char *)bundled->bytes, bundled->length, options, list,
                          error);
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
