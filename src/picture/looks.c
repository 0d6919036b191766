#include "chromabin/picture/looks.h"

#include "chromabin/base/memory.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* White is a light gray, so that it is never taken for empty room. On a screen, black is a dark
 * one. */
static const struct {
    const char *name;
    uint8_t shade;
} named[] = {
    {"black", 240},   {"white", 253},  {"red", 160},   {"green", 35},   {"blue", 26},
    {"yellow", 220},  {"orange", 208}, {"purple", 92}, {"violet", 135}, {"cyan", 44},
    {"magenta", 164}, {"pink", 218},   {"brown", 94},  {"gray", 245},   {"grey", 245},
    {"teal", 30},     {"lime", 112},   {"navy", 19},   {"gold", 178},
};

/* The first seven are the nearest to Okabe and Ito's palette for color-blind readers. The others
 * follow Paul Tol's muted and light schemes. */
static const uint8_t palette[] = {214, 74, 36, 227, 25,  166, 175, 55,  143,
                                  152, 89, 28, 217, 100, 104, 223, 131, 79};

uint32_t shade_rgb(uint8_t shade)
{
    static const uint32_t levels[] = {0, 95, 135, 175, 215, 255};
    if (shade >= 232)
        return (8 + 10 * (uint32_t)(shade - 232)) * 0x010101;
    unsigned cube = MAX(shade, 16U) - 16U;
    return levels[cube / 36] << 16 | levels[cube / 6 % 6] << 8 | levels[cube % 6];
}

bool rgb_is_light(uint32_t rgb)
{
    return 299 * (rgb >> 16) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF) > 118000;
}

static Look shaded(uint8_t shade, char letter)
{
    return (Look){shade, shade == named[0].shade ? BLACK_RGB : shade_rgb(shade), letter};
}

/* 0 if the name is no color's. */
static uint8_t named_shade(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if ((*name | 0x20) == *named[i].name && strcasecmp(name, named[i].name) == 0)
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

/* The initial, the digit of a name like "c3", the capital, a later letter, or any that is free. */
static char free_letter(const Looks *looks, const char *name)
{
    Text wishes = {0};
    size_t length = strlen(name);
    if (length == 2 && isdigit((unsigned char)name[1]))
        text_add(&wishes, "%c", name[1]);
    text_add(&wishes, "%c%c%s", tolower((unsigned char)*name), toupper((unsigned char)*name), name);
    text_add(&wishes, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
    const char *wish = text_string(&wishes);
    while (!is_alphanumeric(*wish) || looks_color_of_letter(looks, *wish) != NO_COLOR)
        wish++;
    char letter = *wish;
    text_free(&wishes);
    return letter;
}

/* A color named "b" looks black, unless the instance also has a color named "black". */
static uint8_t shade_of_name(const Instance *instance, const char *name)
{
    const char *meant =
        strlen(name) == 1 ? color_name_of_letter((char)tolower((unsigned char)*name)) : NULL;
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
    /* Black keeps its b even if blue comes first. */
    for (ColorId color = 1; color <= count; color++) {
        const char *name = instance_color_name(instance, color);
        const char *owner = color_name_of_letter((char)(*name | 0x20));
        if (owner && strcasecmp(name, owner) == 0)
            looks.first[color].letter = *owner;
    }
    for (ColorId color = 1; color <= count; color++) {
        const char *name = instance_color_name(instance, color);
        uint8_t shade = shade_of_name(instance, name);
        char letter = looks.first[color].letter;
        looks.first[color] = shaded(shade ? shade : palette[unnamed++ % COUNT_OF(palette)],
                                    (char)(letter ? letter : free_letter(&looks, name)));
    }
    return looks;
}

Look look_of(const Looks *looks, ColorId color)
{
    return look_of_item(looks, color, 1);
}

Look look_of_item(const Looks *looks, ColorId color, size_t height)
{
    if (color == UNCOLORED)
        return height % 2 ? shaded(67, 'o') : shaded(110, 'x');
    if (color <= LETTERED_COLORS)
        return looks->first[color];
    const char *name = instance_color_name(looks->instance, color);
    uint8_t shade = named_shade(name);
    return shaded(shade ? shade : palette[color % COUNT_OF(palette)],
                  looks->first[color % LETTERED_COLORS + 1].letter);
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
