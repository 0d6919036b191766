#include "chromabin/io/read/bundle.h"

#include <string.h>

const Bundled *bundled_named(const char *name)
{
    for (const Bundled *bundled = bundled_files; bundled->name; bundled++)
        if (strcmp(bundled->name, name) == 0)
            return bundled;
    return NULL;
}
