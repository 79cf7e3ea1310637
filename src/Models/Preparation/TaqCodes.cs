using System.Buffers;
using MarketMicro.Tapes;

namespace MarketMicro.Preparation;

/// <summary>The correction indicators and sale conditions of TAQ trades, where a tape has them.</summary>
internal sealed record TaqCodes(LabelColumn? Corrections, LabelColumn? Conditions)
{
    // Plain sales (@ or *), automatic executions (E), sweeps (F) and odd lots (I).
    private static readonly SearchValues<char> Regular = SearchValues.Create("@*EFI ");

    /// <summary>Any indicator but 0 marks a trade that was corrected or cancelled, or the record that did so.</summary>
    public bool IsCorrected(int row) => Code(Corrections, row).ContainsAnyExcept("0.");

    /// <summary>The market centre's opening trade (O) or its official open (Q).</summary>
    public bool IsOpening(int row) => Code(Conditions, row).ContainsAny('O', 'Q');

    public bool IsIrregular(int row) => Code(Conditions, row).ContainsAnyExcept(Regular);

    private static ReadOnlySpan<char> Code(LabelColumn? codes, int row) => codes?.Label(codes.Values[row]);
}
