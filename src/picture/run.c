/* This file moves a Run, which is one player's recorded packing, from step to step. Seeking a step
 * does only what every step needs. Analyzing a step adds what a picture needs: the lines of the
 * rule that the item took, the proof, the charges of the view `paid`, and the colors that matter
 * most.
 *
 * An onset is a step at which a violation begins, and a failure is a step at which the user's own
 * invariant fails; the step 0 means none. The charges say whether size or color accounts for each
 * bin in a proof. A pseudo bin is a bin of unlimited capacity, which is cut into real bins. */
#include "chromabin/picture/run.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/safety.h"

#include <stdlib.h>
#include <string.h>

Run run_of(const Player *player, const History *history)
{
    Run run = {.player = *player, .history = history, .cursor = cursor_new(history)};
    run.shelf_buffer = NEW(BinId, history->bin_count);
    run.player.plan = NULL;
    run.player.plan_length = 0;
    run.invariant_report = cursor_check_invariants(&run.cursor);
    return run;
}

bool run_open(Run *run, const Player *player, const Instance *instance, const Progress *progress,
              Error *error)
{
    Player silenced = *player;
    silenced.silenced = true; /* A program's standard error must not spoil the screen. */
    History *history = player_record(&silenced, instance, progress, error);
    *run = history ? run_of(&silenced, history) : (Run){0};
    run->own_history = history;
    return history != NULL;
}

void run_free(Run *run)
{
    cursor_free(&run->cursor);
    history_free(run->own_history);
    text_free(&run->reason);
    text_free(&run->violating_move);
    text_free(&run->advice);
    text_free(&run->baf_move);
    failures_free(&run->failures);
    free(run->order);
    free(run->final_order);
    free(run->shelf_buffer);
    charges_free(&run->charges);
    listing_free(&run->listing);
    *run = (Run){0};
}

/* Orders the bins by pseudo bin. The bins that exist at this step keep the order that they have at
 * the end of the run. */
static void order_bins(Run *run)
{
    const History *history = run->history;
    if (!run->order) {
        run->order = NEW(BinId, history->bin_count + 1);
        run->final_order = history_bins_in_groups(history, history->count);
    }
    for (size_t i = 0, placed = 0; placed < run->cursor.bin_count; i++) {
        /* A bin that does not exist yet is overwritten in the next round. This avoids a branch. */
        run->order[placed] = run->final_order[i];
        placed += run->final_order[i] < run->cursor.bin_count;
    }
}

void run_seek(Run *run, size_t step)
{
    HistoryCursor *cursor = &run->cursor;
    step = MIN(step, run->history->count);
    if (step == cursor->step)
        return;
    size_t bins_before = cursor->bin_count;
    text_clear(&run->reason);
    if (step > 0) {
        cursor_seek(cursor, step - 1);
        explain_step(&run->reason, cursor, &run->player);
    }
    cursor_seek(cursor, step);
    run->invariant_report = cursor_check_invariants(cursor);
    run->is_analyzed = false;
    if (run->history->pseudo_count < run->history->bin_count && cursor->bin_count != bins_before)
        order_bins(run);
}

void run_build_caches(Run *run)
{
    cursor_make_keyframes(&run->cursor);
    if (run->charges.charge_log)
        charges_log(&run->charges);
    if (run->history->pseudo_count < run->history->bin_count && !run->order)
        order_bins(run);
}

/* The rule and the proof speak of the state before the latest item, so the cursor steps back
 * first. */
static void analyze_move(Run *run)
{
    HistoryCursor *cursor = &run->cursor;
    const Record *record = run_latest(run);
    size_t step = cursor->step;
    cursor_seek(cursor, step - (step > 0));
    InvariantReport before = cursor_check_invariants(cursor);
    listing_free(&run->listing);
    RecordedMove move = {.before = cursor,
                         .record = record && record->reason.kind != REASON_MANUAL ? record : NULL};
    Text printed = {0};
    if (run->player.rule)
        rule_pseudocode(run->player.rule, move, &run->listing, &printed);
    else if (run->player.algorithm && run->player.algorithm->pseudocode)
        run->player.algorithm->pseudocode(&run->listing, move);
    text_free(&printed);
    text_clear(&run->baf_move);
    bool begins_violation =
        step > 0 && run->history->broken[step] && !run->history->broken[step - 1];
    if (begins_violation)
        explain_baf_advice(&run->baf_move, cursor);
    cursor_seek(cursor, step);
    run->proof = proof_of(cursor, &before, &run->invariant_report);
}

/* Returns the scheme of the theorem that the overlay names, or else the run's own scheme. */
static ChargingScheme scheme_in(const Run *run, OverlayKind overlay)
{
    switch (overlay) {
    case OVERLAY_PAIRS: return BY_PAIRS;
    case OVERLAY_CHAINS: return BY_CHAINS;
    case OVERLAY_SMALL: return BY_BIG_BINS;
    default: return charging_scheme_of(&run->player, run->history);
    }
}

static void update_charges(Run *run, Presentation presentation)
{
    Charges *charges = &run->charges;
    ChargingScheme scheme = scheme_in(run, presentation.overlay);
    if (!presentation_is_paid(presentation) ||
        (charges->charge_log && charges->charge_log->scheme != scheme))
        charges_free(charges);
    if (!presentation_is_paid(presentation))
        return;
    if (!charges->charge_log)
        *charges = charges_new(run->history, scheme);
    charges_seek(charges, run->cursor.step);
}

static void analyze(Run *run, const Failures *failures, Presentation presentation)
{
    update_charges(run, presentation);
    if (run->is_analyzed)
        return;
    analyze_move(run);
    Error error;
    run->failure.is_found = false;
    if (failures_have(failures, run->cursor.step))
        condition_find_example_at(run->invariant, &run->cursor, false, &run->failure, &error);
    /* The colors are ranked only if not all of them fit, so we ask for one fewer than there are. */
    size_t colors = run->history->instance->palette.count;
    run->notable_count =
        cursor_notable_colors(&run->cursor, run->notable, CLAMP(colors, 1, NOTABLE_LIMIT + 1) - 1);
    run->is_analyzed = true;
}

void run_analyze(Run *run, Presentation presentation)
{
    analyze(run, &run->failures, presentation);
}

void run_analyze_copy(Run *copy, const Run *run, size_t step, Presentation presentation)
{
    if (!copy->cursor.history)
        *copy = run_of(&run->player, run->history);
    copy->invariant = run->invariant;
    run_seek(copy, step);
    analyze(copy, &run->failures, presentation);
}

BinId run_bin_at(const Run *run, size_t position)
{
    return run->order && position < run->cursor.bin_count ? run->order[position] : (BinId)position;
}

size_t run_position_of(const Run *run, BinId bin)
{
    if (!run->order || bin >= run->cursor.bin_count)
        return bin;
    /* The order is by pseudo bin, then by age. */
    BinId group = cursor_pseudo_of(&run->cursor, bin);
    size_t low = 0, high = run->cursor.bin_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        BinId other = run->order[middle], other_group = cursor_pseudo_of(&run->cursor, other);
        if (other_group < group || (other_group == group && other < bin))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const Record *run_latest(const Run *run)
{
    return run->cursor.step > 0 ? &run->history->records[run->cursor.step - 1] : NULL;
}

InvariantSet run_violations(const Run *run)
{
    return run->history->broken[run->cursor.step];
}

/* Returns the nearest onset or failure after `step`, or before it unless `forward` is set. */
size_t run_nearest_onset(const Run *run, size_t step, bool forward)
{
    const uint32_t *onsets = run->history->onsets;
    size_t onset_count = run->history->onset_count;
    if (run->charges.charge_log) {
        const ChargeLog *charge_log = charges_log(&run->charges);
        onsets = charge_log->onsets;
        onset_count = charge_log->onset_count;
    }
    size_t onset = steps_nearest(onsets, onset_count, step, forward);
    if (!forward) {
        size_t failure = failures_previous(&run->failures, step);
        return MAX(failure, onset);
    }
    size_t failure = failures_next(&run->failures, step);
    if (failure == 0)
        return onset;
    if (onset == 0)
        return failure;
    return MIN(failure, onset);
}

void run_explain_violation(Run *run)
{
    HistoryCursor *cursor = &run->cursor;
    size_t step = cursor->step, onset = history_onset_of(run->history, step);
    if (onset == run->onset || onset == 0)
        return;
    run->onset = onset;
    text_clear(&run->violating_move);
    text_clear(&run->advice);
    cursor_seek(cursor, onset - 1);
    explain_placement(&run->violating_move, cursor);
    explain_safe_bins(&run->advice, cursor);
    text_add(&run->advice, " ");
    explain_baf_advice(&run->advice, cursor);
    cursor_seek(cursor, step);
}

bool run_has_onsets(const Run *run)
{
    const ChargeLog *charge_log = run->charges.charge_log;
    return run->failures.count +
               (charge_log ? charge_log->onset_count : run->history->onset_count) >
           0;
}
