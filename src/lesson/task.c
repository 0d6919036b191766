#include "chromabin/lesson/task.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/state_set.h"
#include "chromabin/core/judgement.h"
#include "chromabin/players/match.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Reads "NAME NUMBER". */
static bool take_figure(const char **text, const char *name, size_t *figure)
{
    size_t length = strlen(name);
    if (strncmp(*text, name, length) != 0 || (*text)[length] != ' ')
        return false;
    char *end;
    *figure = strtoul(*text + length, &end, 10);
    *text = end;
    return *figure > 0;
}

bool goal_parse(const char *text, Goal *goal, Error *error)
{
    *goal = (Goal){.most_d = SIZE_MAX, .most_items = TASK_ITEM_LIMIT};
    bool ok = true;
    if (strncmp(text, "lost", 4) == 0 || strncmp(text, "bound", 5) == 0) {
        goal->kind = *text == 'l' ? GOAL_LOST : GOAL_BOUND;
        text += *text == 'l' ? 4 : 5;
    } else {
        goal->kind = *text == 't' ? GOAL_TOPS : GOAL_BINS;
        ok = take_figure(&text, *text == 't' ? "tops" : "bins", &goal->count);
    }
    while (ok && *(text += strspn(text, ", ")))
        ok = take_figure(&text, "d", &goal->most_d) ||
             take_figure(&text, "items", &goal->most_items);
    return (ok && goal->most_items <= TASK_ITEM_LIMIT) ||
           FAIL(error,
                "a goal is 'bins N', 'tops N', 'lost' or 'bound', and may go on like ', d 4, items "
                "8' (at most %d items)",
                TASK_ITEM_LIMIT);
}

Goal task_goal(const Page *page)
{
    const Cue *cue = page_cue_in_force(page, CUE_GOAL);
    Goal goal;
    Error error;
    goal_parse(cue ? cue->text : "bound", &goal, &error);
    return goal;
}

Instance *task_instance(const Page *page, const char *letters)
{
    Instance *instance = instance_copy(page->instance);
    instance_truncate(instance, page->step);
    for (; *letters; letters++)
        instance_append(
            instance, (Item){size_of(0), instance_color(instance, color_name_of_letter(*letters))});
    return instance;
}

static bool is_reached(Goal goal, const Moment *moment)
{
    Broken broken = moment->history->broken[moment->step];
    switch (goal.kind) {
    case GOAL_BINS: return moment->bin_count >= goal.count;
    case GOAL_TOPS: return (size_t)moment_judge(moment).leaders.first.n >= goal.count;
    case GOAL_LOST: return broken != 0;
    case GOAL_BOUND: break;
    }
    return broken_has(broken, INVARIANT_BOUND);
}

bool task_is_trivial(const Page *page, const Moment *moment)
{
    Goal goal = task_goal(page);
    return is_reached(goal, moment) || moment_d(moment) > goal.most_d;
}

TaskState task_state(const Page *page, const History *history)
{
    Goal goal = task_goal(page);
    Moment moment = moment_new(history);
    TaskState state = TASK_OPEN;
    for (size_t step = page->step + 1; state == TASK_OPEN && step <= history->count; step++) {
        moment_seek(&moment, step);
        state = moment_d(&moment) > goal.most_d        ? TASK_RAISED_D
                : is_reached(goal, &moment)            ? TASK_WON
                : step - page->step == goal.most_items ? TASK_TOO_LONG
                                                       : TASK_OPEN;
    }
    moment_free(&moment);
    return state;
}

/* Those that first led to a state of the search. */
static Letters letters_to(const StateSet *seen, size_t state)
{
    Letters path = {0};
    size_t length, *states = state_set_path(seen, state, &length);
    for (size_t i = 0; i < length; i++)
        path.letters[i] = (char)seen->entries[states[i]].move;
    free(states);
    return path;
}

/* Runs that agree in d, in the tops and in the CDs go on alike. */
static void write_state(Text *state, const History *history)
{
    Moment moment = moment_new(history);
    moment_seek(&moment, SIZE_MAX);
    text_add(state, "%zu", moment_d(&moment));
    for (BinId pseudo = 0; pseudo < moment.pseudo_count; pseudo++)
        text_add(state, "%s",
                 instance_color_name(history->instance, moment_pseudo_top(&moment, pseudo)));
    for (ColorId color = 1; color < instance_color_slots(history->instance); color++)
        text_add(state, " %d%s", moment_standing(&moment, color).cd,
                 instance_color_name(history->instance, color));
    moment_free(&moment);
}

/* Adds the state that the letters lead to, if the task is still open there. */
static bool wins(const Page *page, const Player *player, const char *letters, StateSet *seen,
                 size_t parent)
{
    Instance *instance = task_instance(page, letters);
    Error error;
    History *history = player_record(player, instance, NULL, &error);
    TaskState state = history ? task_state(page, history) : TASK_TOO_LONG;
    Text key = {0};
    if (state == TASK_OPEN) {
        write_state(&key, history);
        state_set_add(seen, (const uint8_t *)key.chars, key.length, parent,
                      (uint8_t)letters[strlen(letters) - 1]);
    }
    text_free(&key);
    history_free(history);
    instance_free(instance);
    return state == TASK_WON;
}

/* The lesson's items after the page, as far as a task could send them. */
static Letters own_letters(const Page *page)
{
    const Instance *instance = page->instance;
    Letters own = {0};
    for (size_t item = page->step; item < MIN(instance->count, page->step + TASK_ITEM_LIMIT);
         item++) {
        const char *letter = TASK_LETTERS;
        while (*letter && !colors_is_named(&instance->palette, instance->colors[item],
                                           color_name_of_letter(*letter)))
            letter++;
        if (!*letter || !size_is_zero(instance->sizes[item]))
            break;
        own.letters[item - page->step] = *letter;
    }
    return own;
}

bool task_is_continued(const Page *page, const char *letters)
{
    Letters own = own_letters(page);
    return strncmp(own.letters, letters, strlen(letters)) == 0;
}

static bool solve_by_own(Text *answer, const Page *page, const Player *player)
{
    Letters own = own_letters(page);
    StateSet unused = {0};
    for (size_t length = 1; length <= strlen(own.letters); length++) {
        Letters some = {0};
        memcpy(some.letters, own.letters, length);
        if (wins(page, player, some.letters, &unused, 0)) {
            text_add(answer, "%s", some.letters);
            return true;
        }
    }
    return false;
}

bool task_solve(Text *answer, const Page *page, const Player *player)
{
    static const double seconds = 5;
    StateSet seen = {.budget = 1 << 26};
    double deadline = clock_now() + seconds;
    bool is_won = solve_by_own(answer, page, player);
    state_set_add(&seen, (const uint8_t *)"", 1, 0, 0);
    for (Visit visit = {0}; !is_won && clock_now() < deadline && state_set_visit(&seen, &visit);) {
        Letters path = letters_to(&seen, visit.index);
        size_t length = strlen(path.letters);
        for (const char *letter = TASK_LETTERS; !is_won && *letter; letter++) {
            path.letters[length] = *letter;
            is_won = wins(page, player, path.letters, &seen, visit.index);
        }
        text_add(answer, "%s", is_won ? path.letters : "");
    }
    state_set_free(&seen);
    return is_won;
}
