#include "chromabin/algorithms/rule.h"

RuleLine *rule_add(Rule *rule, const char *const *lines)
{
    RuleLine *first = &rule->lines[rule->count];
    while (*lines)
        rule->lines[rule->count++] = (RuleLine){.text = *lines++};
    return first;
}

void rule_light(RuleLine *line, const char *format, ...)
{
    line->is_lit = true;
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&line->numbers, format, arguments);
    va_end(arguments);
}

void rule_light_room(RuleLine *line, Taken move, BinId bin)
{
    const Instance *instance = move.before->history->instance;
    Size size = instance->sizes[move.before->step], room = moment_bin(move.before, bin)->room;
    rule_light(line, "bin %u", bin + 1);
    if (!instance_is_sized(instance))
        return;
    text_add(&line->numbers, ": ");
    instance_write_size(&line->numbers, instance, size);
    text_add(&line->numbers, size_less(room, size) ? " > " : " ≤ ");
    instance_write_size(&line->numbers, instance, room);
}

void rule_add_fit(Rule *rule, const char *const *lines, Taken move)
{
    RuleLine *line = rule_add(rule, lines);
    if (!move.record)
        return;
    rule_light(&line[0], "%zu open", move.before->bin_count);
    if (move.record->below != NO_ITEM)
        rule_light_room(&line[1], move, move.record->bin);
    else
        rule_light(&line[2], "bin %u", move.record->bin + 1);
}

void rule_free(Rule *rule)
{
    for (size_t i = 0; i < rule->count; i++)
        text_free(&rule->lines[i].numbers);
    text_free(&rule->cast);
    *rule = (Rule){0};
}
