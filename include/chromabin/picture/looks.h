/* This file decides how things look, on the screen and in exports alike. Text and marks are styled
 * by their Role, which each medium turns into a color and a weight. Items are styled by their
 * color: a Look is the shade and the letter of one color, and Looks is the table of these for an
 * instance. */
#ifndef CHROMABIN_PICTURE_LOOKS_H
#define CHROMABIN_PICTURE_LOOKS_H

#include "chromabin/core/instance.h"

typedef enum {
    ROLE_PLAIN,
    ROLE_STRONG,
    ROLE_FAINT,
    ROLE_ACCENT,
    ROLE_KEY,
    ROLE_GOOD,
    ROLE_WARNING,
    ROLE_ERROR,
    ROLE_VIOLATION, /* Its background has a color that no item has. */
    ROLE_TITLE,
    ROLE_CURSOR,
    ROLE_AREA,
    ROLE_GRAY_PLACE,
    ROLE_BLUE_PLACE,
    ROLE_GREEN_PLACE,
    ROLE_AMBER_PLACE,
    ROLE_RESERVED_PLACE,
    ROLES
} Role;

static inline bool role_is_bold(Role role)
{
    return role == ROLE_STRONG || role == ROLE_KEY || role == ROLE_VIOLATION;
}

/* Returns whether text in this role has a background. */
static inline bool role_is_highlight(Role role)
{
    return role == ROLE_VIOLATION || role == ROLE_CURSOR;
}

typedef struct {
    uint8_t shade; /* This is an index into xterm's table of 256 colors. */
    uint32_t rgb;  /* Exported figures use this color. */
    char letter;   /* The letter is unique among the first LETTERED_COLORS colors. */
} Look;

enum { LETTERED_COLORS = 62, BLACK_RGB = 0x1A1A1A };

typedef struct {
    const Instance *instance;
    Look first[LETTERED_COLORS + 1]; /* The table is indexed by ColorId. */
} Looks;

Looks looks_of(const Instance *instance);
Look look_of(const Looks *looks, ColorId color);
/* Returns the look of an item. Items with no color alternate between two tints by their `height` in
 * the bin, so that neighbors can be told apart. */
Look look_of_item(const Looks *looks, ColorId color, size_t height);
/* Returns the color that has the letter, or NO_COLOR if there is none. */
ColorId looks_color_of_letter(const Looks *looks, char letter);

/* Appends the color's tag, which tells it from all other colors. The tag is the color's letter, or
 * its number if it comes after the lettered colors. */
void color_write_tag(Text *text, const Looks *looks, ColorId color);
/* Appends the color's name. The tag comes first, unless the tag is the name's initial. */
void color_write_name(Text *text, const Looks *looks, ColorId color);

uint32_t shade_rgb(uint8_t shade);
/* Returns whether text on this background should be black rather than white. */
bool rgb_is_light(uint32_t rgb);

#endif
