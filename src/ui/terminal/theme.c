/* This file holds the styles of the roles as numbers of xterm's 256 colors, and converts them for
 * terminals that have fewer colors or more. A role is the purpose of some text, such as a warning.
 * A Style is {ink, paper, attributes}, where ink is the foreground and paper the background. A
 * shade is one of the 256 colors, and a Look is the shade and the letter of an item. */
#include "ui/terminal/theme.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/looks.h"

enum { DEFAULT = SHADE_DEFAULT, BLACK_INK = 16, WHITE_INK = 231 };

/* A terminal with 8 or 16 colors numbers them like this. The first 8 are the basic colors. */
enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE, GRAY, BRIGHT_WHITE = 15 };

/* The text colors are middle tones, since the terminal's background is not known. */
static const struct {
    Style colored;
    uint8_t without_color;
} roles[ROLES] = {
    [ROLE_PLAIN] = {{DEFAULT, DEFAULT, 0}, 0},
    [ROLE_STRONG] = {{DEFAULT, DEFAULT, BOLD}, BOLD},
    [ROLE_FAINT] = {{244, DEFAULT, 0}, 0},
    [ROLE_ACCENT] = {{32, DEFAULT, 0}, 0},
    [ROLE_KEY] = {{32, DEFAULT, BOLD}, BOLD},

    [ROLE_GOOD] = {{35, DEFAULT, BOLD}, 0},
    [ROLE_WARNING] = {{172, DEFAULT, BOLD}, BOLD},
    [ROLE_ERROR] = {{196, DEFAULT, BOLD}, BOLD},
    [ROLE_VIOLATION] = {{BLACK_INK, 213, BOLD}, BOLD | REVERSE},
    [ROLE_TITLE] = {{WHITE_INK, 24, 0}, REVERSE},
    [ROLE_CURSOR] = {{WHITE_INK, 25, BOLD}, BOLD | REVERSE},
    [ROLE_AREA] = {{67, DEFAULT, 0}, 0},
    [ROLE_GRAY_PLACE] = {{245, DEFAULT, 0}, 0},
    [ROLE_BLUE_PLACE] = {{33, DEFAULT, 0}, 0},
    [ROLE_GREEN_PLACE] = {{35, DEFAULT, 0}, 0},
    [ROLE_AMBER_PLACE] = {{172, DEFAULT, 0}, 0},
    [ROLE_RESERVED_PLACE] = {{135, DEFAULT, 0}, 0},
};

/* Of the basic colors, only red and magenta can be read both on black and on white. */
static Style basic_style(Role role)
{
    enum { MAGENTA_SHADE = 164 };
    Style style = roles[role].colored;
    if (role == ROLE_WARNING)
        style.ink = MAGENTA_SHADE;
    else if (role == ROLE_VIOLATION)
        style = (Style){WHITE_INK, MAGENTA_SHADE, BOLD};
    else if (role <= ROLE_GOOD)
        style.ink = DEFAULT;
    return style;
}

Style role_style(const Canvas *canvas, Role role)
{
    if (canvas->colors == 0 || (canvas->colors < 16 && role == ROLE_GRAY_PLACE))
        return (Style){DEFAULT, DEFAULT, roles[role].without_color};
    if (canvas->colors > 16 || (canvas->colors == 16 && role == ROLE_FAINT))
        return roles[role].colored;
    return basic_style(role);
}

static bool shows_as_black(const Canvas *canvas, Look look)
{
    if (canvas->colors == 0)
        return look.rgb == BLACK_RGB;
    return canvas->colors < 16 && shade_on_terminal(look.shade, canvas->colors) == BLACK;
}

static bool shows_as_light(const Canvas *canvas, Look look)
{
    if (canvas->colors > 16)
        return rgb_is_light(shade_rgb(look.shade));
    int basic = shade_on_terminal(look.shade, canvas->colors);
    return basic == GREEN || basic == YELLOW || basic == CYAN || basic == WHITE;
}

Style look_style(const Canvas *canvas, Look look)
{
    if (canvas->colors == 0)
        return (Style){DEFAULT, DEFAULT, shows_as_black(canvas, look) ? 0 : REVERSE};
    bool is_light = shows_as_light(canvas, look);
    /* Where there are few colors, bold brightens the ink, and black ink would turn gray. */
    return (Style){is_light ? BLACK_INK : WHITE_INK, look.shade,
                   is_light && canvas->colors <= 16 ? 0 : BOLD};
}

const char *look_fill(const Canvas *canvas, Look look)
{
    return shows_as_black(canvas, look) ? "░" : " ";
}

/* Returns the nearest of 8 or 16 colors to a gray whose channels all have this level. */
static int nearest_gray(uint32_t level, int colors)
{
    enum { WHITE_FROM_OF_8 = 100, WHITE_FROM_OF_16 = 160, FULL = 255 };
    if (colors < 16)
        return level < WHITE_FROM_OF_8 ? BLACK : WHITE;
    if (level == 0)
        return BLACK;
    if (level < WHITE_FROM_OF_16)
        return GRAY;
    return level < FULL ? WHITE : BRIGHT_WHITE;
}

static int nearest_color(uint32_t rgb, int colors)
{
    uint32_t red = rgb >> 16, green = rgb >> 8 & 0xFF, blue = rgb & 0xFF;
    uint32_t high = MAX(red, MAX(green, blue)), low = MIN(red, MIN(green, blue));
    if (high == low)
        return nearest_gray(high, colors);
    /* A basic color has one bit for each channel. A channel counts if it is near the highest. */
    uint32_t threshold = low + (high - low) * 2 / 3;
    bool is_orange = red == high && blue == low && 2 * green > high + low;
    int basic = BLACK;
    if (red > threshold)
        basic |= RED;
    if (green > threshold || is_orange)
        basic |= GREEN;
    if (blue > threshold)
        basic |= BLUE;
    return basic;
}

int shade_on_terminal(Shade shade, int colors)
{
    /* A terminal with direct colors takes RGB values, but reads 0 to 7 as the basic colors. */
    enum { DIRECT = 1 << 24, LEAST_DIRECT_RGB = 8 };
    if (shade == SHADE_DEFAULT || (colors >= 256 && colors < DIRECT))
        return shade;
    uint32_t rgb = shade_rgb((uint8_t)shade);
    if (colors >= DIRECT)
        return (int)MAX(rgb, LEAST_DIRECT_RGB);
    /* These exceptions were chosen by eye. They serve the title bar and the blue places, and keep
     * the first seven colors of the palette apart. */
    static const struct {
        Shade shade;
        int basic;
    } exceptions[] = {{24, BLUE},  {33, BLUE},   {67, CYAN},    {74, CYAN},
                      {36, GREEN}, {227, WHITE}, {175, MAGENTA}};
    for (size_t i = 0; i < COUNT_OF(exceptions); i++)
        if (exceptions[i].shade == shade)
            return exceptions[i].basic;
    return nearest_color(rgb, colors);
}
