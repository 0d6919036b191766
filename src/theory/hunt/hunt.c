/* This file runs a hunt, which is a search for an input that breaks an invariant or forces the most
 * bins, and puts the result into words. hunt_run(), at the end, chooses the search method and
 * replays the input that was found. The words name no command or file of the user's, so that the
 * input can be passed on to others.
 *
 * The player is a built-in algorithm, a rule in Lua or an outside program. `hunt->own` is the
 * user's invariant, or NULL. Sizes are multiples of 1/`grid`, or all zero if `grid` is 0. A cue is
 * a directive in the input that tells the screen what to show. */
#include "chromabin/theory/hunt.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/presentation.h"
#include "chromabin/core/validate.h"
#include "chromabin/players/match.h"
#include "theory/hunt/methods.h"

/* Returns the player that replays saved moves. It stands in for a rule or a program, which a file
 * may not name. */
static const Player *recording(void)
{
    return player_recording(0);
}

static bool is_program(const Hunt *hunt)
{
    return hunt->player.kind == PLAYER_PROGRAM;
}

static const char *subject_of(const Hunt *hunt)
{
    if (hunt->player.algorithm)
        return hunt->player.name;
    return hunt->player.rule ? "the rule" : "the program";
}

static void write_target(Text *text, const Hunt *hunt, InvariantSet invariants,
                         const char *conjunction)
{
    static const char *const targets[INVARIANTS] = {"the main invariant", "the secondary invariant",
                                                    "the bound"};
    if (hunt->own) {
        text_add(text, "your invariant");
        return;
    }
    size_t start = text->length;
    for (Invariant i = 0; i < INVARIANTS; i++)
        if (invariant_set_has(invariants, i))
            text_add(text, "%s%s", text->length > start ? conjunction : "", targets[i]);
}

static void write_range(Text *text, const Hunt *hunt, const char *conjunction)
{
    text_add(text, "%zu color%s", hunt->colors, plural(hunt->colors));
    if (hunt->grid > 0)
        text_add(text, ", a grid of 1/%zu,", hunt->grid);
    text_add(text, " %s OPT up to %zu", conjunction, hunt->max_opt);
}

static void write_sizes(Text *text, const Hunt *hunt)
{
    const Rule *rule = hunt->player.rule;
    NameSet reads = condition_reads(hunt->own);
    bool has_pseudo_bins =
        rule || (hunt->player.algorithm && hunt->player.algorithm->keeps & KEEP_PSEUDO_BINS);
    if (hunt->grid == 0)
        text_add(text, " Only items of size zero were tried.");
    if (hunt->grid == 0 && rule && rule->script && script_reads(rule->script) & READS_SIZES)
        text_add(
            text,
            " The rule reads sizes, so this says little of it: try --worst --grid 4 --max-opt 2.");
    else if (hunt->grid == 0 && reads & (READS(LB1) | READS(USED)))
        text_add(
            text,
            " The invariant is about sizes, so this says little of it: try --grid 4 --max-opt 2.");
    else if (hunt->grid > 0 && has_pseudo_bins &&
             (reads & (READS(BINS) | READS(USED))) == READS(BINS))
        text_add(text, " 'bins' counts pseudo bins; 'used' counts the real ones.");
}

void hunt_write_scope(Text *text, const Hunt *hunt)
{
    text_add(text, hunt->seeks_worst ? "The most bins" : "Against ");
    write_target(text, hunt, hunt->invariants, " or ");
    text_add(text, ", for ");
    write_range(text, hunt, "and");
    text_add(text, ".");
    write_sizes(text, hunt);
}

static void write_limits(Text *text, const Hunt *hunt, const HuntResult *result)
{
    /* A search counts bins in a byte and stops when it is full, which takes this many items. */
    bool may_have_filled_count = result->depth + 1 >= UINT8_MAX;
    if (may_have_filled_count && hunt->player.rule) {
        text_add(text, "The rule may open bins without end, so the search");
        return;
    }
    text_add(text, "The search is too large for its memory limit of %zu MB",
             hunt->memory / 1000000);
    if (hunt->seconds > 0)
        text_add(text, " or its %g s", hunt->seconds);
    text_add(text, ", and");
}

static void write_found(Text *text, const Hunt *hunt, const HuntResult *result)
{
    if (is_program(hunt))
        text_add(text, "This may not be the shortest such input of ");
    else if (hunt->seeks_worst && result->is_partial)
        text_add(text, "The search stopped at its limit, so the worst is at least %zu bins, for ",
                 result->bins);
    else
        text_add(text, "No input of ");
    write_range(text, hunt,
                hunt->grid > 0 || is_program(hunt) || result->is_partial ? "and" : "with");
    if (is_program(hunt) || result->is_partial)
        text_add(text, ".");
    else if (hunt->seeks_worst)
        text_add(text, " forces more, or as many in fewer items.");
    else
        text_add(text, " does it in fewer.");
    if (result->is_nondeterministic)
        text_add(text, " These are its moves in one run; in another it made different ones.");
}

static void write_nothing_found(Text *text, const Hunt *hunt, const HuntResult *result)
{
    if (is_program(hunt))
        text_add(text, "Tried %zu input%s in %g s, with ", result->searched,
                 plural(result->searched), hunt->seconds);
    else
        text_add(text, "Searched every reachable state (%zu) with ", result->searched);
    write_range(text, hunt, "and");
    text_add(text, ", and found none where %s breaks ", subject_of(hunt));
    write_target(text, hunt, hunt->invariants, " or ");
    text_add(text, ".");
    if (is_program(hunt))
        text_add(text, " This proves nothing; a higher --time-limit, --max-opt "
                       "or --colors, or another --seed, may find one.");
}

static void write_undecided(Text *text, const Hunt *hunt, const HuntResult *result)
{
    write_limits(text, hunt, result);
    text_add(text, " stopped undecided after %zu states, at inputs of %zu items, with ",
             result->searched, result->depth + 1);
    write_range(text, hunt, "and");
    text_add(text, "; lower --max-opt%s or --colors, or raise --memory.",
             hunt->grid > 0 ? ", --grid" : "");
}

void hunt_write_verdict(Text *text, const Hunt *hunt, const HuntResult *result)
{
    if (result->verdict == HUNT_FOUND)
        write_found(text, hunt, result);
    else if (result->verdict == HUNT_CLEARED || is_program(hunt))
        write_nothing_found(text, hunt, result);
    else
        write_undecided(text, hunt, result);
    write_sizes(text, hunt);
}

/* Writes the first sentence of the caption, and sets the instance's title. Both stay on the screen
 * after the user has corrected a rule, so for a rule they are worded to remain true. */
static void write_headline(Text *text, const Hunt *hunt, const HuntResult *result)
{
    Instance *instance = result->instance;
    text_add(text, "%s%s ", subject_of(hunt), hunt->player.rule ? " as hunted" : "");
    if (!hunt->player.algorithm)
        text->chars[0] = 'T';
    if (hunt->seeks_worst) {
        text_add(text, "uses %zu bin%s", result->bins, plural(result->bins));
    } else {
        text_add(text, "breaks ");
        write_target(text, hunt, result->broken, " and ");
    }
    char title[80];
    snprintf(title, sizeof title, "A rule's worst was %s%zu bins",
             result->is_partial ? "at least " : "", result->bins);
    if (!hunt->player.rule)
        instance_set_title(instance, text_string(text));
    else if (hunt->seeks_worst)
        instance_set_title(instance, title);
    else
        instance_set_title(instance, "Items that once broke a rule");
    text_add(text, " %s %zu item%s", hunt->seeks_worst ? "for" : "with these", instance->count,
             plural(instance->count));
    if (hunt->grid > 0)
        text_add(text, ", which fit in %zu", witness_bins(instance, instance->count));
    text_add(text, ". ");
}

void hunt_annotate(const Hunt *hunt, const HuntResult *result)
{
    Instance *instance = result->instance;
    size_t end = instance->count;
    Text text = {0};
    text_add(&text, hunt->seeks_worst ? "%s,opt" : "%s",
             (hunt->player.algorithm ? &hunt->player : recording())->name);
    instance_add_cue(instance, 0, CUE_ALGORITHM, text_string(&text));
    if (hunt->seeks_worst && instance_is_sized(instance))
        instance_add_cue(instance, 0, CUE_VIEW, "paid");
    if (hunt->own || hunt->seeks_worst || !hunt->player.algorithm)
        instance_add_cue(instance, hunt->invariants ? 0 : end, CUE_VIEW, VIEW_INSPECT);
    text_clear(&text);
    write_headline(&text, hunt, result);
    hunt_write_verdict(&text, hunt, result);
    instance_add_cue(instance, hunt->seeks_worst ? end : 0, CUE_SAY, text_string(&text));
    if (hunt->own) {
        text_clear(&text);
        text_add(&text, "The invariant that was hunted fails here, ");
        example_write(&text, &result->example, instance);
        text_add(&text, ".");
        instance_add_cue(instance, end, CUE_SAY, text_string(&text));
    }
    text_free(&text);
}

typedef struct {
    const Progress *progress;
    double deadline;
} Timer;

static bool report_until_deadline(void *context, const char *task, size_t done, size_t total)
{
    const Timer *timer = context;
    return clock_now() < timer->deadline && progress_report(timer->progress, task, done, total);
}

/* Packs the input that was found once more, to fill in the result. Returns false if the player or
 * the invariant raises an error on that input. */
static bool replay(const Hunt *hunt, HuntResult *result, Error *error)
{
    const Player *player = hunt->player.kind == PLAYER_PROGRAM ? recording() : &hunt->player;
    History *history = player_record(player, result->instance, NULL, error);
    if (!history)
        return false;
    HistoryCursor end = cursor_new(history);
    cursor_seek(&end, history->count);
    bool ok =
        !hunt->own || condition_find_example_at(hunt->own, &end, false, &result->example, error);
    result->bins = history->bin_count;
    result->broken = history->broken[history->count] & hunt->invariants;
    if (player->rule)
        history_write_moves(history, history->count, result->instance, recording()->name);
    cursor_free(&end);
    history_free(history);
    return ok;
}

static bool check(const Hunt *hunt, Error *error)
{
    const Player *player = &hunt->player;
    if (player->rule && !player->rule->script) {
        *error = player->rule->error;
        return false;
    }
    if (player->kind == PLAYER_PROGRAM && (hunt->grid > 0 || hunt->seeks_worst))
        return FAIL(error, "--worst and --grid need to see a player's state, which a program "
                           "hides; write it as a rule");
    if (hunt->grid > 0 && player->algorithm && player->algorithm->zero_sizes_only)
        return FAIL(error,
                    "%s packs only items of size zero; use -a pseudo-baf, or leave out --grid",
                    player->name);
    return true;
}

HuntResult hunt_run(const Hunt *hunt, const Progress *progress, Error *error)
{
    if (!check(hunt, error))
        return (HuntResult){.verdict = HUNT_FAILED};
    Timer timer = {progress, clock_now() + hunt->seconds};
    Progress timed = {report_until_deadline, &timer};
    HuntResult result;
    if (hunt->player.kind == PLAYER_PROGRAM)
        result = hunt_attempts(hunt, progress, error);
    else
        result = hunt_states(hunt, hunt->seconds > 0 ? &timed : progress);
    if (result.verdict == HUNT_FOUND && !replay(hunt, &result, error))
        result.verdict = HUNT_FAILED;
    return result;
}
