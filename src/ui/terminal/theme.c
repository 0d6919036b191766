#include "ui/terminal/theme.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/looks.h"

enum { OWN = SHADE_DEFAULT, BLACK_INK = 16, WHITE_INK = 231 };

/* Middle tones only, since the background is not known. */
static const struct {
    Style colored;
    uint8_t without_color;
} roles[ROLES] = {
    [ROLE_PLAIN] = {{OWN, OWN, 0}, 0},
    [ROLE_STRONG] = {{OWN, OWN, BOLD}, BOLD},
    [ROLE_FAINT] = {{244, OWN, 0}, 0},
    [ROLE_ACCENT] = {{32, OWN, 0}, 0},
    [ROLE_KEY] = {{32, OWN, BOLD}, BOLD},

    [ROLE_GOOD] = {{35, OWN, BOLD}, 0},
    [ROLE_WARNING] = {{172, OWN, BOLD}, BOLD},
    [ROLE_ERROR] = {{196, OWN, BOLD}, BOLD},
    [ROLE_VIOLATION] = {{BLACK_INK, 213, BOLD}, BOLD | REVERSE},
    [ROLE_TITLE] = {{WHITE_INK, 24, 0}, REVERSE},
    [ROLE_CURSOR] = {{WHITE_INK, 25, BOLD}, BOLD | REVERSE},
    [ROLE_AREA] = {{67, OWN, 0}, 0},
    [ROLE_GRAY_PLACE] = {{245, OWN, 0}, 0},
    [ROLE_BLUE_PLACE] = {{33, OWN, 0}, 0},
    [ROLE_GREEN_PLACE] = {{35, OWN, 0}, 0},
    [ROLE_AMBER_PLACE] = {{172, OWN, 0}, 0},
    [ROLE_RESERVED_PLACE] = {{135, OWN, 0}, 0},
};

/* Of the basic colors, only red and magenta can be read both on black and on white. */
static Style basic_style(Role role)
{
    enum { MAGENTA = 164 };
    Style style = roles[role].colored;
    if (role == ROLE_WARNING)
        style.ink = MAGENTA;
    else if (role == ROLE_VIOLATION)
        style = (Style){WHITE_INK, MAGENTA, BOLD};
    else if (role <= ROLE_GOOD)
        style.ink = OWN;
    return style;
}

Style role_style(const Canvas *canvas, Role role)
{
    if (canvas->colors == 0 || (canvas->colors < 16 && role == ROLE_GRAY_PLACE))
        return (Style){OWN, OWN, roles[role].without_color};
    return canvas->colors > 16 || (canvas->colors == 16 && role == ROLE_FAINT) ? roles[role].colored
                                                                               : basic_style(role);
}

static bool shows_as_black(const Canvas *canvas, Look look)
{
    return canvas->colors == 0
               ? look.rgb == BLACK_RGB
               : canvas->colors < 16 && shade_on_terminal(look.shade, canvas->colors) == 0;
}

Style look_style(const Canvas *canvas, Look look)
{
    if (canvas->colors == 0)
        return (Style){OWN, OWN, shows_as_black(canvas, look) ? 0 : REVERSE};
    int basic = shade_on_terminal(look.shade, canvas->colors);
    bool is_light = canvas->colors > 16 ? rgb_is_light(shade_rgb(look.shade))
                                        : basic == 2 || basic == 3 || basic == 6 || basic == 7;
    /* Where there are few colors, bold brightens the ink, and black ink would turn gray. */
    return (Style){is_light ? BLACK_INK : WHITE_INK, look.shade,
                   is_light && canvas->colors <= 16 ? 0 : BOLD};
}

const char *look_fill(const Canvas *canvas, Look look)
{
    return shows_as_black(canvas, look) ? "░" : " ";
}

int shade_on_terminal(Shade shade, int colors)
{
    enum { BLACK = 0, WHITE = 7, GRAY = 8, BRIGHT_WHITE = 15, DIRECT = 1 << 24 };
    if (shade == SHADE_DEFAULT || (colors >= 256 && colors < DIRECT))
        return shade;
    uint32_t rgb = shade_rgb((uint8_t)shade);
    if (colors >= DIRECT)
        return (int)MAX(rgb, 8);
    /* Chosen by eye: the title bar, the blue places, and the palette's first seven kept apart. */
    static const struct {
        Shade shade;
        int basic;
    } exceptions[] = {{24, 4}, {33, 4}, {67, 6}, {74, 6}, {36, 2}, {227, 7}, {175, 5}};
    for (size_t i = 0; i < COUNT_OF(exceptions); i++)
        if (exceptions[i].shade == shade)
            return exceptions[i].basic;
    uint32_t red = rgb >> 16, green = rgb >> 8 & 0xFF, blue = rgb & 0xFF;
    uint32_t high = MAX(red, MAX(green, blue)), low = MIN(red, MIN(green, blue));
    if (high == low && colors >= 16)
        return high == 0 ? BLACK : high < 160 ? GRAY : high < 255 ? WHITE : BRIGHT_WHITE;
    if (high == low)
        return high < 100 ? BLACK : WHITE;
    /* The basic colors are numbered by their channels. A channel counts if it is near the top. */
    uint32_t threshold = low + (high - low) * 2 / 3;
    bool is_orange = red == high && blue == low && 2 * green > high + low;
    return (red > threshold) | (green > threshold || is_orange) << 1 | (blue > threshold) << 2;
}
