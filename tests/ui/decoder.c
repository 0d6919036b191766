/* From a terminal's bytes to events. */
#include "ui/terminal/decoder.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/base/text.h"
#include "support.h"

static void describe(Text *text, Event event)
{
    static const char *const names[] = {"left", "right",  "up",   "down", "home",
                                        "end",  "delete", "pgup", "pgdn"};
    if (event.kind == EVENT_PASTE)
        text_add(text, "<paste %s>", event.text);
    else if (event.kind == EVENT_CLICK)
        text_add(text, "<click %d,%d>", event.x, event.y);
    else if (event.kind == EVENT_WHEEL)
        text_add(text, "<wheel %s %d,%d>", names[event.key - K_LEFT], event.x, event.y);
    else if (event.kind == EVENT_KEY && event.key >= K_LEFT)
        text_add(text, "<%s>", names[event.key - K_LEFT]);
    else if (event.kind == EVENT_KEY && event.key == K_ESCAPE)
        text_add(text, "<esc>");
    else if (event.kind == EVENT_KEY)
        utf8_add(text, event.key);
}

/* The events of bytes that come in pieces of one size, and then silence. */
static Text decode(const char *bytes, size_t count, size_t piece)
{
    Decoder decoder = {.spellings[K_PAGE_UP - K_LEFT] = "\033[I"};
    Text events = {0};
    for (size_t at = 0; at < count; at += piece) {
        decoder_feed(&decoder, bytes + at, MIN(piece, count - at), 0);
        for (Event event; (event = decoder_next(&decoder)).kind != EVENT_NONE;)
            describe(&events, event);
    }
    while (decoder_timeout(&decoder) >= 0)
        describe(&events, decoder_flush(&decoder));
    decoder_free(&decoder);
    return events;
}

static const struct {
    const char *bytes, *events;
} inputs[] = {
    {"über 日本😀\r\b\027", "über 日本😀\n\177\027"},
    {"\374ber caf\351", "über café"},
    {"\033[A\033OB\033[C\033OD", "<up><down><right><left>"},
    {"\033[1~\033OF\033[3~\033[5~\033[6~\033[I", "<home><end><delete><pgup><pgdn><pgup>"},
    {"\033Op\033Oq\033Oy\033Oj\033Ok\033Ol\033Om\033On\033Oo\033OX\033OM", "019*+,-./=\n"},
    {"\033", "<esc>"},
    {"\033\033", "<esc><esc>"},
    {"\033\033\033", "<esc><esc><esc>"},
    {"\033b\033q\033ü\033\177\033\rx", "x"},
    {"\033\033[A\033\033OP\033[1;3D\033O2P\033[17~\033[[A\033[3$\033[?1;2$yx", "x"},
    {"\033]11;rgb:0/0/0\a\033P>|q\033\\x\033]cut\033[A", "x<up>"},
    {"\033[1;\033[Bx\033[", "<down>x"},
    {"\033O", ""},
    {"\033[<0;300;7M\033[<0;300;7m\033[<2;1;1M\033[<65;1;2M", "<click 299,6><wheel down 0,1>"},
    {"\033[M \377!\033[M#qq\033[M`\"#", "<click 222,0><wheel up 1,2>"},
    {"\033[<0;99999999999999999999;1M\033[<0;0;0M\033[<0;1M", ""},
    {"\033\033[<0;1;1M", "<esc><click 0,0>"},
    {"a\033[200~q\r\nü\r\033[A\377\033[201~b", "a<paste q\nü\n\033[Aÿ>b"},
    {"\033[200~\033[201~\033[201~\033[200~cut", "<paste ><paste cut>"},
};

START_TEST(bytes_give_the_same_events_in_pieces_of_any_size)
{
    size_t count = strlen(inputs[_i].bytes);
    for (size_t piece = 1; piece <= count; piece++) {
        Text events = decode(inputs[_i].bytes, count, piece);
        ck_assert_str_eq(text_string(&events), inputs[_i].events);
        text_free(&events);
    }
}
END_TEST

START_TEST(a_paste_of_megabytes_is_one_event)
{
    Text bytes = {0}, expected = {0};
    text_add(&bytes, "\033[200~");
    text_add(&expected, "<paste ");
    for (int i = 0; i < 300000; i++) {
        text_add(&bytes, "grün %d\r", i);
        text_add(&expected, "grün %d\n", i);
    }
    text_add(&bytes, "\033[201~");
    text_add(&expected, ">");
    Text events = decode(bytes.chars, bytes.length, 61);
    ck_assert(strcmp(events.chars, expected.chars) == 0);
    text_free(&bytes);
    text_free(&expected);
    text_free(&events);
}
END_TEST

START_TEST(noise_gives_valid_text_however_it_is_cut)
{
    static const char *const parts[] = {"\033", "\033", "[",    "O", "]",         "<",        "M",
                                        "0",    ";",    "~",    "$", "\\",        "\a",       "\r",
                                        "\303", "\274", "\360", "",  "\033[200~", "\033[201~"};
    Random random = {1};
    for (int round = 0; round < 3000; round++) {
        Text bytes = {0};
        for (int i = 0; i < 12; i++) {
            const char *part = parts[random_below(&random, COUNT_OF(parts))];
            text_add_bytes(&bytes, part, MAX(strlen(part), 1));
        }
        Text whole = decode(bytes.chars, bytes.length, bytes.length);
        Text cut = decode(bytes.chars, bytes.length, 1);
        ck_assert_str_eq(text_string(&cut), text_string(&whole));
        ck_assert(utf8_is_valid(text_string(&whole), whole.length));
        text_free(&bytes);
        text_free(&whole);
        text_free(&cut);
    }
}
END_TEST

/* Two pieces with a silence between them, and the keys that come of it. */
static const struct {
    const char *first, *second;
    double silence;
    Key keys[3];
} pauses[] = {
    {"\033", "OD", 0.1, {K_LEFT}},
    {"\033", "[D", 1, {K_ESCAPE, K_LEFT}},
    {"\033O", "D", 1, {K_LEFT}},
    {"\033[<0;1", "2;7mq", 1, {'q'}},
    {"\033", "q", 0.1, {K_ESCAPE, 'q'}},
    {"\033", "[", 1, {K_ESCAPE, '['}},
    {"\033[", "D", 9, {'D'}},
    {"\033P", "q", 0.1, {'q'}},
    {"\033]", "l", 1, {'l'}},
    {"\033_", "q", 1, {'q'}},
    {"\033X", "1", 0.1, {'1'}},
    {"\033^", "q", 1, {'q'}},
    {"\033]1", "l", 0.1, {'1', 'l'}},
    {"\033]", "11;rgb:0", 1, {0}},
    {"\033]11;r", "gb:0/0/0\aq", 1, {'q'}},
    {"\033P", ">|xterm", 0.1, {0}},
    {"\033_G", "i=1;OK", 0.1, {0}},
};

static Key *take_keys(Decoder *decoder, double silence, Key *key)
{
    for (Event event; (event = decoder_next(decoder)).kind != EVENT_NONE;)
        *key++ = event.key;
    while (decoder_timeout(decoder) >= 0 && decoder_timeout(decoder) < silence) {
        Event event = decoder_flush(decoder);
        if (event.kind != EVENT_NONE)
            *key++ = event.key;
    }
    return key;
}

START_TEST(no_tail_of_a_sequence_runs_as_keys)
{
    Decoder decoder = {0};
    Key keys[8] = {0};
    decoder_feed(&decoder, pauses[_i].first, strlen(pauses[_i].first), 0);
    Key *next = take_keys(&decoder, pauses[_i].silence, keys);
    decoder_feed(&decoder, pauses[_i].second, strlen(pauses[_i].second), pauses[_i].silence);
    take_keys(&decoder, 100, next);
    ck_assert_mem_eq(keys, pauses[_i].keys, sizeof pauses[_i].keys);
    decoder_free(&decoder);
}
END_TEST

Suite *decoder_suite(void)
{
    Suite *suite = suite_create("decoder");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, bytes_give_the_same_events_in_pieces_of_any_size, 0,
                        COUNT_OF(inputs));
    tcase_add_test(tests, a_paste_of_megabytes_is_one_event);
    tcase_add_test(tests, noise_gives_valid_text_however_it_is_cut);
    tcase_add_loop_test(tests, no_tail_of_a_sequence_runs_as_keys, 0, COUNT_OF(pauses));
    return suite;
}
