/* This file lists the entries of the start screen's menus, and what each entry opens. A MenuView is
 * one menu in the form in which it is drawn. */
#ifndef CHROMABIN_UI_MODES_START_MENU_H
#define CHROMABIN_UI_MODES_START_MENU_H

#include "chromabin/base/bundle.h"
#include "ui/modes/app.h"

/* The submenus are in the order of the entries that lead to them. */
typedef enum {
    MENU_MAIN,
    MENU_COURSE,
    MENU_READING,
    MENU_GAMES,
    MENU_EXAMPLES,
    MENU_OWN,
    MENUS
} Menu;

/* An entry either runs a handler, or opens a bundled file, or leads to a submenu. */
typedef struct {
    Menu menu; /* The entry stands in this menu. */
    Handler *open;
    const BundledFile *bundled;
    Menu submenu;
} EntryAction;

/* A StartMenu holds the entries of all the menus, one menu after another. An entry is known by its
 * index here. */
typedef struct {
    MenuViewEntry entries[MENU_VIEW_LIMIT];
    EntryAction actions[MENU_VIEW_LIMIT];
    size_t count;
} StartMenu;

/* These are the first two entries of the main menu. */
enum { ENTRY_WATCH, ENTRY_LECTURE };

/* Adds all the entries to a menu, which must be zeroed. */
void start_menu_fill(StartMenu *menu);
void start_menu_free(StartMenu *menu);
/* Returns the menu in which the entry stands, with the cursor on that entry. */
MenuView start_menu_view(const StartMenu *menu, size_t entry);

/* Returns the entry that runs the handler. */
size_t start_menu_entry_of(const StartMenu *menu, Handler *open);
/* Returns the entry of the main menu that leads to the submenu. */
size_t start_menu_parent(const StartMenu *menu, Menu submenu);
/* Returns the submenu's first entry that is not a finished lesson, or else its first. */
size_t start_menu_first_unfinished(const StartMenu *menu, Menu submenu);
/* Returns the entry that leads to what the App has open, or ENTRY_WATCH if none does. */
size_t start_menu_entry_of_session(const StartMenu *menu, const App *app);

/* Makes the launch that the first entry opens: BAF alone packs items that need both its cases. */
bool launch_of_baf(LaunchOptions *launch, Error *error);

#endif
