#include "ui/modes/prompt.h"

#include "chromabin/base/unicode.h"
#include "ui/modes/completion.h"
#include "ui/modes/dialog.h"

#include <string.h>

static bool is_inside_character(const DialogBox *box, size_t at)
{
    return at < box->input.length && (box->input.chars[at] & 0xC0) == 0x80;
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

/* Leaves the caret after the new text. */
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

static void move(Desk *desk)
{
    DialogBox *box = &desk->dialog.box;
    box->cursor = desk->key == K_LEFT    ? character_before(box)
                  : desk->key == K_RIGHT ? character_after(box)
                  : desk->key == K_HOME  ? 0
                                         : box->input.length;
}

static void erase(Desk *desk)
{
    DialogBox *box = &desk->dialog.box;
    switch (desk->key) {
    case K_BACKSPACE: replace(box, character_before(box), box->cursor, ""); break;
    case K_DELETE: replace(box, box->cursor, character_after(box), ""); break;
    case K_ERASE_WORD: replace(box, word_before(box), box->cursor, ""); break;
    default: replace(box, 0, box->cursor, "");
    }
}

void prompt_insert(Desk *desk, const char *text)
{
    DialogBox *box = &desk->dialog.box;
    Text kept = {0};
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == '\n' && !desk->dialog.takes_lines)
        length--;
    for (size_t i = 0; i < length; i++)
        text_add_bytes(&kept, text[i] == '\n' && !desk->dialog.takes_lines ? " " : text + i, 1);
    replace(box, box->cursor, box->cursor, text_string(&kept));
    text_free(&kept);
}

bool prompt_type(Desk *desk, Key key)
{
    if (key >= K_LEFT || rune_is_control(key))
        return false;
    Text character = {0};
    utf8_add(&character, key);
    prompt_insert(desk, text_string(&character));
    text_free(&character);
    return true;
}

static bool completes_paths(const Desk *desk)
{
    return desk->dialog.completes_paths;
}

/* Completes what stands before the caret. */
static void complete(Desk *desk)
{
    if (!completes_paths(desk))
        return;
    DialogBox *box = &desk->dialog.box;
    Text typed = {0};
    text_add_bytes(&typed, text_string(&box->input), box->cursor);
    Completion completion = completion_of(text_string(&typed));
    prompt_insert(desk, text_string(&completion.addition));
    text_clear(&box->candidates);
    text_clear(&box->complaint);
    if (completion.count == 0)
        text_add(&box->complaint, "no file or folder starts like that");
    if (completion.count > 1)
        text_add(&box->candidates, "%s", text_string(&completion.names));
    completion_free(&completion);
    text_free(&typed);
}

const Action prompt_keys[] = {
    {{K_TAB}, complete, .hint = {1, "complete", NULL}, .is_apt = completes_paths},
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

Dialog *prompt_open(Desk *desk, const char *title, DialogAnswer *answer)
{
    return dialog_open(desk, &prompt_mode, DIALOG_PROMPT, title, answer);
}

const char *prompt_text(const Dialog *prompt)
{
    return text_string(prompt->box.input.length > 0 ? &prompt->box.input
                                                    : &prompt->box.placeholder);
}
