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

    /// <summary>The JIT would call the runtime to clear it as a whole.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Clear(out Response<T> response)
    {
        response.N = response.NY = response.NZ = response.E = response.EY = response.EZ = default;
        response.EYY = response.EYZ = response.EZZ = default;
    }

    /// <summary>Adds a strip at constant y, whose area has the given moments of order 0, 1 and 2 in z.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddStrip<TWanted>(T stress, T modulus, T y, T area, T first, T second)
        where TWanted : struct, IIntegrationMode
    {
        T force = stress * area, axial = modulus * area, lever = axial * y, across = modulus * first;
        N += force;
        NY = T.Fma(force, y, NY);
        if (TWanted.Biaxial)
        {
            NZ = T.Fma(stress, first, NZ);
        }

        if (TWanted.Tangent)
        {
            E += axial;
            EY += lever;
            EYY = T.Fma(lever, y, EYY);
            if (TWanted.Biaxial)
            {
                EZ += across;
                EYZ = T.Fma(across, y, EYZ);
                EZZ = T.Fma(modulus, second, EZZ);
            }
        }
    }

    /// <summary>Copies those of another's sums that are wanted.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Take<TWanted>(in Response<T> other)
        where TWanted : struct, IIntegrationMode
    {
        N = other.N;
        NY = other.NY;
        if (TWanted.Biaxial)
        {
            NZ = other.NZ;
        }

        if (TWanted.Tangent)
        {
            E = other.E;
            EY = other.EY;
            EYY = other.EYY;
            if (TWanted.Biaxial)
            {
                EZ = other.EZ;
                EYZ = other.EYZ;
                EZZ = other.EZZ;
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Add<TWanted>(in Response<T> other)
        where TWanted : struct, IIntegrationMode
    {
        N += other.N;
        NY += other.NY;
        if (TWanted.Biaxial)
        {
            NZ += other.NZ;
        }

        if (TWanted.Tangent)
        {
            E += other.E;
            EY += other.EY;
            EYY += other.EYY;
            if (TWanted.Biaxial)
            {
                EZ += other.EZ;
                EYZ += other.EYZ;
                EZZ += other.EZZ;
            }
        }
    }

    /// <summary>
    /// Converts sums in axes whose first one points along (<paramref name="cos"/>, <paramref name="sin"/>). Their strips had
    /// twice their first moment and three times their second, which spares each Gauss point two products.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void TurnBack<TWanted>(T cos, T sin)
        where TWanted : struct, IIntegrationMode
    {
        if (!TWanted.Biaxial)
        {
            return;
        }

        T nv = 0.5 * NZ;
        NZ = T.Fma(sin, NY, cos * nv);
        NY = cos * NY - sin * nv;
        if (TWanted.Tangent)
        {
            T ev = 0.5 * EZ, uv = 0.5 * EYZ, vv = 1.0 / 3 * EZZ;
            EZ = T.Fma(sin, EY, cos * ev);
            EY = cos * EY - sin * ev;
            T yu = cos * EYY - sin * uv, yv = cos * uv - sin * vv, zu = T.Fma(sin, EYY, cos * uv), zv = T.Fma(sin, uv, cos * vv);
            EYY = cos * yu - sin * yv;
            EYZ = T.Fma(sin, yu, cos * yv);
            EZZ = T.Fma(sin, zu, cos * zv);
        }
    }
}

/// <summary>Says at compile time what an integration yields.</summary>
internal interface IIntegrationMode
{
    static abstract bool Tangent { get; }

    /// <summary>False for a section that is projected on y, and has no moments in z.</summary>
    static abstract bool Biaxial { get; }
}

internal readonly struct ForcesOnly : IIntegrationMode
{
    public static bool Tangent => false;

    public static bool Biaxial => true;
}

internal readonly struct WithTangent : IIntegrationMode
{
    public static bool Tangent => true;

    public static bool Biaxial => true;
}

internal readonly struct AlongY : IIntegrationMode
{
    public static bool Tangent => true;

    public static bool Biaxial => false;
}
