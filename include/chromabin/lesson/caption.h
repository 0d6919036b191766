/* Captions that name a live value, such as {cd black}, so that text and picture cannot drift.
 * chromabin(5) lists the values. */
#ifndef CHROMABIN_LESSON_CAPTION_H
#define CHROMABIN_LESSON_CAPTION_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/lesson/lesson_run.h"

/* Appends the caption with its values as they are at a step of a run. One that cannot be had is
 * written as "?", and braces that name no value stay as they are; either also fails. With no text,
 * it only checks, and spares the work for values that can always be had. */
bool caption_write(Text *text, const char *caption, LessonRun *lesson_run, size_t step,
                   Error *error);
/* These two take what stands between the braces. */
bool caption_names_value(const char *name);
/* Appends the value twice: as a caption shows it, and as an exact fraction such as "-7/3". */
bool caption_value(const char *name, LessonRun *lesson_run, size_t step, Text *shown, Text *exact,
                   Error *error);
/* NO_COLOR if no item has a color of that name. */
ColorId caption_color(const Instance *instance, const char *name);

#endif
