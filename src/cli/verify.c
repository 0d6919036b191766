/* The command `verify` checks each claim of src/theory/claims.c on finitely many cases, and prints
 * a row for each claim. */
#include "chromabin/theory/claims.h"
#include "cli/command.h"

#include <unistd.h>

/* Prints a row as one line for a script, or as three lines to fit a terminal. */
static void print_row(const Claim *claim, const Evidence *evidence)
{
    printf(isatty(STDOUT_FILENO) ? "%s  %s: %s\n      ran:   %s\n      worst: %s\n"
                                 : "%s  %-23s  %-54s  ran: %-64s  worst: %s\n",
           evidence->failed ? "FAIL" : "pass", claim->name, claim->statement,
           text_string(&evidence->ran), text_string(&evidence->worst));
    fflush(stdout);
}

static Status run(const Arguments *arguments, Error *error)
{
    (void)arguments;
    (void)error;
    ClaimSetup setup = {.algorithm_named = algorithm_named,
                        .effort = FULL_EFFORT,
                        .game_claim = &invariant_claim,
                        .least_slack = "rule:least-slack"};
    size_t count = 0, failures = 0;
    for (; claim_at(count) && !ferror(stdout); count++) {
        const Claim *claim = claim_at(count);
        Evidence evidence = {0};
        claim->check(&setup, &evidence);
        print_row(claim, &evidence);
        failures += evidence.failed;
        evidence_free(&evidence);
    }
    printf("\n%zu of %zu claims held. This is evidence on finite cases, not proof.\n",
           count - failures, count);
    return failures > 0 ? STATUS_NEGATIVE : STATUS_DONE;
}

const Command verify_command = {
    .name = "verify",
    .synopsis = "",
    .summary = "check each claim of the paper on many finite cases",
    .examples = "  chromabin verify\n",
    .run = run,
};
