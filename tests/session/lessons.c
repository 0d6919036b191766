/* The bundled files. A caption states its figures as "d = 4", "N_b = 3", "CD_w = 1", "α_b = 2",
 * "separated = 1" or "ff uses 6 bins", and each is checked against the run at that step. */
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/read/bundled.h"
#include "chromabin/io/write/color_looks.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/players/lineup.h"
#include "chromabin/theory/accounts.h"
#include "support.h"

#include <stdlib.h>

static long bins_of(const Instance *instance, size_t step, const char *name)
{
    if (strcmp(name, "opt") == 0) {
        Optimum optimum = optimum_solve(instance, step, 100, NULL);
        free(optimum.assignment);
        ck_assert_uint_eq(optimum.lower, optimum.upper);
        return (long)optimum.upper;
    }
    History *history = history_of(instance, name);
    size_t bins = history_bins(history, step);
    history_free(history);
    return (long)bins;
}

static long value_of(const Moment *moment, const char *name)
{
    if (strcmp(name, "d") == 0)
        return (long)moment_d(moment);
    if (strcmp(name, "separated") == 0) {
        Accounts accounts = {.kind = OVERLAY_CHAINS};
        accounts_update(&accounts, moment);
        size_t separated = accounts.unpaid;
        accounts_free(&accounts);
        return (long)separated;
    }
    Looks looks = looks_of(moment->history->instance);
    const char *subscript = strchr(name, '_');
    ColorId color = subscript ? looks_color_of_letter(&looks, subscript[1]) : NO_COLOR;
    ck_assert_msg(color != NO_COLOR, "'%s' is no figure", name);
    Standing standing = moment_standing(moment, color);
    return name[0] == 'N' ? standing.n : name[0] == 'C' ? standing.cd : standing.alpha;
}

/* Returns how many figures the caption states. */
static size_t check_caption(const Instance *instance, const Cue *cue)
{
    Lineup lineup;
    Error error;
    assert_ok(lineup_of_instance(&lineup, instance, cue->step, &error), error);
    History *history = history_of(instance, lineup.players[0].name);
    Moment moment = moment_new(history);
    moment_seek(&moment, cue->step);
    size_t figures = 0;
    char *words = string_copy(cue->text), *rest;
    const char *name = "", *verb = "";
    for (char *word = strtok_r(words, " ", &rest); word;
         name = verb, verb = word, word = strtok_r(NULL, " ", &rest)) {
        if (*word < '0' || *word > '9' || (strcmp(verb, "=") != 0 && strcmp(verb, "uses") != 0))
            continue;
        long actual = *verb == '=' ? value_of(&moment, name) : bins_of(instance, cue->step, name);
        ck_assert_msg(actual == strtol(word, NULL, 10), "%s:%zu: %s is %ld", instance->name,
                      cue->line, name, actual);
        figures++;
    }
    free(words);
    moment_free(&moment);
    history_free(history);
    return figures;
}

START_TEST(captions_state_true_figures)
{
    size_t lessons = 0, figures = 0;
    for (const Bundled *bundled = bundled_files; bundled->name; bundled++) {
        Instance *instance = instance_of_bundled(bundled->name);
        ck_assert_msg(*instance->title && strlen(instance->title) <= 59,
                      "%s needs a title that fits the start screen", bundled->name);
        for (size_t i = 0; i < instance->cue_count; i++)
            if (instance->cues[i].kind <= CUE_ASK)
                figures += check_caption(instance, &instance->cues[i]);
        ck_assert(!bundled->is_lesson || instance_cue_in_force(instance, instance->count, CUE_ASK));
        lessons += bundled->is_lesson;
        instance_free(instance);
    }
    ck_assert_uint_eq(lessons, 8);
    ck_assert_uint_ge(figures, 35);
}
END_TEST

/* The captions that name a bin: the lesson, the step, and the bin of that step's item. */
static const struct {
    const char *lesson;
    size_t step;
    BinId bin;
} placements[] = {
    {"lesson-1", 1, 1}, {"lesson-1", 3, 2}, {"lesson-1", 4, 2}, {"lesson-1", 5, 1},
    {"lesson-1", 6, 2}, {"lesson-3", 3, 1}, {"lesson-3", 4, 1}, {"lesson-7", 5, 3},
    {"lesson-8", 2, 2}, {"lesson-8", 5, 2},
};

START_TEST(captions_name_the_right_bins)
{
    Instance *instance = instance_of_bundled(placements[_i].lesson);
    History *history =
        history_of(instance, instance_cue_in_force(instance, 0, CUE_ALGORITHM)->text);
    ck_assert_uint_eq(history->records[placements[_i].step - 1].bin + 1, placements[_i].bin);
    history_free(history);
    instance_free(instance);
}
END_TEST

Suite *lessons_suite(void)
{
    Suite *suite = suite_create("lessons");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, captions_state_true_figures);
    tcase_add_loop_test(tests, captions_name_the_right_bins, 0, COUNT_OF(placements));
    return suite;
}
