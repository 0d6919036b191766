/* This file fetches the bytes of an input, which may be a file, standard input, a bundled file or
 * typed text, and has them read as instances. It also implements ReadAttempt, which lets the screen
 * ask the user for a missing option and try again. A bundled file is compiled into the program. */
#include "chromabin/io/read/input.h"

#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/io/read/content.h"
#include "chromabin/io/read/typed.h"
#include "io/read/lines.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FILE_LIMIT = 1 << 30, LINE_COUNT_LIMIT = 40000000 };
/* One read takes at most CHUNK bytes. The test for binary data starts once SAMPLE bytes have
 * come. */
enum { CHUNK = 1 << 18, SAMPLE = 4096, PIPE_PATIENCE_SECONDS = 2 };

/* Waits for bytes for at most `patience` seconds, and subtracts the time spent. When the patience
 * runs out, this reports that the program is waiting. */
static void await_pipe(int descriptor, const Progress *progress, double *patience)
{
    if (*patience <= 0)
        return;
    double start = clock_now();
    int ready =
        poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, (int)(1000 * *patience));
    *patience = ready == 0 ? 0 : *patience - (clock_now() - start);
    if (*patience <= 0)
        progress_report(progress, TASK_WAITING, 0, 0);
}

/* Counts the lines of an input while it is loaded. */
typedef struct {
    size_t count;
    size_t open_length; /* This many bytes have come since the last chunk with a line's end. */
} LineCounter;

/* Fails if the input, whose last `length` bytes are new, is binary or over a limit. */
static bool check_chunk(const Text *bytes, size_t length, const char *path, LineCounter *lines,
                        Error *error)
{
    size_t start = bytes->length - length;
    if (bytes->length >= SAMPLE && !bytes_are_text(bytes, start, error)) {
        error_prefix(error, "%s:1: ", path);
        return false;
    }
    Slice chunk = {bytes->chars + start, length};
    size_t ends = slice_count(chunk, '\n');
    if (ends == 0)
        ends = slice_count(chunk, '\r');
    lines->count += ends;
    lines->open_length = ends > 0 ? 0 : lines->open_length + length;
    if (lines->open_length > LINE_LIMIT)
        return FAIL(error,
                    "%s:%zu: the line is longer than the limit of %d MiB; put one item on a line",
                    path, lines->count + 1, LINE_LIMIT >> 20);
    if (lines->count > LINE_COUNT_LIMIT || bytes->length > FILE_LIMIT)
        return FAIL(error,
                    "%s:%zu: the file is over the limit of %d lines or %d MiB; use a shorter one",
                    path, lines->count, LINE_COUNT_LIMIT, FILE_LIMIT >> 20);
    return true;
}

/* Reads to the end, but gives up as soon as the input is seen to be binary or over a limit. */
static bool read_to_end(int descriptor, const char *path, const Progress *progress, Text *bytes,
                        Error *error)
{
    struct stat status;
    bool is_known = fstat(descriptor, &status) == 0;
    size_t expected = is_known ? (size_t)status.st_size : 0;
    double patience = is_known && S_ISFIFO(status.st_mode) ? PIPE_PATIENCE_SECONDS : 0;
    if (expected <= FILE_LIMIT && bytes->allocated <= expected + CHUNK) {
        bytes->allocated = expected + CHUNK + 1;
        bytes->chars = memory_resize(bytes->chars, bytes->allocated, 1);
    }
    LineCounter lines = {0};
    for (;;) {
        if (expected > 0 && !progress_report(progress, "loading", bytes->length, expected))
            return FAIL(error, "%s: stopped", path);
        RESERVE(bytes->chars, bytes->allocated, bytes->length + CHUNK + 1);
        char *chunk = bytes->chars + bytes->length;
        await_pipe(descriptor, progress, &patience);
        ssize_t got = read(descriptor, chunk, CHUNK);
        if (got < 0)
            return FAIL(error, "%s: cannot read it: %s", path, strerror(errno));
        size_t length = (size_t)got;
        chunk[length] = '\0';
        if (length == 0)
            return true;
        bytes->length += length;
        if (!check_chunk(bytes, length, path, &lines, error))
            return false;
    }
}

static bool read_descriptor(int descriptor, const char *path, const ReadOptions *options,
                            InstanceList *list, Error *error)
{
    Text bytes = {0};
    if (read_to_end(descriptor, path, options->progress, &bytes, error))
        return read_and_free_bytes(path, &bytes, options, list, error);
    text_free(&bytes);
    return false;
}

static bool fail_to_open(const char *input, int cause, Error *error)
{
    Suggestion suggestion = {.typed = input};
    for (const BundledFile *bundled = bundled_files; cause == ENOENT && bundled->name; bundled++)
        suggestion_offer(&suggestion, bundled->name);
    if (suggestion.best)
        return FAIL(error, "%s: no such file or bundled instance; did you mean '%s'?", input,
                    suggestion.best);
    if (cause == ENOENT)
        return FAIL(error,
                    "%s: no such file or bundled instance; check the path, or see 'chromabin list'",
                    input);
    return FAIL(error, "%s: cannot open it: %s", input, strerror(cause));
}

/* Reads one bundled file. If `and_the_rest` is set, this reads all later bundled files too. */
static bool read_bundled_files(const BundledFile *bundled, bool and_the_rest,
                               const ReadOptions *options, InstanceList *list, Error *error)
{
    do {
        if (!read_bytes(bundled->name, (const char *)bundled->bytes, bundled->length, options, list,
                        error))
            return false;
        bundled++;
    } while (and_the_rest && bundled->name);
    return true;
}

bool read_input(const char *input, const ReadOptions *options, InstanceList *list, Error *error)
{
    if (strcmp(input, "-") == 0)
        return read_descriptor(STDIN_FILENO, STANDARD_INPUT, options, list, error);
    const BundledFile *bundled = bundled_named(input);
    struct stat status;
    /* A real file wins over a bundled file of the same name. */
    if (bundled && (stat(input, &status) != 0 || S_ISDIR(status.st_mode)))
        return read_bundled_files(bundled, strcmp(input, LECTURE) == 0, options, list, error);
    int descriptor = open(input, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return fail_to_open(input, errno, error);
    bool ok = read_descriptor(descriptor, input, options, list, error);
    close(descriptor);
    return ok;
}

bool read_regular_file(const char *path, const ReadOptions *options, InstanceList *list,
                       Error *error)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return FAIL(error, "%s: this is %s; name a file", path,
                    S_ISDIR(status.st_mode) ? "a folder" : "a pipe or a device");
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    if (descriptor < 0)
        return FAIL(error, "%s: cannot open it: %s", path, strerror(errno));
    bool ok = read_descriptor(descriptor, path, options, list, error);
    close(descriptor);
    return ok;
}

Instance *bundled_read(const BundledFile *bundled, Error *error)
{
    InstanceList list = {0};
    if (!read_bytes(bundled->name, (const char *)bundled->bytes, bundled->length, &(ReadOptions){0},
                    &list, error))
        return NULL;
    Instance *instance = list.instances[0];
    free(list.instances);
    return instance;
}

/* Returns the bundled instance that the `watch:` line of a lesson's page names, and sets
 * `lineup` to the algorithms that pack it. Returns NULL on failure, or if the page has no such
 * line. */
Instance *bundled_watched(const Page *page, Lineup *lineup, Error *error)
{
    const Cue *watch = page_own_cue(page, CUE_WATCH);
    const char *players;
    const BundledFile *bundled = watch ? watch_parse(watch->text, &players) : NULL;
    if (!bundled) {
        error_set(error, "the page watches no bundled instance");
        return NULL;
    }
    Instance *watched = bundled_read(bundled, error);
    lineup->count = 0;
    if (!watched)
        return NULL;
    bool has_players = *players ? lineup_add(lineup, players, watched, NULL, error)
                                : lineup_of_instance(lineup, watched, 0, error);
    if (has_players)
        return watched;
    instance_free(watched);
    return NULL;
}

ReadAttempt read_attempt_of(InputKind kind, const char *input)
{
    return (ReadAttempt){.kind = kind, .input = string_copy(input)};
}

ReadAttempt read_attempt_answered(const ReadAttempt *attempt, const char *answer)
{
    ReadAttempt next = read_attempt_of(attempt->kind, attempt->input);
    for (ReadSetting setting = 0; setting < SETTINGS; setting++) {
        const char *value =
            setting == attempt->question.setting ? answer : attempt->answers[setting];
        next.answers[setting] = value ? string_copy(value) : NULL;
    }
    return next;
}

void read_attempt_free(ReadAttempt *attempt)
{
    free(attempt->input);
    for (ReadSetting setting = 0; setting < SETTINGS; setting++)
        free(attempt->answers[setting]);
    missing_option_free(&attempt->question);
    *attempt = (ReadAttempt){0};
}

/* Returns whether the text has one letter for each item, as "abcab" and "bbb wrw" do. In "red" and
 * "rock pop", the words are names of colors. */
static bool is_letters(const char *typed)
{
    static const char separators[] = " ,\t\n";
    size_t words = 0;
    bool all_usual = true;
    typed += strspn(typed, separators);
    while (*typed) {
        size_t length = strcspn(typed, separators);
        if (is_usual_color(typed, length))
            return false;
        for (size_t i = 0; i < length; i++) {
            if (!is_ascii_letter(typed[i]))
                return false;
            if (!color_name_of_letter((char)(typed[i] | LOWERCASE_BIT)))
                all_usual = false;
        }
        words++;
        typed += length;
        typed += strspn(typed, separators);
    }
    return words == 1 || all_usual;
}

/* Reads notation like "b^4 (wr)^2" by translating it into a line of a .cbp file. That line is
 * read as a file is, so that sizes above 1 lead to a question on the capacity. */
static bool read_notation(const char *typed, const ReadOptions *options, InstanceList *list,
                          Error *error)
{
    ReadOptions as_cbp = *options;
    as_cbp.layout = "cbp";
    Text items = {0};
    bool ok = notation_translate(typed, &(Alphabet){0}, &items, error) &&
              read_bytes(TYPED_ITEMS, text_string(&items), items.length, &as_cbp, list, error);
    text_free(&items);
    return ok;
}

static bool read_typed(const char *typed, const ReadOptions *options, InstanceList *list,
                       Error *error)
{
    if (notation_is_meant(typed, &(Alphabet){0}))
        return read_notation(typed, options, list, error);
    if (!is_letters(typed))
        return read_bytes(TYPED_ITEMS, typed, strlen(typed), options, list, error);
    if (!read_letters(typed, list, error))
        return false;
    Instance *instance = list->instances[0];
    free(instance->name);
    free(instance->path);
    instance->name = string_copy(TYPED_ITEMS);
    instance->path = string_copy(TYPED_ITEMS);
    return true;
}

static void ask_which(MissingOption *question, const InstanceList *list)
{
    missing_option_offer(question, SETTING_INSTANCE, "There are %zu instances in it.", list->count);
    for (size_t i = 0; i < list->count; i++) {
        const Instance *instance = list->instances[i];
        Text detail = {0};
        text_add(&detail, "%zu item%s", instance->count, plural(instance->count));
        missing_option_add(question, instance->name, instance->name, text_string(&detail));
        text_free(&detail);
    }
}

static Instance *take_one(ReadAttempt *attempt, InstanceList *list, Error *error)
{
    Instance *first = list->instances[0];
    if (list->count > 1 && !attempt->answers[SETTING_INSTANCE]) {
        ask_which(&attempt->question, list);
        error_set(error, "%s", text_string(&attempt->question.problem));
        return NULL;
    }
    if (first->count == 0 && attempt->kind == INPUT_TYPED) {
        error_set(error, "there are no items in it; type some, like bbwr");
        return NULL;
    }
    list->instances[0] = NULL;
    return first;
}

Instance *read_attempt_run(ReadAttempt *attempt, const Progress *progress, Error *error)
{
    const ReadOptions options = {
        .capacity = attempt->answers[SETTING_CAPACITY],
        .color_column = attempt->answers[SETTING_COLOR_COLUMN],
        .size_column = attempt->answers[SETTING_SIZE_COLUMN],
        .count_column = attempt->answers[SETTING_COUNT_COLUMN],
        .instance = attempt->answers[SETTING_INSTANCE],
        .layout = attempt->answers[SETTING_LAYOUT],
        .decimal = attempt->answers[SETTING_DECIMAL],
        .progress = progress,
        .missing_option = &attempt->question,
    };
    InstanceList list = {0};
    missing_option_free(&attempt->question);
    bool ok = attempt->kind == INPUT_FILE
                  ? read_regular_file(attempt->input, &options, &list, error)
                  : read_typed(attempt->input, &options, &list, error);
    Instance *instance = ok ? take_one(attempt, &list, error) : NULL;
    instance_list_free(&list);
    return instance;
}
