#include "theory/adversaries/duel.h"

#include "chromabin/core/cues.h"

Cast duel_cast(Duel *duel)
{
    Instance *instance = duel->instance;
    ColorId black = instance_color(instance, "black"), white = instance_color(instance, "white");
    return (Cast){black, white, instance_color(instance, "red")};
}

const char *duel_color_name(const Duel *duel, ColorId color)
{
    return instance_color_name(duel->instance, color);
}

static bool append(Duel *duel, Item item)
{
    if (duel->instance->count == ITEM_LIMIT)
        return FAIL(duel->error, "the game passes the limit of %d items; use a smaller n",
                    ITEM_LIMIT);
    instance_append(duel->instance, item);
    return match_catch_up(duel->match, duel->error);
}

Choice duel_send(Duel *duel, ColorId color, uint64_t size)
{
    Choice choice = choice_of(NO_BIN, REASON_PLAN);
    if (duel->halted)
        return choice;
    duel->failed = !append(duel, (Item){size_of(size), color});
    duel->halted = duel->failed || match_awaits_person(duel->match);
    if (!duel->halted)
        duel->halted = duel->failed = !match_step(duel->match, &choice, duel->error);
    if (!duel->halted && player_runs_code(&duel->match->player))
        instance_add_cue(duel->instance, duel->instance->count, CUE_MOVE, player_recording(0)->name)
            ->bin = choice.bin;
    return choice;
}

void duel_say_list(Duel *duel, const char *format, va_list arguments)
{
    if (duel->halted)
        return;
    Text caption = {0};
    text_add_list(&caption, format, arguments);
    instance_add_cue(duel->instance, duel->instance->count, CUE_SAY, text_string(&caption));
    text_free(&caption);
}

void duel_say(Duel *duel, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    duel_say_list(duel, format, arguments);
    va_end(arguments);
}
