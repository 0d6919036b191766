/* Reading instances. chromabin(5) describes the formats and the limits. Every error starts with
 * "file:line: ", or with "file: " where no line is to blame. */
#ifndef CHROMABIN_IO_READ_READ_H
#define CHROMABIN_IO_READ_READ_H

#include "chromabin/base/progress.h"
#include "chromabin/core/instance.h"

/* The input options as typed; NULL where one was not given. */
typedef struct {
    const char *capacity;
    const char *color_column, *size_column;
    const char *instance; /* the one to take, of a file with many */
    const char *layout;   /* instead of telling it from the content */
    const char *decimal;  /* "point" or "comma" */
    bool zero_sizes;
    const Progress *progress;
} ReadOptions;

/* A zeroed list is empty. */
typedef struct {
    Instance **instances;
    size_t count, allocated;
} InstanceList;

void instance_list_add(InstanceList *list, Instance *instance);
void instance_list_free(InstanceList *list);

/* Each of these adds at least one instance to the list, or fails and adds none. */

/* `input` is a path, "-" for standard input, or the name of a bundled instance. */
bool read_input(const char *input, const ReadOptions *options, InstanceList *list, Error *error);
/* The content of a file, in any encoding. */
bool read_bytes(const char *path, const char *bytes, size_t length, const ReadOptions *options,
                InstanceList *list, Error *error);
/* One zero-size item for each letter. */
bool read_letters(const char *letters, InstanceList *list, Error *error);

/* Appends items written as in a .cbp file. After a failure the instance is fit only to be freed. */
bool read_more_items(Instance *instance, const char *typed, Error *error);
/* One size, in any of the spellings that a file may use. */
bool read_size(const char *typed, SizePool *pool, Ratio *size, Error *error);

/* The instances and lessons that are compiled into the program. */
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
