/* The invariants and their verdicts in words, appended to a text. */
#ifndef CHROMABIN_PLAYERS_EXPLAIN_VERDICT_H
#define CHROMABIN_PLAYERS_EXPLAIN_VERDICT_H

#include "chromabin/core/judgement.h"
#include "chromabin/core/moment.h"

/* The gravest violation, in one short sentence. Appends nothing if all holds. */
void explain_violations(Text *text, const Moment *moment, const Judgement *judgement);
/* One invariant with this step's numbers put in, or why it does not apply. Not a sentence. */
void explain_invariant(Text *text, const Moment *moment, const Judgement *judgement,
                       Invariant invariant);

const char *invariant_formula(const Moment *moment, Invariant invariant);
const char *verdict_name(Verdict verdict);

#endif
