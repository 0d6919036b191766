#include "chromabin/base/file_stamp.h"

#include <sys/stat.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

FileStamp file_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return (FileStamp){0};
    return (FileStamp){
        true, S_ISREG(status.st_mode), (uint64_t)status.st_ino, (uint64_t)status.st_size,
        (uint64_t)status.st_mtim.tv_sec * 1000000000 + (uint64_t)status.st_mtim.tv_nsec};
}

bool file_has_changed(const char *path, FileStamp stamp)
{
    FileStamp now = file_stamp(path);
    return now.is_regular && (now.inode != stamp.inode || now.size != stamp.size ||
                              now.nanoseconds != stamp.nanoseconds);
}
