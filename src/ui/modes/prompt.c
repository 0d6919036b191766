/* This file completes paths, and edits the line of a prompt. The caret is the dialog box's
 * `cursor`, a byte offset that always lies between two UTF-8 characters. */
#include "ui/modes/prompt.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "ui/modes/dialog.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

char *path_expanded(const char *typed)
{
    const char *home = getenv("HOME");
    if (!home || strncmp(typed, "~/", 2) != 0)
        return string_copy(typed);
    Text path = {0};
    text_add(&path, "%s%s", home, typed + 1);
    return path.chars;
}

static bool is_continuation_byte(char byte)
{
    return (byte & 0xC0) == 0x80;
}

/* Returns whether a file name completes `start`. A hidden name needs its dot to have been typed. */
static bool is_offered(const char *name, const char *start)
{
    if (strncmp(name, start, strlen(start)) != 0 || strchr(name, '\n') || strcmp(name, ".") == 0)
        return false;
    if (strcmp(name, "..") == 0)
        return strcmp(start, "..") == 0;
    return *name != '.' || *start == '.';
}

/* Cuts the text to the longest prefix of whole characters that it shares with `other`. */
static void keep_common(Text *text, const char *other)
{
    size_t length = 0;
    while (length < text->length && text->chars[length] == other[length])
        length++;
    while (length > 0 && is_continuation_byte(text->chars[length]))
        length--;
    if (length < text->length) {
        text->length = length;
        text->chars[length] = '\0';
    }
}

/* Adds a name to the completion if it is a file or a folder. The first `typed` bytes of the name
 * have been typed already. */
static void add_candidate(Completion *completion, const char *folder, const char *name,
                          size_t typed)
{
    Text path = {0};
    struct stat status;
    text_add(&path, "%s%s", folder, name);
    if (stat(path.chars, &status) == 0 && (S_ISDIR(status.st_mode) || S_ISREG(status.st_mode))) {
        text_add(&path, "%s", S_ISDIR(status.st_mode) ? "/" : "");
        const char *shown = path.chars + strlen(folder);
        text_add(&completion->names, "%s\n", shown);
        if (completion->count++ == 0)
            text_add(&completion->addition, "%s", shown + typed);
        keep_common(&completion->addition, shown + typed);
    }
    text_free(&path);
}

Completion completion_of(const char *typed)
{
    Completion completion = {0};
    if (strcmp(typed, "~") == 0) {
        completion.count = 1;
        text_add(&completion.names, "~/\n");
        text_add(&completion.addition, "/");
        return completion;
    }
    const char *slash = strrchr(typed, '/');
    const char *start = slash ? slash + 1 : typed;
    char *folder = path_expanded(typed);
    folder[strlen(folder) - strlen(start)] = '\0';
    struct dirent **entries = NULL;
    int count = scandir(*folder ? folder : ".", &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        if (is_offered(entries[i]->d_name, start))
            add_candidate(&completion, folder, entries[i]->d_name, strlen(start));
        free(entries[i]);
    }
    free(entries);
    free(folder);
    return completion;
}

void completion_free(Completion *completion)
{
    text_free(&completion->names);
    text_free(&completion->addition);
}

static bool is_inside_character(const DialogBox *box, size_t at)
{
    return at < box->input.length && is_continuation_byte(box->input.chars[at]);
}

static size_t character_before(const DialogBox *box)
{
    size_t at = box->cursor - (box->cursor > 0);
    while (is_inside_character(box, at))
        at--;
    return at;
}

static size_t character_after(const DialogBox *box)
{
    size_t at = box->cursor + (box->cursor < box->input.length);
    while (is_inside_character(box, at))
        at++;
    return at;
}

/* A word ends at a blank, a comma, or a path's slash. */
static size_t word_before(const DialogBox *box)
{
    static const char breaks[] = " ,/\n";
    size_t at = box->cursor;
    while (at > 0 && strchr(breaks, box->input.chars[at - 1]))
        at--;
    while (at > 0 && !strchr(breaks, box->input.chars[at - 1]))
        at--;
    return at;
}

/* Replaces the bytes from `start` up to `end`, and leaves the caret after the new text. */
static void replace(DialogBox *box, size_t start, size_t end, const char *text)
{
    Text edited = {0};
    text_add_bytes(&edited, text_string(&box->input), start);
    text_add(&edited, "%s", text);
    box->cursor = edited.length;
    text_add(&edited, "%s", text_string(&box->input) + end);
    text_free(&box->input);
    box->input = edited;
}

static void move(App *app)
{
    DialogBox *box = &app->dialog.box;
    switch (app->key) {
    case K_LEFT: box->cursor = character_before(box); break;
    case K_RIGHT: box->cursor = character_after(box); break;
    case K_HOME: box->cursor = 0; break;
    default: box->cursor = box->input.length;
    }
}

static void erase(App *app)
{
    DialogBox *box = &app->dialog.box;
    switch (app->key) {
    case K_BACKSPACE: replace(box, character_before(box), box->cursor, ""); break;
    case K_DELETE: replace(box, box->cursor, character_after(box), ""); break;
    case K_ERASE_WORD: replace(box, word_before(box), box->cursor, ""); break;
    default: replace(box, 0, box->cursor, "");
    }
}

void prompt_insert(App *app, const char *text)
{
    DialogBox *box = &app->dialog.box;
    Text kept = {0};
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == '\n' && !app->dialog.is_multiline)
        length--;
    for (size_t i = 0; i < length; i++)
        text_add_bytes(&kept, text[i] == '\n' && !app->dialog.is_multiline ? " " : text + i, 1);
    replace(box, box->cursor, box->cursor, text_string(&kept));
    text_free(&kept);
}

/* Inserts a printable key, and returns whether it did. The keys from K_LEFT on are not
 * characters. */
bool prompt_type(App *app, Key key)
{
    if (key >= K_LEFT || rune_is_control(key))
        return false;
    Text character = {0};
    utf8_add(&character, key);
    prompt_insert(app, text_string(&character));
    text_free(&character);
    return true;
}

static bool completes_paths(const App *app)
{
    return app->dialog.completes_paths;
}

/* Completes what stands before the caret. */
static void complete(App *app)
{
    if (!completes_paths(app))
        return;
    DialogBox *box = &app->dialog.box;
    Text typed = {0};
    text_add_bytes(&typed, text_string(&box->input), box->cursor);
    Completion completion = completion_of(text_string(&typed));
    prompt_insert(app, text_string(&completion.addition));
    text_clear(&box->candidates);
    text_clear(&box->complaint);
    if (completion.count == 0)
        text_add(&box->complaint, "no file or folder starts like that");
    if (completion.count > 1)
        text_add(&box->candidates, "%s", text_string(&completion.names));
    completion_free(&completion);
    text_free(&typed);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action prompt_keys[] = {
    {{K_TAB}, complete, .hint = {1, "complete", NULL}, .is_relevant = completes_paths},
    {{K_ENTER}, dialog_accept, .hint = {1, "done", NULL}},
    {{K_ESCAPE}, dialog_close, .hint = {1, "cancel", NULL}},
    {{K_LEFT, K_RIGHT}, .run = move},
    {{K_HOME, K_END}, .run = move},
    {{K_BACKSPACE, K_DELETE}, .run = erase},
    {{K_ERASE_WORD, K_CLEAR_LINE}, .run = erase},
    {.run = NULL},
};

static const Mode prompt_mode = {
    .keymaps = {prompt_keys}, .type = prompt_type, .paste = prompt_insert, .is_typing = true};

Dialog *prompt_open(App *app, const char *title, DialogAnswer *answer)
{
    return dialog_open(app, &prompt_mode, DIALOG_PROMPT, title, answer);
}

const char *prompt_text(const Dialog *prompt)
{
    return text_string(prompt->box.input.length > 0 ? &prompt->box.input
                                                    : &prompt->box.placeholder);
}
