/* This header gives access to the instances, lessons and rules that are compiled into the program.
 * The script src/base/bundle.sh generates their tables. */
#ifndef CHROMABIN_BASE_BUNDLE_H
#define CHROMABIN_BASE_BUNDLE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name;
    bool is_lesson;
    const unsigned char *bytes;
    size_t length;
} BundledFile;

/* Each table ends with an entry whose name is NULL. `bundled_files` has the lessons and instances
 * in the order of the start screen, `bundled_lecture` has the parts of the lecture, and
 * `bundled_rules` has the rules. `bundled_answer_keys` has the questions of the lessons' earlier
 * editions, newest first, under the lessons' names. */
extern const BundledFile bundled_files[], bundled_lecture[], bundled_rules[], bundled_answer_keys[];

/* The first lessons of `bundled_files` are the course, and the others are further reading. */
enum { COURSE_LESSONS = 11 };

#define LECTURE "lecture"

/* These return the file or the rule of that name, or NULL if there is none. The name LECTURE stands
 * for the first part of the lecture. */
const BundledFile *bundled_named(const char *name);
const BundledFile *bundled_rule(const char *name);

#endif
