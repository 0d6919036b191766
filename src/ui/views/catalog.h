/* The list of the start screen. */
#ifndef CHROMABIN_UI_VIEWS_CATALOG_H
#define CHROMABIN_UI_VIEWS_CATALOG_H

#include "ui/terminal/canvas.h"
#include "ui/terminal/theme.h"

enum { CATALOG_LIMIT = 64 };

/* In the order of the list. */
typedef enum {
    SECTION_LECTURE,
    SECTION_COURSE,
    SECTION_OWN,
    SECTION_GAMES,
    SECTION_INSTANCES,
    SECTIONS
} Section;

typedef struct {
    Section section;
    const char *name;
    Text title;
    const char *blurb; /* may be NULL */
    bool is_finished;
} CatalogEntry;

typedef struct {
    CatalogEntry entries[CATALOG_LIMIT];
    size_t count, cursor;
    const char *invitation; /* into the run on show */
    const Text *notice;     /* borrowed, as is its role */
    const Role *notice_role;
} Catalog;

typedef struct {
    Rect banner, list, more, notice;
    Rect preview, blurb;                          /* both are empty on a narrow screen */
    Rect headings[SECTIONS], rows[CATALOG_LIMIT]; /* some may lie outside the list */
} CatalogLayout;

CatalogLayout catalog_layout(const Catalog *catalog, Rect area);
void draw_catalog(Canvas *canvas, const Catalog *catalog, const CatalogLayout *layout);
/* The entry in the column to the left or the right of the cursor, or else the cursor's own. */
size_t catalog_neighbor(const Catalog *catalog, const CatalogLayout *layout, bool to_the_right);

#endif
