/* This file handles the directives of a .cbp file, which are lines like "capacity: 10". A directive
 * either is a setting of the whole instance, or adds a cue, which is an event at one step, such as
 * a lesson's text. The first part of the file works out which version of the format an instance
 * needs. */
#include "io/read/directives.h"

#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/presentation.h"
#include "chromabin/core/validate.h"
#include "chromabin/lesson/answers.h"
#include "chromabin/lesson/formula.h"
#include "chromabin/lesson/question.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/adversary.h"
#include "io/read/reader.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static bool has_adversary(const Instance *instance)
{
    return instance->adversary.kind != ADVERSARY_NONE;
}

static bool names_numbered_program(const Instance *instance)
{
    for (size_t i = 0; i < instance->cue_count; i++) {
        const Cue *cue = &instance->cues[i];
        if ((cue->kind == CUE_MOVE || cue->kind == CUE_ALGORITHM) &&
            (strstr(cue->text, "program-") || strstr(cue->text, "exec-")))
            return true;
    }
    return false;
}

static bool has_version_2_cues(const Instance *instance)
{
    for (size_t i = 0; i < instance->cue_count; i++)
        if ((instance->cues[i].kind >= CUE_PAGE && instance->cues[i].kind < CUE_COMMENT) ||
            (instance->cues[i].kind == CUE_VIEW &&
             strcmp(instance->cues[i].text, VIEW_INSPECT) == 0))
            return true;
    return false;
}

/* `Parts` is a bit set of the parts of the screen. Those from PART_LOSSES on came after version
 * 2, and `parts >= parts_of(PART_LOSSES)` tests for any of them. */
static bool names_version_3_feature(const Cue *cue)
{
    Parts parts = 0;
    Error error;
    if (cue->kind == CUE_SHOW || cue->kind == CUE_HIDE)
        parts_named(cue->text, &parts, &error);
    return (parts >= parts_of(PART_LOSSES) && parts != all_parts()) ||
           (cue->kind == CUE_VIEW && strcasecmp(cue->text, "shelves") == 0) ||
           (cue->kind == CUE_OVERLAY && strcasecmp(cue->text, "walk") == 0);
}

/* A lesson that states format 3 uses the shelves view by default, so it must keep that format. */
static bool needs_version_3(const Instance *instance)
{
    for (size_t i = 0; i < instance->cue_count; i++)
        if (names_version_3_feature(&instance->cues[i]) ||
            (instance->format >= 3 && cue_makes_lesson(&instance->cues[i])))
            return true;
    return false;
}

/* A lesson that states format 4 draws its sizes to scale by default, so it must keep that
 * format. */
static bool needs_version_4(const Instance *instance)
{
    for (const Cue *cue = instance->cues; cue < instance->cues + instance->cue_count; cue++)
        if (cue->kind == CUE_COMPARE || cue->kind == CUE_WORDS ||
            (cue->kind == CUE_VIEW && strcasecmp(cue->text, "paid") == 0) ||
            (instance->format >= 4 && cue_makes_lesson(cue)))
            return true;
    return false;
}

/* BLACKBOARD_FORMAT is 5. A lesson that states format 5 shows its bins in their own order, and
 * no dots, by default, so it must keep that format. */
static bool needs_version_5(const Instance *instance)
{
    for (const Cue *cue = instance->cues; cue < instance->cues + instance->cue_count; cue++)
        if (instance->format >= BLACKBOARD_FORMAT &&
            (cue_makes_lesson(cue) || cue->kind == CUE_CLAIM || cue->kind == CUE_LET))
            return true;
    return false;
}

static bool has_names(const Instance *instance)
{
    for (size_t i = 0; i < instance->names.count; i++)
        if (instance_item_name(instance, i))
            return true;
    return false;
}

/* Returns whether a saved file needs a `unit:` line, as durations do unless they and the
 * capacity are whole seconds. The `.word` of a Size is its value, if that is below 2^63. */
bool cbp_states_unit(const Instance *instance)
{
    bool has_clock_capacity = instance->units_per_second.word == 1 && instance->unit.word == 1 &&
                              instance->capacity.word > 1 && instance->capacity.word <= UINT32_MAX;
    return !size_is_zero(instance->units_per_second) && !has_clock_capacity;
}

/* A witness is a packing that comes with the instance. It is saved only while it is legal. */
bool cbp_states_witness(const Instance *instance)
{
    return witness_bins(instance, instance->count) > 0;
}

/* This table lists the features that version 1 lacks, newest first. */
static const struct {
    int version;
    bool (*is_used_by)(const Instance *instance);
} additions[] = {
    {5, needs_version_5},    {4, needs_version_4},        {3, needs_version_3},
    {2, has_names},          {2, cbp_states_unit},        {2, has_adversary},
    {2, has_version_2_cues}, {2, names_numbered_program}, {2, cbp_states_witness},
};

int cbp_version_of(const Instance *instance)
{
    for (size_t i = 0; i < COUNT_OF(additions); i++)
        if (additions[i].is_used_by(instance))
            return additions[i].version;
    return 1;
}

typedef struct Directive {
    const char *name;
    bool (*apply)(Reader *reader, const struct Directive *directive, const char *value);
    CueKind cue; /* This is CUE_KINDS for a setting, which adds no cue. */
} Directive;

static bool add_cue(Reader *reader, const Directive *directive, const char *value)
{
    Instance *instance = reader->instance;
    /* The cues from CUE_LINE to CUE_LET came with format 5, so they imply that format. */
    if (directive->cue >= CUE_LINE && directive->cue <= CUE_LET)
        instance->format = MAX(instance->format, BLACKBOARD_FORMAT);
    instance_add_cue(instance, instance->count, directive->cue, value)->line = reader->line;
    return true;
}

static bool check_format(Reader *reader, const Directive *directive, const char *value)
{
    static const char move_line[] = "\nmove:";
    uint64_t version;
    if (!parse_count(slice_of(value), &version) || version < 1 || version > CBP_LATEST_VERSION)
        return FAIL(
            reader->error,
            "%s '%.20s' is unknown to this release, which reads up to %d; upgrade chromabin",
            directive->name, value, CBP_LATEST_VERSION);
    reader->instance->format = (int)version;
    /* A saved file spells each color in one way, and its moves may rely on two similar spellings
     * being different colors. */
    if (reader->instance->palette.count == 0)
        reader->instance->palette.keeps_spellings_apart =
            memmem(reader->text.start, reader->text.length, move_line, strlen(move_line)) != NULL;
    return true;
}

static bool set_title(Reader *reader, const Directive *directive, const char *value)
{
    (void)directive;
    instance_set_title(reader->instance, value);
    return true;
}

static bool set_capacity(Reader *reader, const Directive *directive, const char *value)
{
    (void)directive;
    return reader_set_capacity(reader, slice_of(value));
}

static bool set_unit(Reader *reader, const Directive *directive, const char *value)
{
    const Unit *unit = unit_named(slice_of(value));
    if (!unit)
        return FAIL(reader->error, "unknown %s '%.40s'; " USUAL_UNITS, directive->name, value);
    return reader_set_unit(reader, unit);
}

static bool set_seed(Reader *reader, const Directive *directive, const char *value)
{
    uint64_t *seed = &reader->instance->seed;
    if (!parse_count(slice_of(value), seed) || *seed > INT64_MAX)
        return FAIL(reader->error, "the %s must be a whole number below 2^63", directive->name);
    return true;
}

static bool set_adversary(Reader *reader, const Directive *directive, const char *value)
{
    Adversary *adversary = &reader->instance->adversary;
    if (strcmp(value, "punish") == 0) {
        *adversary = (Adversary){.kind = ADVERSARY_PUNISH};
        return true;
    }
    Slice rest = slice_of(value), word;
    uint64_t n;
    if (!slice_next_word(&rest, &word) || !parse_count(word, &n) || n < 2 || n > ADVERSARY_LIMIT)
        return FAIL(reader->error, "the %s's n must be a whole number from 2 to %d, or 'punish'",
                    directive->name, ADVERSARY_LIMIT);
    *adversary = (Adversary){ADVERSARY_ZERO_SIZES, (size_t)n};
    if (!slice_next_word(&rest, &word))
        return true;
    if (!slice_is(word, "ratio"))
        return FAIL(reader->error, "only a ratio may follow n; write it like '%s: 3 ratio 2.5'",
                    directive->name);
    return adversary_of_ratio(slice_trimmed(rest).start, &adversary->kind, reader->error);
}

static bool add_to_witness(Reader *reader, const Directive *directive, const char *value)
{
    uint64_t bin;
    for (Slice rest = slice_of(value), word; slice_next_word(&rest, &word);) {
        if (!parse_count(word, &bin) || bin == 0 || bin > ITEM_LIMIT)
            return FAIL(reader->error,
                        "a %s gives each item's bin, from 1; write it like '%s: 1 2 1'",
                        directive->name, directive->name);
        witness_append(reader->instance, (BinId)bin - 1);
    }
    return true;
}

/* A Lineup is a list of algorithms. Here it is built only to check their names. */
static bool add_algorithms(Reader *reader, const Directive *directive, const char *value)
{
    Lineup lineup = {0};
    return lineup_add(&lineup, value, reader->instance, NULL, reader->error) &&
           add_cue(reader, directive, value);
}

static bool add_view(Reader *reader, const Directive *directive, const char *value)
{
    BinView view;
    if (strcmp(value, VIEW_INSPECT) != 0 && !view_named(value, &view, reader->error))
        return false;
    return add_cue(reader, directive, value);
}

static bool add_overlay(Reader *reader, const Directive *directive, const char *value)
{
    OverlayKind overlay;
    return overlay_named(value, &overlay, reader->error) && add_cue(reader, directive, value);
}

static bool add_parts(Reader *reader, const Directive *directive, const char *value)
{
    Parts parts;
    if (!parts_named(value, &parts, reader->error))
        return false;
    Parts new_in_5 = parts_of(PART_COUNTS) | parts_of(PART_CHANGES);
    if (parts & new_in_5 && parts != all_parts())
        reader->instance->format = MAX(reader->instance->format, BLACKBOARD_FORMAT);
    return add_cue(reader, directive, value);
}

static bool add_definitions(Reader *reader, const Directive *directive, const char *value)
{
    return definitions_check(value, reader->error) && add_cue(reader, directive, value);
}

static bool add_goal(Reader *reader, const Directive *directive, const char *value)
{
    Goal goal;
    return goal_parse(value, &goal, reader->error) && add_cue(reader, directive, value);
}

static bool add_answer(Reader *reader, const Directive *directive, const char *value)
{
    Answer answer;
    return answer_parse(value, directive->cue == CUE_GUESS, &answer, reader->error) &&
           add_cue(reader, directive, value);
}

/* The first outside program in a run moves as "exec", the second as "exec-2", and so on. */
static bool is_outside_program(const char *mover)
{
    if (strcmp(mover, "exec") == 0)
        return true;
    if (strncmp(mover, "exec-", strlen("exec-")) != 0)
        return false;
    const char *digits = mover + strlen("exec-");
    uint64_t number;
    return *digits != '0' && parse_count(slice_of(digits), &number) && number >= 2 &&
           number <= CODE_PLAYER_LIMIT;
}

static bool add_move(Reader *reader, const Directive *directive, const char *value)
{
    Instance *instance = reader->instance;
    Slice rest = slice_of(value), player, bin;
    uint64_t number;
    if (!slice_next_word(&rest, &player) || !slice_next_word(&rest, &bin) || rest.length > 0 ||
        !parse_count(bin, &number) || number == 0 || number > ITEM_LIMIT)
        return FAIL(reader->error,
                    "a move names an algorithm and a bin; write it like 'move: ff 3'");
    if (instance->count == 0)
        return FAIL(reader->error,
                    "a move is about the item above it, and there is none; put it after its item");
    add_cue(reader, directive, value);
    Cue *cue = &instance->cues[instance->cue_count - 1];
    cue->text[player.length] = '\0';
    cue->bin = (BinId)number - 1;
    Lineup lineup = {0};
    return is_outside_program(cue->text) ||
           lineup_add(&lineup, cue->text, instance, NULL, reader->error);
}

static const Directive directives[] = {
    {"format", check_format, CUE_KINDS},
    {"title", set_title, CUE_KINDS},
    {"capacity", set_capacity, CUE_KINDS},
    {"unit", set_unit, CUE_KINDS},
    {"seed", set_seed, CUE_KINDS},
    {"adversary", set_adversary, CUE_KINDS},
    {"witness", add_to_witness, CUE_KINDS},
    {"say", add_cue, CUE_SAY},
    {"pause", add_cue, CUE_PAUSE},
    {"ask", add_cue, CUE_ASK},
    {"algorithm", add_algorithms, CUE_ALGORITHM},
    {"compare", add_algorithms, CUE_COMPARE},
    {"view", add_view, CUE_VIEW},
    {"overlay", add_overlay, CUE_OVERLAY},
    {"move", add_move, CUE_MOVE},
    {"page", add_cue, CUE_PAGE},
    {"words", add_cue, CUE_WORDS},
    {"line", add_cue, CUE_LINE},
    {"sum", add_cue, CUE_SUM},
    {"violation", add_cue, CUE_VIOLATION},
    {"then", add_cue, CUE_THEN},
    {"claim", add_cue, CUE_CLAIM},
    {"let", add_definitions, CUE_LET},
    {"number", add_cue, CUE_NUMBER},
    {"choose", add_cue, CUE_CHOOSE},
    {"task", add_cue, CUE_TASK},
    {"right", add_cue, CUE_RIGHT},
    {"wrong", add_cue, CUE_WRONG},
    {"goal", add_goal, CUE_GOAL},
    {"show", add_parts, CUE_SHOW},
    {"hide", add_parts, CUE_HIDE},
    {"point", add_cue, CUE_POINT},
    {"watch", add_cue, CUE_WATCH},
    {"answer", add_answer, CUE_ANSWER},
    {"guess", add_answer, CUE_GUESS},
};

static const Directive *directive_named(Slice name)
{
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (slice_is(name, directives[i].name))
            return &directives[i];
    return NULL;
}

const char *directive_of_cue(CueKind kind)
{
    size_t i = 0;
    while (directives[i].cue != kind)
        i++;
    return directives[i].name;
}

bool directive_is_known(Slice name)
{
    return directive_named(name) != NULL;
}

bool directive_split(Slice line, Slice *name, Slice *value)
{
    const char *at = line.start, *end = line.start + line.length;
    while (at < end && is_blank(*at))
        at++;
    name->start = at;
    while (at < end && is_ascii_letter(*at))
        at++;
    name->length = (size_t)(at - name->start);
    while (at < end && is_blank(*at))
        at++;
    bool marked = at < end && (*at == ':' || *at == '=');
    *value = (Slice){at + marked, (size_t)(end - at) - marked};
    if (name->length == 0)
        return false;
    if (marked)
        return true;
    /* Only a capacity may leave out its colon, as in "capacity 10". */
    return slice_is(*name, "capacity") && at < end && is_blank(at[-1]) && is_digit(*at);
}

static bool is_prose(const Directive *directive)
{
    return directive->apply == add_cue || directive->apply == set_title;
}

bool directive_is_prose(const char *name)
{
    return is_prose(directive_named(slice_of(name)));
}

/* Returns where the comment starts, or the value's length if it has no comment. In prose, "#3" is
 * text. */
static size_t find_comment(Slice value, bool in_prose)
{
    for (size_t i = 0; i < value.length; i++) {
        bool set_off = i > 0 && is_blank(value.start[i - 1]) && i + 1 < value.length &&
                       is_blank(value.start[i + 1]);
        if (value.start[i] == '#' && (set_off || !in_prose))
            return i;
    }
    return value.length;
}

/* Settings are saved at the top of the file, so the comments just above a setting are tied to it
 * and move with it. */
static void claim_comments(Instance *instance, const char *setting)
{
    for (size_t i = instance->cue_count; i-- > 0;) {
        Cue *cue = &instance->cues[i];
        if (cue->step != instance->count || cue->kind != CUE_COMMENT || cue->trails || cue->setting)
            return;
        cue->setting = setting;
    }
}

static void keep_comments(Reader *reader, const Directive *directive, Slice trailing)
{
    const char *setting = directive->cue == CUE_KINDS ? directive->name : NULL;
    if (setting)
        claim_comments(reader->instance, setting);
    if (trailing.length > 0)
        reader_add_comment(reader, trailing, true)->setting = setting;
}

static bool fail_unknown(Reader *reader, Slice name)
{
    Text typed = {0};
    text_add_bytes(&typed, name.start, name.length);
    Suggestion suggestion = {.typed = text_string(&typed)};
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        suggestion_offer(&suggestion, directives[i].name);
    if (suggestion.best)
        error_set(reader->error, "unknown directive '%.40s:'; did you mean '%s:'?",
                  text_string(&typed), suggestion.best);
    else
        error_set(
            reader->error,
            "unknown directive '%.40s:'; write an item without a colon, like 'black 1/3', and "
            "a comment after #",
            text_string(&typed));
    text_free(&typed);
    return false;
}

bool directive_apply(Reader *reader, Slice name, Slice value)
{
    const Directive *directive = directive_named(name);
    if (!directive)
        return fail_unknown(reader, name);
    size_t end = find_comment(value, is_prose(directive));
    Slice kept = slice_trimmed((Slice){value.start, end});
    Text text = {0};
    text_add_bytes(&text, kept.start, kept.length);
    bool ok = directive->apply(reader, directive, text_string(&text));
    text_free(&text);
    if (ok)
        keep_comments(reader, directive, slice_from(value, end));
    return ok;
}
