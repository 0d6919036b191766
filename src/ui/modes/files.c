#include "chromabin/session/save.h"
#include "ui/modes/dialog.h"
#include "ui/modes/prompt.h"
#include "ui/modes/shared_keys.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void announce(Desk *desk, const char *path, bool is_export, const Text *notes)
{
    const char *done = desk->host ? "Downloaded as" : is_export ? "Exported to" : "Saved as";
    desk_notice(desk, notes->length > 0 ? ROLE_WARNING : ROLE_GOOD, "%s %s%s%s", done, path,
                notes->length > 0 ? ", but " : "", text_string(notes));
}

/* A context without a format saves the session. */
static bool write_file(Desk *desk, const char *path, DialogContext context, Error *error)
{
    Session *session = &desk->session;
    Text notes = {0};
    bool ok = context.format ? save_picture(session, context.format, path, &notes, error)
                             : save_session(session, path, error);
    if (ok) {
        if (desk->host)
            desk->host->download(path);
        if (!context.format)
            desk_mark_unsaved(desk, false);
        announce(desk, path, context.format != NULL, &notes);
        if (context.then)
            context.then(desk);
    }
    text_free(&notes);
    return ok;
}

static bool take_overwrite(Desk *desk, const Dialog *menu, Error *error)
{
    return menu_key(menu) != 'y' ||
           write_file(desk, text_string(&menu->box.input), menu->context, error);
}

static void ask_overwrite(Desk *desk, const char *path, DialogContext context)
{
    Dialog *menu = menu_open(desk, "Overwrite?", take_overwrite);
    menu->context = context;
    text_add(&menu->box.input, "%s", path);
    text_add(&menu->box.body, "%s exists already.", path);
    menu_add(menu, (MenuEntry){'n', "No", "keep that file", false});
    menu_add(menu, (MenuEntry){'y', "Yes", "overwrite it", false});
}

static bool take_path(Desk *desk, const Dialog *prompt, Error *error)
{
    char *path = path_expanded(prompt_text(prompt));
    bool ok = true;
    if (!desk->host && access(path, F_OK) == 0)
        ask_overwrite(desk, path, prompt->context);
    else
        ok = write_file(desk, path, prompt->context, error);
    free(path);
    return ok;
}

static void ask_path(Desk *desk, DialogContext context)
{
    Dialog *prompt = prompt_open(desk, context.format ? "Export to" : "Save as", take_path);
    Text *name = &prompt->box.placeholder;
    prompt->context = context;
    text_add(&prompt->box.body, "Type a file's name, or take this one:");
    for (const char *at = desk->session.instance->name; *at && name->length < 100; at++)
        text_add(name, "%c", *at == '/' || (unsigned char)*at <= ' ' ? '-' : *at);
    if (context.format && context.format->is_sequence)
        text_add(name, ".%s", context.format->extension);
    else if (context.format)
        text_add(name, "-%zu.%s", desk->session.runs.step, context.format->extension);
    else
        text_add(name, "-mine.cbp");
}

static void save(Desk *desk)
{
    ask_path(desk, (DialogContext){0});
}

static bool take_format(Desk *desk, const Dialog *menu, Error *error)
{
    (void)error;
    ask_path(desk, (DialogContext){.format = export_format_at(menu->box.cursor)});
    return true;
}

static void export_picture(Desk *desk)
{
    Dialog *menu = menu_open(desk, "Export this picture", take_format);
    for (size_t i = 0; export_format_at(i); i++)
        menu_add(menu,
                 (MenuEntry){0, export_format_at(i)->name, export_format_at(i)->summary, false});
}

static bool take_leave(Desk *desk, const Dialog *menu, Error *error)
{
    (void)error;
    if (menu_key(menu) == 'y')
        menu->context.then(desk);
    else if (menu_key(menu) == 'w')
        ask_path(desk, menu->context);
    return true;
}

void leave_for_start(Desk *desk)
{
    desk->detour = DETOUR_START;
}

void leave_work(Desk *desk, Handler *then)
{
    if (desk->host ? !desk_has_unsaved(desk) : session_is_saved(&desk->session)) {
        then(desk);
        return;
    }
    Dialog *menu = menu_open(desk, "Unsaved work", take_leave);
    menu->context.then = then;
    text_add(&menu->box.body, "%s. Leave anyway?",
             desk->host && desk->playlist.unsaved
                 ? "Answers to a lesson that you have left are not saved; turn back to save them"
             : desk->session.revision == desk->session.saved_revision
                 ? "Your answers are not saved"
                 : "Your moves and items are not saved");
    menu_add(menu, (MenuEntry){'n', "No", "stay here", false});
    menu_add(menu, (MenuEntry){'w', "Save", "write a .cbp file, then leave", false});
    menu_add(menu, (MenuEntry){'y', "Yes", "leave without saving", false});
}

static void stop_running(Desk *desk)
{
    desk->quitting = true;
}

/* Asked about unsaved work, a second q means yes. */
static void quit(Desk *desk)
{
    if (desk->dialog.answer == take_leave && desk->dialog.context.then == stop_running)
        stop_running(desk);
    else
        leave_work(desk, stop_running);
}

static bool is_unsaved(const Desk *desk)
{
    return !session_is_saved(&desk->session);
}

const Action file_keys[] = {
    {{'w'}, save, "save as .cbp", {7, "save", NULL}, is_unsaved, TOPIC_FILES},
    {{'e'},
     export_picture,
     "export this picture",
     .hint = {15, "export", NULL},
     .topic = TOPIC_FILES},
    {.run = NULL},
};

static void quit_to_start(Desk *desk)
{
    dialog_close(desk);
    leave_for_start(desk);
}

/* A lesson offers Esc. */
static bool needs_way_to_start(const Desk *desk)
{
    return desk->detour != DETOUR_START && !desk->session.course.is_lesson;
}

const Action *quit_keys(const Desk *desk)
{
    static const Action in_host[] = {
        {{'q'},
         quit_to_start,
         "start screen",
         {1, "start screen", NULL},
         needs_way_to_start,
         TOPIC_FILES},
        {.run = NULL},
    };
    static const Action in_terminal[] = {
        {{'q'}, quit, "quit", .hint = {1, "quit", NULL}, .topic = TOPIC_FILES},
        {.run = NULL},
    };
    return desk->host ? in_host : in_terminal;
}
