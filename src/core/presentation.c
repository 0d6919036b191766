/* This file converts between the views, overlays and parts of the screen and their names. A view is
 * a way to draw the bins, an overlay marks something in the picture, and a part is a panel or
 * detail that can be hidden. VIEWS, OVERLAYS and PARTS count them, and also mean "not found". */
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
_Static_assert(PARTS < 32, "a Parts value needs a bit for each part");

/* Returns the index of `name` among `names`. If the name is not there, sets the error and returns
 * `count`. */
static size_t find_name(const char *name, const char *what, const char *const *names, size_t count,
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
    *view = (BinView)find_name(name, "view", view_names, VIEWS, error);
    return *view != VIEWS;
}

bool overlay_named(const char *name, OverlayKind *overlay, Error *error)
{
    *overlay = (OverlayKind)find_name(name, "overlay", overlay_names, OVERLAYS, error);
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
        if (strcasecmp(name, "all") == 0) {
            *parts |= all_parts();
        } else {
            Part part = (Part)find_name(name, "part of the screen", part_names, PARTS, error);
            if (part == PARTS)
                return false;
            *parts |= parts_of(part);
        }
        list += length + strspn(list + length, ", ");
    } while (*list);
    return true;
}
