/* The induction step of Theorem 3.2 for one move of any player: which case of the argument keeps
 * each invariant, or which part of the argument the move failed. */
#ifndef CHROMABIN_THEORY_PROOF_H
#define CHROMABIN_THEORY_PROOF_H

#include "chromabin/core/history.h"

typedef enum {
    ARGUMENT_KEPT,
    ARGUMENT_LUCKY,  /* the invariant holds, but not by the argument */
    ARGUMENT_FAILED, /* this move broke it */
    ARGUMENT_VOID,   /* there was nothing to keep */
} ArgumentState;

/* `b` and `w` are those of the Argument. */
typedef enum {
    PROOF_NO_ITEM,
    PROOF_NO_COLORS,
    PROOF_SIZES_MATTER,
    PROOF_STILL_BROKEN, /* violated before the move, and after it */
    PROOF_MENDED,       /* violated before the move only */

    PROOF_NONE_HEAVY,    /* main: b is the item's color, and no color is heavy now or was before */
    PROOF_OWN_COLOR,     /* b is the item's color, and no other is heavy */
    PROOF_COVERED_TIGHT, /* b was heavy and tight, and is covered */
    PROOF_COVERED_HEAVY, /* b was heavy with slack, and is covered */
    PROOF_SLACK_SPENT,   /* b was heavy with slack, and is not covered */
    PROOF_LEFT_TIGHT,    /* b was heavy and tight, and is not covered */
    PROOF_BOTH_TIGHT,    /* so was w, which is covered: no move could have kept both */

    PROOF_NO_PAIR,          /* secondary: no two colors are strictly the most common */
    PROOF_PAIR_SWAPS,       /* Claim 3.4: a b-item covers w */
    PROOF_PAIR_ASTRAY,      /* a b-item does not */
    PROOF_THIRD_COVERS,     /* Claim 3.4: a third color covers b */
    PROOF_THIRD_ASTRAY,     /* a third color covers neither */
    PROOF_PAIR_FORMS,       /* Claim 3.5: b and w become the two commonest, b the commoner */
    PROOF_PAIR_TOO_COMMON,  /* they do, with 2α_w + α_b > 1 */
    PROOF_PAIR_PAST_ITS_CD, /* they do, with α_b > CD_b */

    PROOF_NO_NEW_BIN,     /* bound */
    PROOF_FORCED_BIN,     /* every top had the item's color b, which keeps the main invariant */
    PROOF_FORCED_PAST_CD, /* the same, but b breaks it */
    PROOF_NEEDLESS_BIN,   /* some top had another color */
} ProofCase;

/* One invariant, left ≤ right, over one move. */
typedef struct {
    ProofCase kind;
    ArgumentState state;
    ColorId b, w; /* NO_COLOR where the case names none */
    /* How far the sides moved: α_b and CD_b; those of inequality (2) for b and w, also if it did
     * not apply before; the (pseudo) bins and ⌈1.5 d⌉. */
    int32_t left, right;
} Argument;

typedef struct {
    ColorId item;    /* its color; NO_COLOR at step 0 */
    ColorId covered; /* NO_COLOR if the item opened a (pseudo) bin */
    bool half_grew;  /* ⌈d/2⌉, which lowers every α by 1 */
    Argument arguments[INVARIANTS];
} Proof;

enum { PROOF_WIDTH = 156 };

/* Of the move that led to `after`, in O(1). `before_judged` is of the step before, and is not
 * read at step 0. */
Proof proof_of(const HistoryCursor *after, const Judgement *before_judged,
               const Judgement *after_judged);

/* Appends up to three sentences that can follow "Main invariant: ", so the first has no capital.
 * They take at most PROOF_WIDTH columns, if the colors are black, white and red and the numbers
 * have at most two digits. */
ArgumentState explain_proof(Text *text, const HistoryCursor *after, const Proof *proof,
                            Invariant invariant);

#endif
