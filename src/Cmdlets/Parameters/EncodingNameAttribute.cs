using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Lets a parameter that names an encoding take an <see cref="Encoding"/> too.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        inputData.Unwrap() is Encoding encoding ? Invariant.Text(encoding.CodePage) : inputData;
}
