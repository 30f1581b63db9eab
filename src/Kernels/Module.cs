// A kernel's locals are kilobytes of vectors, and the compiler sees to it that none is read before it is set.
[module: SkipLocalsInit]
