/* This file declares each kind of panel, and the wording that the panels share. A panel is a block
 * of text under the bins, such as the table of colors. panels.h chooses which panels to show. */
#ifndef CHROMABIN_PICTURE_PANEL_KINDS_H
#define CHROMABIN_PICTURE_PANEL_KINDS_H

#include "chromabin/lesson/board.h"
#include "chromabin/picture/panel.h"
#include "chromabin/picture/picture.h"

enum { LONGEST_RUN_NAME = 12 };

typedef enum {
    WORDING_FULL,
    WORDING_SHORT, /* A violated inequality "fails". */
    WORDING_SIGNS, /* A sign is the whole verdict. */
    WORDING_TERSE, /* A sign is the whole verdict, and there are no headings. */
} Wording;

/* A PanelFormat sets how much the panels say. The format is the same at every step of a run, so
 * that the panels do not move. */
typedef struct {
    Wording wording;
    size_t name_letters; /* The names of colors are cut to this length. */
    /* The table has this many rows, including the row that counts the colors that are left out. */
    size_t color_rows;
    bool is_one_run;       /* There is room only for the numbers of the active run. */
    bool has_all_promises; /* If this is false, only the active run gets a line for its theorem. */
    Part beside;           /* This optional panel stands beside the bins. PARTS means none. */
    Parts extras;          /* These optional panels are on show. */
    size_t extra_rows;     /* An optional panel has at most this many rows. 0 means no limit. */
    size_t rows;           /* The panels take this many rows in this format. */
    double least_width;    /* The panels need only this much width to fit in those rows. */
} PanelFormat;

/* The next four panels are always on show. Each is about all the runs of the picture. */

/* Returns the table of N_c, CD_c and α_c, with the main invariant of each color. */
Panel color_table(const Picture *picture, PanelFormat format);
/* Returns the panel of the secondary invariant. The panel also has the bound ⌈1.5·d⌉, unless there
 * are several runs and the wording is terse. */
Panel secondary_panel(const Picture *picture, PanelFormat format);
/* Returns the panel of the bound, which is empty if secondary_panel() has the bound. */
Panel bound_panel(const Picture *picture, PanelFormat format);
/* Returns the panel of what a theorem promises for items with sizes, and of the user's own
 * invariant. */
Panel theorem_panel(const Picture *picture, PanelFormat format);

/* Sets a derivation in the widest of its arrangements that fits. */
Printout board_print(const Board *board, const Typeface *typeface, double width);

/* A VerdictStyle says how the panels write whether an inequality holds: with a sign, and a word
 * after the sign. */
typedef struct {
    const char *relation; /* This is "≤" or ">". */
    const char *sign, *word;
    Role numbers, sign_role, word_role;
} VerdictStyle;

/* A violation gets no verdict while a lesson hides violations. */
VerdictStyle verdict_style(const Picture *picture, Verdict verdict, Wording wording, Part part);
/* Adds the sign and the word in two columns. */
void panel_add_verdict(Panel *panel, size_t column, VerdictStyle style);
/* Keeps room for any verdict in `column` and in the next column. */
void panel_set_verdict_columns(Panel *panel, size_t column, Wording wording);

/* A ShortText is a string that is small enough to be returned by value. */
typedef struct {
    char text[24];
} ShortText;

/* Returns the number as text, with a true minus sign if it is negative. */
ShortText number_text(int64_t number);

/* An ExtraPanel is about one run, and is shown on request or where there is room to spare. To add
 * an extra panel, add a row to the table in extra_panels.c, and a Part before PART_BIN in
 * presentation.h. */
typedef struct {
    Part part;
    const char *summary; /* The menu shows this. */
    /* The panel also shows when nobody has asked for it. Its Part must then precede PART_COUNTS. */
    bool fills_room;
    /* Returns an empty panel if it has nothing to say about this run. `rows` is 0 for no limit. */
    Panel (*make)(const Picture *picture, const Run *run, size_t rows);
    /* An export has the panel only if the panel is named. The choice "all" leaves it out, and a
     * slide keeps it. */
    bool only_by_name;
} ExtraPanel;

/* Returns NULL if the index is past the last extra panel. */
const ExtraPanel *extra_panel_at(size_t index);
/* Returns NULL if the part is not an extra panel. */
const ExtraPanel *extra_panel_of(Part part);
/* Returns the extra panels that an export of all parts has. */
Parts extra_panels_in_all(void);

#endif
