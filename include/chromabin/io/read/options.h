#ifndef CHROMABIN_IO_READ_OPTIONS_H
#define CHROMABIN_IO_READ_OPTIONS_H

#include "chromabin/base/progress.h"
#include "chromabin/base/text.h"
#include "chromabin/io/read/source_rows.h"

/* The input option that would settle a reader's error, as data: enough to ask the user for it. */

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
} OptionValue;

/* A zeroed remedy is none. */
typedef struct {
    ReadSetting setting;
    Text problem;         /* in sentences that name no option */
    OptionValue *choices; /* none where the value is free */
    size_t count, allocated;
} MissingOption;

/* Each of these does nothing with NULL. */

/* Replaces the remedy with one that has no choices yet. */
void missing_option_offer(MissingOption *missing_option, ReadSetting setting, const char *problem,
                          ...) PRINTF_LIKE(3);
void missing_option_add(MissingOption *missing_option, const char *value, const char *label,
                        const char *detail);
/* Leaves none. */
void missing_option_free(MissingOption *missing_option);

/* How to read an input, where its content does not say. */

/* The input options as typed; NULL where one was not given. */
typedef struct {
    const char *capacity;
    const char *color_column, *size_column, *count_column, *name_column;
    const char *unit;     /* of the sizes that name none */
    const char *instance; /* the one to take, of a file with many */
    const char *layout;   /* instead of telling it from the content */
    const char *decimal;  /* "point" or "comma" */
    const char *encoding; /* as iconv names it */
    bool zero_sizes;
    bool skips_runs; /* a lesson's live values are not tried, since they will not be shown */
    const Progress *progress;
    MissingOption
        *missing_option; /* if not NULL, set by an error that one of the options would settle */
    SourceRows *rows;    /* if not NULL, an empty one that is filled; the caller frees it */
} ReadOptions;

#endif
