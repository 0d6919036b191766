/* The proofs of Theorems 4.1, 5.1 and 5.3 share a plan: some bins are full enough for LB₁ to pay
 * for them, and the others are few enough for LB₂ to. These are the three ways to sort the bins. */
#ifndef CHROMABIN_THEORY_ACCOUNTS_H
#define CHROMABIN_THEORY_ACCOUNTS_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/core/moment.h"
#include "chromabin/core/presentation.h"

typedef struct {
    bool paid_by_size; /* else by the discrepancy */
    BinId partner;     /* in its chain or pair, or NO_BIN */
    ColorId top;
} AccountEntry;

/* Set `kind` to OVERLAY_CHAINS, OVERLAY_SMALL or OVERLAY_PAIRS, and zero the rest. */
typedef struct {
    OverlayKind kind;
    AccountEntry *entries; /* by bin */
    size_t allocated;
    size_t unpaid; /* separated, small or unpaired bins */
    size_t step;
    RoomIndex *lone_big_bins; /* chains that can take a small bin have room 1 here */
} Accounts;

/* Brings the accounts to the moment's step. They must always be given the same history. */
void accounts_update(Accounts *accounts, const Moment *moment);
void accounts_free(Accounts *accounts);
/* The count of Theorem 5.1, for chains. If the latest item has opened a separated bin: the items
 * since no small bin had its color on top. That color leads them by 1 in each separated bin, and by
 * at least 0 in each chain. Else the interval is empty. */
Interval accounts_stretch(const Accounts *accounts, const Moment *moment);

/* The most unpaid bins that the proof allows: LB₂, or ⌈1.5 LB₂⌉ for pairs. */
size_t accounts_limit(const Accounts *accounts, const Moment *moment);
/* The theorem's assumption that the run does not meet, or NULL if it meets them all. */
const char *accounts_caveat(OverlayKind kind, const Instance *instance, const Algorithm *algorithm);

#endif
