#include "support.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/validate.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/read/input.h"
#include "chromabin/io/read/typed.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/families.h"

#include <ftw.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#define SCRATCH_VARIABLE "CHROMABIN_TEST_SCRATCH"

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

/* Gives the test, and the programs that it starts, a state that no other test has touched. */
static void take_own_state(void)
{
    Text path = {0};
    text_add(&path, "%s/XXXXXX", getenv(SCRATCH_VARIABLE));
    ck_assert(mkdtemp(path.chars) && setenv("XDG_STATE_HOME", path.chars, 1) == 0);
    text_free(&path);
}

void enter_empty_home(void)
{
    Text path = {0};
    text_add(&path, "%s/XXXXXX", getenv(SCRATCH_VARIABLE));
    ck_assert(mkdtemp(path.chars) && chdir(path.chars) == 0 && setenv("HOME", path.chars, 1) == 0);
    text_free(&path);
}

void write_text_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    ck_assert(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

RuleCache *test_rules(void)
{
    static RuleCache rules;
    return &rules;
}

Player player_of_source(const char *source)
{
    Lineup lineup = {0};
    Error error;
    write_text_file("mine.lua", source);
    assert_ok(lineup_add(&lineup, "rule:mine.lua", NULL, test_rules(), &error), error);
    return lineup.players[0];
}

TCase *suite_case(Suite *suite)
{
    TCase *tests = tcase_create("all");
    tcase_add_checked_fixture(tests, take_own_state, NULL);
    /* Only a guard against a hang; speed is the benchmark's business. */
    tcase_set_timeout(tests, 300);
    suite_add_tcase(suite, tests);
    return tests;
}

/* What nohup, or a shell's &, ignores or blocks would be inherited by every program under test. */
static void reset_signals(void)
{
    static const int sent[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM, SIGALRM, SIGCHLD, SIGTSTP,
                               SIGTTIN, SIGTTOU, SIGCONT, SIGUSR1, SIGUSR2, SIGXFSZ, SIGXCPU};
    for (size_t i = 0; i < COUNT_OF(sent); i++)
        signal(sent[i], SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
}

int run_suites(Suite *(*const *suites)(void), size_t count)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    reset_signals();
    signal(SIGPIPE, SIG_IGN);
    char scratch[] = "/tmp/chromabin-tests-XXXXXX";
    if (!mkdtemp(scratch) || setenv(SCRATCH_VARIABLE, scratch, 1) != 0 ||
        setenv("XDG_STATE_HOME", scratch, 1) != 0) {
        perror("cannot make a scratch folder");
        return EXIT_FAILURE;
    }
    SRunner *runner = srunner_create(NULL);
    for (size_t i = 0; i < count; i++)
        srunner_add_suite(runner, suites[i]());
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

static Instance *only_one(InstanceList *list)
{
    ck_assert_uint_eq(list->count, 1);
    Instance *instance = list->instances[0];
    free(list->instances);
    return instance;
}

Instance *instance_of_text(const char *cbp)
{
    InstanceList list = {0};
    Error error;
    assert_ok(read_bytes("test.cbp", cbp, strlen(cbp), &(ReadOptions){0}, &list, &error), error);
    return only_one(&list);
}

Instance *instance_of_letters(const char *letters)
{
    InstanceList list = {0};
    Error error;
    assert_ok(read_letters(letters, &list, &error), error);
    return only_one(&list);
}

Instance *instance_of_bundled(const char *name)
{
    Error error;
    Instance *instance = bundled_read(bundled_named(name), &error);
    assert_ok(instance != NULL, error);
    return instance;
}

Instance *awkward_instance(uint64_t seed, size_t most_items)
{
    static const size_t colors[] = {0, 1, 2, 2, 3, 3, 3, 4, 7, 50};
    static const uint64_t capacities[] = {4, 10, 1000, UINT64_C(1) << 40};
    Random random = {seed};
    RandomRecipe recipe = {.unit = 1, .seed = seed};
    recipe.items = 1 + (size_t)random_below(&random, most_items);
    recipe.colors = colors[random_below(&random, COUNT_OF(colors))];
    recipe.capacity = capacities[random_below(&random, COUNT_OF(capacities))];
    recipe.largest = recipe.capacity * random_below(&random, 3) / 2;
    recipe.burst = ratio_of(random_below(&random, 10), 10);
    Instance *instance = random_instance(&recipe);
    /* One in five is scaled past a machine word. */
    Size factor = size_power_of_ten(&instance->pool, seed % 5 == 0 ? 18 : 0);
    for (size_t i = 0; i < instance->count; i++)
        instance->sizes[i] = size_multiply(&instance->pool, instance->sizes[i], factor);
    instance->capacity = size_multiply(&instance->pool, instance->capacity, factor);
    instance_measure(instance);
    return instance;
}

Outcome validated_outcome(const Instance *instance, const char *algorithm)
{
    Player player = player_of(algorithm_named(algorithm));
    Outcome outcome;
    Error error;
    assert_ok(player_pack(&player, instance, PACK_AND_JUDGE, NULL, &outcome, &error), error);
    assert_ok(validate_packing(instance, instance->count, outcome.assignment, outcome.bins, &error),
              error);
    return outcome;
}

size_t bins_used(const Instance *instance, const char *algorithm)
{
    Outcome outcome = validated_outcome(instance, algorithm);
    free(outcome.assignment);
    return outcome.bins;
}

History *history_of(const Instance *instance, const char *algorithm)
{
    Player player = player_of(algorithm_named(algorithm));
    Error error;
    History *history = player_record(&player, instance, NULL, &error);
    assert_ok(history != NULL, error);
    return history;
}

TestRun test_run_of(Instance *instance, const char *algorithm, size_t step)
{
    TestRun run = {
        instance, history_of(instance, algorithm), {0}, player_of(algorithm_named(algorithm))};
    run.cursor = cursor_new(run.history);
    cursor_seek(&run.cursor, step);
    return run;
}

void test_run_free(TestRun *run)
{
    cursor_free(&run->cursor);
    history_free(run->history);
    instance_free(run->instance);
}

char *items_as_text(const Instance *instance)
{
    Text text = {0};
    text_add(&text, "%s", "");
    for (size_t i = 0; i < instance->count; i++) {
        text_add(&text, "%s%s ", i > 0 ? "," : "",
                 instance_color_name(instance, instance->colors[i]));
        ratio_write(&text, (Ratio){instance->sizes[i], instance->capacity});
    }
    return text.chars;
}

char *items_as_letters(const Instance *instance)
{
    char *letters = NEW(char, instance->count + 1);
    for (size_t i = 0; i < instance->count; i++)
        letters[i] = *instance_color_name(instance, instance->colors[i]);
    return letters;
}
