/* This file is the exact search for a packing into a given number of bins, when the items may be
 * reordered. It fills one bin at a time, starting each with the largest item left. A branch is
 * cut off when its bins waste more room, or more of the relaxation's weight, than a packing can
 * afford. A weight is a score that the linear relaxation gives to each item, such that no legal bin
 * weighs more than `heaviest`. */
#include "optimum/any_order/methods.h"

#include "chromabin/base/memory.h"
#include "chromabin/optimum/any_order.h"

#include <stdlib.h>

/* A group is the items of exactly one size and color. The first `left` items have no bin yet. */
typedef struct {
    const ItemId *items;
    size_t left;
    Size size;
    Weight weight;
} ItemGroup;

/* A node is the state after an item was packed. A bin takes its items in the order of their
 * groups. */
typedef struct {
    size_t group;
    /* This group is tried next. The index after the last group stands for closing the bin. */
    size_t next;
    BinId bin;
    size_t start; /* This is the depth of the bin's first item. */
    /* While this bin is so far like the previous bin, `twin` is the depth of the same item in
     * that bin. Otherwise it is NO_TWIN. The order of the bins does not matter, so a bin's list
     * of groups may not sort before that of the previous bin. */
    size_t twin;
    Size room;
    Size spare_room; /* This bin and the later bins may leave this much room empty in all. */
    /* If this bin closes now, the later bins may in all fall short of the heaviest bin by this
     * weight. */
    Weight spare_weight;
    SizePool mark; /* Rewinding the pool to this mark frees the big numbers of deeper nodes. */
} Node;

#define NO_TWIN SIZE_MAX

/* Passing over this many groups counts as one step of the budget. */
enum { GROUPS_PER_STEP = 8 };

typedef struct {
    const Instance *instance;
    size_t bins;
    Weight heaviest;
    ItemId *sorted;
    ItemGroup *groups; /* The groups are sorted by falling size. */
    size_t group_count;
    Node *path;
    ItemId *packed; /* This is the item that was packed at each depth. */
    size_t depth;
    SizePool pool;
    uint64_t steps;
} Search;

/* Forms the groups, by swapping together the items of one color among those of each size. */
static void make_groups(Search *search, const Kinds *kinds, const KindWeights *kind_weights)
{
    const Instance *instance = search->instance;
    ItemId *sorted = search->sorted;
    for (size_t start = 0, end = 1; start < instance->count; start = end++) {
        Item first = instance_item(instance, sorted[start]);
        for (size_t i = end;
             i < instance->count && size_equal(instance->sizes[sorted[i]], first.size); i++) {
            ItemId item = sorted[i];
            if (instance->colors[item] == first.color) {
                sorted[i] = sorted[end];
                sorted[end++] = item;
            }
        }
        search->groups[search->group_count++] =
            (ItemGroup){.items = sorted + start,
                        .left = end - start,
                        .size = first.size,
                        .weight = kind_weights->weights[kinds->of_item[sorted[start]]]};
    }
}

/* Packs an item of the group at `index`. `node` is the state before the item. */
static void push(Search *search, Node node, size_t index)
{
    ItemGroup *group = &search->groups[index];
    node.group = node.next = index;
    node.room = size_subtract(&search->pool, node.room, group->size);
    node.spare_weight += group->weight;
    node.mark = search->pool;
    if (node.twin != NO_TWIN && search->path[node.twin].group != index)
        node.twin = NO_TWIN;
    if (node.twin != NO_TWIN) {
        bool twin_has_more = node.twin + 1 < node.start;
        node.next = twin_has_more ? search->path[node.twin + 1].group : search->group_count;
    }
    search->packed[search->depth] = group->items[--group->left];
    search->path[search->depth++] = node;
}

static void open_bin(Search *search, Node node)
{
    size_t largest = 0;
    while (search->groups[largest].left == 0)
        largest++;
    search->steps += largest / GROUPS_PER_STEP;
    node.start = search->depth;
    node.room = search->instance->capacity;
    node.spare_weight -= search->heaviest;
    push(search, node, largest);
}

/* Tells whether the bin's waste is affordable and its colors can alternate. They can if no color
 * outnumbers all the others together by more than 1. */
static bool can_close(const Search *search, const Node *node)
{
    return node->spare_weight >= 0 && !size_less(node->spare_room, node->room) &&
           color_surplus(search->instance->colors, search->packed + node->start,
                         search->depth - node->start) <= 1;
}

/* Takes the next branch of the deepest node, or backs out of that node. Returns true if a
 * packing is complete. */
static bool advance(Search *search)
{
    Node *node = &search->path[search->depth - 1];
    size_pool_rewind(&search->pool, node->mark);
    size_t index = node->next;
    while (index < search->group_count &&
           (search->groups[index].left == 0 || size_less(node->room, search->groups[index].size)))
        index++;
    search->steps += 1 + (index - node->next) / GROUPS_PER_STEP;
    node->next = index + 1;
    Node child = *node;
    if (index < search->group_count) {
        if (child.twin != NO_TWIN)
            child.twin++;
        push(search, child, index);
    } else if (index > search->group_count || !can_close(search, node)) {
        search->groups[node->group].left++;
        search->depth--;
    } else if (search->depth == search->instance->count) {
        return true;
    } else if (child.bin + 1 < search->bins) {
        child.bin++;
        child.twin = node->start;
        child.spare_room = size_subtract(&search->pool, node->spare_room, node->room);
        open_bin(search, child);
    }
    return false;
}

/* Opens the first bin, unless sizes or weights rule out a packing at once. */
static void begin(Search *search)
{
    const Instance *instance = search->instance;
    Size load = instance_load(instance, 0, instance->count, &search->pool);
    Size room = size_multiply(&search->pool, instance->capacity, size_of(search->bins));
    Weight spare = search->heaviest * (Weight)search->bins;
    for (size_t i = 0; i < search->group_count; i++)
        spare -= search->groups[i].weight * (Weight)search->groups[i].left;
    if (search->bins > 0 && spare >= 0 && !size_less(room, load))
        open_bin(search, (Node){.twin = NO_TWIN,
                                .spare_room = size_subtract(&search->pool, room, load),
                                .spare_weight = spare});
}

static void offer(Solver *solver, const Search *search)
{
    BinId *assignment = NEW(BinId, solver->count);
    for (size_t depth = 0; depth < solver->count; depth++)
        assignment[search->packed[depth]] = search->path[depth].bin;
    solver_offer(solver, assignment, search->path[solver->count - 1].bin + 1);
    free(assignment);
}

void complete_bins(Solver *solver, const Kinds *kinds, const KindWeights *kind_weights, size_t bins,
                   uint64_t budget)
{
    Search search = {.instance = solver->instance,
                     .bins = bins,
                     .heaviest = kind_weights->heaviest,
                     .sorted = order_by_size(solver->instance, DECREASING),
                     .groups = NEW(ItemGroup, solver->count),
                     .path = NEW(Node, solver->count),
                     .packed = NEW(ItemId, solver->count)};
    make_groups(&search, kinds, kind_weights);
    begin(&search);
    bool is_found = false;
    for (size_t turn = 1; !is_found && search.depth > 0 && search.steps < budget; turn++) {
        if (turn % PROGRESS_STRIDE == 0 && solver_is_done(solver))
            break;
        is_found = advance(&search);
    }
    if (is_found)
        offer(solver, &search);
    else if (search.depth == 0)
        solver->best.lower = MAX(solver->best.lower, bins + 1);
    size_pool_free(&search.pool);
    free(search.sorted);
    free(search.groups);
    free(search.path);
    free(search.packed);
}
