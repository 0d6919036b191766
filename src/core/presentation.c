#include "chromabin/core/presentation.h"

#include "chromabin/base/memory.h"

#include <string.h>
#include <strings.h>

#define VIEW_NAME(id, name, view) name,
static const char *const view_names[VIEWS] = {"auto", ALL_VIEWS(VIEW_NAME)};
static const char *const overlay_names[OVERLAYS] = {"none",   "lb2",   "cd",   "walk",
                                                    "chains", "small", "pairs"};

#define PART_NAME(part, name) name,
static const char *const part_names[PARTS] = {ALL_PARTS(PART_NAME)};
_Static_assert(PARTS < 32, "a set has a bit for each");

/* The index of the name; `count`, with an error, if it is not among them. */
static size_t find(const char *name, const char *what, const char *const *names, size_t count,
                   Error *error)
{
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(name, names[i]) == 0)
            return i;
    Text known = {0};
    for (size_t i = 0; i < count; i++)
        text_add(&known, "%s%s", i > 0 ? ", " : "", names[i]);
    error_set(error, "unknown %s '%.40s'; choose from %s", what, name, text_string(&known));
    text_free(&known);
    return count;
}

bool view_named(const char *name, BinView *view, Error *error)
{
    *view = (BinView)find(name, "view", view_names, VIEWS, error);
    return *view != VIEWS;
}

bool overlay_named(const char *name, OverlayKind *overlay, Error *error)
{
    *overlay = (OverlayKind)find(name, "overlay", overlay_names, OVERLAYS, error);
    return *overlay != OVERLAYS;
}

const char *overlay_name(OverlayKind overlay)
{
    return overlay_names[overlay];
}

const char *part_name(Part part)
{
    return part_names[part];
}

bool parts_named(const char *list, Parts *parts, Error *error)
{
    *parts = 0;
    do {
        char name[40];
        size_t length = strcspn(list, ", ");
        snprintf(name, sizeof name, "%.*s", (int)MIN(length, sizeof name), list);
        bool is_all = strcasecmp(name, "all") == 0;
        Part part =
            is_all ? PARTS : (Part)find(name, "part of the screen", part_names, PARTS, error);
        if (part == PARTS && !is_all)
            return false;
        *parts |= is_all ? all_parts() : parts_of(part);
        list += length + strspn(list + length, ", ");
    } while (*list);
    return true;
}
