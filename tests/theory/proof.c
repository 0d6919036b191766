/* The proof of one step, against a naive model of every position with a small d. */
#include "chromabin/theory/proof.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/state_set.h"
#include "chromabin/base/text.h"
#include "support.h"

#include <stdlib.h>

enum { MOST_COLORS = 4, NEW_BIN = MOST_COLORS, LONGEST_GAME = 200 };

typedef struct {
    uint8_t n[MOST_COLORS], cd[MOST_COLORS], d;
} Position;

/* An item of `color` goes on the color `onto`, or into a NEW_BIN. Colors count from 0. */
typedef struct {
    int color, onto;
} Turn;

static Position after_turn(Position position, Turn turn)
{
    position.n[turn.color]++;
    if (turn.onto != NEW_BIN)
        position.n[turn.onto]--;
    for (int c = 0; c < MOST_COLORS; c++)
        position.cd[c] = (uint8_t)MAX(0, position.cd[c] + (c == turn.color ? 1 : -1));
    position.d = MAX(position.d, position.cd[turn.color]);
    return position;
}

static int alpha(const Position *position, int c)
{
    return position->n[c] - (position->d + 1) / 2;
}

static int slack(const Position *position, int c)
{
    return position->cd[c] - alpha(position, c);
}

static int bins(const Position *position)
{
    return position->n[0] + position->n[1] + position->n[2] + position->n[3];
}

/* The colors, as bits, that are heavy and have at most that slack. */
static int heavy_colors(const Position *position, int most_slack)
{
    int colors = 0;
    for (int c = 0; c < MOST_COLORS; c++)
        colors |= (alpha(position, c) > 0 && slack(position, c) <= most_slack) << c;
    return colors;
}

/* The two strictly commonest colors, as bits; 0 if there are none. */
static int pair_of(const Position *position)
{
    int pair = 0;
    for (int c = 0; c < MOST_COLORS; c++) {
        int rivals = 0;
        for (int other = 0; other < MOST_COLORS; other++)
            rivals += other != c && position->n[other] >= position->n[c];
        pair |= (rivals <= 1) << c;
    }
    return __builtin_popcount((unsigned)pair) == 2 ? pair : 0;
}

/* For the main invariant, `colors` has one bit, and for the secondary two. */
static Inequality sides(const Position *position, Invariant invariant, int colors)
{
    if (invariant == INVARIANT_BOUND)
        return (Inequality){.left = bins(position), .right = (3 * position->d + 1) / 2};
    Inequality sum = {.right = invariant == INVARIANT_SECONDARY};
    for (int c = 0; c < MOST_COLORS; c++)
        if (colors >> c & 1) {
            sum.left += alpha(position, c) * (invariant == INVARIANT_SECONDARY ? 2 : 1);
            sum.right += position->cd[c];
        }
    return sum;
}

static bool breaks(const Position *position, Invariant invariant)
{
    if (invariant == INVARIANT_MAIN)
        return heavy_colors(position, -1) != 0;
    Inequality inequality = sides(position, invariant, pair_of(position));
    return inequality.left > inequality.right;
}

/* Under some tie-break, and either naming of two heavy colors. */
static bool baf_allows(const Position *position, Turn turn)
{
    int heavy = heavy_colors(position, LONGEST_GAME), most = 0;
    if (__builtin_popcount((unsigned)heavy) == 2) {
        if (!(heavy >> turn.onto & 1))
            return false;
        int other = __builtin_ctz((unsigned)(heavy & ~(1 << turn.onto)));
        return other == turn.color || slack(position, other) > 0 || slack(position, turn.onto) <= 0;
    }
    for (int c = 0; c < MOST_COLORS; c++)
        most = c == turn.color ? most : MAX(most, position->n[c]);
    return most == (turn.onto == NEW_BIN ? 0 : position->n[turn.onto]);
}

typedef struct {
    Position before, after;
    Turn turn;
} Step;

static int bit_of(ColorId color)
{
    return color == NO_COLOR ? 0 : 1 << (color - 1);
}

static bool main_case_is_true(const Step *step, Argument argument)
{
    int b = bit_of(argument.b), item = 1 << step->turn.color, onto = 1 << step->turn.onto;
    int heavy = heavy_colors(&step->before, LONGEST_GAME), tight = heavy_colors(&step->before, 0);
    int ever_heavy = heavy | heavy_colors(&step->after, LONGEST_GAME);
    switch (argument.kind) {
    case PROOF_NONE_HEAVY: return ever_heavy == 0;
    case PROOF_OWN_COLOR: return ever_heavy == item && b == item;
    case PROOF_COVERED_TIGHT: return b == onto && tight & b;
    case PROOF_COVERED_HEAVY: return b == onto && heavy & ~tight & b;
    case PROOF_SLACK_SPENT: return heavy & ~tight & ~onto & ~item & b;
    case PROOF_LEFT_TIGHT: return tight & ~item & b && !(tight & onto);
    case PROOF_BOTH_TIGHT:
        return tight & ~item & ~onto & b && tight & onto && bit_of(argument.w) == onto;
    default: return false;
    }
}

static ProofCase secondary_case(const Step *step, Argument argument)
{
    int pair = pair_of(&step->after), b = (int)argument.b - 1, w = (int)argument.w - 1;
    ck_assert(pair == (bit_of(argument.b) | bit_of(argument.w)));
    if (pair == 0)
        return PROOF_NO_PAIR;
    if (pair != pair_of(&step->before)) {
        ck_assert(step->after.n[b] >= step->after.n[w]);
        if (2 * alpha(&step->after, w) + alpha(&step->after, b) > 1)
            return PROOF_PAIR_TOO_COMMON;
        return slack(&step->after, b) < 0 ? PROOF_PAIR_PAST_ITS_CD : PROOF_PAIR_FORMS;
    }
    if (step->turn.color == b)
        return step->turn.onto == w ? PROOF_PAIR_SWAPS : PROOF_PAIR_MISSES;
    ck_assert(step->turn.color != w && step->turn.onto != w);
    return step->turn.onto == b ? PROOF_THIRD_COVERS : PROOF_THIRD_MISSES;
}

static ProofCase bound_case(const Step *step)
{
    if (step->turn.onto != NEW_BIN)
        return PROOF_NO_NEW_BIN;
    if (step->before.n[step->turn.color] < bins(&step->before))
        return PROOF_NEEDLESS_BIN;
    return breaks(&step->after, INVARIANT_MAIN) ? PROOF_FORCED_PAST_CD : PROOF_FORCED_BIN;
}

static bool case_is_true(const Step *step, Invariant invariant, Argument argument)
{
    bool is_broken = breaks(&step->after, invariant);
    if (breaks(&step->before, invariant) &&
        (invariant != INVARIANT_SECONDARY || pair_of(&step->before) == pair_of(&step->after)))
        return argument.kind == (is_broken ? PROOF_STILL_BROKEN : PROOF_RESTORED) &&
               argument.state == (is_broken ? ARGUMENT_VOID : ARGUMENT_HOLDS_ANYWAY) &&
               (invariant != INVARIANT_MAIN || slack(&step->before, (int)argument.b - 1) < 0);
    if (is_broken != (argument.state == ARGUMENT_FAILED))
        return false;
    if (invariant == INVARIANT_MAIN)
        return main_case_is_true(step, argument);
    return argument.kind ==
           (invariant == INVARIANT_BOUND ? bound_case(step) : secondary_case(step, argument));
}

static bool movements_are_true(const Step *step, Invariant invariant, Argument argument)
{
    int colors = bit_of(argument.b) | bit_of(argument.w);
    if (invariant == INVARIANT_MAIN)
        colors = bit_of(argument.b);
    Inequality before = sides(&step->before, invariant, colors),
               after = sides(&step->after, invariant, colors);
    return argument.left == after.left - before.left &&
           argument.right == after.right - before.right &&
           (argument.state != ARGUMENT_KEPT || argument.kind < PROOF_PAIR_SWAPS ||
            argument.kind > PROOF_THIRD_COVERS || argument.left <= argument.right);
}

static Proof proof_at(HistoryCursor *cursor, size_t step)
{
    cursor_seek(cursor, step - (step > 0));
    InvariantReport before = cursor_check_invariants(cursor);
    cursor_seek(cursor, step);
    InvariantReport after = cursor_check_invariants(cursor);
    return proof_of(cursor, &before, &after);
}

typedef struct {
    int colors, most_d;
    bool only_baf;
    Instance *instance;
    StateSet seen;
    uint32_t cases; /* met so far, as bits */
} Search;

/* The game that first reached the position, and one more turn, packed for real. */
static History *replay(Search *search, size_t index, Turn last)
{
    Turn turns[LONGEST_GAME] = {last};
    size_t count = 1;
    for (; index > 0; index = search->seen.entries[index].parent) {
        int move = (int)search->seen.entries[index].move;
        turns[count++] = (Turn){move / 8, move % 8};
    }
    instance_truncate(search->instance, 0);
    for (size_t i = count; i-- > 0;)
        instance_append(search->instance, (Item){.color = (ColorId)turns[i].color + 1});
    History *history = history_new(search->instance, false);
    Packing packing = packing_new(search->instance, KEEP_COUNTS);
    for (size_t i = 0; i < count; i++) {
        BinId bin = 0;
        while (bin < packing.bin_count &&
               packing.bins[bin].top != (ColorId)turns[count - 1 - i].onto + 1)
            bin++;
        bin = bin < packing.bin_count ? bin : NO_BIN;
        Choice choice = choice_of(bin, REASON_MANUAL);
        packing_apply(&packing, instance_item(search->instance, i), &choice);
        history_record(history, &packing, &choice, bin);
    }
    packing_free(&packing);
    return history;
}

static void check_step(Search *search, size_t index, const Step *step)
{
    History *history = replay(search, index, step->turn);
    HistoryCursor cursor = cursor_new(history);
    Proof proof = proof_at(&cursor, history->count);
    for (Invariant i = 0; i < INVARIANTS; i++) {
        Argument argument = proof.arguments[i];
        Text words = {0};
        ArgumentState state = explain_proof(&words, &cursor, &proof, i);
        bool is_sound = state == ARGUMENT_KEPT || argument.kind == PROOF_NO_PAIR;
        if (!case_is_true(step, i, argument) || !movements_are_true(step, i, argument) ||
            (search->only_baf && !is_sound) || utf8_width(text_string(&words)) > PROOF_WIDTH)
            ck_abort_msg("%s: %s", items_as_letters(search->instance), text_string(&words));
        search->cases |= 1U << argument.kind;
        text_free(&words);
    }
    cursor_free(&cursor);
    history_free(history);
}

/* Goes on from positions with up to one bin more than the largest bound. */
static void try_every_turn(Search *search, size_t index)
{
    Step step;
    size_t length;
    memcpy(&step.before, state_set_get(&search->seen, index, &length), sizeof step.before);
    for (int move = 0; move < 8 * search->colors; move++) {
        Turn turn = step.turn = (Turn){move / 8, move % 8};
        if (turn.onto == turn.color || turn.onto > NEW_BIN ||
            (turn.onto < NEW_BIN && step.before.n[turn.onto] == 0) ||
            (search->only_baf && !baf_allows(&step.before, turn)))
            continue;
        step.after = after_turn(step.before, turn);
        check_step(search, index, &step);
        if (step.after.d <= search->most_d && bins(&step.after) <= (3 * search->most_d + 3) / 2)
            state_set_add(&search->seen, (const uint8_t *)&step.after, sizeof step.after, index,
                          (uint8_t)move);
    }
}

/* Returns the cases met, as bits. */
static uint32_t search_all(int colors, int most_d, bool only_baf)
{
    Search search = {colors, most_d, only_baf, instance_of_letters("bwrg"), {.budget = 1 << 28}, 0};
    state_set_add(&search.seen, (const uint8_t *)&(Position){0}, sizeof(Position), 0, 0);
    for (size_t i = 0; i < search.seen.count; i++)
        try_every_turn(&search, i);
    state_set_free(&search.seen);
    instance_free(search.instance);
    return search.cases;
}

START_TEST(baf_keeps_to_the_argument_under_every_tie_break)
{
    uint32_t sound = 1 << PROOF_NONE_HEAVY | 1 << PROOF_OWN_COLOR | 1 << PROOF_COVERED_TIGHT |
                     1 << PROOF_COVERED_HEAVY | 1 << PROOF_SLACK_SPENT | 1 << PROOF_NO_PAIR |
                     1 << PROOF_PAIR_SWAPS | 1 << PROOF_THIRD_COVERS | 1 << PROOF_PAIR_FORMS |
                     1 << PROOF_NO_NEW_BIN | 1 << PROOF_FORCED_BIN;
    ck_assert_uint_eq(search_all(_i, _i == 3 ? 10 : 6, true), sound);
}
END_TEST

START_TEST(every_legal_move_is_told_as_it_is)
{
    ck_assert_uint_eq(search_all(_i, _i == 3 ? 6 : 4, false),
                      (2U << PROOF_NEEDLESS_BIN) - (1U << PROOF_STILL_BROKEN));
}
END_TEST

#define WHY_CASE_2 "bbbbwwrbwrbbbbwwwrbbbb"

static const struct {
    const char *letters, *algorithm;
    size_t step;
    Invariant invariant;
    ArgumentState state;
    const char *words;
} tellings[] = {
    {"b", "baf", 0, INVARIANT_MAIN, ARGUMENT_VOID, "no item has come yet."},
    {"b", "baf", 1, INVARIANT_MAIN, ARGUMENT_KEPT,
     "no color is heavy, so α_c ≤ 0 ≤ CD_c for every color c."},
    {"bbb", "baf", 3, INVARIANT_MAIN, ARGUMENT_KEPT,
     "the item is black, and no other color is heavy. Here ⌈d/2⌉ rose by 1, α_b did not change and "
     "CD_b rose by 1."},
    {WHY_CASE_2, "baf", 18, INVARIANT_MAIN, ARGUMENT_KEPT,
     "the red item went on black, which was heavy and tight. Here α_b fell by 1 and CD_b fell by "
     "1."},
    {WHY_CASE_2, "baf", 18, INVARIANT_SECONDARY, ARGUMENT_KEPT,
     "the red item went on black, one of the two colors in the inequality. Here the left side fell "
     "by 2 and the right side fell by 2."},
    {WHY_CASE_2, "greedy", 18, INVARIANT_MAIN, ARGUMENT_FAILED,
     "the red item did not go on black, although black was heavy and tight. Here α_b did not "
     "change and CD_b fell by 1."},
    {WHY_CASE_2, "greedy", 19, INVARIANT_MAIN, ARGUMENT_VOID,
     "α_b ≤ CD_b had already failed before this item. Here α_b rose by 1 and CD_b rose by 1."},
    {WHY_CASE_2, "greedy", 22, INVARIANT_BOUND, ARGUMENT_FAILED,
     "every top was black, so a bin opened. The proof needs α_b ≤ CD_b, which fails. With 7 bins, "
     "the bound of 6 fails."},
    {"bbww", "nf", 4, INVARIANT_BOUND, ARGUMENT_HOLDS_ANYWAY,
     "the white item opened a bin although not every top was white. With 3 bins, the bound of 3 "
     "holds."},
};

START_TEST(the_words_name_the_colors_and_the_movements)
{
    Instance *instance = instance_of_letters(tellings[_i].letters);
    History *history = history_of(instance, tellings[_i].algorithm);
    HistoryCursor cursor = cursor_new(history);
    Proof proof = proof_at(&cursor, tellings[_i].step);
    Text words = {0};
    ArgumentState state = explain_proof(&words, &cursor, &proof, tellings[_i].invariant);
    ck_assert_str_eq(text_string(&words), tellings[_i].words);
    ck_assert_int_eq(state, tellings[_i].state);
    text_free(&words);
    cursor_free(&cursor);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(there_is_no_argument_without_colors_or_once_sizes_matter)
{
    static const char *const items[] = {"0.1, 0.6, 0.6", "black 0.1, white 0.6, black 0.6"};
    static const ProofCase second[] = {PROOF_NO_COLORS, PROOF_NO_NEW_BIN},
                           third[] = {PROOF_NO_COLORS, PROOF_SIZES_MATTER};
    Instance *instance = instance_of_text(items[_i]);
    History *history = history_of(instance, "ff");
    HistoryCursor cursor = cursor_new(history);
    ck_assert_int_eq(proof_at(&cursor, 2).arguments[INVARIANT_BOUND].kind, second[_i]);
    Proof proof = proof_at(&cursor, 3);
    for (Invariant i = 0; i < INVARIANTS; i++) {
        ck_assert_int_eq(proof.arguments[i].kind, third[_i]);
        ck_assert_int_eq(proof.arguments[i].state, ARGUMENT_VOID);
    }
    cursor_free(&cursor);
    history_free(history);
    instance_free(instance);
}
END_TEST

Suite *proof_suite(void)
{
    Suite *suite = suite_create("proof");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, baf_keeps_to_the_argument_under_every_tie_break, 3, 5);
    tcase_add_loop_test(tests, every_legal_move_is_told_as_it_is, 3, 5);
    tcase_add_loop_test(tests, the_words_name_the_colors_and_the_movements, 0, COUNT_OF(tellings));
    tcase_add_loop_test(tests, there_is_no_argument_without_colors_or_once_sizes_matter, 0, 2);
    return suite;
}
