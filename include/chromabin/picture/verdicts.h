/* How the invariants stand, and what is promised with sizes, in the words of every medium. */
#ifndef CHROMABIN_PICTURE_VERDICTS_H
#define CHROMABIN_PICTURE_VERDICTS_H

#include "chromabin/picture/picture.h"

/* One of them. A medium shows the sign and the headline, and as much more as it has room for. */
typedef struct {
    Part part;
    Verdict verdict;
    const char *sign;
    Role role;
    const char *name; /* "secondary" */
    Text headline;    /* "secondary holds" */
    Text count;       /* as the shelves show it, or why it does not apply; may be empty */
    Text figures;     /* the same as the paper has it: "2 ≤ 3 for black, white" */
    Text formula;     /* may be empty */
} Reading;

enum { READING_LIMIT = 5 };

typedef struct {
    Reading readings[READING_LIMIT];
    size_t count;
} Verdicts;

/* Those that apply, and that the picture shows. One that is violated has no sign and no verdict in
 * its words if violations are hidden. */
Verdicts verdicts_of(const Picture *picture, const Lane *lane);
void verdicts_free(Verdicts *verdicts);

/* The gravest violation, in one short sentence. Appends nothing if all holds. */
void verdicts_write_violation(Text *text, const Lane *lane);
/* The case of the argument that the latest move took. Sets a sign for how that went, and returns
 * its role. */
Role verdicts_write_proof(Text *text, const Lane *lane, Invariant invariant, const char **sign);
Part invariant_part(Invariant invariant);

#endif
