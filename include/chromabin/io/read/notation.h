/* Items in the notation of a blackboard: b^4 (wr)^2, b⁴, 3 x (bbwr) and (b, 0.3), (w, 0.5).
 *
 * The notation is translated into a line of a .cbp file, and the reader of those files expands the
 * repeats and reads the sizes. Files themselves are never translated. */
#ifndef CHROMABIN_IO_READ_NOTATION_H
#define CHROMABIN_IO_READ_NOTATION_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

/* An alphabet says what letters and words stand for. In a zeroed alphabet, b is black, w is white
 * and so on, and any other letter is a color of that name. */
typedef struct {
    const char *names['z' + 1]; /* A letter that has a name here stands for that color instead. */
    const Instance *instance;   /* If this is set, the names of its colors are words too. */
    bool is_letters_only;       /* There are no words and no sizes, so "red" is three items. */
} Alphabet;

/* Returns whether typed text is meant as notation, even if it has a mistake. It is not if it reads
 * better as a file, like "3 x (rock, jazz)" or a pasted table. Text that has nothing but letters is
 * left for the caller to judge. */
bool notation_is_meant(const char *typed, const Alphabet *alphabet);
/* Appends the same items, as a .cbp file would have them, to `items`. */
bool notation_translate(const char *typed, const Alphabet *alphabet, Text *items, Error *error);
/* Returns whether the word is black, white, or another color that has a letter by default. */
bool is_usual_color(const char *word, size_t length);

#endif
