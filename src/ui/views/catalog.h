/* The list of the start screen. */
#ifndef CHROMABIN_UI_VIEWS_CATALOG_H
#define CHROMABIN_UI_VIEWS_CATALOG_H

#include "ui/terminal/canvas.h"

enum { CATALOG_LIMIT = 64 };

typedef struct {
    const char *section, *name;
    Text title;
} CatalogEntry;

typedef struct {
    CatalogEntry entries[CATALOG_LIMIT];
    size_t count, cursor;
} Catalog;

typedef struct {
    Rect banner, list;
    Rect preview; /* empty unless the screen is large */
    Rect rows[CATALOG_LIMIT]; /* some may lie outside the list */
} CatalogLayout;

CatalogLayout catalog_layout(const Catalog *catalog, Rect area);
void draw_catalog(Canvas *canvas, const Catalog *catalog, const CatalogLayout *layout);

#endif
