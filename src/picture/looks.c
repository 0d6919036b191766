/* This file gives each color of an instance a shade and a letter. A color with a well-known name,
 * such as "red", gets that shade, and the other colors take the shades of a fixed palette in
 * turn.
 *
 * A shade is an index into xterm's 256 colors. Colors are numbered from 1. Only the first
 * LETTERED_COLORS of them have a unique letter, and `looks->first` holds their looks. */
#include "chromabin/picture/looks.h"

#include "chromabin/base/memory.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* White is drawn light gray, so that it is never taken for empty room. On a screen, black is drawn
 * dark gray. */
static const struct {
    const char *name;
    uint8_t shade;
} named[] = {
    {"black", 240},   {"white", 253},  {"red", 160},   {"green", 35},   {"blue", 26},
    {"yellow", 220},  {"orange", 208}, {"purple", 92}, {"violet", 135}, {"cyan", 44},
    {"magenta", 164}, {"pink", 218},   {"brown", 94},  {"gray", 245},   {"grey", 245},
    {"teal", 30},     {"lime", 112},   {"navy", 19},   {"gold", 178},
};

/* The first seven shades are the nearest to Okabe and Ito's palette for color-blind readers. The
 * others follow Paul Tol's muted and light schemes. */
static const uint8_t palette[] = {214, 74, 36, 227, 25,  166, 175, 55,  143,
                                  152, 89, 28, 217, 100, 104, 223, 131, 79};

/* Items with no color alternate between these two shades. */
enum { ODD_ITEM_SHADE = 67, EVEN_ITEM_SHADE = 110 };

/* Setting this bit turns an ASCII capital into its small letter. */
enum { LOWERCASE_BIT = 0x20 };

/* The table of xterm has 16 basic colors, then a 6×6×6 cube of colors, and then a ramp of grays. */
uint32_t shade_rgb(uint8_t shade)
{
    enum { FIRST_IN_CUBE = 16, FIRST_GRAY = 232 };
    static const uint32_t levels[] = {0, 95, 135, 175, 215, 255};
    if (shade >= FIRST_GRAY)
        return (8 + 10 * (uint32_t)(shade - FIRST_GRAY)) * 0x010101;
    int cube = MAX(shade - FIRST_IN_CUBE, 0);
    return levels[cube / 36] << 16 | levels[cube / 6 % 6] << 8 | levels[cube % 6];
}

/* The weights of red, green and blue are the usual weights for brightness, in thousandths. */
bool rgb_is_light(uint32_t rgb)
{
    enum { LIGHT_THRESHOLD = 118000 };
    uint32_t red = rgb >> 16, green = rgb >> 8 & 0xFF, blue = rgb & 0xFF;
    return 299 * red + 587 * green + 114 * blue > LIGHT_THRESHOLD;
}

static Look look_with_shade(uint8_t shade, char letter)
{
    bool is_black = shade == named[0].shade; /* On paper, black need not be gray. */
    return (Look){.shade = shade, .rgb = is_black ? BLACK_RGB : shade_rgb(shade), .letter = letter};
}

/* Returns the shade of a well-known color name, or 0 for any other name. */
static uint8_t named_shade(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if ((*name | LOWERCASE_BIT) == *named[i].name && strcasecmp(name, named[i].name) == 0)
            return named[i].shade;
    return 0;
}

ColorId looks_color_of_letter(const Looks *looks, char letter)
{
    for (ColorId color = 1; letter && color <= LETTERED_COLORS; color++)
        if (looks->first[color].letter == letter)
            return color;
    return NO_COLOR;
}

static bool is_alphanumeric(char c)
{
    return (unsigned char)c < 0x80 && isalnum((unsigned char)c);
}

/* Returns a letter that no color has yet. In order of preference, it is the digit of a name like
 * "c3", the small initial, the capital initial, a later letter of the name, or any free letter. */
static char free_letter(const Looks *looks, const char *name)
{
    Text candidates = {0};
    size_t length = strlen(name);
    if (length == 2 && isdigit((unsigned char)name[1]))
        text_add(&candidates, "%c", name[1]);
    text_add(&candidates, "%c%c%s", tolower((unsigned char)*name), toupper((unsigned char)*name),
             name);
    text_add(&candidates, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
    const char *candidate = text_string(&candidates);
    while (!is_alphanumeric(*candidate) || looks_color_of_letter(looks, *candidate) != NO_COLOR)
        candidate++;
    char letter = *candidate;
    text_free(&candidates);
    return letter;
}

/* Returns the shade that the name asks for, or 0 if it asks for none. A color named "b" looks
 * black, unless the instance also has a color named "black". */
static uint8_t shade_of_name(const Instance *instance, const char *name)
{
    const char *meant = NULL;
    if (strlen(name) == 1)
        meant = color_name_of_letter((char)tolower((unsigned char)*name));
    if (!meant)
        return named_shade(name);
    for (ColorId color = 1; color <= MIN(instance->palette.count, LETTERED_COLORS); color++)
        if (strcasecmp(instance_color_name(instance, color), meant) == 0)
            return 0;
    return named_shade(meant);
}

Looks looks_of(const Instance *instance)
{
    Looks looks = {.instance = instance};
    size_t count = MIN(instance->palette.count, LETTERED_COLORS), unnamed = 0;
    /* The colors that own a letter get it first, so that black keeps b even if blue comes
     * earlier. */
    for (ColorId color = 1; color <= count; color++) {
        const char *name = instance_color_name(instance, color);
        const char *owner = color_name_of_letter((char)(*name | LOWERCASE_BIT));
        if (owner && strcasecmp(name, owner) == 0)
            looks.first[color].letter = *owner;
    }
    for (ColorId color = 1; color <= count; color++) {
        const char *name = instance_color_name(instance, color);
        uint8_t shade = shade_of_name(instance, name);
        if (shade == 0)
            shade = palette[unnamed++ % COUNT_OF(palette)];
        char letter = looks.first[color].letter;
        if (letter == '\0')
            letter = free_letter(&looks, name);
        looks.first[color] = look_with_shade(shade, letter);
    }
    return looks;
}

Look look_of(const Looks *looks, ColorId color)
{
    return look_of_item(looks, color, 1);
}

/* `height` is the item's position in its bin, which matters only for an item with no color. */
Look look_of_item(const Looks *looks, ColorId color, size_t height)
{
    if (color == UNCOLORED)
        return height % 2 ? look_with_shade(ODD_ITEM_SHADE, 'o')
                          : look_with_shade(EVEN_ITEM_SHADE, 'x');
    if (color <= LETTERED_COLORS)
        return looks->first[color];
    const char *name = instance_color_name(looks->instance, color);
    uint8_t shade = named_shade(name);
    if (shade == 0)
        shade = palette[color % COUNT_OF(palette)];
    return look_with_shade(shade, looks->first[color % LETTERED_COLORS + 1].letter);
}

void color_write_tag(Text *text, const Looks *looks, ColorId color)
{
    if (color > LETTERED_COLORS)
        text_add(text, "%u", color);
    else if (color != UNCOLORED)
        text_add(text, "%c", look_of(looks, color).letter);
}

void color_write_name(Text *text, const Looks *looks, ColorId color)
{
    const char *name = instance_color_name(looks->instance, color);
    char letter = look_of(looks, color).letter;
    bool is_initial = letter == *name || letter == tolower((unsigned char)*name);
    if (color > LETTERED_COLORS || !is_initial) {
        color_write_tag(text, looks, color);
        text_add(text, " ");
    }
    text_add(text, "%s", name);
}
