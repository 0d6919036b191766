/* A MenuView is the menu that the start screen shows. Its layout leaves room for a preview of a
 * run. A blurb is the sentence that describes an entry. */
#ifndef CHROMABIN_UI_VIEWS_MENU_VIEW_H
#define CHROMABIN_UI_VIEWS_MENU_VIEW_H

#include "ui/terminal/canvas.h"
#include "ui/terminal/theme.h"

enum { MENU_VIEW_LIMIT = 64 };

typedef struct {
    Text label;
    Text blurb; /* This sentence says what the entry leads to. */
    bool has_submenu;
    bool is_finished;
    size_t number; /* Only a lesson has a number. */
} MenuViewEntry;

/* This describes the menu that is on show. The struct borrows all that it points to. */
typedef struct {
    const char *heading; /* This is NULL for the main menu. */
    const MenuViewEntry *entries;
    size_t count, cursor;
    bool is_numbered;       /* The entries are lessons, which have numbers and long labels. */
    bool previews_entries;  /* The preview follows the cursor, so the list scrolls to keep it. */
    const char *invitation; /* These words stand beside the preview's title. */
    const Text *notice;
    const Role *notice_role;
} MenuView;

/* A part that is not on show has an empty rectangle. */
typedef struct {
    Rect banner, introduction, heading, list, more, notice;
    Rect preview;
    Rect blurb;                 /* This is empty if every entry has its blurb beside it. */
    Rect rows[MENU_VIEW_LIMIT]; /* Rows that are scrolled away lie outside the list. */
    bool has_blurbs_in_rows;
} MenuViewLayout;

MenuViewLayout menu_view_layout(const MenuView *menu_view, Rect area);
void draw_menu_view(Canvas *canvas, const MenuView *menu_view, const MenuViewLayout *layout);

#endif
