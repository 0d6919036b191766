/* A MenuView is the menu that the start screen shows. Its layout leaves room for a preview of a
 * run. A blurb is the sentence that describes an entry. */
#ifndef CHROMABIN_UI_VIEWS_CATALOG_H
#define CHROMABIN_UI_VIEWS_CATALOG_H

#include "ui/terminal/canvas.h"
#include "ui/terminal/theme.h"

enum { CATALOG_LIMIT = 64 };

typedef struct {
    Text label;
    Text blurb; /* This sentence says what the entry leads to. */
    bool has_submenu;
    bool is_finished;
    size_t number; /* Only a lesson has a number. */
} CatalogEntry;

/* This describes the menu that is on show. The struct borrows all that it points to. */
typedef struct {
    const char *heading; /* This is NULL for the main menu. */
    const CatalogEntry *entries;
    size_t count, cursor;
    bool is_numbered;       /* The entries are lessons, which have numbers and long labels. */
    bool previews_entries;  /* The preview follows the cursor, so the list scrolls to keep it. */
    const char *invitation; /* These words stand beside the preview's title. */
    const Text *notice;
    const Role *notice_role;
} Catalog;

/* A part that is not on show has an empty rectangle. */
typedef struct {
    Rect banner, introduction, heading, list, more, notice;
    Rect preview;
    Rect blurb;               /* This is empty if every entry has its blurb beside it. */
    Rect rows[CATALOG_LIMIT]; /* Rows that are scrolled away lie outside the list. */
    bool has_blurbs_in_rows;
} CatalogLayout;

CatalogLayout catalog_layout(const Catalog *catalog, Rect area);
void draw_catalog(Canvas *canvas, const Catalog *catalog, const CatalogLayout *layout);

#endif
