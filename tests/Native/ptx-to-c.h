#include <stddef.h>
#include <stdio.h>

// One thread of a kernel.
typedef void Kernel(const char *parameters, unsigned group, unsigned group_size, unsigned thread);

// Writes the entry of some PTX as a Kernel named "kernel". Returns the size of its parameters in bytes.
size_t ptx_to_c(const char *ptx, FILE *c);
