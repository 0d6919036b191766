/* These functions read input that is typed instead of saved: --letters, a size in an option, and
 * items entered on the screen. */
#ifndef CHROMABIN_IO_READ_TYPED_H
#define CHROMABIN_IO_READ_TYPED_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

/* Items may be typed in the notation of a blackboard: b^4 (wr)^2, b⁴, 3 x (bbwr) or (b, 0.3), (w,
 * 0.5). The notation is translated into a line of a .cbp file, and the reader of those files
 * expands the repeats and reads the sizes. Files themselves are never translated. */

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

/* Adds an instance with one zero-size item for each letter. The letters may have powers and stand
 * in groups, as in "b^4 (wr)^2". */
bool read_letters(const char *letters, InstanceList *list, Error *error);

/* Appends items written as in a .cbp file, on any number of lines. Comments are passed over, and
 * directives refused. After a failure the instance is fit only to be freed. */
bool read_more_items(Instance *instance, const char *typed, Error *error);
/* Works like read_more_items() for items in the notation of a blackboard. */
bool read_more_notation(Instance *instance, const char *typed, const Alphabet *alphabet,
                        Error *error);
/* Reads one size, in any of the spellings that a file may use. */
bool read_size(const char *typed, SizePool *pool, Ratio *size, Error *error);

#endif
