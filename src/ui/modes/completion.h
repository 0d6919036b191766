/* Paths as they are typed: "~/" for the home folder, and the names that a start may become. */
#ifndef CHROMABIN_UI_MODES_COMPLETION_H
#define CHROMABIN_UI_MODES_COMPLETION_H

#include "chromabin/base/text.h"

typedef struct {
    size_t count;  /* of the files and folders whose names start that way */
    Text names;    /* sorted, each on a line, and a folder's with its slash */
    Text addition; /* what they all go on with */
} Completion;

/* The caller frees the path. */
char *path_expanded(const char *typed);
/* Hidden names are offered only after their dot. */
Completion completion_of(const char *typed);
void completion_free(Completion *completion);

#endif
