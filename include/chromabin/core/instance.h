#ifndef CHROMABIN_CORE_INSTANCE_H
#define CHROMABIN_CORE_INSTANCE_H

#include "chromabin/base/text.h"
#include "chromabin/core/colors.h"
#include "chromabin/core/size.h"

/* The names of an instance's items. Items past the last named one take no memory. */

/* A zeroed one names nothing. */
typedef struct {
    Text text;      /* one name after another, each with a NUL before and after it */
    size_t *starts; /* in `text`, of each item's name; 0 if it has none */
    size_t count, allocated;
} ItemNames;

/* See instance_name_item(). */
void item_names_set(ItemNames *names, size_t item, const char *name, size_t length);

static inline const char *item_names_get(const ItemNames *names, size_t item)
{
    return item < names->count && names->starts[item] > 0 ? names->text.chars + names->starts[item]
                                                          : NULL;
}

void item_names_swap(ItemNames *names, size_t first, size_t second);
void item_names_truncate(ItemNames *names, size_t count);
ItemNames item_names_copy(const ItemNames *names);
void item_names_free(ItemNames *names);

/* An instance: the items in their order of arrival, and the cues that a file sets between them.
 * Items and bins count from 0 in the code and from 1 wherever a person reads them. Step k is the
 * state after k items. builder.h makes instances. */

typedef uint32_t ItemId;
typedef uint32_t BinId;

#define NO_ITEM ((ItemId)UINT32_MAX)
#define NO_BIN ((BinId)UINT32_MAX)

/* The web page, which has less memory, is built with a lower one. */
#ifndef ITEM_LIMIT
#define ITEM_LIMIT 20000000
#endif

enum { DEFAULT_SEED = 1 };

typedef struct {
    Size size;
    ColorId color;
} Item;

typedef enum {
    CUE_SAY,       /* a caption */
    CUE_PAUSE,     /* a caption at which playback stops */
    CUE_ASK,       /* a question on where the next item goes */
    CUE_ALGORITHM, /* the algorithms to show from here on */
    CUE_VIEW,
    CUE_OVERLAY,
    CUE_MOVE, /* for the player named by the text, the item before the cue goes to `bin` */
    /* From here to the comment, format 2. lesson/ gives them their meaning. */
    CUE_PAGE,
    CUE_NUMBER,
    CUE_CHOOSE,
    CUE_TASK,
    CUE_RIGHT,
    CUE_WRONG,
    CUE_GOAL,
    CUE_SHOW,
    CUE_HIDE,
    CUE_POINT,
    CUE_WATCH,
    CUE_ANSWER,
    CUE_GUESS,
    CUE_COMPARE, /* format 4: those that the screen opens with, if no CUE_ALGORITHM names any */
    CUE_WORDS,   /* format 4: a page with no picture */
    /* From here to the comment, format 5. The first four each add a line to a derivation. */
    CUE_LINE,
    CUE_SUM,       /* a line with a rule above it */
    CUE_VIOLATION, /* a line that is false in the picture */
    CUE_THEN,      /* a sentence */
    CUE_CLAIM,     /* It stays in sight above the text, until the next. */
    CUE_LET,       /* It gives names to colors and numbers, for the lines below it. */
    CUE_COMMENT,   /* what follows a # in the file; it is kept only to be saved again */
    CUE_KINDS
} CueKind;

typedef struct {
    size_t step;
    CueKind kind;
    char *text;
    BinId bin;
    bool trails; /* a comment at the end of a line, not on its own */
    size_t line; /* in the file, or 0 */
    /* The directive that a comment stands above or trails, if that sets no cue, like "title".
     * A static string, or NULL. */
    const char *setting;
} Cue;

typedef enum {
    ADVERSARY_NONE,
    ADVERSARY_ZERO_SIZES,   /* ratio 1.5, Theorem 3.1 */
    ADVERSARY_TWO_COLORS,   /* ratio 2 */
    ADVERSARY_THREE_COLORS, /* ratio 2.5 */
    ADVERSARY_PUNISH
} AdversaryKind;

/* Who answers each move of a person with the next item. A zeroed one is nobody. */
typedef struct {
    AdversaryKind kind;
    size_t n; /* the bins that its items fit in; 0 for a punishment */
} Adversary;

/* A bin for each of the first `count` items; see witness.h. */
typedef struct {
    BinId *bins;
    size_t count, allocated;
} Witness;

typedef struct {
    char *name;   /* of the file, or of the instance within it */
    char *path;   /* as errors name the file */
    char *title;  /* may be empty */
    Text reading; /* what the reader assumed, such as the columns it took; may be empty */

    size_t count, allocated;
    Size *sizes;
    ColorId *colors;
    ColorTable palette;
    ItemNames names;

    Size capacity;
    Size unit; /* the units in 1, as the file writes sizes */
    Size smallest, largest;
    Size
        second; /* the units in one second if the sizes are durations, else 0; scales with `unit` */
    SizePool pool;

    Cue *cues; /* by step */
    size_t cue_count, cues_allocated;
    uint64_t seed; /* of random-fit */
    Adversary adversary;
    Witness witness;
    int format; /* the version that its file stated; 0 if none */
} Instance;

/* Empty, with capacity 1. */
Instance *instance_new(const char *name);
Instance *instance_copy(const Instance *instance);
void instance_free(Instance *instance);
void instance_set_title(Instance *instance, const char *title);
/* Adds a clause to `reading`. */
void instance_note(Instance *instance, const char *format, ...) PRINTF_LIKE(2);

static inline Item instance_item(const Instance *instance, size_t index)
{
    return (Item){instance->sizes[index], instance->colors[index]};
}

static inline bool instance_is_sized(const Instance *instance)
{
    return !size_is_zero(instance->largest);
}

static inline bool instance_is_uncolored(const Instance *instance)
{
    return instance->count > 0 && instance->colors[0] == UNCOLORED;
}

/* The length of an array that has a place for each ColorId. */
static inline size_t instance_color_slots(const Instance *instance)
{
    return instance->palette.count + 1;
}

static inline const char *instance_color_name(const Instance *instance, ColorId color)
{
    return colors_name(&instance->palette, color);
}

/* One line of valid UTF-8, or NULL if the item has none. Valid until an item is named. */
static inline const char *instance_item_name(const Instance *instance, size_t item)
{
    return item_names_get(&instance->names, item);
}

/* Control characters become a space, and malformed bytes U+FFFD; an empty name is none. `name` may
 * be another item's, whose text is then shared. */
void instance_name_item(Instance *instance, size_t item, const char *name, size_t length);
ColorId instance_color(Instance *instance, const char *name);
/* The size is in the instance's units already. */
void instance_append(Instance *instance, Item item);
/* Makes room for that many items in all, which spares copying them as they come. */
void instance_reserve(Instance *instance, size_t count);
/* Keeps the first `count` items, and the cues up to them. */
void instance_truncate(Instance *instance, size_t count);
/* Moves the last `count` items to right after `step`; later cues stay with their items. */
void instance_move_tail(Instance *instance, size_t count, size_t step);
void instance_zero_sizes(Instance *instance);
/* Brings `smallest` and `largest` up to date after the sizes were changed in place. */
void instance_measure(Instance *instance);

/* The sum of the sizes of the items from `start` to before `end`. */
Size instance_load(const Instance *instance, size_t start, size_t end, SizePool *pool);
/* A size in the file's own terms, short enough to read, and in one notation for all the sizes of
 * the instance: 0.25, 14/32 or 90:00. What is rounded starts with ≈. */
void instance_write_size(Text *text, const Instance *instance, Size size);
/* As a clock has it, whatever the other sizes are: 3:45, 5:43.719 or 1:30:00. */
void instance_write_duration(Text *text, const Instance *instance, Size size);

/* Instances in a row, owned by the list. */

/* A zeroed list is empty. */
typedef struct {
    Instance **instances;
    size_t count, allocated;
} InstanceList;

void instance_list_add(InstanceList *list, Instance *instance);
void instance_list_free(InstanceList *list);

#endif
