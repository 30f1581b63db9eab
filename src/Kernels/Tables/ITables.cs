namespace GpuSections.Kernels.Tables;

/// <summary>
/// All that a kernel reads and writes. Integers are the same for every problem of a launch, so they alone steer
/// loops; numbers may differ from lane to lane. A field is added to the index; given apart, it spares the JIT a new address.
/// </summary>
internal interface ITables<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>An entry of <see cref="KernelSetup.Settings"/>.</summary>
    int Setting(int index);

    /// <summary>An entry of <see cref="KernelSetup.Constants"/>.</summary>
    T Constant(int index, int field = 0);

    /// <summary>An entry of <see cref="SectionLayout.Entries"/>.</summary>
    int Layout(int index, int field = 0);

    /// <summary>An entry of <see cref="SectionTable.Numbers"/>.</summary>
    T Section(int index, int field = 0);

    T Input(int index);

    void Output(int index, T value);

    /// <summary>Reads scratch memory, which holds anything until it is stored to.</summary>
    T Load(int index, int field = 0);

    void Store(int index, T value);

    void Store(int index, int field, T value);

    /// <summary>
    /// Offers to put the <paramref name="active"/> lanes aside, with a local search that consists of lanes alone and with
    /// <paramref name="count"/> numbers of scratch memory. If it returns true, the kernel writes its outputs and ends. It
    /// needs <see cref="KernelSetup.ResumedInputs"/>.
    /// </summary>
    bool Suspend<TSearch>(ref TSearch search, T active, int first, int count)
        where TSearch : unmanaged;

    /// <summary>Restores what <see cref="Suspend"/> has put aside, or returns false if the problems are new. Call it first.</summary>
    bool Resume<TSearch>(ref TSearch search, int first, int count)
        where TSearch : unmanaged;
}

/// <summary>Solves one problem in each lane. No lane's answer may depend on another lane.</summary>
internal interface IKernel
{
    void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>;
}

/// <summary>How a kernel's search ended, as it stands in the outputs.</summary>
internal enum Outcome
{
    Unconverged,
    Solved,
    NoSolution,
}
