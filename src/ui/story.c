/* What the words under the bins say, most urgent first, and how they share their rows. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

Text *story_add(Story *story, Role role, bool is_optional)
{
    Paragraph *paragraph = &story->paragraphs[MIN(story->count, STORY_LIMIT - 1)];
    story->count = MIN(story->count + 1, STORY_LIMIT);
    paragraph->role = role;
    paragraph->is_optional = is_optional;
    return &paragraph->text;
}

void story_free(Story *story)
{
    for (size_t i = 0; i < story->count; i++)
        text_free(&story->paragraphs[i].text);
}

/* The texts of the step's cues of kinds `first` to `last`. Returns whether there are any. */
static bool add_cues(const App *app, Story *story, CueKind first, CueKind last, Role role)
{
    const Instance *instance = app->session.instance;
    size_t end = instance_cues_from(instance, app->session.step + 1);
    Text *text = NULL;
    for (size_t i = instance_cues_from(instance, app->session.step); i < end; i++)
        if (instance->cues[i].kind >= first && instance->cues[i].kind <= last) {
            text = text ? text : story_add(story, role, false);
            text_add(text, "%s%s", text->length > 0 ? " " : "", instance->cues[i].text);
        }
    return text != NULL;
}

static void add_held_item(Text *text, const App *app)
{
    const Instance *instance = app->session.instance;
    Item item = instance_item(instance, app->session.step);
    text_add(text, "this %s%s", instance_color_name(instance, item.color),
             item.color == UNCOLORED ? "" : " item");
    if (instance_is_sized(instance)) {
        text_add(text, " of size ");
        instance_write_size(text, instance, item.size);
    }
}

static void add_task(App *app, Story *story)
{
    const Lane *lane = session_lane(&app->session);
    if (app->mode == MODE_QUIZ && app->quiz.is_single &&
        add_cues(app, story, CUE_ASK, CUE_ASK, ROLE_KEY)) {
        text_add(story_add(story, ROLE_PLAIN, false),
                 "Answer with a bin's number, or aim with ⟦←→⟧ and press ⟦Enter⟧.");
        return;
    }
    Text *text = story_add(story, ROLE_KEY, false);
    if (app->mode == MODE_SEND) {
        text_add(text, "Send items, one key a color. Can you push %s past ⌈1.5d⌉ bins?",
                 lane->player.name);
        return;
    }
    if (app->mode == MODE_QUIZ)
        text_add(text, "Score %zu of %zu. Where does %s put ", app->quiz.right, app->quiz.asked,
                 lane->player.name);
    else
        text_add(text, app->mode == MODE_MOVE ? "What if? Choose another bin for "
                                              : "Your move: choose a bin for ");
    add_held_item(text, app);
    text_add(text, app->mode == MODE_QUIZ ? "?" : ".");
    if (instance_is_sized(app->session.instance) && app->selected < lane->moment.bin_count) {
        text_add(text, " Bin %u has room for ", app->selected + 1);
        instance_write_size(text, app->session.instance,
                            moment_bin(&lane->moment, app->selected)->room);
        text_add(text, ".");
    }
}

static void add_opening(App *app, Story *story)
{
    const Instance *instance = app->session.instance;
    if (*instance->title)
        text_add(story_add(story, ROLE_STRONG, true), "%s", instance->title);
    if (instance->reading.length > 0)
        text_add(story_add(story, ROLE_PLAIN, false), "Input: %s.",
                 text_string(&instance->reading));
    text_add(story_add(story, ROLE_PLAIN, true),
             instance->count > 0 ? "⟦→⟧ packs the first item, and ⟦Space⟧ plays them all."
                                 : "There are no items, so 0 bins. ⟦n⟧ types some.");
}

/* Side by side, the lanes have a line each where they part ways. */
static void add_reasons(App *app, Story *story, bool is_optional)
{
    Session *session = &app->session;
    const Lane *active = session_lane(session);
    bool agree = true;
    for (size_t i = 0; i < session->lane_count; i++)
        agree = agree && lane_latest(&session->lanes[i])->bin == lane_latest(active)->bin;
    for (size_t i = 0; i < (agree ? 1 : session->lane_count); i++) {
        const Lane *lane = agree ? active : &session->lanes[i];
        Text *text = story_add(story, ROLE_PLAIN,
                               is_optional || (session->lane_count > 2 && lane != active));
        if (session->lane_count > 1)
            text_add(text, "⟦%s⟧ ", lane->player.name);
        text_add(text, "%s", text_string(&lane->reason));
    }
}

static void add_violation(App *app, Story *story, bool is_optional)
{
    const Lane *lane = session_lane(&app->session);
    if (history_previous_onset(lane->history, app->session.step + 1) == app->session.step &&
        app->session.step > 0)
        explain_violations(story_add(story, ROLE_BAD, is_optional), &lane->moment,
                           &lane->judgement);
}

static void add_lesson_end(const App *app, Story *story)
{
    Text *text = story_add(story, ROLE_GOOD, false);
    text_add(text, "Lesson finished");
    if (app->quiz.asked > 0)
        text_add(text, ", %zu of %zu right", app->quiz.right, app->quiz.asked);
    text_add(text, ". ⟦Enter⟧ %s.",
             lesson_following(app) ? "starts the next" : "returns to the start screen");
}

Story story_compose(App *app)
{
    Story story = {0};
    Session *session = &app->session;
    if (app->notice.length > 0)
        text_add(story_add(&story, app->notice_role, false), "%s", text_string(&app->notice));
    if (app->selected != NO_BIN && !app_is_holding(app)) {
        explain_bin(story_add(&story, ROLE_PLAIN, true), &session_lane(session)->moment,
                    app->selected, "; ", 40);
        return story;
    }
    if (app->inspecting) {
        story_add_inspection(app, &story);
        return story;
    }
    bool is_narrated = (app->mode != MODE_QUIZ || app->quiz.is_single) &&
                       add_cues(app, &story, CUE_SAY, CUE_PAUSE, ROLE_STRONG);
    if (app->mode != MODE_WATCH)
        add_task(app, &story);
    if (lesson_is_finished(app))
        add_lesson_end(app, &story);
    story_add_overlay(app, &story);
    bool is_crowded = is_narrated || app->notice.length > 0;
    if (session->step == 0 && app->mode == MODE_WATCH &&
        (!is_narrated || session->instance->reading.length > 0))
        add_opening(app, &story);
    bool is_explained = app->notice.length > 0 && session->step == app->quiz.answered_up_to;
    if (session->step > 0 && !app_is_holding(app) && !is_explained)
        add_reasons(app, &story, is_crowded || app->overlay != OVERLAY_NONE);
    if (app->mode != MODE_QUIZ && app->mode != MODE_MOVE)
        add_violation(app, &story, is_crowded || session->lane_count > 1);
    return story;
}

static int rows_of(App *app, const char *text, int width)
{
    return canvas_wrap(&app->canvas, (Rect){0, 0, width, 0}, 0,
                       role_style(&app->canvas, ROLE_PLAIN), text);
}

int story_height(App *app, const Story *story, int width, int most)
{
    const Instance *instance = app->session.instance;
    bool is_narrated = instance_cue_in_force(instance, instance->count, CUE_SAY) ||
                       instance_cue_in_force(instance, instance->count, CUE_PAUSE);
    int usual = 3 + (is_narrated || app->session.lane_count > 1 || app->overlay != OVERLAY_NONE),
        needed = 0;
    for (size_t i = 0; i < story->count; i++)
        needed += story->paragraphs[i].is_optional
                      ? 0
                      : rows_of(app, text_string(&story->paragraphs[i].text), width);
    return MIN(MAX(usual, needed), most);
}

void draw_story(App *app, const Story *story, Rect area)
{
    int spare = area.height;
    for (size_t i = 0; i < story->count; i++)
        spare -= story->paragraphs[i].is_optional
                     ? 0
                     : rows_of(app, text_string(&story->paragraphs[i].text), area.width);
    for (const Paragraph *paragraph = story->paragraphs;
         paragraph < story->paragraphs + story->count; paragraph++) {
        int rows = rows_of(app, text_string(&paragraph->text), area.width);
        if (paragraph->is_optional && rows > spare && paragraph > story->paragraphs &&
            app->selected == NO_BIN)
            continue;
        spare -= paragraph->is_optional ? rows : 0;
        canvas_wrap(&app->canvas, take_top(&area, rows), 0,
                    role_style(&app->canvas, paragraph->role), text_string(&paragraph->text));
    }
}
