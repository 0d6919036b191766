#include "chromabin/theory/adversary.h"
#include "chromabin/io/write/write_cbp.h"
#include "cli/command.h"
#include "cli/input.h"

static Status run(const Arguments *arguments, Error *error)
{
    uint64_t n = 0, seed = DEFAULT_SEED;
    Instance *empty = instance_new("");
    Player player = player_of(&baf);
    bool ok = option_required(arguments, OPTION_N, error) &&
              option_number(arguments, OPTION_N, 2, ADVERSARY_LIMIT, &n, error) &&
              option_number(arguments, OPTION_SEED, 0, INT64_MAX, &seed, error) &&
              (arguments->algorithm_count == 0 || input_player(arguments, empty, &player, error));
    instance_free(empty);
    if (ok && player.kind == PLAYER_OPTIMUM)
        ok = FAIL(error, "opt sees the whole input first, so no adversary can adapt to it; name an "
                         "online algorithm");
    if (ok && player.kind == PLAYER_PERSON)
        ok = FAIL(error,
                  "to pack against the adversary yourself, use 'chromabin play --adversary N'");
    Instance *instance = ok ? adversary_play(&player, (size_t)n, seed, error) : NULL;
    if (!instance)
        return STATUS_BAD;
    write_cbp(stdout, instance);
    instance_free(instance);
    return STATUS_DONE;
}

const Command adversary_command = {
    .name = "adversary",
    .synopsis = "-n N [-a ALG]",
    .summary = "print the items that force ceil(1.5 N) bins where N would do",
    .examples = "  chromabin adversary -n 5 | chromabin -\n"
                "  chromabin adversary -n 10 -a ff | chromabin run - -a ff,opt\n",
    .options = WITH(N) | WITH(ALGORITHM) | WITH(SEED),
    .run = run,
};
