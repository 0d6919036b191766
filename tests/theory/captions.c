/* What the adversary says. */
#include "chromabin/algorithms/table.h"
#include "chromabin/base/memory.h"
#include "chromabin/theory/adversary.h"
#include "support.h"

#include <regex.h>

START_TEST(the_adversary_uses_no_symbols)
{
    static const char *const algorithms[] = {"baf", "greedy", "ff", "random-fit"};
    regex_t symbol;
    ck_assert_int_eq(regcomp(&symbol, " [b-z][ ,.]|CD|LB", REG_EXTENDED | REG_NOSUB), 0);
    for (size_t i = 0; i < COUNT_OF(algorithms); i++) {
        Player player = player_of(algorithm_named(algorithms[i]));
        Error error;
        Instance *game = adversary_play(&player, (size_t)_i, 1, &error);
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
