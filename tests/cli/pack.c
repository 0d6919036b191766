/* The pack command, on a whole input and on one that it follows. */
#include "chromabin/base/memory.h"
#include "cli/shell.h"

#define CUTS "printf 'part,color,length,qty\\nleg,oak,40,2\\ntop,ash,30,1\\n' > a.csv; "

/* clang-format off */
static const struct {
    const char *input, *options, *schedule;
} schedules[] = {
    {"title,genre,duration\nA,rock,3:45\nB,rock,2:00\nC,pop,1:30\nD,jazz,0:20\n",
     "--capacity 6:00 -a ff",
     "title,genre,duration,bin,position,start\nA,rock,3:45,1,1,0:00\nB,rock,2:00,2,1,0:00\n"
     "C,pop,1:30,1,2,3:45\nD,jazz,0:20,1,3,5:15\n"},
    {"part,color,length,qty\nleg,oak,40,2\ntop,ash,30,1\n", "--capacity 100 -a ff",
     "part,color,length,qty,bin,position,start\nleg,oak,40,1,1,1,0\nleg,oak,40,1,2,1,0\n"
     "top,ash,30,1,1,2,40\n"},
    {"color,size,order,sets\noak,2,2,2\nash,3,2,1\n", "--capacity 9 --count-column 4 --no-header",
     "oak,2,2,1,1,1,0\noak,2,2,1,2,1,0\nash,3,2,1,1,2,2\n"},
    {"title,color,size\n\"a \"\"b\"\",\nc\",red,1\n=1+1,blue,1\n-3.5,red,1\n-3+5,blue,1\n@x,red,1\n",
     "--capacity 9 --no-header",
     "\"a \"\"b\"\",\nc\",red,1,1,1,0\n'=1+1,blue,1,1,2,1\n-3.5,red,1,1,3,2\n'-3+5,blue,1,1,4,3\n"
     "'@x,red,1,1,5,4\n"},
    {"color;size\nred;0,25\nblue;0,5\n", "",
     "color,size,bin,position,start\nred,\"0,25\",1,1,0\nblue,\"0,5\",1,2,\"0,25\"\n"},
    {"color,size,Bin,input_bin,start\nred,1,A,B,C\n", "",
     "color,size,input_bin_2,input_bin,input_start,bin,position,start\nred,1,A,B,C,1,1,0\n"},
    {"red 1/2\nblue 1/3\nred 1/7\nred 1/7\n", "-a bf",
     "color,size,bin,position,start\nred,1/2,1,1,0\nblue,1/3,1,2,1/2\nred,1/7,1,3,5/6\n"
     "red,1/7,2,1,0\n"},
    {"0.5\n0.75\n0.25\n", "", "size,bin,position,start\n0.5,1,1,0\n0.75,2,1,0\n0.25,1,2,0.5\n"},
};

static const struct {
    const char *command;
    int status;
    const char *part;
} scripts[] = {
{"printf '2\\n7, 30\\n8, 40\\n' | chromabin pack - --follow --capacity 99 2>&1", 0, "line 2 has 2 numbers"},
    {"printf '0.4\\n0.4\\n0.6\\n0.6\\n' | chromabin pack - -a opt --no-header | cut -d, -f3,4"
     " | xargs", 0, "1,0 1,0 2,0.4 2,0.4\n"},
    {"chromabin pack --letters bbw", 0, "black,0,1,1,0\nblack,0,2,1,0\nwhite,0,1,2,0\n"},
    {CUTS "chromabin pack a.csv --capacity 100 > b.csv; chromabin run b.csv --capacity 100 --csv",
     0, ",pseudo-baf,3,2,11/10,"},
    {CUTS "chromabin pack a.csv --capacity 100 2>&1 >/dev/null", 0, "length"},
    {"printf 'color,size,bin\\nred,1,A\\n' | chromabin pack -", 0, "'bin' is written as 'input_bin'"},
    {"chromabin pack radio -a ff,bf", 2, "give one"},
    {"chromabin pack radio -a 'exec:echo new' > out; s=$?; test -s out || exit $s", 2, "step 2"},
    /* follow */
    {"chromabin pack - --follow -a opt", 2, "opt must see all the items"},
    {"chromabin pack --follow", 2, "nothing to follow"},
    {"printf 'red 1/2\\nblue 1/0\\nblue 1/3' | chromabin pack - --follow", 2,
     "red,1/2,1,1,0\nstdin:2: "},
    {"printf 'red 1/2\\nblue 2\\nblue 1/3' | chromabin pack - --follow", 2,
     "blue,1/3,1,2,1/2\nchromabin: 1 bad line was left out\n"},
    {"printf 'red\\nblue 1/2\\n' | chromabin pack - --follow -a baf", 2, "only items of size zero"},
    {"awk 'BEGIN { for (i = 0; i < 2000; i++) print \"c\" i * i % (1 + int(i / 9)),"
     " 1 \"/\" 1 + i * 7 % (1 + int(i / 30)) }' > a; for a in pseudo-baf pseudo greedy ff bf wf nf"
     " random-fit; do chromabin pack a -a $a --seed 5 > whole && chromabin pack - --follow -a $a"
     " --seed 5 < a | cmp - whole || exit 1; done; wc -l < whole", 0, "2001\n"},
    /* Each line is sent only when the one before it has its answer. */
    {"mkfifo in out; chromabin pack in --follow --no-header > out & exec 4< out 3> in;"
     " for item in 'red 1/2' 'blue 1/3' 'blue 1/5'; do echo $item >&3; read row <&4;"
     " printf '%s ' $row; done; exec 3>&-; wait $!", 0, "red,1/2,1,1,0 blue,1/3,1,2,1/2 blue,1/5,2,1,0 "},
    {"mkfifo out; printf 'color,size\\nred,x\\n' > a; chromabin pack a --follow > out & exec 4< out;"
     " read row <&4; echo blue,1 >> a; read row <&4; echo $row; kill $!; wait $!", 2,
     "blue,1,1,1,0\n"},
    {"echo red 1 > a; chromabin pack a --follow | head -n 2", 0, "red,1,1,1,0\n"},
    {"yes red 1 | chromabin pack - --follow | head -n 3", 0, "red,1,2,1,0\n"},
};
/* clang-format on */

static void assert_schedule(size_t index, const char *command)
{
    Text line = {0}, output = {0};
    write_text_file("input", schedules[index].input);
    text_add(&line, "%s %s 2>/dev/null", command, schedules[index].options);
    ck_assert_int_eq(shell(line.chars, &output), 0);
    ck_assert_str_eq(text_string(&output), schedules[index].schedule);
    text_free(&line);
    text_free(&output);
}

START_TEST(rows_come_back_with_their_places)
{
    assert_schedule((size_t)_i, "chromabin pack input");
    assert_schedule((size_t)_i, "cat input | chromabin pack - --follow");
}
END_TEST

START_TEST(a_script_ends_as_it_should)
{
    assert_shell(scripts[_i].command, scripts[_i].status, scripts[_i].part);
}
END_TEST

Suite *pack_suite(void)
{
    Suite *suite = suite_create("pack");
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    tcase_add_loop_test(tests, rows_come_back_with_their_places, 0, COUNT_OF(schedules));
    tcase_add_loop_test(tests, a_script_ends_as_it_should, 0, COUNT_OF(scripts));
    return suite;
}
