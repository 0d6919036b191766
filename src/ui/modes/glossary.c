/* The glossary defines those terms that are on the screen. */
#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "ui/modes/dialog.h"
#include "ui/terminal/typeset.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* A spelling of up to LONGEST_SYMBOL bytes is a symbol, such as N or CD, and its case matters. */
enum { MOST_SPELLINGS = 4, LONGEST_SYMBOL = 2 };

typedef struct {
    const char *name;
    /* The term is on the screen if any of these spellings is. "CD" also finds "CD_b" and
     * "CD(news)". */
    const char *spellings[MOST_SPELLINGS];
    const char *definition;
} Term;

/* The terms are in the order in which a reader should learn them. */
static const Term terms[] = {
    {"online",
     {"online", "offline"},
     "An online algorithm must pack each item for good before it sees the next item. An offline "
     "packing knows all the items in advance."},
    {"top",
     {"top", "tops", "cover", "covers"},
     "The top of a bin is its last item. The next item in that bin must have another color. An "
     "item goes on a color, or covers it, when it is put on a top of that color."},
    {"level", {"level"}, "The level of a bin is the sum of the sizes of its items."},
    {"lid",
     {"lid", "lids"},
     "A lid is drawn over each bin when some items are too thin to see. It has the color of the "
     "bin's top item."},
    {"OPT",
     {"OPT", "optimum", "optimal"},
     "The optimum is the smallest number of bins into which the items so far can be packed "
     "offline, "
     "keeping their order."},
    {"ratio", {"ratio"}, "The ratio is the number of bins used, divided by OPT."},
    {"competitive",
     {"competitive"},
     "An algorithm is r-competitive if it uses at most r·OPT bins plus a constant, on every "
     "input."},
    {"adversary",
     {"adversary"},
     "An adversary sees where each item goes, and chooses the next item so as to force as many "
     "bins as possible."},
    {"First Fit",
     {"First Fit", "ff"},
     "First Fit puts each item into the oldest bin in which it fits."},
    {"Next Fit",
     {"Next Fit", "nf"},
     "Next Fit tries only the newest bin, and opens a new bin if the item does not fit there."},
    {"Any Fit",
     {"Any Fit"},
     "An Any Fit algorithm opens a new bin only when the item fits in no other bin."},
    {"N_c",
     {"N"},
     "This is the number of bins whose top has color c. For an algorithm with pseudo bins, N_c "
     "counts the pseudo bins."},
    {"lead",
     {"lead", "leads", "share"},
     "The lead of a color in a stretch of consecutive items is the number of items of that color "
     "minus the number of all other items. A bin's share of the lead counts only the items in that "
     "bin."},
    {"CD_c",
     {"CD", "discrepancy"},
     "The current discrepancy of color c starts at 0. It rises by 1 with each item of color c, and "
     "falls by 1 with any other item, but never below 0."},
    {"d",
     {"d"},
     "The maximal discrepancy d is the largest value that any CD_c has had so far. Every packing "
     "needs at least d bins, and if all sizes are zero, then OPT = d."},
    {"LB₁",
     {"LB₁", "LB1"},
     "This is the sum of all sizes, divided by the capacity of a bin. It is a lower bound on OPT."},
    {"LB₂",
     {"LB₂", "LB2"},
     "This is another name for d, the largest lead of any color in any stretch of the items. It is "
     "a lower bound on OPT."},
    {"⌈x⌉", {"⌈", "ceil"}, "The ceiling ⌈x⌉ is x rounded up to a whole number."},
    {"α_c",
     {"α", "alpha"},
     "This is N_c − ⌈d/2⌉, the amount by which N_c exceeds ⌈d/2⌉. It may be negative."},
    {"heavy", {"heavy"}, "A color c is heavy if N_c > ⌈d/2⌉, that is, if α_c > 0."},
    {"slack",
     {"slack"},
     "The slack of a color c is CD_c − α_c. The color has slack if α_c < CD_c."},
    {"tight",
     {"tight"},
     "An inequality is tight if its two sides are equal, and a color c is tight if α_c = CD_c. A "
     "bound on the ratio is tight if some inputs come arbitrarily close to it."},
    {"invariant",
     {"invariant", "invariants"},
     "An invariant is a statement that holds after every item. We prove it by showing that no "
     "single step breaks it."},
    {"main invariant", {"main"}, "The main invariant says that α_c ≤ CD_c for every color c."},
    {"secondary invariant",
     {"secondary"},
     "The secondary invariant says that 2α_b + 2α_w ≤ CD_b + CD_w + 1. It applies while two colors "
     "b and w are each on top of more bins than any third color."},
    {"bound",
     {"bound"},
     "The bound says that there are at most ⌈1.5·d⌉ bins, or pseudo bins if the algorithm has "
     "them. BAF always keeps it (Theorem 3.2)."},
    {"upper and lower bound",
     {"upper bound", "lower bound"},
     "An upper bound on the ratio is what some algorithm guarantees on every input. A lower bound "
     "is what an adversary can force from every online algorithm."},
    {"safe and losing moves",
     {"safe", "losing", "lost"},
     "A move is safe if both invariants and the bound hold after it, and losing otherwise. After a "
     "losing move, an adversary with three colors can force more than ⌈1.5·d⌉ bins."},
    {"BAF",
     {"BAF"},
     "Balancing Any Fit has two cases. In case 1, at most one color is heavy, and the item goes on "
     "the most common top color other than its own. In case 2, two colors b and w are heavy: b "
     "goes on w, w goes on b, and any other color goes on w if α_b < CD_b, and on b otherwise."},
    {"Greedy",
     {"greedy"},
     "Greedy is Pseudo-BAF without case 2: it always chooses the most common top color other than "
     "the item's."},
    {"pseudo bin",
     {"pseudo"},
     "A pseudo bin is a bin of unlimited capacity, so only colors decide what it can take. Next "
     "Fit divides its items among real bins."},
    {"open bin",
     {"open bin", "closed"},
     "The open bin of a pseudo bin is the real bin that holds its latest item. Next Fit tries only "
     "that bin, so the others are closed."},
    {"big and small",
     {"big", "small"},
     "In Theorem 5.1, a bin is big if it is at least half full, and small otherwise. In Theorem "
     "5.3, where sizes are at most 1/k, a bin is big if it is at least (k−1)/k full."},
    {"chain",
     {"chain", "chains"},
     "A chain is a big bin, alone or followed by a small bin whose first item was too large for "
     "the big bin. The bins of a chain are at least half full on average."},
    {"separated", {"separated"}, "A separated bin is a small bin that belongs to no chain."},
    {"shelf",
     {"shelf", "shelves"},
     "In the view of the shelves, each color has a shelf, on which stand the bins with that top "
     "color. The view 'paid' has two other shelves."},
    {"place",
     {"place", "places"},
     "A place is room for one bin on a shelf. The shelf of color c has ⌈d/2⌉ + CD_c places, so the "
     "main invariant says that every bin has a place."},
    {"FD_c",
     {"FD", "reserved"},
     "This is the largest lead, at least 0, that color c takes in a stretch that begins with the "
     "next item. The optimal packing of zero-size items keeps N_c + FD_c at most the final d. Its "
     "shelves show FD_c as reserved places."},
    {"paid",
     {"paid", "pays"},
     "The view 'paid' divides the bins into two groups, as the proofs for items with sizes do. The "
     "first group is bounded by a multiple of LB₁, because its bins are full enough on average. "
     "The theorems bound the second group by a multiple of LB₂."},
    {"promise",
     {"promise"},
     "The promise is the largest number of bins that a theorem allows this algorithm on these "
     "items."},
};

static bool is_letter(char character)
{
    return isalpha((unsigned char)character);
}

static bool starts_with_spelling(const char *text, const char *spelling)
{
    size_t length = strlen(spelling);
    if (length <= LONGEST_SYMBOL)
        return strncmp(text, spelling, length) == 0;
    return strncasecmp(text, spelling, length) == 0;
}

/* A spelling that begins with a letter must be a whole word. A sign such as α may touch letters. */
static bool has_spelling(const char *text, const char *spelling)
{
    for (const char *at = text; *at; at++) {
        if (!starts_with_spelling(at, spelling))
            continue;
        bool starts_word = at == text || !is_letter(at[-1]);
        bool ends_word = !is_letter(at[strlen(spelling)]);
        if (!is_letter(*spelling) || (starts_word && ends_word))
            return true;
    }
    return false;
}

static bool has_term(const char *text, const Term *term)
{
    for (size_t i = 0; i < MOST_SPELLINGS && term->spellings[i]; i++)
        if (has_spelling(text, term->spellings[i]))
            return true;
    return false;
}

/* Returns the text of the last frame without its last row, which lists the keys. */
static Text text_on_screen(const Canvas *canvas)
{
    Text text = {0};
    for (int y = 0; y < canvas->height - 1; y++) {
        for (int x = 0; x < canvas->width; x++) {
            Rune rune = canvas->cells[y * canvas->width + x].rune;
            utf8_add(&text, rune ? rune : ' ');
        }
        utf8_add(&text, ' ');
    }
    return text;
}

void glossary_open(App *app)
{
    Text screen = text_on_screen(&app->canvas);
    Text *body = &text_dialog_open(app, "Terms on this screen")->box.body;
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        if (has_term(text_string(&screen), &terms[i]))
            markup_add(body, "⟦%s⟧  %s\n", terms[i].name, terms[i].definition);
    if (body->length == 0)
        text_add(body, "This screen has no terms to define.");
    text_free(&screen);
}
