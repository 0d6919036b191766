#include "ui/modes/completion.h"

#include "chromabin/base/memory.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

char *path_expanded(const char *typed)
{
    const char *home = getenv("HOME");
    if (!home || strncmp(typed, "~/", 2) != 0)
        return string_copy(typed);
    Text path = {0};
    text_add(&path, "%s%s", home, typed + 1);
    return path.chars;
}

static bool is_offered(const char *name, const char *start)
{
    return strncmp(name, start, strlen(start)) == 0 && (*name != '.' || *start == '.') &&
           strcmp(name, ".") != 0 && (strcmp(name, "..") != 0 || strcmp(start, "..") == 0) &&
           !strchr(name, '\n');
}

/* Cuts the text to the whole characters with which `other` starts too. */
static void keep_common(Text *text, const char *other)
{
    size_t length = 0;
    while (length < text->length && text->chars[length] == other[length])
        length++;
    while (length > 0 && (text->chars[length] & 0xC0) == 0x80)
        length--;
    if (length < text->length)
        text->chars[text->length = length] = '\0';
}

static void consider(Completion *completion, const char *folder, const char *name, size_t typed)
{
    Text path = {0};
    struct stat status;
    text_add(&path, "%s%s", folder, name);
    if (stat(path.chars, &status) == 0 && (S_ISDIR(status.st_mode) || S_ISREG(status.st_mode))) {
        text_add(&path, "%s", S_ISDIR(status.st_mode) ? "/" : "");
        const char *shown = path.chars + strlen(folder);
        text_add(&completion->names, "%s\n", shown);
        if (completion->count++ == 0)
            text_add(&completion->addition, "%s", shown + typed);
        keep_common(&completion->addition, shown + typed);
    }
    text_free(&path);
}

Completion completion_of(const char *typed)
{
    Completion completion = {0};
    if (strcmp(typed, "~") == 0) {
        completion.count = 1;
        text_add(&completion.names, "~/\n");
        text_add(&completion.addition, "/");
        return completion;
    }
    const char *slash = strrchr(typed, '/'), *start = slash ? slash + 1 : typed;
    char *folder = path_expanded(typed);
    folder[strlen(folder) - strlen(start)] = '\0';
    struct dirent **entries = NULL;
    int count = scandir(*folder ? folder : ".", &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        if (is_offered(entries[i]->d_name, start))
            consider(&completion, folder, entries[i]->d_name, strlen(start));
        free(entries[i]);
    }
    free(entries);
    free(folder);
    return completion;
}

void completion_free(Completion *completion)
{
    text_free(&completion->names);
    text_free(&completion->addition);
}
