/* The program starts here. This file prepares the process, parses the command line, and then prints
 * the help or runs a command. If the first word names no command, the command is `view`. */
#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/io/read/input.h"
#include "cli/command.h"
#include "cli/console.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* The macro expands to &view_command, &play_command, and so on for every command. */
static const Command *const commands[] = {COMMANDS(ADDRESS_OF)};

static void print_help(void)
{
    puts("chromabin shows online colored bin packing step by step, and checks the\n"
         "invariants of the proof after every item.\n\n"
         "Usage: chromabin INPUT [-a ALG]   step through a packing by the algorithm ALG\n"
         "       chromabin                  choose a lesson, a game or an example\n"
         "       chromabin lecture          present the whole paper on a projector\n"
         "       chromabin COMMAND [OPTIONS]\n\nCommands:");
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        printf("  %-10s %s\n", commands[i]->name, commands[i]->summary);
    puts("\nExamples:\n"
         "  chromabin why-case-2 -a greedy\n"
         "  chromabin lesson-1\n"
         "  chromabin hunt -a greedy --break main | chromabin - -a greedy\n"
         "  chromabin run --letters bbwrbbwrbb -a all\n\n"
         "'chromabin COMMAND --help' describes a command and its options. The manual\n"
         "pages chromabin(1), chromabin(5) and chromabin(7) explain the rest.\n\n"
         "INPUT is the name of a bundled lesson or instance, a file, or '-' for standard\n"
         "input. A file may be .cbp, CSV, OR-Library, BPPLIB or a list of sizes.\n"
         "These options say how the input is read:");
    options_print(stdout, INPUT_OPTIONS);
}

static void print_command_help(const Command *command)
{
    printf("Usage: chromabin %s %s\n\n%c%s.\n\nOptions:\n", command->name, command->synopsis,
           toupper((unsigned char)command->summary[0]), command->summary + 1);
    OptionSet listed = command->options & ~command->unlisted;
    /* A command that takes --layout reads an input, and lists the options for that apart. */
    OptionSet of_input = command->options & WITH(LAYOUT) ? INPUT_OPTIONS : 0;
    options_print(stdout, (listed & ~of_input) | WITH(HELP));
    if (command->more_help)
        command->more_help(stdout);
    printf("\nExamples:\n%s", command->examples);
    if (listed & of_input)
        puts("\nOptions for reading the input:");
    options_print(stdout, listed & of_input);
}

/* Takes the command's name off the operands and returns the command. Returns NULL if the first
 * operand names no command. */
static const Command *take_command(Arguments *arguments)
{
    for (size_t i = 0; arguments->operand_count > 0 && i < COUNT_OF(commands); i++)
        if (strcmp(commands[i]->name, arguments->operands[0]) == 0) {
            arguments->operands++;
            arguments->operand_count--;
            return commands[i];
        }
    return NULL;
}

/* A first word that names no command is taken for an input. Fails if there is no such input and the
 * word looks like a mistyped command. */
static bool check_first_word(const Arguments *arguments, Error *error)
{
    const char *word = arguments->operand_count > 0 ? arguments->operands[0] : "-";
    if (strcmp(word, "-") == 0 || access(word, F_OK) == 0 || bundled_named(word))
        return true;
    Suggestion suggestion = {.typed = word};
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        suggestion_offer(&suggestion, commands[i]->name);
    if (suggestion.best)
        return FAIL(error, "no command or file is named '%s'; did you mean '%s'?", word,
                    suggestion.best);
    /* A word without a dot, with other operands after it, was probably meant as a command. */
    if (arguments->operand_count != 1 && !strchr(word, '.'))
        return FAIL(error, "no command or file is named '%s'; see 'chromabin --help'", word);
    return true;
}

static Status run_checked(const Command *command, const Arguments *arguments, Error *error)
{
    if (!options_check(arguments, command->name, command->options, command->most_operands, error))
        return STATUS_BAD;
    return command->run(arguments, error);
}

static Status dispatch(int argc, char **argv, RuleCache *rules, Error *error)
{
    Arguments arguments = {.rules = rules};
    if (!options_parse(argc, argv, &arguments, error))
        return STATUS_BAD;
    /* All code that prints or draws asks the locale which characters it may use. */
    if (arguments.values[OPTION_ASCII])
        setlocale(LC_CTYPE, "C");
    bool help_word = arguments.operand_count > 0 && strcmp(arguments.operands[0], "help") == 0;
    if (help_word) {
        arguments.operands++;
        arguments.operand_count--;
    }
    const Command *command = take_command(&arguments);
    if (arguments.values[OPTION_VERSION]) {
        puts("chromabin " PACKAGE_VERSION);
        return STATUS_DONE;
    }
    if (help_word || arguments.values[OPTION_HELP]) {
        if (command)
            print_command_help(command);
        else
            print_help();
        return STATUS_DONE;
    }
    if (command)
        return run_checked(command, &arguments, error);
    if (!check_first_word(&arguments, error))
        return STATUS_BAD;
    return run_checked(&view_command, &arguments, error);
}

/* Flushes the output and returns the final status, which is a failure if any output was lost. No
 * message is printed if the reader closed the pipe, as `head` does. */
static Status close_output(Status status)
{
    int cause = ferror(stdout) ? errno : 0;
    if (fflush(stdout) != 0)
        cause = errno;
    if (!ferror(stdout))
        return status;
    if (cause != EPIPE)
        fprintf(stderr, "chromabin: the output is incomplete: %s\n", strerror(cause));
    return STATUS_BAD;
}

/* Opens /dev/null for each standard stream that is closed, so that no file gets that stream's
 * descriptor. Standard input is opened for writing and standard output for reading, so that using
 * them still fails. */
static void fill_closed_streams(void)
{
    static const int modes[] = {O_WRONLY, O_RDONLY, O_WRONLY};
    for (int stream = 0; stream < (int)COUNT_OF(modes); stream++)
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", modes[stream]);
}

/* Takes only the character set from the locale, because numbers in the output must never follow the
 * locale. */
static void choose_locale(void)
{
    if (setlocale(LC_CTYPE, "") || !locale_asks_for_utf8())
        return;
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
}

int main(int argc, char **argv)
{
    fill_closed_streams();
    choose_locale();
    memory_install_in_gmp();
#ifdef __GLIBC__
    /* Left to itself, malloc raises this limit, and then keeps large blocks that were freed. */
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
#endif
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Error error = {0};
    RuleCache rules = {0};
    Status status = dispatch(argc, argv, &rules, &error);
    rule_cache_free(&rules);
    if (status == STATUS_BAD && *error.message)
        console_error(&error);
    return (int)close_output(status);
}
