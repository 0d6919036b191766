/* What the adversary says. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/theory/adversary.h"
#include "support.h"

#include <regex.h>

START_TEST(the_adversary_uses_no_symbols)
{
    static const char *const algorithms[] = {"pseudo-baf", "greedy", "ff", "random-fit"};
    static const AdversaryKind kinds[] = {ADVERSARY_ZERO_SIZES, ADVERSARY_TWO_COLORS,
                                          ADVERSARY_THREE_COLORS};
    regex_t symbol;
    ck_assert_int_eq(regcomp(&symbol, " [b-z][ ,.]|CD|LB", REG_EXTENDED | REG_NOSUB), 0);
    for (size_t i = 0; i < COUNT_OF(kinds) * COUNT_OF(algorithms); i++) {
        Adversary adversary = {kinds[i / COUNT_OF(algorithms)], (size_t)_i};
        Player player = player_of(algorithm_named(algorithms[i % COUNT_OF(algorithms)]));
        Error error;
        Instance *game = adversary_play(adversary, &player, 1, &error);
        assert_ok(game, error);
        for (size_t cue = 0; cue < game->cue_count; cue++)
            ck_assert_msg(regexec(&symbol, game->cues[cue].text, 0, NULL, 0) != 0, "%s",
                          game->cues[cue].text);
        assert_contains(game->cues[game->cue_count - 1].text, "The adversary has won.");
        instance_free(game);
    }
    regfree(&symbol);
}
END_TEST

Suite *captions_suite(void)
{
    Suite *suite = suite_create("captions");
    tcase_add_loop_test(suite_case(suite), the_adversary_uses_no_symbols, 2, 8);
    return suite;
}
