/* The instances, lessons and rules that are compiled into the program. */
#ifndef CHROMABIN_BASE_BUNDLE_H
#define CHROMABIN_BASE_BUNDLE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name;
    bool is_lesson;
    const unsigned char *bytes;
    size_t length;
} Bundled;

/* Lessons and instances, in the order of the start screen; the lecture's parts; rules; and the
 * questions of the lessons' earlier editions, newest first, under the lessons' names. The last name
 * of each is NULL.
 */
extern const Bundled bundled_files[], bundled_lecture[], bundled_rules[], bundled_answer_keys[];

/* The first lessons of `bundled_files` are the course, and the others are further reading. */
enum { COURSE_LESSONS = 11 };

#define LECTURE "lecture"

/* NULL if there is none. LECTURE names its first part. */
const Bundled *bundled_named(const char *name);
const Bundled *bundled_rule(const char *name);

#endif
