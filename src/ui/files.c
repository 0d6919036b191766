/* Saving and exporting, and not losing work on the way out. */
#include "chromabin/io/write/export.h"
#include "chromabin/io/write/write.h"
#include "ui/app.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Names the players on show, so that the file opens as it looks now. A file cannot name a
 * program, so a program's moves are saved as the user's. */
static Instance *instance_to_save(const Session *session)
{
    Instance *instance = instance_copy(session->instance);
    Text names = {0};
    for (const Lane *lane = session->lanes; lane < session->lanes + session->lane_count; lane++) {
        bool is_program = lane->player.kind == PLAYER_PROGRAM;
        text_add(&names, "%s%s", names.length > 0 ? "," : "",
                 is_program ? the_person.name : player_move_name(&lane->player));
        if (is_program)
            history_write_moves(lane->history, lane->history->count, instance, the_person.name);
    }
    instance_set_cue(instance, 0, CUE_ALGORITHM, text_string(&names));
    text_free(&names);
    return instance;
}

static bool write_file(App *app, Error *error)
{
    Session *session = &app->session;
    const Lane *lane = session_lane(session);
    const ExportFormat *format = export_format_at(app->export_format);
    AtomicFile file;
    if (!atomic_open(&file, text_string(&app->path), error))
        return false;
    if (format) {
        format->write(file.stream, &(Exhibit){&lane->moment, lane->player.name,
                                              lane->to_scale ? VIEW_SCALE : VIEW_STACK});
    } else {
        Instance *instance = instance_to_save(session);
        write_cbp(file.stream, instance);
        instance_free(instance);
    }
    if (!atomic_commit(&file, error))
        return false;
    app_notice(app, ROLE_GOOD, "%s %s", format ? "Exported to" : "Saved as",
               text_string(&app->path));
    if (!format)
        session->saved_revision = session->revision;
    if (app->after_leaving)
        app->after_leaving(app);
    return true;
}

static bool take_overwrite(App *app, const Dialog *dialog, Error *error)
{
    return dialog->entries[dialog->cursor].key != 'y' || write_file(app, error);
}

static bool take_path(App *app, const Dialog *dialog, Error *error)
{
    const char *typed = prompt_text(dialog), *home = getenv("HOME");
    bool from_home = home && strncmp(typed, "~/", 2) == 0;
    text_clear(&app->path);
    text_add(&app->path, "%s%s", from_home ? home : "", typed + from_home);
    if (access(text_string(&app->path), F_OK) != 0)
        return write_file(app, error);
    Dialog *menu = dialog_open(app, DIALOG_MENU, "Overwrite?", take_overwrite);
    text_add(&menu->body, "%s exists already.", text_string(&app->path));
    menu_add(menu, (MenuEntry){'n', "No", "keep that file", false});
    menu_add(menu, (MenuEntry){'y', "Yes", "overwrite it", false});
    return true;
}

/* `format` is past the last one for a .cbp file. */
static void ask_path(App *app, size_t format_index)
{
    const ExportFormat *format = export_format_at(format_index);
    Dialog *prompt = dialog_open(app, DIALOG_PROMPT, format ? "Export to" : "Save as", take_path);
    app->export_format = format_index;
    text_add(&prompt->body, "Type a file's name, or take this one:");
    for (const char *at = app->session.instance->name; *at && prompt->placeholder.length < 100;
         at++)
        text_add(&prompt->placeholder, "%c", *at == '/' || (unsigned char)*at <= ' ' ? '-' : *at);
    if (format)
        text_add(&prompt->placeholder, "-%zu.%s", app->session.step, format->extension);
    else
        text_add(&prompt->placeholder, "-mine.cbp");
}

void save(App *app)
{
    app->after_leaving = NULL;
    ask_path(app, SIZE_MAX);
}

static bool take_format(App *app, const Dialog *dialog, Error *error)
{
    (void)error;
    ask_path(app, dialog->cursor);
    return true;
}

void export_picture(App *app)
{
    Dialog *menu = dialog_open(app, DIALOG_MENU, "Export this picture", take_format);
    app->after_leaving = NULL;
    for (size_t i = 0; export_format_at(i); i++)
        menu_add(menu,
                 (MenuEntry){0, export_format_at(i)->name, export_format_at(i)->summary, false});
}

static bool take_leave(App *app, const Dialog *dialog, Error *error)
{
    (void)error;
    if (dialog->entries[dialog->cursor].key == 'y')
        app->after_leaving(app);
    else if (dialog->entries[dialog->cursor].key == 'w')
        ask_path(app, SIZE_MAX);
    return true;
}

void leave_work(App *app, void (*then)(App *app))
{
    if (app->session.revision == app->session.saved_revision) {
        then(app);
        return;
    }
    app->after_leaving = then;
    Dialog *menu = dialog_open(app, DIALOG_MENU, "Unsaved work", take_leave);
    text_add(&menu->body, "Your moves and items are not saved. Leave anyway?");
    menu_add(menu, (MenuEntry){'n', "No", "stay here", false});
    menu_add(menu, (MenuEntry){'w', "Save", "write a .cbp file, then leave", false});
    menu_add(menu, (MenuEntry){'y', "Yes", "leave without saving", false});
}

static void stop_running(App *app)
{
    app->quitting = true;
}

/* Asked about unsaved work, a second q means yes. */
void quit(App *app)
{
    if (app->dialog.answer == take_leave && app->after_leaving == stop_running)
        stop_running(app);
    else
        leave_work(app, stop_running);
}
