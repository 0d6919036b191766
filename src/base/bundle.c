/* This file looks up, by name, the files that are compiled into the program. */
#include "chromabin/base/bundle.h"

#include <string.h>

static const Bundled *find(const Bundled *bundled, const char *name)
{
    while (bundled->name && strcmp(bundled->name, name) != 0)
        bundled++;
    return bundled->name ? bundled : NULL;
}

const Bundled *bundled_named(const char *name)
{
    if (strcmp(name, LECTURE) == 0)
        return bundled_lecture;
    const Bundled *file = find(bundled_files, name);
    return file ? file : find(bundled_lecture, name);
}

const Bundled *bundled_rule(const char *name)
{
    return find(bundled_rules, name);
}
