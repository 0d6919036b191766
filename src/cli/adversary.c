/* The command `adversary` plays an adversary against an algorithm, and prints the game as a .cbp
 * file. */
#include "chromabin/theory/adversary.h"
#include "chromabin/io/write/writers.h"
#include "cli/command.h"
#include "cli/input.h"

/* Replaces the default player by the player of -a, if that option was given. */
static bool choose_player(const Arguments *arguments, Player *player, Error *error)
{
    if (arguments->algorithms.count == 0)
        return true;
    /* Choosing a player needs an instance, but the items do not exist yet. */
    Instance *empty = instance_new("");
    bool ok = input_player(arguments, empty, player, error);
    instance_free(empty);
    if (!ok)
        return false;
    if (player->kind == PLAYER_OPTIMUM)
        return FAIL(error,
                    "opt sees the whole input first, so no adversary can adapt to it; name an "
                    "online algorithm");
    if (player->kind == PLAYER_PERSON)
        return FAIL(error,
                    "to pack against the adversary yourself, use 'chromabin play --adversary N'");
    return true;
}

static Status run(const Arguments *arguments, Error *error)
{
    uint64_t n = 0, seed = DEFAULT_SEED;
    AdversaryKind kind = ADVERSARY_ZERO_SIZES;
    const char *ratio = arguments->values[OPTION_RATIO];
    if (ratio && !adversary_of_ratio(ratio, &kind, error))
        return STATUS_BAD;
    if (!option_required(arguments, OPTION_N, error) ||
        !option_number(arguments, OPTION_N, 2, ADVERSARY_LIMIT, &n, error) ||
        !option_number(arguments, OPTION_SEED, 0, INT64_MAX, &seed, error))
        return STATUS_BAD;
    Player player = player_of(adversary_uses_sizes(kind) ? &pseudo_baf : &baf);
    if (!choose_player(arguments, &player, error))
        return STATUS_BAD;
    Instance *instance = adversary_play((Adversary){kind, (size_t)n}, &player, seed, error);
    if (!instance)
        return STATUS_BAD;
    write_cbp(stdout, instance);
    instance_free(instance);
    return STATUS_DONE;
}

const Command adversary_command = {
    .name = "adversary",
    .synopsis = "-n N [--ratio 1.5|2|2.5] [-a ALG]",
    .summary = "print items that fit in N bins but force up to 2.5 N bins",
    .examples = "  chromabin adversary -n 5 | chromabin -\n"
                "  chromabin adversary -n 10 -a ff | chromabin run - -a ff,opt\n"
                "  chromabin adversary -n 10 --ratio 2.5 | chromabin run - -a pseudo-baf,opt\n",
    .options = WITH(N) | WITH(RATIO) | WITH(ALGORITHM) | WITH(SEED),
    .run = run,
};
