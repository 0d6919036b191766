/* The start screen: the course, the user's own items, games and instances. The session waits
 * behind it, untouched until something else is opened. */
#include "chromabin/base/memory.h"
#include "chromabin/io/read/input.h"
#include "chromabin/session/finished.h"
#include "chromabin/session/lesson.h"
#include "ui/modes/dialog.h"
#include "ui/modes/prompt.h"
#include "ui/modes/shared_keys.h"
#include "ui/terminal/typeset.h"

#include <string.h>
#include <unistd.h>

static void play(Desk *desk, Activity activity, Adversary adversary)
{
    Launch launch;
    Error error;
    desk_check(desk,
               launch_of_game(&launch, activity, adversary, &error) &&
                   desk_launch(desk, &launch, &error),
               &error);
}

static void play_packer(Desk *desk)
{
    play(desk, ACTIVITY_PLAY, (Adversary){0});
}

static void play_adversary(Desk *desk)
{
    play(desk, ACTIVITY_PLAY, (Adversary){ADVERSARY_ZERO_SIZES, 3});
}

static void play_with_sizes(Desk *desk)
{
    play(desk, ACTIVITY_PLAY, (Adversary){ADVERSARY_TWO_COLORS, 3});
}

static void play_attacker(Desk *desk)
{
    play(desk, ACTIVITY_SEND, (Adversary){0});
}

/* The entries between the lessons and the instances. */
typedef enum {
    OFFER_TYPE,
    OFFER_FILE,
    OFFER_PACK,
    OFFER_ADVERSARY,
    OFFER_SIZES,
    OFFER_ATTACK,
    OFFERS
} Offer;

static const struct {
    Section section;
    Handler *open;
    const char *name, *title, *blurb;
} offers[OFFERS] = {
    {SECTION_OWN, ask_for_items, "type your own",
     "Letters like bbwr, or colors with sizes, typed or pasted",
     "Write down some items, and watch them being packed one by one."},
    {SECTION_OWN, ask_for_file, "open a file",
     "A CSV table, a list of sizes, a benchmark or a .cbp file",
     "If a table leaves open which columns to use, or how much a bin holds, you are asked."},
    {SECTION_GAMES, play_packer, "pack it", "Pack twelve items yourself, then compare",
     "Choose a bin for each item as it comes. No item may lie on one of its own color."},
    {SECTION_GAMES, play_adversary, "adversary",
     "Pack against the adversary: can you stay below 5 bins?",
     "The items would fit in 3 bins. But each is chosen after you have placed the one before."},
    {SECTION_GAMES, play_with_sizes, "with sizes",
     "An adversary with only two colors, but with sizes",
     "These items would fit in 3 bins too. Small probes find out how you pack; large items "
     "follow."},
    {SECTION_GAMES, play_attacker, "attack", "Send items to First Fit, and push it past the bound",
     "Now you choose the colors, and an algorithm has to live with them."},
};

struct ModeState {
    Catalog catalog;
    size_t first_offer; /* its row */
    size_t origin;      /* the row that the cursor began on */
    Session preview;    /* it plays by itself: the instance under the cursor, or else a small one */
    Viewpoint viewpoint;
    double due; /* its next item; 0 before the clock has been looked at */
    int rounds; /* that it has played since the last key */
    Text invitation;
};

static bool is_due(const Desk *desk)
{
    return desk->detour == DETOUR_START;
}

static const char *lesson_blurb(bool is_finished)
{
    return is_finished ? "You have finished this lesson. Enter takes it again."
                       : "Enter begins this lesson. Each one builds on those before it.";
}

static void add_bundled(Catalog *catalog, Section section)
{
    for (const Bundled *bundled = bundled_files; bundled->name; bundled++) {
        if (bundled->is_lesson != (section == SECTION_COURSE))
            continue;
        Error error;
        Instance *instance = bundled_read(bundled, &error);
        CatalogEntry *entry = &catalog->entries[catalog->count++];
        *entry = (CatalogEntry){
            .section = section, .name = bundled->name, .is_finished = finished_has(bundled->name)};
        entry->blurb = bundled->is_lesson ? lesson_blurb(entry->is_finished) : NULL;
        text_add(&entry->title, "%s", instance ? instance->title : error.message);
        instance_free(instance);
    }
}

static void add_offers(Catalog *catalog)
{
    for (Offer offer = 0; offer < OFFERS; offer++) {
        CatalogEntry *entry = &catalog->entries[catalog->count++];
        *entry = (CatalogEntry){.section = offers[offer].section,
                                .name = offers[offer].name,
                                .blurb = offers[offer].blurb};
        text_add(&entry->title, "%s", offers[offer].title);
    }
}

/* OFFERS if none leads to such a session. */
static Offer offer_behind(const Session *session)
{
    const Instance *instance = session->instance;
    if (strcmp(instance->path, TYPED_ITEMS) == 0)
        return OFFER_TYPE;
    if (bundled_named(instance->path))
        return strcmp(instance->path, "warm-up") == 0 &&
                       session->opened_with.players[0].kind == PLAYER_PERSON
                   ? OFFER_PACK
                   : OFFERS;
    if (access(instance->path, F_OK) == 0)
        return OFFER_FILE;
    if (instance->adversary.n > 0)
        return instance->adversary.kind == ADVERSARY_ZERO_SIZES ? OFFER_ADVERSARY : OFFER_SIZES;
    return strcmp(instance->name, "your-items") == 0 ? OFFER_ATTACK : OFFERS;
}

/* The entry that the user comes from, or else the first that is not a finished lesson. */
static size_t first_row(const Desk *desk)
{
    const Catalog *catalog = &desk->state->catalog;
    if (desk->has_place && offer_behind(&desk->session) != OFFERS)
        return desk->state->first_offer + offer_behind(&desk->session);
    for (size_t row = 0; desk->has_place && row < catalog->count; row++)
        if (strcmp(lesson_page(&desk->session).instance->path, catalog->entries[row].name) == 0)
            return row;
    if (desk->has_place && desk->playlist.list.count > 0 && !desk->playlist.is_course &&
        bundled_named(desk->session.instance->path))
        return 0;
    size_t row = 1;
    while (catalog->entries[row].is_finished)
        row++;
    return row;
}

static void go_to(Desk *desk, size_t row)
{
    ModeState *state = desk->state;
    const CatalogEntry *entry = &state->catalog.entries[state->catalog.cursor = row];
    const char *name = entry->section == SECTION_INSTANCES ? entry->name : "warm-up";
    Launch launch;
    Error error;
    state->rounds = 0;
    if (state->preview.instance && strcmp(state->preview.instance->path, name) == 0)
        return;
    if (!desk_check(
            desk,
            launch_of_instance(&launch, bundled_read(bundled_named(name), &error), &error) &&
                launch_session(&state->preview, &launch, &error),
            &error))
        return;
    /* The first frame has something to show. */
    Runs *runs = &state->preview.runs;
    runs_seek(runs, runs->instance->count / 3);
    viewpoint_settle(&state->viewpoint, runs);
    state->due = 0;
}

/* It comes to rest after a few rounds, so that a forgotten screen costs nothing. */
static double animate(Desk *desk)
{
    enum { ROUNDS = 3, FRAMES_A_SECOND = 25, REST_AT_END = 3 };
    static const double pace = 1.1, flight = 0.6;
    ModeState *state = desk->state;
    Runs *runs = &state->preview.runs;
    runs_poll(runs);
    if (desk->dialog.mode || state->rounds >= ROUNDS)
        return -1;
    if (state->due > 0 && desk->now >= state->due) {
        bool is_over = runs->step == runs_last_step(runs);
        if ((state->rounds += is_over) >= ROUNDS)
            return -1;
        runs_seek(runs, is_over ? 1 : runs->step + 1);
        viewpoint_fly(&state->viewpoint, runs,
                      (Flight){desk->now, is_over ? 0 : flight, FROM_TAPE});
    }
    if (desk->now >= state->due)
        state->due = desk->now + (runs->step == runs_last_step(runs) ? REST_AT_END : pace);
    return flight_progress(state->viewpoint.flight, desk->now) < 1 ? 1.0 / FRAMES_A_SECOND
                                                                   : state->due - desk->now;
}

static void open_preview(Desk *desk)
{
    const Runs *runs = &desk->state->preview.runs;
    Launch launch;
    Error error;
    bool ok = launch_of_instance(&launch, bundled_read(bundled_named(runs->instance->path), &error),
                                 &error);
    launch.step = runs->step;
    desk_check(desk, ok && desk_launch(desk, &launch, &error), &error);
}

static void step_in(Desk *desk)
{
    leave_work(desk, open_preview);
}

static void enter(Desk *desk)
{
    desk->state = NEW(ModeState, 1);
    Catalog *catalog = &desk->state->catalog;
    markup_add(&desk->state->invitation, "⟦Space⟧ steps in");
    catalog->invitation = text_string(&desk->state->invitation);
    catalog->notice = &desk->notice;
    catalog->notice_role = &desk->notice_role;
    catalog->entries[catalog->count++] = (CatalogEntry){
        .section = SECTION_LECTURE,
        .name = LECTURE,
        .blurb = "For a projector and a clicker: a picture and a sentence or two on each page."};
    text_add(&catalog->entries[0].title, "The lecture: the whole paper");
    add_bundled(catalog, SECTION_COURSE);
    desk->state->first_offer = catalog->count;
    add_offers(catalog);
    add_bundled(catalog, SECTION_INSTANCES);
    desk->state->viewpoint = viewpoint_new();
    desk->state->viewpoint.inspecting = true; /* so that one lane is on show */
    go_to(desk, desk->state->origin = first_row(desk));
}

static void leave(Desk *desk)
{
    session_close(&desk->state->preview);
    text_free(&desk->state->invitation);
    for (size_t i = 0; i < desk->state->catalog.count; i++)
        text_free(&desk->state->catalog.entries[i].title);
}

static void move(Desk *desk)
{
    const Catalog *catalog = &desk->state->catalog;
    go_to(desk, list_move(desk, catalog->cursor, catalog->count));
}

/* A clicker has no arrows. */
static void move_by_one(Desk *desk)
{
    desk->key = desk->key == K_PAGE_DOWN ? K_DOWN : K_UP;
    move(desk);
}

static void open_entry(Desk *desk)
{
    size_t row = desk->state->catalog.cursor;
    const CatalogEntry *entry = &desk->state->catalog.entries[row];
    Error error;
    if (entry->section == SECTION_OWN || entry->section == SECTION_GAMES)
        offers[row - desk->state->first_offer].open(desk);
    else
        desk_check(desk, desk_launch_bundled(desk, bundled_named(entry->name), &error), &error);
}

static void choose(Desk *desk)
{
    leave_work(desk, open_entry);
}

static bool has_place(const Desk *desk)
{
    return desk->has_place;
}

static void come_back(Desk *desk)
{
    desk->detour = desk->has_place ? DETOUR_NONE : DETOUR_START;
}

/* Many clickers send Esc and F5 in turn, from one button. */
static void come_back_or_choose(Desk *desk)
{
    (desk->has_place && desk->state->catalog.cursor == desk->state->origin ? come_back
                                                                           : choose)(desk);
}

/* With no column to the right, that arrow opens the entry. */
static void move_sideways(Desk *desk)
{
    const Catalog *catalog = &desk->state->catalog;
    Rect area = canvas_area(&desk->canvas);
    take_bottom(&area, 1); /* the footer */
    CatalogLayout layout = catalog_layout(catalog, area);
    bool to_the_right = desk->key == K_RIGHT || desk->key == 'l';
    size_t row = catalog_neighbor(catalog, &layout, to_the_right);
    if (row != catalog->cursor)
        go_to(desk, row);
    else if (to_the_right)
        choose(desk);
}

static void open_row(Desk *desk, size_t row)
{
    go_to(desk, row);
    choose(desk);
}

static void type_items(Desk *desk)
{
    open_row(desk, desk->state->first_offer + OFFER_TYPE);
}

static void open_file(Desk *desk)
{
    open_row(desk, desk->state->first_offer + OFFER_FILE);
}

static void paste(Desk *desk, const char *text)
{
    type_items(desk);
    if (desk->dialog.box.kind == DIALOG_PROMPT)
        prompt_insert(desk, text);
}

static void click(Desk *desk, Target target)
{
    if (target.kind == TARGET_ROW)
        open_row(desk, target.value);
}

static void describe(const Desk *desk, Scene *scene)
{
    Scene preview = scene_of(&desk->state->preview, &desk->state->viewpoint, desk->now);
    preview.story = scene->story;
    preview.dialog = scene->dialog;
    preview.catalog = &desk->state->catalog;
    *scene = preview;
}

static const Action keys[] = {
    {{K_DOWN, 'j'}, move, "choose an entry", .hint = {1, "choose", "↑↓"}},
    {{K_UP, 'k'}, .run = move},
    {{K_RIGHT, 'l'}, move_sideways, "the other column, or open it", .hint.keys = "←→"},
    {{K_LEFT, 'h'}, .run = move_sideways},
    {{K_PAGE_DOWN, K_PAGE_UP}, .run = move_by_one},
    {{K_HOME, K_END}, move, "first entry, last entry", .hint.keys = "Home End"},
    {{K_ENTER}, choose, "open it", .hint = {1, "open", NULL}},
    {{' '}, step_in, "step into the run on show", .hint = {2, "step in", NULL}},
    {{K_F5}, .run = come_back_or_choose},
    {{'b', K_ESCAPE}, come_back, "back to where you were", {1, "back", NULL}, .is_apt = has_place},
    {{'t'},
     type_items,
     "type your own items",
     .hint = {2, "type your own", NULL},
     .topic = TOPIC_FILES},
    {{'o'}, open_file, "open a file", .hint = {2, "open a file", NULL}, .topic = TOPIC_FILES},
    {.run = NULL},
};

const Mode start_mode = {
    .keymaps = {keys, help_keys},
    .is_due = is_due,
    .enter = enter,
    .leave = leave,
    .animate = animate,
    .describe = describe,
    .paste = paste,
    .click = click,
};
