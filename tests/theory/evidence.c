/* The hunt, the proofs' charging schemes, and the claims. */
#include "chromabin/theory/evidence.h"

#include "chromabin/base/memory.h"
#include "chromabin/theory/charges.h"
#include "chromabin/theory/claims.h"
#include "chromabin/theory/hunt.h"
#include "support.h"

enum { MEMORY = 100000000 };

static const struct {
    const Algorithm *algorithm;
    size_t lengths[INVARIANTS];
} shortest[] = {{&first_fit, {8, 11, 10}}, {&greedy, {18, 20, 22}}};

static HuntResult hunt(const Algorithm *algorithm, Invariant invariant, uint64_t seed)
{
    Error error;
    return hunt_run(&(Hunt){.player = player_of(algorithm),
                            .invariants = (InvariantSet)(1 << invariant),
                            .colors = 3,
                            .max_opt = 4,
                            .memory = MEMORY,
                            .seed = seed},
                    NULL, &error);
}

START_TEST(the_hunt_finds_the_known_shortest_inputs)
{
    for (Invariant invariant = 0; invariant < INVARIANTS; invariant++) {
        HuntResult result = hunt(shortest[_i].algorithm, invariant, 1);
        ck_assert_int_eq(result.verdict, HUNT_FOUND);
        ck_assert_uint_eq(result.instance->count, shortest[_i].lengths[invariant]);
        instance_free(result.instance);
    }
}
END_TEST

START_TEST(what_the_hunt_finds_replays)
{
    for (size_t i = 2; algorithm_at(i); i++) {
        HuntResult result = hunt(algorithm_at(i), INVARIANT_BOUND, 3);
        ck_assert_int_eq(result.verdict, HUNT_FOUND);
        History *history = history_of(result.instance, algorithm_at(i)->name);
        ck_assert(invariant_set_has(history->broken[history->count], INVARIANT_BOUND));
        history_free(history);
        instance_free(result.instance);
    }
}
END_TEST

/* Each bin: "." if the discrepancy pays for it, else its partner's number, or "+" if it has none.
 */
static const struct {
    ChargingScheme kind;
    const char *algorithm, *items, *bins;
} sortings[] = {
    {BY_CHAINS, "ff", "b .7, w .4, w .35", "21."},
    {BY_CHAINS, "ff", "b .7, w .4, w .35, b .35", "++."},
    {BY_CHAINS, "ff", "b .7, w .4, w .35, b .35, w .4", "4+.1"},
    {BY_CHAINS, "ff", "b .2, b .2, w .3", "+."},
    {BY_BIG_BINS, "wf", "b .5, b .1, w .1, w .1", "+."},
    {BY_PAIRS, "pseudo-baf", "b .6, b .6, w .6, r .6, b .6", "3.154"},
};

START_TEST(the_proofs_sort_bins_as_the_paper_does)
{
    Instance *instance = instance_of_text(sortings[_i].items);
    History *history = history_of(instance, sortings[_i].algorithm);
    HistoryCursor cursor = cursor_new(history);
    Charges charges = charges_new(history, sortings[_i].kind);
    cursor_seek(&cursor, instance->count);
    charges_seek(&charges, instance->count);
    Text bins = {0};
    for (const BinCharge *entry = charges.entries; entry < charges.entries + cursor.bin_count;
         entry++)
        text_add(&bins, "%c",
                 !entry->is_paid       ? '.'
                 : entry->partner == 0 ? '+'
                                       : '0' + (int)entry->partner);
    ck_assert_str_eq(text_string(&bins), sortings[_i].bins);
    text_free(&bins);
    charges_free(&charges);
    cursor_free(&cursor);
    history_free(history);
    instance_free(instance);
}
END_TEST

/* The names of the claims that fail, each followed by ";". */
static Text failing_claims(const Algorithm *(*named)(const char *name))
{
    Text names = {0};
    for (size_t i = 0; claim_at(i); i++) {
        Evidence finding = {0};
        claim_at(i)->check(&(ClaimSetup){named, 1, &invariant_claim, "rule:least-slack"}, &finding);
        ck_assert(finding.ran.length > 0 && finding.worst.length > 0);
        if (finding.failed)
            text_add(&names, "%s;", claim_at(i)->name);
        evidence_free(&finding);
    }
    return names;
}

static const Algorithm *without_case_2(const char *name)
{
    return strcmp(name, "baf") == 0 ? &greedy : algorithm_named(name);
}

static const Algorithm *all_next_fit(const char *name)
{
    return strcmp(name, "nf") == 0 ? &first_fit : &next_fit;
}

START_TEST(claims_pass_and_a_broken_algorithm_fails_its_own)
{
    Text sound = failing_claims(algorithm_named), subtle = failing_claims(without_case_2),
         crude = failing_claims(all_next_fit);
    ck_assert_str_eq(text_string(&sound), "");
    ck_assert_str_eq(text_string(&subtle), "Theorem 3.2;");
    assert_contains(text_string(&crude), "Theorem 3.2;Theorem 4.1;Theorem 4.1, parametric;");
    assert_contains(text_string(&crude), "Theorem 5.1;Theorem 5.3;Next Fit;");
    text_free(&subtle);
    text_free(&crude);
}
END_TEST

static ColorId never_the_second(const TwoCommonest *two_commonest, ColorId third)
{
    return slack_of(two_commonest->first) < 0    ? two_commonest->first.color
           : slack_of(two_commonest->second) < 0 ? two_commonest->second.color
                                                 : third;
}

START_TEST(a_wrong_doctrine_is_refuted)
{
    const GameClaim wrong[] = {{1 << INVARIANT_MAIN, invariant_claim.color_to_send},
                               {invariant_claim.lost_by, never_the_second}};
    size_t row = 0;
    while (strcmp(claim_at(row)->name, "Safe and lost") != 0)
        row++;
    Evidence finding = {0};
    claim_at(row)->check(&(ClaimSetup){algorithm_named, 1, &wrong[_i], NULL}, &finding);
    ck_assert(finding.failed);
    assert_contains(text_string(&finding.worst), _i == 0 ? "misjudged" : "not shortest");
    evidence_free(&finding);
}
END_TEST

START_TEST(a_worse_rule_fails_the_claim_of_least_slack)
{
    size_t row = 0;
    while (strcmp(claim_at(row)->name, "rule:least-slack") != 0)
        row++;
    Evidence finding = {0};
    claim_at(row)->check(&(ClaimSetup){.effort = 1, .least_slack = "rule:greedy"}, &finding);
    ck_assert(finding.failed);
    evidence_free(&finding);
}
END_TEST

Suite *evidence_suite(void)
{
    Suite *suite = suite_create("evidence");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_hunt_finds_the_known_shortest_inputs, 0, COUNT_OF(shortest));
    tcase_add_test(tests, a_worse_rule_fails_the_claim_of_least_slack);
    tcase_add_test(tests, what_the_hunt_finds_replays);
    tcase_add_loop_test(tests, the_proofs_sort_bins_as_the_paper_does, 0, COUNT_OF(sortings));
    tcase_add_test(tests, claims_pass_and_a_broken_algorithm_fails_its_own);
    tcase_add_loop_test(tests, a_wrong_doctrine_is_refuted, 0, 2);
    return suite;
}
