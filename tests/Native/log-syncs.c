// Preloaded into a program, it tells standard error of every rename and fsync.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

int rename(const char *from, const char *to)
{
    int (*next)(const char *, const char *) = dlsym(RTLD_NEXT, "rename");
    int result = next(from, to);
    dprintf(STDERR_FILENO, "rename %s\n", to);
    return result;
}

int fsync(int descriptor)
{
    int (*next)(int) = dlsym(RTLD_NEXT, "fsync");
    char link[PATH_MAX], path[PATH_MAX];
    snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
    int length = (int)readlink(link, path, sizeof path);
    dprintf(STDERR_FILENO, "fsync %.*s\n", length, path);
    return next(descriptor);
}
