#include "chromabin/session/finished.h"

#include "chromabin/base/bundle.h"
#include "chromabin/base/text.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The XDG specification has relative paths ignored. */
static const char *absolute_path_in(const char *variable)
{
    const char *path = getenv(variable);
    return path && *path == '/' ? path : NULL;
}

/* NULL if it is no bundled lesson, or the user has no place for state. The caller frees it. */
static char *mark_path(const char *lesson)
{
    const Bundled *bundled = bundled_named(lesson);
    const char *state = absolute_path_in("XDG_STATE_HOME"), *home = absolute_path_in("HOME");
    Text path = {0};
    if (bundled && bundled->is_lesson && (state || home))
        text_add(&path, "%s%s/chromabin/finished/%s", state ? state : home,
                 state ? "" : "/.local/state", lesson);
    return path.chars;
}

static void make_folders_above(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

void finished_add(const char *lesson)
{
    char *path = mark_path(lesson);
    if (!path)
        return;
    make_folders_above(path);
    /* O_EXCL opens nothing that is there already, so a FIFO cannot block it. */
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (descriptor >= 0)
        close(descriptor);
    free(path);
}

bool finished_has(const char *lesson)
{
    char *path = mark_path(lesson);
    struct stat status;
    bool is_marked = path && stat(path, &status) == 0 && S_ISREG(status.st_mode);
    free(path);
    return is_marked;
}
