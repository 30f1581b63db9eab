namespace GpuSections.Kernels.Sections;

/// <summary>
/// The part of an edge that lies within one piece of a law: U + t SpanU and V + t SpanV, for t from -1/2 to 1/2. Under a
/// polynomial law its integrals follow from the means of t² and t⁴, 1/12 and 1/80, in fewer steps than a Gauss rule takes.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Stretch<T, TWanted>(T length, T u, T spanU, T v, T spanV)
    where T : unmanaged, ILane<T>
    where TWanted : struct, IIntegrationMode
{
    /// <summary>Along u, with the sign of the area that it adds.</summary>
    public readonly T Length = length;

    public readonly T U = u, SpanU = spanU, V = v, SpanV = spanV;

    [MethodImpl(AggressiveInlining)]
    public void AddFlat(T stress, ref Response<T> sum)
    {
        T force = stress * Length;
        AddForces(force * V, force * (1.0 / 12 * SpanV), ref sum);
    }

    /// <summary>For a stress that grows with a modulus from the middle, over a strain of <paramref name="span"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddStraight(T stress, T modulus, T span, ref Response<T> sum)
    {
        T width = Length * V, taper = 1.0 / 12 * (Length * SpanV), rise = modulus * span, widthByT2 = 1.0 / 12 * width;
        AddForces(T.Fma(stress, width, rise * taper), T.Fma(stress, taper, rise * widthByT2), ref sum);
        if (TWanted.Tangent)
        {
            AddStiffness(modulus * width, modulus * taper, modulus * widthByT2, ref sum);
        }
    }

    /// <summary>For the stress c0 + c1 x + c2 x² + c3 x³, at <paramref name="x"/> + t <paramref name="span"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddCubic(T x, T span, T c0, T c1, T c2, T c3, ref Response<T> sum)
    {
        // Horner's scheme, repeated, gives the polynomial about the middle.
        T second = T.Fma(c3, x, c2), first = T.Fma(second, x, c1), stress = T.Fma(first, x, c0), square = span * span;
        second = T.Fma(c3, x, second);
        first = T.Fma(second, x, first);
        second = T.Fma(c3, x, second);
        T bend = second * square, twist = c3 * square, width = Length * V, taper = Length * SpanV;
        T mean = T.Fma(1.0 / 12, bend, stress), byT = span * T.Fma(1.0 / 80, twist, 1.0 / 12 * first);
        T byT2 = T.Fma(1.0 / 80, bend, 1.0 / 12 * stress);
        AddForces(T.Fma(mean, width, byT * taper), T.Fma(byT, width, byT2 * taper), ref sum);
        if (TWanted.Tangent)
        {
            T slope = second * span, stiff = T.Fma(0.25, twist, first), stiffByT = 1.0 / 6 * slope;
            T stiffByT2 = T.Fma(3.0 / 80, twist, 1.0 / 12 * first);
            AddStiffness(
                T.Fma(stiff, width, stiffByT * taper), T.Fma(stiffByT, width, stiffByT2 * taper),
                T.Fma(stiffByT2, width, 1.0 / 40 * slope * taper), ref sum);
        }
    }

    /// <summary>From the integrals of the stress times v, and times v t.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddForces(T whole, T byT, ref Response<T> sum)
    {
        sum.N += whole;
        sum.NY += T.Fma(U, whole, SpanU * byT);
        if (TWanted.Biaxial)
        {
            sum.NZ += T.Fma(V, whole, SpanV * byT);
        }
    }

    /// <summary>From the integrals of the modulus times v, v t and v t².</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddStiffness(T whole, T byT, T byT2, ref Response<T> sum)
    {
        T alongU = T.Fma(U, whole, SpanU * byT);
        sum.E += whole;
        sum.EY += alongU;
        sum.EYY += T.Fma(U, alongU, SpanU * T.Fma(U, byT, SpanU * byT2));
        if (TWanted.Biaxial)
        {
            T alongV = T.Fma(V, whole, SpanV * byT), alongVByT = T.Fma(V, byT, SpanV * byT2);
            sum.EZ += alongV;
            sum.EYZ += T.Fma(U, alongV, SpanU * alongVByT);
            sum.EZZ += T.Fma(V, alongV, SpanV * alongVByT);
        }
    }
}
