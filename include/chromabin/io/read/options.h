/* ReadOptions say how to read an input where its content leaves that open. When reading fails for
 * lack of an option, a MissingOption describes that option, so that the screen can ask the user for
 * it. */
#ifndef CHROMABIN_IO_READ_OPTIONS_H
#define CHROMABIN_IO_READ_OPTIONS_H

#include "chromabin/base/progress.h"
#include "chromabin/base/text.h"
#include "chromabin/io/read/source_rows.h"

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
    Text value; /* The value is spelled as the option takes it. */
    Text label, detail;
} OptionValue;

/* A zeroed MissingOption means that no option is missing. */
typedef struct {
    ReadSetting setting;
    Text problem;         /* The problem is stated in sentences that name no option. */
    OptionValue *choices; /* There are no choices if the user may type any value. */
    size_t count, allocated;
} MissingOption;

/* The next three functions do nothing if `missing` is NULL. */

/* Records that this setting is missing, with no choices yet. Frees whatever was recorded before. */
void missing_option_offer(MissingOption *missing, ReadSetting setting, const char *problem, ...)
    PRINTF_LIKE(3);
void missing_option_add(MissingOption *missing, const char *value, const char *label,
                        const char *detail);
/* Frees the contents and leaves the structure zeroed. */
void missing_option_free(MissingOption *missing);

/* Each string is an input option as the user typed it, or NULL if the option was not given. */
typedef struct {
    const char *capacity;
    const char *color_column, *size_column, *count_column, *name_column;
    const char *unit;     /* This is the unit of the sizes that name no unit. */
    const char *instance; /* This names the instance to take from a file that has several. */
    const char *layout;   /* This overrides the layout that the content suggests. */
    const char *decimal;  /* This is "point" or "comma". */
    const char *encoding; /* The encoding is named as iconv names it. */
    bool zero_sizes;
    bool skips_runs; /* A lesson's live values are not checked, since they will not be shown. */
    const Progress *progress;
    /* If this is not NULL, it is filled in after an error that an option would resolve. */
    MissingOption *missing_option;
    /* If this is not NULL, it must be empty. The reader fills it, and the caller frees it. */
    SourceRows *rows;
} ReadOptions;

#endif
