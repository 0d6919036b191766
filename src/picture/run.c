#include "chromabin/picture/run.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/safety.h"

#include <stdlib.h>
#include <string.h>

Lane lane_of(const Player *player, const History *history)
{
    Lane lane = {.player = *player, .history = history, .moment = moment_new(history)};
    lane.shelved = NEW(BinId, history->bin_count);
    lane.player.plan = NULL;
    lane.player.plan_length = 0;
    lane.judgement = moment_judge(&lane.moment);
    return lane;
}

bool lane_open(Lane *lane, const Player *player, const Instance *instance, const Progress *progress,
               Error *error)
{
    Player silenced = *player;
    silenced.silenced = true;
    History *history = player_record(&silenced, instance, progress, error);
    *lane = history ? lane_of(&silenced, history) : (Lane){0};
    lane->own_history = history;
    return history != NULL;
}

void lane_free(Lane *lane)
{
    moment_free(&lane->moment);
    history_free(lane->own_history);
    text_free(&lane->reason);
    text_free(&lane->culprit);
    text_free(&lane->advice);
    text_free(&lane->baf_move);
    failures_free(&lane->failures);
    free(lane->order);
    free(lane->final_order);
    free(lane->shelved);
    accounts_free(&lane->accounts);
    listing_free(&lane->listing);
    *lane = (Lane){0};
}

/* The bins that are open now keep the order that they have in the end. */
static void order_bins(Lane *lane)
{
    const History *history = lane->history;
    if (!lane->order) {
        lane->order = NEW(BinId, history->bin_count + 1);
        lane->final_order = history_bins_in_groups(history, history->count);
    }
    for (size_t i = 0, open = 0; open < lane->moment.bin_count; i++) {
        lane->order[open] = lane->final_order[i];
        open += lane->final_order[i] < lane->moment.bin_count;
    }
}

void lane_seek(Lane *lane, size_t step)
{
    Moment *moment = &lane->moment;
    step = MIN(step, lane->history->count);
    if (step == moment->step)
        return;
    size_t bins_before = moment->bin_count;
    text_clear(&lane->reason);
    if (step > 0) {
        moment_seek(moment, step - 1);
        explain_step(&lane->reason, moment, &lane->player);
    }
    moment_seek(moment, step);
    lane->judgement = moment_judge(moment);
    lane->is_studied = false;
    if (lane->history->pseudo_count < lane->history->bin_count && moment->bin_count != bins_before)
        order_bins(lane);
}

void lane_warm_up(Lane *lane)
{
    moment_make_keyframes(&lane->moment);
    if (lane->accounts.ledger)
        accounts_ledger(&lane->accounts);
    if (lane->history->pseudo_count < lane->history->bin_count && !lane->order)
        order_bins(lane);
}

/* The rule and the proof speak of the state before the latest item. */
static void study_move(Lane *lane)
{
    Moment *moment = &lane->moment;
    const Record *record = lane_latest(lane);
    size_t step = moment->step;
    moment_seek(moment, step - (step > 0));
    Judgement before = moment_judge(moment);
    listing_free(&lane->listing);
    Taken move = {moment, record && record->reason.kind != REASON_MANUAL ? record : NULL};
    Text printed = {0};
    if (lane->player.rule)
        rule_recite(lane->player.rule, move, &lane->listing, &printed);
    else if (lane->player.algorithm && lane->player.algorithm->recite)
        lane->player.algorithm->recite(&lane->listing, move);
    text_free(&printed);
    text_clear(&lane->baf_move);
    if (step > 0 && lane->history->broken[step] && !lane->history->broken[step - 1])
        explain_baf_advice(&lane->baf_move, moment);
    moment_seek(moment, step);
    lane->proof = proof_of(moment, &before, &lane->judgement);
}

/* An overlay names its theorem. */
static Sorting sorting_in(const Lane *lane, OverlayKind overlay)
{
    return overlay == OVERLAY_PAIRS    ? BY_PAIRS
           : overlay == OVERLAY_CHAINS ? BY_CHAINS
           : overlay == OVERLAY_SMALL  ? BY_BIG_BINS
                                       : sorting_of(&lane->player, lane->history);
}

static void study_accounts(Lane *lane, Presentation presentation)
{
    Accounts *accounts = &lane->accounts;
    Sorting sorting = sorting_in(lane, presentation.overlay);
    if (!presentation_is_paid(presentation) ||
        (accounts->ledger && accounts->ledger->sorting != sorting))
        accounts_free(accounts);
    if (!presentation_is_paid(presentation))
        return;
    if (!accounts->ledger)
        *accounts = accounts_new(lane->history, sorting);
    accounts_seek(accounts, lane->moment.step);
}

static void study(Lane *lane, const Failures *failures, Presentation presentation)
{
    study_accounts(lane, presentation);
    if (lane->is_studied)
        return;
    study_move(lane);
    Error error;
    lane->failure.is_found = false;
    if (failures_have(failures, lane->moment.step))
        condition_seek_at(lane->invariant, &lane->moment, false, &lane->failure, &error);
    /* Asking for one less than there are colors gets them ranked. */
    size_t colors = lane->history->instance->palette.count;
    lane->notable_count = moment_notable_colors(&lane->moment, lane->notable,
                                                CLAMP(colors, 1, NOTABLE_LIMIT + 1) - 1);
    lane->is_studied = true;
}

void lane_study(Lane *lane, Presentation presentation)
{
    study(lane, &lane->failures, presentation);
}

void lane_shadow(Lane *shadow, const Lane *lane, size_t step, Presentation presentation)
{
    if (!shadow->moment.history)
        *shadow = lane_of(&lane->player, lane->history);
    shadow->invariant = lane->invariant;
    lane_seek(shadow, step);
    study(shadow, &lane->failures, presentation);
}

BinId lane_bin_at(const Lane *lane, size_t position)
{
    return lane->order && position < lane->moment.bin_count ? lane->order[position]
                                                            : (BinId)position;
}

size_t lane_position_of(const Lane *lane, BinId bin)
{
    if (!lane->order || bin >= lane->moment.bin_count)
        return bin;
    /* The order is by pseudo bin, then by age. */
    BinId group = moment_pseudo_of(&lane->moment, bin);
    size_t low = 0, high = lane->moment.bin_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        BinId other = lane->order[middle], other_group = moment_pseudo_of(&lane->moment, other);
        if (other_group < group || (other_group == group && other < bin))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const Record *lane_latest(const Lane *lane)
{
    return lane->moment.step > 0 ? &lane->history->records[lane->moment.step - 1] : NULL;
}

Broken lane_broken(const Lane *lane)
{
    return lane->history->broken[lane->moment.step];
}

size_t lane_nearest_onset(const Lane *lane, size_t step, bool forward)
{
    const Ledger *ledger = lane->accounts.ledger ? accounts_ledger(&lane->accounts) : NULL;
    size_t own = (forward ? failures_next : failures_previous)(&lane->failures, step),
           onset = ledger ? steps_nearest(ledger->onsets, ledger->onset_count, step, forward)
                          : steps_nearest(lane->history->onsets, lane->history->onset_count, step,
                                          forward);
    return forward && own > 0 && onset > 0 ? MIN(own, onset) : MAX(own, onset);
}

void lane_investigate(Lane *lane)
{
    Moment *moment = &lane->moment;
    size_t step = moment->step, onset = history_onset_of(lane->history, step);
    if (onset == lane->onset || onset == 0)
        return;
    lane->onset = onset;
    text_clear(&lane->culprit);
    text_clear(&lane->advice);
    moment_seek(moment, onset - 1);
    explain_placement(&lane->culprit, moment);
    explain_safe_bins(&lane->advice, moment);
    text_add(&lane->advice, " ");
    explain_baf_advice(&lane->advice, moment);
    moment_seek(moment, step);
}

bool lane_has_onsets(const Lane *lane)
{
    const Ledger *ledger = lane->accounts.ledger;
    return lane->failures.count + (ledger ? ledger->onset_count : lane->history->onset_count) > 0;
}
