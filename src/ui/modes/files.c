/* This file saves the session, exports pictures, and asks about unsaved work before the user leaves
 * it. On the web page, which is the App's host, a file that has been written is then downloaded. */
#include "chromabin/session/save.h"
#include "ui/modes/dialog.h"
#include "ui/modes/prompt.h"
#include "ui/modes/shared_keys.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A suggested file name keeps at most this many bytes of the instance's name. */
enum { NAME_STEM_LIMIT = 100 };

static void announce(App *app, const char *path, bool is_export, const Text *notes)
{
    const char *done = "Saved as";
    if (app->host)
        done = "Downloaded as";
    else if (is_export)
        done = "Exported to";
    app_notice(app, notes->length > 0 ? ROLE_WARNING : ROLE_GOOD, "%s %s%s%s", done, path,
               notes->length > 0 ? ", but " : "", text_string(notes));
}

/* Exports the picture in the context's format, or saves the session if the context has no
 * format. */
static bool write_file(App *app, const char *path, DialogContext context, Error *error)
{
    Session *session = &app->session;
    Text notes = {0};
    bool ok = context.format ? save_picture(session, context.format, path, &notes, error)
                             : save_session(session, path, error);
    if (ok) {
        if (app->host)
            app->host->download(path);
        if (!context.format)
            app_mark_unsaved(app, false);
        announce(app, path, context.format != NULL, &notes);
        if (context.then)
            context.then(app);
    }
    text_free(&notes);
    return ok;
}

static bool take_overwrite(App *app, const Dialog *menu, Error *error)
{
    if (menu_key(menu) != 'y')
        return true;
    return write_file(app, text_string(&menu->box.input), menu->context, error);
}

static void ask_overwrite(App *app, const char *path, DialogContext context)
{
    Dialog *menu = menu_open(app, "Overwrite?", take_overwrite);
    menu->context = context;
    text_add(&menu->box.input, "%s", path);
    text_add(&menu->box.body, "%s exists already.", path);
    menu_add(menu, (MenuEntry){.key = 'n', .label = "No", .detail = "keep that file"});
    menu_add(menu, (MenuEntry){.key = 'y', .label = "Yes", .detail = "overwrite it"});
}

static bool take_path(App *app, const Dialog *prompt, Error *error)
{
    char *path = path_expanded(prompt_text(prompt));
    bool ok = true;
    if (!app->host && access(path, F_OK) == 0)
        ask_overwrite(app, path, prompt->context);
    else
        ok = write_file(app, path, prompt->context, error);
    free(path);
    return ok;
}

static void ask_path(App *app, DialogContext context)
{
    Dialog *prompt = prompt_open(app, context.format ? "Export to" : "Save as", take_path);
    Text *name = &prompt->box.placeholder;
    prompt->context = context;
    text_add(&prompt->box.body, "Type a file's name, or take this one:");
    for (const char *at = app->session.instance->name; *at && name->length < NAME_STEM_LIMIT; at++)
        text_add(name, "%c", *at == '/' || (unsigned char)*at <= ' ' ? '-' : *at);
    if (context.format && context.format->is_sequence)
        text_add(name, ".%s", context.format->extension);
    else if (context.format)
        text_add(name, "-%zu.%s", app->session.runs.step, context.format->extension);
    else
        text_add(name, "-mine.cbp");
}

static void save(App *app)
{
    ask_path(app, (DialogContext){0});
}

static bool take_format(App *app, const Dialog *menu, Error *error)
{
    (void)error;
    ask_path(app, (DialogContext){.format = export_format_at(menu->box.cursor)});
    return true;
}

static void export_picture(App *app)
{
    Dialog *menu = menu_open(app, "Export this picture", take_format);
    for (size_t i = 0; export_format_at(i); i++)
        menu_add(menu, (MenuEntry){.label = export_format_at(i)->name,
                                   .detail = export_format_at(i)->summary});
}

static bool take_leave(App *app, const Dialog *menu, Error *error)
{
    (void)error;
    if (menu_key(menu) == 'y')
        menu->context.then(app);
    else if (menu_key(menu) == 'w')
        ask_path(app, menu->context);
    return true;
}

void show_start_screen(App *app)
{
    app->mode_request = REQUEST_START_SCREEN;
}

static const char *unsaved_work_message(const App *app)
{
    if (app->host && app->sequence.unsaved)
        return "Answers to a lesson that you have left are not saved; turn back to save them";
    if (app->session.revision == app->session.saved_revision)
        return "Your answers are not saved";
    return "Your moves and items are not saved";
}

/* Calls `then` at once if the work is saved, and otherwise only after the user agrees. */
void confirm_leaving(App *app, Handler *then)
{
    bool is_saved = app->host ? !app_has_unsaved(app) : session_is_saved(&app->session);
    if (is_saved) {
        then(app);
        return;
    }
    Dialog *menu = menu_open(app, "Unsaved work", take_leave);
    menu->context.then = then;
    text_add(&menu->box.body, "%s. Leave anyway?", unsaved_work_message(app));
    menu_add(menu, (MenuEntry){.key = 'n', .label = "No", .detail = "stay here"});
    menu_add(menu,
             (MenuEntry){.key = 'w', .label = "Save", .detail = "write a .cbp file, then leave"});
    menu_add(menu, (MenuEntry){.key = 'y', .label = "Yes", .detail = "leave without saving"});
}

static void stop_running(App *app)
{
    app->quitting = true;
}

/* While the dialog asks about unsaved work, a second q means yes. */
static void quit(App *app)
{
    if (app->dialog.answer == take_leave && app->dialog.context.then == stop_running)
        stop_running(app);
    else
        confirm_leaving(app, stop_running);
}

static bool is_unsaved(const App *app)
{
    return !session_is_saved(&app->session);
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action file_keys[] = {
    {{'w'},
     save,
     "save as .cbp",
     .hint = {7, "save", NULL},
     .is_relevant = is_unsaved,
     .topic = TOPIC_FILES},
    {{'e'},
     export_picture,
     "export this picture",
     .hint = {15, "export", NULL},
     .topic = TOPIC_FILES},
    {.run = NULL},
};

static void quit_to_start(App *app)
{
    dialog_close(app);
    show_start_screen(app);
}

/* A lesson needs no hint for q, because its footer already offers Esc. */
static bool needs_way_to_start(const App *app)
{
    return app->mode_request != REQUEST_START_SCREEN && !app->session.course.is_lesson;
}

const Action *quit_keys(const App *app)
{
    static const Action in_host[] = {
        {{'q'},
         quit_to_start,
         "start screen",
         .hint = {1, "start screen", NULL},
         .is_relevant = needs_way_to_start,
         .topic = TOPIC_FILES},
        {.run = NULL},
    };
    static const Action in_terminal[] = {
        {{'q'}, quit, "quit", .hint = {1, "quit", NULL}, .topic = TOPIC_FILES},
        {.run = NULL},
    };
    return app->host ? in_host : in_terminal;
}
