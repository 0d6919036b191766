/* The fast structures against linear scans, under arbitrary changes. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "support.h"

enum { MOST_BINS = 5000, CHANGES = 12000, COLOR_SLOTS = 40 };

typedef struct {
    Random random;
    uint64_t capacity, colors;
    Item bins[MOST_BINS]; /* room and top */
    BinId count;
} Model;

static void model_init(Model *model, int seed)
{
    static const uint64_t capacities[] = {5, 100000, UINT64_C(1) << 50};
    *model = (Model){.random = {(uint64_t)seed},
                     .capacity = capacities[seed % 3],
                     .colors = seed < 3   ? 2
                               : seed < 6 ? 3
                                          : COLOR_SLOTS - 1};
}

/* Mostly color 1, so that there are long runs of it to step over. */
static Item draw_item(Model *model)
{
    ColorId color = random_below(&model->random, 8) > 0 && model->colors == 2
                        ? 1
                        : 1 + (ColorId)random_below(&model->random, model->colors);
    return (Item){size_of(random_below(&model->random, model->capacity + 1)), color};
}

/* Changes a bin or adds one. Returns it, and what it was; a new one had NO_COLOR. */
static BinId change(Model *model, Item *before)
{
    bool adds =
        model->count == 0 || (model->count < MOST_BINS && random_below(&model->random, 5) < 2);
    BinId bin = adds ? model->count++ : (BinId)random_below(&model->random, model->count);
    *before = adds ? (Item){.color = NO_COLOR} : model->bins[bin];
    model->bins[bin] = draw_item(model);
    return bin;
}

typedef struct {
    BinId first, tightest, roomiest;
} Scan;

static Scan scan(const Model *model, BinId from, Item item)
{
    Scan found = {NO_BIN, NO_BIN, NO_BIN};
    for (BinId bin = 0; bin < model->count; bin++) {
        uint64_t room = model->bins[bin].size.word;
        if (model->bins[bin].color == item.color || room < item.size.word)
            continue;
        if (found.first == NO_BIN && bin >= from)
            found.first = bin;
        if (found.tightest == NO_BIN || room < model->bins[found.tightest].size.word)
            found.tightest = bin;
        if (found.roomiest == NO_BIN || room > model->bins[found.roomiest].size.word)
            found.roomiest = bin;
    }
    return found;
}

START_TEST(searches_by_room_agree_with_a_scan)
{
    Model model;
    model_init(&model, _i);
    RoomIndex *index = room_index_new(size_of(model.capacity), 100);
    RoomOrder *order = room_order_new();
    for (int i = 0; i < CHANGES; i++) {
        Item before;
        BinId bin = change(&model, &before);
        room_index_set(index, bin, model.bins[bin].size, model.bins[bin].color);
        if (before.color != NO_COLOR)
            room_order_remove(order, bin, before.size);
        room_order_insert(order, bin, model.bins[bin].size, model.bins[bin].color);

        Item item = draw_item(&model);
        /* Nearly full-size items fit few bins, and make the search go far. */
        if (i % 3 == 0)
            item.size.word = model.capacity - item.size.word / 500;
        BinId from = i % 2 ? 0 : (BinId)random_below(&model.random, model.count);
        Scan expected = scan(&model, from, item);
        if (room_index_first(index, from, item.size, item.color) != expected.first ||
            room_index_roomiest(index, item.size, item.color) != expected.roomiest ||
            room_order_tightest(order, item.size, item.color) != expected.tightest)
            ck_abort_msg("a search differs from the scan after change %d", i);
    }
    room_index_free(index);
    room_order_free(order);
}
END_TEST

START_TEST(the_order_survives_being_emptied)
{
    RoomOrder *order = room_order_new();
    for (int round = 0; round < 2; round++) {
        for (BinId bin = 0; bin < MOST_BINS; bin++)
            room_order_insert(order, bin, size_of(bin), 1);
        for (BinId bin = 0; bin < MOST_BINS; bin++) {
            ck_assert_uint_eq(room_order_tightest(order, size_of(0), 2), bin);
            room_order_remove(order, bin, size_of(bin));
        }
        ck_assert_uint_eq(room_order_tightest(order, size_of(0), 2), NO_BIN);
    }
    room_order_free(order);
}
END_TEST

/* The three commonest tops; among equals, the one met first. */
static void rank_by_scan(const Model *model, TopColor ranked[3])
{
    TopColor colors[COLOR_SLOTS] = {{0}};
    for (BinId bin = model->count; bin-- > 0;)
        colors[model->bins[bin].color] = (TopColor){colors[model->bins[bin].color].n + 1, bin, 0};
    for (size_t place = 0; place < 3; place++) {
        TopColor *best = colors;
        for (TopColor *color = colors; color < colors + COLOR_SLOTS; color++)
            if (color->n > best->n || (color->n == best->n && color->oldest < best->oldest))
                best = color;
        ranked[place] = *best;
        *best = (TopColor){0};
    }
}

START_TEST(the_ranking_of_tops_agrees_with_a_scan)
{
    Model model;
    model_init(&model, _i);
    Tops tops = tops_new(COLOR_SLOTS, true);
    for (int i = 0; i < CHANGES / 4; i++) {
        Item before;
        BinId bin = change(&model, &before);
        tops_change(&tops, bin, before.color, model.bins[bin].color);
        TopColor expected[3];
        rank_by_scan(&model, expected);
        for (size_t place = 0; place < MIN(tops.ranked, 2); place++) {
            TopColor found =
                tops.colors[tops.ranking[place == 0 ? 0 : tops_second_place(&tops)].color];
            ck_assert(found.n == expected[place].n && found.oldest == expected[place].oldest);
        }
        ck_assert_uint_eq(tops_third_n(&tops), expected[2].n);
    }
    tops_free(&tops);
}
END_TEST

Suite *indexes_suite(void)
{
    Suite *suite = suite_create("indexes");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, searches_by_room_agree_with_a_scan, 0, 9);
    tcase_add_test(tests, the_order_survives_being_emptied);
    tcase_add_loop_test(tests, the_ranking_of_tops_agrees_with_a_scan, 2, 8);
    return suite;
}
