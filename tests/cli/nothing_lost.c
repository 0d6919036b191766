/* Inputs from which pack could lose a row, a cell or a letter. */

#include "chromabin/base/memory.h"
#include "cli/shell.h"
#include "support.h"

#define PACK "chromabin pack in.csv -a ff --capacity 600 "
#define PIPED "chromabin pack - --follow -a ff --capacity 600 < in.csv "
/* Follows in.csv, does something once the first row is out, and prints the status and the output.
 */
#define WHILE_FOLLOWING(deed)                                                                      \
    "{ " PACK "--follow > out 2>&1 & pid=$!; until grep -q Aa out; do sleep 0.02; done; " deed     \
    "; wait $pid; echo status $?; cat out; } 2>/dev/null"

static const struct {
    const char *file, *command;
    int status;
    const char *part;
} cases[] = {
    {"color,size\nAa,1\n", WHILE_FOLLOWING("printf 'color,size\\nAbcdefg,2\\n' 1<> in.csv"), 0,
     "Aa,1,1,1,0\nin.csv: cannot follow it: another file"},
    {"color,size\nAa,1\n\"Bb,2\nCc,3\nDd,", WHILE_FOLLOWING("kill $pid"), 0,
     "Cc,3,1,2,1\nin.csv:5: the line has no end yet"},
    {"color,size\nAa,1\n\"Bb,2\nCc,3\n", WHILE_FOLLOWING("kill $pid"), 0, "status 2"},
    {"type,size\nx,5\fy,6\n", PIPED, 0, "y,6,1,2,5"},
    {"sep=|\ntype|size\nx|5\n", PIPED "--like-input", 0,
     "sep=|\ntype|size|bin|position|start\nx|5|1|1|0\n"},
    {"x,5\ny,6,a\nz,7,b\n", PACK "--color-column 1 --size-column 2", 0, "x,5,,1,1,0"},
    {"x,a\ny,b\nx,c\n", PACK "--color-column 1 --size-column none", 0, "x,a,1,1,0"},
    {"name,size\nA,2\nB,3\nTotal Eclipse,5\nTotal,4\nTotal time,14\n", PACK "--color-column none",
     0, "Total,4,1,4,10\n"},
    {"name,size\nA,2\nB,3\nTotal time,5\n", PACK "--color-column none", 0, "line 4"},
    {"type,name,size\nx,A,2\nSum,B,2\n", PACK, 0, "Sum,B,2,1,2,2"},
    {"part,size,Anzahl\nA,2,3\n", PACK "--color-column none", 0,
     "--count-column could take 'Anzahl'"},
    {"1\n600\n2\n400 3\n100 2\n", "mv in.csv in; chromabin pack in --capacity 600", 2,
     "--size-column 1 --count-column 2"},
    {"1\n600\n2\n400 3\n100 2\n",
     "chromabin run in.csv --capacity 600 --size-column 1 --count-column 2 --json", 0,
     "\"items\":5,"},
    {"#EXTINF:5,A\n#EXTART:Xi\na\n#EXTART:Yo\n#EXTINF:6,B\nb\n#EXTINF:7,C", PIPED, 0,
     "A,Xi,5,1,1,0\nB,Yo,6,1,2,5\nC,Yo,7,2,1,0"},
    {"[Playlist]\nFile1=a\n", PACK, 2,
     "a PLS playlist, which is not read; export it as extended M3U"},
    {"<?xml version=\"1.0\"?>\n<playlist>\n", PIPED, 2, "XSPF"},
    {"type,size\n\xE4\xE0,5\n", PACK, 0, "unless --encoding"},
    {"type,size\n\xE4\xE0,5\n", PIPED "--encoding cp1251", 0, "да,5"},
    {"type,size\n\x81\x40,5\n", PACK, 2,
     "in.csv:2: the text is not valid UTF-8 or Windows-1252; name its encoding with --encoding"},
    {"type,size\né\xE9,5\n", PIPED, 2, "stdin:2: the text is not valid UTF-8"},
    {"size,type\n1,red\n1,red", PACK "--encoding cp1258", 0, "1,red,2,1,0"},
    {"size,type\n1,\xE0\xE1\n1,\xE0\xE1", PACK "--encoding cp1255", 0, ",2,1,0"},
    {"type,size\nx,5\n", PACK "--encoding nosuch", 2, "unknown --encoding"},
    {"note,type,size\r\n a ,\"x\" ,5\r\n\"b\r\nc\nd\",y,6\r\n", PACK, 0,
     "\" a \",x,5,1,1,0\n\"b\r\nc\nd\",y,6"},
    {"note,type,size\n\"a;=1\t@b,+c;-2\",x,5\n", PACK "--color-column type", 0,
     "\"a;'=1\t'@b,+c;-2\""},
    {"note;type;size\na,=1;x;5\n", PACK "--like-input", 0, "a,'=1;x;5"},
    {"\xEF\xBB\xBFtype;size\r\nx;1,5\r\ny;2\r\n", PACK "--like-input 2>/dev/null", 0,
     "\xEF\xBB\xBFtype;size;bin;position;start\r\nx;1,5;1;1;0\r\ny;2;1;2;1,5\r\n"},
    {"type\tsize\nж\t5\n",
     "iconv -f utf-8 -t utf-16 in.csv | chromabin pack - --capacity 9 --like-input 2>/dev/null | "
     "iconv -f utf-16 -t utf-8",
     0, "start\nж\t5\t1"},
    {"", "POSIXLY_CORRECT=1 chromabin run radio -a ff --csv -- warm-up", 0, "\nwarm-up,ff,"},
    {"", "chromabin run --letters bwr -a 'exec:while read verb _; do echo new; done'", 0,
     "more lines than it was asked for"},
};

START_TEST(the_command_ends_as_promised)
{
    write_text_file("in.csv", cases[_i].file);
    assert_shell(cases[_i].command, cases[_i].status, cases[_i].part);
}
END_TEST

Suite *nothing_lost_suite(void)
{
    Suite *suite = suite_create("nothing_lost");
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    tcase_add_loop_test(tests, the_command_ends_as_promised, 0, COUNT_OF(cases));
    return suite;
}
