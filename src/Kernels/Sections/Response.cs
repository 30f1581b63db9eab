namespace GpuSections.Kernels.Sections;

/// <summary>A section's forces at a strain plane, and their derivatives by it.</summary>
internal struct Response<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>The integrals of the stress times 1, y and z.</summary>
    public T N, NY, NZ;

    /// <summary>The integrals of the tangent modulus times 1, y, z and their products.</summary>
    public T E, EY, EZ, EYY, EYZ, EZZ;

    public readonly Triple<T> Forces
    {
        [MethodImpl(AggressiveInlining)]
        get => new(N, NY, NZ);
    }

    /// <summary>Adds a strip at constant y, whose area has the given moments of order 0, 1 and 2 in z.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddStrip<TWanted>(T stress, T modulus, T y, T area, T first, T second)
        where TWanted : struct, IWanted
    {
        T force = stress * area;
        N += force;
        NY = T.Fma(force, y, NY);
        NZ = T.Fma(stress, first, NZ);
        if (TWanted.Tangent)
        {
            T axial = modulus * area, lever = axial * y, across = modulus * first;
            E += axial;
            EY += lever;
            EZ += across;
            EYY = T.Fma(lever, y, EYY);
            EYZ = T.Fma(across, y, EYZ);
            EZZ = T.Fma(modulus, second, EZZ);
        }
    }

    /// <summary>Converts from axes whose first one points along (<paramref name="cos"/>, <paramref name="sin"/>).</summary>
    [MethodImpl(AggressiveOptimization)]
    public void TurnBack<TWanted>(T cos, T sin)
        where TWanted : struct, IWanted
    {
        (NY, NZ) = (cos * NY - sin * NZ, T.Fma(sin, NY, cos * NZ));
        if (TWanted.Tangent)
        {
            (EY, EZ) = (cos * EY - sin * EZ, T.Fma(sin, EY, cos * EZ));
            T yu = cos * EYY - sin * EYZ, yv = cos * EYZ - sin * EZZ;
            T zu = T.Fma(sin, EYY, cos * EYZ), zv = T.Fma(sin, EYZ, cos * EZZ);
            EYY = cos * yu - sin * yv;
            EYZ = T.Fma(sin, yu, cos * yv);
            EZZ = T.Fma(sin, zu, cos * zv);
        }
    }
}

/// <summary>Says at compile time whether an integration also yields the tangent stiffness.</summary>
internal interface IWanted
{
    static abstract bool Tangent { get; }
}

internal readonly struct ForcesOnly : IWanted
{
    public static bool Tangent => false;
}

internal readonly struct WithTangent : IWanted
{
    public static bool Tangent => true;
}
