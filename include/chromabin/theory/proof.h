/* This module follows the induction step of Theorem 3.2 for one move of any player. For each
 * invariant, it finds which case of the argument keeps the invariant, or which part of the argument
 * the move failed. A color c is heavy if α_c > 0, its slack is CD_c − α_c, and it is tight if its
 * slack is 0. An item covers the color of the item that it is put on. */
#ifndef CHROMABIN_THEORY_PROOF_H
#define CHROMABIN_THEORY_PROOF_H

#include "chromabin/core/history.h"

typedef enum {
    ARGUMENT_KEPT,
    ARGUMENT_HOLDS_ANYWAY, /* The invariant holds, but not by the argument. */
    ARGUMENT_FAILED,       /* This move broke the invariant. */
    ARGUMENT_VOID,         /* The invariant did not apply, or was and remains violated. */
} ArgumentState;

/* These are the cases of the argument. The colors b and w are the fields of the Argument. */
typedef enum {
    PROOF_NO_ITEM,
    PROOF_NO_COLORS,
    PROOF_SIZES_MATTER,
    PROOF_STILL_BROKEN, /* The invariant was violated before the move, and still is. */
    PROOF_RESTORED,     /* The invariant was violated before the move, but holds now. */

    /* These cases are about the main invariant. */
    PROOF_NONE_HEAVY,    /* The item has color b, and no color is heavy now or was before. */
    PROOF_OWN_COLOR,     /* The item has color b, and no other color is heavy. */
    PROOF_COVERED_TIGHT, /* Color b was heavy and tight, and the item covers b. */
    PROOF_COVERED_HEAVY, /* Color b was heavy with slack, and the item covers b. */
    PROOF_SLACK_SPENT,   /* Color b was heavy with slack, and the item does not cover b. */
    PROOF_LEFT_TIGHT,    /* Color b was heavy and tight, and the item does not cover b. */
    PROOF_BOTH_TIGHT,    /* Both b and w were heavy and tight, and the item covers only w. */

    /* These cases are about the secondary invariant. */
    PROOF_NO_PAIR,          /* No two colors are strictly the most common. */
    PROOF_PAIR_SWAPS,       /* An item of color b covers w (Claim 3.4). */
    PROOF_PAIR_MISSES,      /* An item of color b does not cover w. */
    PROOF_THIRD_COVERS,     /* An item of a third color covers b (Claim 3.4). */
    PROOF_THIRD_MISSES,     /* An item of a third color covers neither b nor w. */
    PROOF_PAIR_FORMS,       /* Now b and w are the most common, with N_b ≥ N_w (Claim 3.5). */
    PROOF_PAIR_TOO_COMMON,  /* Now b and w are the most common, but 2α_w + α_b > 1. */
    PROOF_PAIR_PAST_ITS_CD, /* Now b and w are the most common, but α_b > CD_b. */

    /* These cases are about the bound. */
    PROOF_NO_NEW_BIN,
    PROOF_FORCED_BIN,     /* Every top had the item's color b, and b keeps the main invariant. */
    PROOF_FORCED_PAST_CD, /* Every top had the item's color b, but b breaks the main invariant. */
    PROOF_NEEDLESS_BIN,   /* The item opened a bin although some top had another color. */
} ProofCase;

/* An argument says what one move did to one invariant of the form left ≤ right. */
typedef struct {
    ProofCase kind;
    ArgumentState state;
    ColorId b, w; /* A color that the case does not name is NO_COLOR. */
    /* These say how much each side changed. The sides of the main invariant are α_b and CD_b. The
     * sides of the secondary invariant are those of the paper's inequality (2) for b and w, even if
     * it did not apply before. The sides of the bound are the number of (pseudo) bins and ⌈1.5
     * d⌉. */
    int32_t left, right;
} Argument;

typedef struct {
    ColorId item;    /* This is the item's color, or NO_COLOR at step 0. */
    ColorId covered; /* This is NO_COLOR if the item opened a (pseudo) bin. */
    bool half_grew;  /* The move raised ⌈d/2⌉, which lowers every α by 1. */
    Argument arguments[INVARIANTS];
} Proof;

enum { PROOF_WIDTH = 156 };

/* Returns the proof for the move that led to `after`, in O(1) time. `before_judged` is the
 * report on the step before, and is not read at step 0. */
Proof proof_of(const HistoryCursor *after, const InvariantReport *before_judged,
               const InvariantReport *after_judged);

/* Appends up to three sentences that can follow "Main invariant: ", so the first has no capital.
 * They take at most PROOF_WIDTH columns, if the colors are black, white and red and the numbers
 * have at most two digits. */
ArgumentState explain_proof(Text *text, const HistoryCursor *after, const Proof *proof,
                            Invariant invariant);

#endif
