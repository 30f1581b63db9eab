// A stand-in for NVIDIA's libcuda, whose devices have the shape of an A100. It compiles the PTX as C, and
// runs it on the calling core. It says nothing of a GPU's speed.
//
// It refuses work in the wrong context. A stream's work happens only when it is synchronised, so a missing wait shows.
// StandInDriver.cs names its settings, and reads its log.
#define _GNU_SOURCE
#include "ptx-to-c.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef enum {
    SUCCESS = 0,
    INVALID_VALUE = 1,
    OUT_OF_MEMORY = 2,
    INVALID_CONTEXT = 201,
    INVALID_PTX = 218,
    LAUNCH_FAILED = 719,
    DRIVER_MISMATCH = 803,
} Result;

typedef enum {
    MAX_THREADS_PER_BLOCK = 1,
    MAX_BLOCK_X = 2,
    MAX_GRID_X = 5,
    WARP_SIZE = 10,
    MULTIPROCESSORS = 16,
    KERNEL_TIMEOUT = 17,
    PCI_BUS = 33,
    MAX_THREADS_PER_MULTIPROCESSOR = 39,
    CAPABILITY_MAJOR = 75,
    CAPABILITY_MINOR = 76,
} Attribute;

enum { DRIVER_VERSION = 12090, ERROR_LOG_OPTION = 5 };
enum { MOST_BUFFERS = 256, MOST_OPERATIONS = 16, MOST_PARAMETER_BYTES = 256 };

typedef struct {
    int device;
    atomic_bool is_lost;
} Context;

typedef struct {
    Context *context;
    Kernel *kernel;
    size_t parameter_bytes;
} Module;

typedef struct {
    enum { COPY, FILL, LAUNCH } kind;
    void *to;
    const void *from;
    size_t bytes;
    int filler;
    Kernel *kernel;
    unsigned groups, group_size;
    _Alignas(8) char parameters[MOST_PARAMETER_BYTES];
} Operation;

typedef struct {
    Context *context;
    int count;
    Operation operations[MOST_OPERATIONS];
} Stream;

// Device memory and page-locked host memory.
typedef struct {
    char *start;
    size_t bytes;
} Buffer;

static _Thread_local Context *current;
static Buffer buffers[MOST_BUFFERS];
static pthread_mutex_t buffers_lock = PTHREAD_MUTEX_INITIALIZER;

static int setting(const char *name, int usual)
{
    const char *text = getenv(name);
    return text ? atoi(text) : usual;
}

static void note(const char *format, ...)
{
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/calls.log", getenv("STAND_IN_FOLDER"));
    FILE *log = fopen(path, "a");
    va_list arguments;
    va_start(arguments, format);
    vfprintf(log, format, arguments);
    va_end(arguments);
    fclose(log);
}

static double thread_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

// Devices and contexts

Result cuInit(unsigned flags) { return setting("STAND_IN_INIT_ERROR", SUCCESS); }

Result cuDriverGetVersion(int *version)
{
    *version = DRIVER_VERSION;
    return SUCCESS;
}

Result cuGetErrorString(Result error, const char **text)
{
    *text = error == DRIVER_MISMATCH ? "the driver's parts do not match"
        : error == INVALID_PTX ? "the PTX does not compile"
        : error == LAUNCH_FAILED ? "the launch failed"
        : "the stand-in driver was misused";
    return SUCCESS;
}

Result cuDeviceGetCount(int *count)
{
    *count = setting("STAND_IN_DEVICES", 1);
    return SUCCESS;
}

Result cuDeviceGet(int *device, int ordinal)
{
    *device = ordinal;
    return SUCCESS;
}

Result cuDeviceGetName(char *name, int length, int device)
{
    snprintf(name, length, "stand-in %d", device);
    return SUCCESS;
}

Result cuDeviceTotalMem_v2(size_t *bytes, int device)
{
    *bytes = (size_t)40 << 30;
    return SUCCESS;
}

static int value_of(Attribute attribute, int device)
{
    switch (attribute) {
    case MAX_THREADS_PER_BLOCK:
    case MAX_BLOCK_X: return 1024;
    case MAX_GRID_X: return 0x7FFFFFFF;
    case WARP_SIZE: return 32;
    case MULTIPROCESSORS: return setting("STAND_IN_MULTIPROCESSORS", 108);
    case KERNEL_TIMEOUT: return 0;
    case PCI_BUS: return device;
    case MAX_THREADS_PER_MULTIPROCESSOR: return 2048;
    case CAPABILITY_MAJOR: return 8;
    case CAPABILITY_MINOR: return 0;
    default: return 1;
    }
}

Result cuDeviceGetAttribute(int *value, Attribute attribute, int device)
{
    *value = value_of(attribute, device);
    return SUCCESS;
}

Result cuCtxCreate_v2(Context **context, unsigned flags, int device)
{
    current = *context = calloc(1, sizeof(Context));
    current->device = device;
    return SUCCESS;
}

Result cuCtxSetCurrent(Context *context)
{
    current = context;
    return SUCCESS;
}

Result cuCtxDestroy_v2(Context *context) { return cuCtxSetCurrent(current == context ? NULL : current); }

// Whether something of the owner may be used now.
static Result check(const Context *owner)
{
    return !current || owner != current ? INVALID_CONTEXT : current->is_lost ? LAUNCH_FAILED : SUCCESS;
}

Result cuCtxSynchronize(void) { return check(current); }

Result cuCtxGetCacheConfig(int *config)
{
    *config = 0;
    return check(current);
}

Result cuCtxGetSharedMemConfig(int *config) { return cuCtxGetCacheConfig(config); }

// Memory

// Returns false if no entry has the old start.
static bool replace_buffer(const void *old_start, Buffer buffer)
{
    pthread_mutex_lock(&buffers_lock);
    int entry = 0;
    while (entry < MOST_BUFFERS && buffers[entry].start != old_start) {
        entry++;
    }

    if (entry < MOST_BUFFERS) {
        buffers[entry] = buffer;
    }

    pthread_mutex_unlock(&buffers_lock);
    return entry < MOST_BUFFERS;
}

static bool lies_in_buffer(const char *start, size_t bytes)
{
    bool found = false;
    pthread_mutex_lock(&buffers_lock);
    for (const Buffer *each = buffers; each < buffers + MOST_BUFFERS; each++) {
        found |= start >= each->start && start + bytes <= each->start + each->bytes;
    }

    pthread_mutex_unlock(&buffers_lock);
    return found;
}

Result cuMemAlloc_v2(void **address, size_t bytes)
{
    if (check(current)) {
        return check(current);
    }

    *address = malloc(bytes);
    return replace_buffer(NULL, (Buffer){*address, bytes}) ? SUCCESS : OUT_OF_MEMORY;
}

Result cuMemFree_v2(void *address)
{
    if (check(current)) {
        return check(current);
    }

    bool is_known = replace_buffer(address, (Buffer){0});
    free(address);
    return is_known ? SUCCESS : INVALID_VALUE;
}

Result cuMemAllocHost_v2(void **address, size_t bytes)
{
    return setting("STAND_IN_LOCKS_PAGES", 1) ? cuMemAlloc_v2(address, bytes) : OUT_OF_MEMORY;
}

Result cuMemFreeHost(void *address) { return cuMemFree_v2(address); }

// Modules

static Kernel *compile(const char *ptx, size_t *parameter_bytes)
{
    static atomic_int modules;
    char *source, *library, *command;
    asprintf(&source, "%s/module-%d.c", getenv("STAND_IN_FOLDER"), modules++);
    asprintf(&library, "%s.so", source);
    asprintf(&command, "cc %s -w -ffp-contract=off -fno-strict-aliasing -fwrapv -shared -fPIC '%s' -o '%s' -lm",
             getenv("STAND_IN_CFLAGS"), source, library);
    FILE *c = fopen(source, "w");
    *parameter_bytes = ptx_to_c(ptx, c);
    fclose(c);
    void *compiled = system(command) == 0 ? dlopen(library, RTLD_NOW) : NULL;
    free(source);
    free(library);
    free(command);
    return compiled ? dlsym(compiled, "kernel") : NULL;
}

Result cuModuleLoadDataEx(Module **module, const char *ptx, unsigned count, const int *options, void **values)
{
    if (check(current)) {
        return check(current);
    }

    *module = calloc(1, sizeof(Module));
    (*module)->context = current;
    (*module)->kernel = setting("STAND_IN_COMPILES", 1) ? compile(ptx, &(*module)->parameter_bytes) : NULL;
    for (unsigned option = 0; option < count; option++) {
        if (options[option] == ERROR_LOG_OPTION) {
            strcpy(values[option], (*module)->kernel ? "" : "line 12; error: the stand-in cannot compile this");
        }
    }

    note("module %d\n", current->device);
    return (*module)->kernel ? SUCCESS : INVALID_PTX;
}

Result cuModuleGetFunction(Module **function, Module *module, const char *name)
{
    *function = module;
    return check(module->context);
}

Result cuModuleUnload(Module *module) { return check(module->context); }

// Streams

Result cuStreamCreate(Stream **stream, unsigned flags)
{
    *stream = calloc(1, sizeof(Stream));
    (*stream)->context = current;
    return check(current);
}

Result cuStreamDestroy_v2(Stream *stream)
{
    free(stream);
    return SUCCESS;
}

static Result enqueue(Stream *stream, Operation operation)
{
    if (!stream || stream->count == MOST_OPERATIONS) {
        return INVALID_VALUE;
    }

    stream->operations[stream->count++] = operation;
    return check(stream->context);
}

Result cuMemcpyAsync(void *to, const void *from, size_t bytes, Stream *stream)
{
    int known_ends = lies_in_buffer(to, bytes) + lies_in_buffer(from, bytes);
    note("copy %s\n", known_ends == 2 ? "page-locked" : "pageable");
    return known_ends == 0 ? INVALID_VALUE : enqueue(stream, (Operation){COPY, .to = to, .from = from, .bytes = bytes});
}

Result cuMemsetD8Async(void *to, unsigned char filler, size_t bytes, Stream *stream)
{
    Operation fill = {FILL, .to = to, .bytes = bytes, .filler = filler};
    return lies_in_buffer(to, bytes) ? enqueue(stream, fill) : INVALID_VALUE;
}

// ILGPU passes the parameters as one block: a marker, its address, a marker and the address of its size.
Result cuLaunchKernel(Module *function, unsigned groups, unsigned groups_y, unsigned groups_z, unsigned group_size,
                      unsigned size_y, unsigned size_z, unsigned shared_bytes, Stream *stream,
                      void **unused, void **block)
{
    size_t bytes = *(size_t *)block[3];
    if (bytes != function->parameter_bytes || bytes > MOST_PARAMETER_BYTES || groups == 0) {
        return INVALID_VALUE;
    }

    Operation launch = {LAUNCH, .kernel = function->kernel, .groups = groups, .group_size = group_size};
    memcpy(launch.parameters, block[1], bytes);
    return check(function->context) ? check(function->context) : enqueue(stream, launch);
}

static void run(const Operation *launch)
{
    int problems;
    memcpy(&problems, launch->parameters, sizeof problems);
    if (current->device == 0 && problems == setting("STAND_IN_FATAL_LAUNCH", -1)) {
        current->is_lost = true;
        return;
    }

    double start = thread_seconds();
    for (unsigned group = 0; group < launch->groups; group++) {
        for (unsigned thread = 0; thread < launch->group_size; thread++) {
            launch->kernel(launch->parameters, group, launch->group_size, thread);
        }
    }

    note("launch %d %d %.6f\n", current->device, problems, thread_seconds() - start);
}

Result cuStreamSynchronize(Stream *stream)
{
    if (!stream) {
        return check(current);
    }

    for (int index = 0; index < stream->count && !check(stream->context); index++) {
        const Operation *next = &stream->operations[index];
        switch (next->kind) {
        case COPY: memcpy(next->to, next->from, next->bytes); break;
        case FILL: memset(next->to, next->filler, next->bytes); break;
        case LAUNCH: run(next); break;
        }
    }

    stream->count = 0;
    return check(stream->context);
}
