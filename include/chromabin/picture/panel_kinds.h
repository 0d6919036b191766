/* Each kind of panel, and the wording that they share. panels.h chooses among them. */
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
    WORDING_TERSE, /* There are no headings either. */
} Wording;

/* How much the panels say. It is the same at every step of a run, so that they stand still. */
typedef struct {
    Wording wording;
    size_t name_letters;   /* The names of colors are cut to this length. */
    size_t color_rows;     /* The table has this many rows, with that which counts other colors. */
    bool is_one_run;       /* There is room only for the numbers of the active run. */
    bool has_all_promises; /* Else only the active run has the line of its theorem. */
    Part beside;        /* This optional panel stands beside the bins. It is PARTS if none does. */
    Parts extras;       /* The optional panels that are on show. */
    size_t extra_rows;  /* Each of those has at most this many rows. It is 0 for no limit. */
    size_t rows;        /* The panels take this many rows in this format. */
    double least_width; /* They need no more width than this for that. */
} PanelFormat;

/* The panels of numbers, which are always on show. Each is about all the runs of the picture. */

/* N_c, CD_c and α_c, with the main invariant of each color. */
Panel color_table(const Picture *picture, PanelFormat format);
/* It has the bound too, unless there are several runs and the wording is terse. */
Panel secondary_panel(const Picture *picture, PanelFormat format);
/* The bound in that last case. */
Panel bound_panel(const Picture *picture, PanelFormat format);
/* What a theorem promises for items with sizes, and the user's own invariant. */
Panel theorem_panel(const Picture *picture, PanelFormat format);

/* Sets a derivation in the widest of its arrangements that fits. */
Printout board_print(const Board *board, const Typeface *typeface, double width);

/* A verdict as the panels write it: its sign, and the word that follows that. */
typedef struct {
    const char *relation; /* It is "≤" or ">". */
    const char *sign, *word;
    Role numbers, sign_role, word_role;
} VerdictStyle;

/* A violation gets no verdict while a lesson hides violations. */
VerdictStyle verdict_style(const Picture *picture, Verdict verdict, Wording wording, Part part);
/* Adds the sign and the word in two columns. */
void panel_add_verdict(Panel *panel, size_t column, VerdictStyle style);
/* Keeps room in those two columns for any verdict. */
void panel_set_verdict_columns(Panel *panel, size_t column, Wording wording);

/* A whole number with a true minus sign. */
typedef struct {
    char text[24];
} Numeral;

Numeral numeral(int64_t number);

/* A panel about one run that is shown on request, or where there is room to spare. A new one is a
 * row in the table of extra_panels.c, and a Part before PART_BIN in presentation.h. */
typedef struct {
    Part part;
    const char *summary; /* The menu shows this. */
    bool fills_room;     /* It also shows when nobody has asked for it. */
    /* Returns an empty panel if it has nothing to say about this run. `rows` is 0 for no limit. */
    Panel (*make)(const Picture *picture, const Run *run, size_t rows);
    /* An export has the panel only if it is named: "all" leaves it out, and a slide keeps it. */
    bool only_by_name;
} ExtraPanel;

/* Returns NULL past the last. */
const ExtraPanel *extra_panel_at(size_t index);
/* Returns NULL if the part is not an extra panel. */
const ExtraPanel *extra_panel_of(Part part);
/* Returns the extra panels that an export of all parts has. */
Parts extra_panels_in_all(void);

#endif
