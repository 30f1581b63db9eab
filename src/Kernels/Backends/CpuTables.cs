using System.Numerics;

namespace GpuSections.Kernels.Backends;

/// <summary>The tables of one vector of problems, in pinned memory. Each lane has its own copy of its section.</summary>
internal readonly unsafe struct CpuTables<T, TNumber>(
    int* settings, T* constants, int* layout, T* sections, TNumber* inputs, TNumber* outputs, T* scratch,
    SuspendedLanes* lanes, int resumedInputs) : ITables<T>
    where T : unmanaged, ILane<T>
    where TNumber : unmanaged, IFloatingPointIeee754<TNumber>
{
    [MethodImpl(AggressiveInlining)]
    public int Setting(int index) => settings[index];

    [MethodImpl(AggressiveInlining)]
    public T Constant(int index, int field) => (constants + index)[field];

    [MethodImpl(AggressiveInlining)]
    public int Layout(int index, int field) => (layout + index)[field];

    [MethodImpl(AggressiveInlining)]
    public T Section(int index, int field) => (sections + index)[field];

    [MethodImpl(AggressiveInlining)]
    public T Input(int index) => *(T*)(inputs + index * Batch.Block);

    [MethodImpl(AggressiveInlining)]
    public void Output(int index, T value) => *(T*)(outputs + index * Batch.Block) = value;

    [MethodImpl(AggressiveInlining)]
    public T Load(int index, int field) => (scratch + index)[field];

    [MethodImpl(AggressiveInlining)]
    public void Store(int index, T value) => scratch[index] = value;

    [MethodImpl(AggressiveInlining)]
    public void Store(int index, int field, T value) => (scratch + index)[field] = value;

    [MethodImpl(AggressiveInlining)]
    public bool Suspend<TSearch>(ref TSearch search, T active, int first, int count)
        where TSearch : unmanaged
    {
        if (sizeof(T) == sizeof(TNumber) || !lanes->Suspend(&active))
        {
            return false;
        }

        lanes->Store(0, inputs, Batch.Block * sizeof(TNumber), resumedInputs);
        lanes->Store(resumedInputs, Unsafe.AsPointer(ref search), sizeof(T), Length<TSearch>());
        lanes->Store(resumedInputs + Length<TSearch>(), scratch + first, sizeof(T), count);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    public bool Resume<TSearch>(ref TSearch search, int first, int count)
        where TSearch : unmanaged
    {
        if (!lanes->IsResuming)
        {
            return false;
        }

        lanes->Load(0, inputs, Batch.Block * sizeof(TNumber), resumedInputs);
        lanes->Load(resumedInputs, Unsafe.AsPointer(ref search), sizeof(T), Length<TSearch>());
        lanes->Load(resumedInputs + Length<TSearch>(), scratch + first, sizeof(T), count);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Length<TSearch>()
        where TSearch : unmanaged => sizeof(TSearch) / sizeof(T) <= SuspendedLanes.LargestSearch
        ? sizeof(TSearch) / sizeof(T)
        : throw new NotSupportedException("The search is too large to be suspended.");
}
