/* The instances and lessons that are compiled into the program. bundled.h reads them. */
#ifndef CHROMABIN_IO_READ_BUNDLE_H
#define CHROMABIN_IO_READ_BUNDLE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name;
    bool is_lesson;
    const unsigned char *bytes;
    size_t length;
} Bundled;

/* In the order of the start screen. The name of the last is NULL. */
extern const Bundled bundled_files[];

/* NULL if there is none. */
const Bundled *bundled_named(const char *name);

#endif
