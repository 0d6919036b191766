/* How things look, on the screen and in exports alike: words and marks by their role, and items by
 * their color. */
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

/* Whether text in this role has a background. */
static inline bool role_is_highlight(Role role)
{
    return role == ROLE_VIOLATION || role == ROLE_CURSOR;
}

typedef struct {
    uint8_t shade; /* in xterm's table of 256 */
    uint32_t rgb;  /* for paper */
    char letter;   /* unique among the first LETTERED_COLORS colors */
} Look;

enum { LETTERED_COLORS = 62, BLACK_RGB = 0x1A1A1A };

typedef struct {
    const Instance *instance;
    Look first[LETTERED_COLORS + 1]; /* by ColorId */
} Looks;

Looks looks_of(const Instance *instance);
Look look_of(const Looks *looks, ColorId color);
/* Items with no color take turns in two tints, by their `height` in the bin, to be told apart. */
Look look_of_item(const Looks *looks, ColorId color, size_t height);
/* NO_COLOR if no color has that letter. */
ColorId looks_color_of_letter(const Looks *looks, char letter);

/* Appends what tells a color from all others: its letter, or past the lettered colors its number.
 */
void color_write_tag(Text *text, const Looks *looks, ColorId color);
/* Appends the color's name, after its tag if that is not the initial. */
void color_write_name(Text *text, const Looks *looks, ColorId color);

uint32_t shade_rgb(uint8_t shade);
/* Whether black, rather than white, is the ink to write on it with. */
bool rgb_is_light(uint32_t rgb);

#endif
