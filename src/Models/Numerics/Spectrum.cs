using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace MarketMicro.Numerics;

/// <summary>Functions of a symmetric matrix, such as its inverse or its root.</summary>
internal static class Spectrum
{
    /// <summary>The matrix with a function of each eigenvalue in its place.</summary>
    public static Matrix<double> Map(this Evd<double> spectrum, Func<double, double> function) =>
        (spectrum.EigenVectors
            * Matrix<double>.Build.DenseOfDiagonalArray([.. spectrum.EigenValues.Select(one => function(one.Real))]))
        .TransposeAndMultiply(spectrum.EigenVectors);
}
