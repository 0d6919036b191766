/* An instance is a sequence of items in their order of arrival, with the cues that a file sets
 * between them. A cue is a caption, a question, a recorded move or another directive that belongs
 * to a step. Step k is the state after k items. Items and bins count from 0 in the code, and from 1
 * wherever a person reads them. The functions in builder.h make instances. */
#ifndef CHROMABIN_CORE_INSTANCE_H
#define CHROMABIN_CORE_INSTANCE_H

#include "chromabin/base/text.h"
#include "chromabin/core/colors.h"
#include "chromabin/core/size.h"

/* ItemNames holds the names of an instance's items. The items after the last named item take no
 * memory, and a zeroed ItemNames has no names. */
typedef struct {
    Text text;      /* The names follow each other, each with a NUL before and after it. */
    size_t *starts; /* Each item's name starts at this offset in `text`, or 0 if it has none. */
    size_t count, allocated;
} ItemNames;

/* Sets an item's name in the way that instance_name_item() describes. */
void item_names_set(ItemNames *names, size_t item, const char *name, size_t length);

static inline const char *item_names_get(const ItemNames *names, size_t item)
{
    if (item >= names->count || names->starts[item] == 0)
        return NULL;
    return names->text.chars + names->starts[item];
}

void item_names_swap(ItemNames *names, size_t first, size_t second);
void item_names_truncate(ItemNames *names, size_t count);
ItemNames item_names_copy(const ItemNames *names);
void item_names_free(ItemNames *names);

typedef uint32_t ItemId;
typedef uint32_t BinId;

#define NO_ITEM ((ItemId)UINT32_MAX)
#define NO_BIN ((BinId)UINT32_MAX)

/* The web page has less memory, so it is built with a lower limit. */
#ifndef ITEM_LIMIT
#define ITEM_LIMIT 20000000
#endif

enum { DEFAULT_SEED = 1 };

typedef struct {
    Size size;
    ColorId color;
} Item;

typedef enum {
    CUE_SAY,       /* The cue shows a caption. */
    CUE_PAUSE,     /* The cue shows a caption and stops playback. */
    CUE_ASK,       /* The cue asks where the next item goes. */
    CUE_ALGORITHM, /* The cue names the algorithms to show from here on. */
    CUE_VIEW,
    CUE_OVERLAY,
    CUE_MOVE, /* The player named by the text puts the item before the cue into `bin`. */
    /* Format 2 added the kinds from CUE_PAGE to CUE_GUESS. The code in lesson/ interprets them. */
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
    /* The cue names the algorithms that the screen opens with, unless a CUE_ALGORITHM does (format
     * 4). */
    CUE_COMPARE,
    CUE_WORDS, /* The cue is a page with no picture (format 4). */
    /* Format 5 added the kinds from CUE_LINE to CUE_LET. The first four each add a line to a
     * derivation. */
    CUE_LINE,
    CUE_SUM,       /* The line has a rule above it. */
    CUE_VIOLATION, /* The line is false in the picture. */
    CUE_THEN,      /* The line is a sentence. */
    CUE_CLAIM,     /* The claim stays in sight above the text, until the next claim. */
    CUE_LET,       /* The cue gives names to colors and numbers, for the lines below it. */
    CUE_COMMENT,   /* The cue holds what follows a # in the file, only to be saved again. */
    CUE_KINDS
} CueKind;

typedef struct {
    size_t step;
    CueKind kind;
    char *text;
    BinId bin;
    bool trails; /* The cue is a comment at the end of a line, not on a line of its own. */
    size_t line; /* This is the cue's line in the file, or 0. */
    /* A comment may stand above or after a directive that sets no cue, such as "title". This static
     * string then names the directive, and otherwise it is NULL. */
    const char *setting;
} Cue;

typedef enum {
    ADVERSARY_NONE,
    ADVERSARY_ZERO_SIZES,   /* This adversary forces the ratio 1.5 (Theorem 3.1). */
    ADVERSARY_TWO_COLORS,   /* This adversary forces the ratio 2. */
    ADVERSARY_THREE_COLORS, /* This adversary forces the ratio 2.5. */
    ADVERSARY_PUNISH
} AdversaryKind;

/* An adversary answers each move of a person with the next item. A zeroed Adversary means that
 * there is none. */
typedef struct {
    AdversaryKind kind;
    size_t n; /* The adversary's items fit in n bins. For ADVERSARY_PUNISH, n is 0. */
} Adversary;

/* A witness is a packing that comes with the instance. It gives a bin to each of the first `count`
 * items, and validate.h checks it. */
typedef struct {
    BinId *bins;
    size_t count, allocated;
} Witness;

typedef struct {
    char *name;   /* This names the file, or the instance within the file. */
    char *path;   /* Error messages call the file by this path. */
    char *title;  /* The title may be empty. */
    Text reading; /* This says what the reader assumed, such as which columns it took. */

    size_t count, allocated;
    Size *sizes;
    ColorId *colors;
    ColorTable palette;
    ItemNames names;

    Size capacity;
    Size unit; /* A size that the file writes as 1 has this many units. */
    Size smallest, largest;
    /* If the sizes are durations, one second has this many units. Otherwise this is 0. */
    Size units_per_second;
    SizePool pool;

    Cue *cues; /* The cues are sorted by step. */
    size_t cue_count, cues_allocated;
    uint64_t seed; /* Random Fit uses this seed. */
    Adversary adversary;
    Witness witness;
    int format; /* This is the format version that the file stated, or 0. */
} Instance;

/* Returns an instance with no items and with capacity 1. */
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

/* Returns the length of an array that has an element for each ColorId. */
static inline size_t instance_color_slots(const Instance *instance)
{
    return instance->palette.count + 1;
}

static inline const char *instance_color_name(const Instance *instance, ColorId color)
{
    return colors_name(&instance->palette, color);
}

/* Returns the item's name as one line of valid UTF-8, or NULL if the item has no name. The string
 * is valid until another item is named. */
static inline const char *instance_item_name(const Instance *instance, size_t item)
{
    return item_names_get(&instance->names, item);
}

/* Names an item. Control characters become a space, malformed bytes become U+FFFD, and an empty
 * name removes the name. If `name` is another item's name, the two items share the text. */
void instance_name_item(Instance *instance, size_t item, const char *name, size_t length);
/* Returns the color of that name, and adds the color if it is new. */
ColorId instance_color(Instance *instance, const char *name);
/* Adds an item, whose size must already be in the instance's units. */
void instance_append(Instance *instance, Item item);
/* Allocates space for `count` items in all, so that the arrays need not be copied as items come. */
void instance_reserve(Instance *instance, size_t count);
/* Keeps the first `count` items, and the cues up to them. */
void instance_truncate(Instance *instance, size_t count);
/* Moves the last `count` items to right after `step`; later cues stay with their items. */
void instance_move_tail(Instance *instance, size_t count, size_t step);
void instance_zero_sizes(Instance *instance);
/* Brings `smallest` and `largest` up to date after the sizes were changed in place. */
void instance_measure(Instance *instance);

/* Returns the sum of the sizes of the items from `start` to before `end`. */
Size instance_load(const Instance *instance, size_t start, size_t end, SizePool *pool);
/* Writes a size briefly, in the file's own terms and in one notation for the whole instance: 0.25,
 * 14/32 or 90:00. A rounded size starts with ≈. */
void instance_write_size(Text *text, const Instance *instance, Size size);
/* Writes a size as a clock shows it, whatever the other sizes are: 3:45, 5:43.719 or 1:30:00. */
void instance_write_duration(Text *text, const Instance *instance, Size size);

/* A list owns its instances. A zeroed list is empty. */
typedef struct {
    Instance **instances;
    size_t count, allocated;
} InstanceList;

void instance_list_add(InstanceList *list, Instance *instance);
void instance_list_free(InstanceList *list);

#endif
