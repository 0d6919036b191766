/* This file writes a session as a .cbp file or as a picture, and marks the bundled lessons that the
 * user has finished. A recording is a player that only repeats moves stored in the file. A lineup
 * lists the players whose runs are shown. A cue is a line of the file other than an item, such as
 * 'page:'. */
#include "chromabin/session/save.h"

#include "chromabin/base/bundle.h"
#include "chromabin/base/files.h"
#include "chromabin/base/text.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/lesson/check.h"
#include "chromabin/lesson/page.h"
#include "chromabin/session/lesson.h"
#include "io/read/directives.h"

#include <fcntl.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool has_moves(const Instance *instance, const Player *player)
{
    for (size_t i = 0; i < instance->cue_count; i++)
        if (instance->cues[i].kind == CUE_MOVE && strcmp(instance->cues[i].text, player->name) == 0)
            return true;
    return false;
}

/* Returns a recording that is not in the lineup. It prefers a recording that has no moves yet. */
static Player spare_recording(const Instance *instance, const Lineup *lineup)
{
    size_t spare = 0;
    for (size_t i = 0; player_recording(i); i++) {
        if (lineup_find(lineup, player_recording(i)) < lineup->count)
            continue;
        spare = i;
        if (!has_moves(instance, player_recording(i)))
            break;
    }
    return *player_recording(spare);
}

/* Names the players in a cue that takes effect by the first page, so that the file opens with them.
 */
static void name_players(Instance *instance, const char *names)
{
    instance_set_cue(instance, 0, CUE_ALGORITHM, names);
    ptrdiff_t index = instance_cue_in_force(instance, 0, CUE_ALGORITHM) - instance->cues;
    Cue *at = &instance->cues[index];
    Cue cue = *at;
    if (at < instance->cues + page_at(instance, 0, 0).end)
        return;
    memmove(instance->cues + 1, instance->cues, (size_t)index * sizeof cue);
    instance->cues[0] = cue;
}

/* An edit may leave a lesson's cue with nothing to show. As a comment it is kept, and the file
 * still opens. */
static void comment_out_stale_cues(Instance *instance)
{
    Error error;
    while (cbp_version_of(instance) > 1) {
        bool by_running = true;
        const Cue *stale = lesson_check(instance, by_running, &error);
        if (!stale || stale->kind == CUE_COMMENT)
            return;
        Cue *cue = &instance->cues[stale - instance->cues];
        Text comment = {0};
        text_add(&comment, " %s: %s", directive_of_cue(cue->kind), cue->text);
        free(cue->text);
        *cue = (Cue){.step = cue->step, .kind = CUE_COMMENT, .text = comment.chars};
    }
}

/* Returns whether the session is a lesson that shows just the players that its cues name. */
bool save_follows_lesson(const Session *session)
{
    Page page = lesson_page(session);
    Lineup cued, shown = runs_lineup(&session->runs);
    Error error;
    if (!session->course.is_lesson || !page_lineup(&page, &cued, &error) ||
        cued.count != shown.count)
        return false;
    for (size_t i = 0; i < shown.count; i++)
        if (!player_equals(&cued.players[i], &shown.players[i]))
            return false;
    return true;
}

/* Returns a copy of the instance with the players and the answers as cues. A player that runs the
 * user's code is saved as a recording. */
Instance *save_snapshot(const Session *session)
{
    Instance *instance = instance_copy(session->instance);
    Lineup lineup = runs_lineup(&session->runs);
    Text names = {0};
    for (size_t i = 0; i < lineup.count; i++) {
        const History *history = session->runs.list[i].history;
        if (player_runs_code(&lineup.players[i])) {
            lineup.players[i] = spare_recording(instance, &lineup);
            history_write_moves(history, history->count, instance, lineup.players[i].name);
        }
        text_add(&names, "%s%s", i > 0 ? "," : "", player_move_name(&lineup.players[i]));
    }
    if (!save_follows_lesson(session))
        name_players(instance, text_string(&names));
    answers_put_in(&session->answers, instance);
    comment_out_stale_cues(instance);
    text_free(&names);
    return instance;
}

bool save_session(Session *session, const char *path, Error *error)
{
    AtomicFile file;
    if (!session_unpark(session, error) || !atomic_open(&file, path, error))
        return false;
    Instance *instance = save_snapshot(session);
    write_cbp(file.stream, instance);
    instance_free(instance);
    if (!atomic_commit(&file, error))
        return false;
    /* Saving over the lesson's own file must not look like a change that needs a reload. */
    if (session->source.stamp.is_regular &&
        file_stamp(path).inode == file_stamp(session->instance->path).inode)
        session->source.stamp = file_stamp(path);
    session->saved_revision = session->revision;
    session->saved_answers = session->answers.count;
    return true;
}

static ExportRequest request_of(const Runs *runs, const ExportFormat *format,
                                Presentation presentation)
{
    ExportRequest request = {.lineup = runs_lineup(runs),
                             .is_sequence = format->is_sequence,
                             .invariant = runs->invariant,
                             .presentation = presentation};
    request.first = request.is_sequence ? 0 : runs->step;
    request.last = request.is_sequence ? runs_last_step(runs) : runs->step;
    for (size_t i = 0; i < runs->count; i++) {
        request.histories[i] = runs->list[i].history;
        request.named[i] = runs->list[i].player;
    }
    return request;
}

bool save_picture(const Session *session, const ExportFormat *format, const char *path, Text *notes,
                  Error *error)
{
    ExportRequest request = request_of(&session->runs, format,
                                       (Presentation){.view = session->presentation.view,
                                                      .overlay = session->presentation.overlay});
    AtomicFile file;
    if (!export_check(format, &request, notes, error) || !atomic_open(&file, path, error))
        return false;
    format->write(file.stream, &request);
    return atomic_commit(&file, error);
}

/* The XDG specification says to ignore a relative path. */
static const char *absolute_path_in(const char *variable)
{
    const char *path = getenv(variable);
    return path && *path == '/' ? path : NULL;
}

/* Returns the path of the file that marks a lesson as finished; the caller frees it. Returns NULL
 * if the lesson is not bundled, or if the user has no folder for state. */
static char *mark_path(const char *lesson)
{
    const BundledFile *bundled = bundled_named(lesson);
    const char *state = absolute_path_in("XDG_STATE_HOME"), *home = absolute_path_in("HOME");
    Text path = {0};
    if (!bundled || !bundled->is_lesson)
        return NULL;
    if (state)
        text_add(&path, "%s/chromabin/finished/%s", state, lesson);
    else if (home)
        text_add(&path, "%s/.local/state/chromabin/finished/%s", home, lesson);
    return path.chars;
}

static void make_folders_above(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

void finished_add(const char *lesson)
{
    char *path = mark_path(lesson);
    if (!path)
        return;
    make_folders_above(path);
    /* O_EXCL opens nothing that is there already, so a FIFO cannot block it. */
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (descriptor >= 0)
        close(descriptor);
    free(path);
}

bool finished_has(const char *lesson)
{
    char *path = mark_path(lesson);
    struct stat status;
    bool is_marked = path && stat(path, &status) == 0 && S_ISREG(status.st_mode);
    free(path);
    return is_marked;
}
