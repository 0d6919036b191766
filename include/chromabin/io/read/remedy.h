/* The input option that would settle a reader's error, as data: enough to ask the user for it. */
#ifndef CHROMABIN_IO_READ_REMEDY_H
#define CHROMABIN_IO_READ_REMEDY_H

#include "chromabin/base/text.h"

typedef enum {
    SETTING_NONE,
    SETTING_CAPACITY,
    SETTING_COLOR_COLUMN,
    SETTING_SIZE_COLUMN,
    SETTING_COUNT_COLUMN,
    SETTING_DECIMAL,
    SETTING_LAYOUT,
    SETTING_INSTANCE,
    SETTINGS
} ReadSetting;

typedef struct {
    Text value; /* as the option takes it */
    Text label, detail;
} RemedyChoice;

/* A zeroed remedy is none. */
typedef struct {
    ReadSetting setting;
    Text problem;          /* in sentences that name no option */
    RemedyChoice *choices; /* none where the value is free */
    size_t count, allocated;
} Remedy;

/* Each of these does nothing with NULL. */

/* Replaces the remedy with one that has no choices yet. */
void remedy_offer(Remedy *remedy, ReadSetting setting, const char *problem, ...) PRINTF_LIKE(3);
void remedy_add(Remedy *remedy, const char *value, const char *label, const char *detail);
/* Leaves none. */
void remedy_free(Remedy *remedy);

#endif
