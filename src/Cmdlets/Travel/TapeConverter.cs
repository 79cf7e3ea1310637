using System.Collections;
using MarketMicro.Files;

namespace MarketMicro.Cmdlets;

/// <summary>
/// Packs a tape when PowerShell serializes it, and makes it a tape again on arrival. Where that fails, PowerShell keeps
/// what arrived and says nothing, so the cause is told when a command or a cast tries again.
/// </summary>
public sealed class TapeConverter : PSTypeConverter
{
    private const string ArrivedType = $"Deserialized.{nameof(MarketMicro)}.{nameof(Tape)}";

    /// <summary>The getter of the hidden property Packed.</summary>
    public static byte[] Pack(PSObject tape) => PackedTape.Pack((Tape)tape.BaseObject, new Clixml());

    /// <summary>For a tape that is still packed, as is any from an SSH session, which ignores our type data.</summary>
    public static IEnumerable<TapeRow> GetRows(PSObject arrived) => Unpack(arrived).GetRows();

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) => IsPacked(sourceValue);

    public override object ConvertFrom(
        PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        Unpack(sourceValue);

    public override bool CanConvertFrom(object sourceValue, Type destinationType) =>
        CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    public override object ConvertFrom(
        object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        Unpack(PSObject.AsPSObject(sourceValue));

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    internal static bool IsPacked(PSObject input) => input.TypeNames is [ArrivedType, ..];

    internal static Tape Unpack(PSObject arrived) => arrived.Properties["Packed"]?.Value.Unwrap() is byte[] bytes
        ? PackedTape.Unpack(bytes, new Clixml())
        : throw new FaultException(
            Fault.UnsupportedInput,
            "Only the description of this tape arrived. The session that sent or saved it must have imported "
            + "MarketMicro, in a release that packs tapes. Or save the tape there with Export-Trade.");

    private sealed class Clixml : IObjectCodec
    {
        public string Encode(object?[] values) => PSSerializer.Serialize(values, depth: 2);

        public object?[] Decode(string text) =>
            [.. ((IEnumerable)PSSerializer.Deserialize(text).Unwrap()!).Cast<object?>().Select(ScriptValues.Unwrap)];
    }
}
