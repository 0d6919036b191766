/* A caption may contain live values in braces, such as {cd black}. They are computed from the run,
 * so the text always agrees with the picture. chromabin(5) lists the values. */
#ifndef CHROMABIN_LESSON_CAPTION_H
#define CHROMABIN_LESSON_CAPTION_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/lesson/lesson_run.h"

/* Appends the caption with its values at a step of a run. A value that cannot be computed is
 * written as "?", and braces that name no value stay as they are; in either case the call fails. If
 * `text` is NULL, it only checks the caption, and skips the values that can always be computed. */
bool caption_write(Text *text, const char *caption, LessonRun *lesson_run, size_t step,
                   Error *error);
/* In the next two functions, `name` is the text between the braces. */
bool caption_names_value(const char *name);
/* Appends the value twice: as a caption shows it, and as an exact fraction such as "-7/3". */
bool caption_value(const char *name, LessonRun *lesson_run, size_t step, Text *shown, Text *exact,
                   Error *error);
/* Returns NO_COLOR if no item has a color of that name. */
ColorId caption_color(const Instance *instance, const char *name);

#endif
