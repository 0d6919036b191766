/* This file looks up, by name, the files that are compiled into the program. */
#include "chromabin/base/bundle.h"

#include <string.h>

static const BundledFile *find(const BundledFile *bundled, const char *name)
{
    while (bundled->name && strcmp(bundled->name, name) != 0)
        bundled++;
    return bundled->name ? bundled : NULL;
}

const BundledFile *bundled_named(const char *name)
{
    if (strcmp(name, LECTURE) == 0)
        return bundled_lecture;
    const BundledFile *file = find(bundled_files, name);
    return file ? file : find(bundled_lecture, name);
}

const BundledFile *bundled_rule(const char *name)
{
    return find(bundled_rules, name);
}
