/* The instances and lessons that are compiled into the program. */
#ifndef CHROMABIN_IO_READ_BUNDLED_H
#define CHROMABIN_IO_READ_BUNDLED_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

typedef struct {
    const char *name;
    bool is_lesson;
    const unsigned char *bytes;
    size_t length;
} Bundled;

/* In the order of the start screen. The name of the last is NULL. */
extern const Bundled bundled_files[];

const Bundled *bundled_named(const char *name);
Instance *bundled_read(const Bundled *bundled, Error *error);

#endif
