/* This header finds the mistakes in a lesson's file before a student meets them. */
#ifndef CHROMABIN_LESSON_CHECK_H
#define CHROMABIN_LESSON_CHECK_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

/* Returns the first cue that can never show or that makes no sense where it stands, with the cause
 * in `error`. Returns NULL if there is no such cue. With `by_running`, the lesson's players are run
 * so that its live values can be checked too. */
const Cue *lesson_check(const Instance *instance, bool by_running, Error *error);

#endif
