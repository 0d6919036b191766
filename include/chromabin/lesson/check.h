/* Finding what is wrong with a lesson before a student does. */
#ifndef CHROMABIN_LESSON_CHECK_H
#define CHROMABIN_LESSON_CHECK_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

/* The first cue that can never show, or that makes no sense where it stands, with the cause in
 * `error`; or NULL. With `by_running`, the lesson's players are run to try its live values. */
const Cue *lesson_check(const Instance *instance, bool by_running, Error *error);

#endif
