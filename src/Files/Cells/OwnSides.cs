using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Parses the side of a party's own fills, which order systems have more words for than tapes do.</summary>
internal static class OwnSides
{
    public static SignColumn Of(TextColumn cells) => LabelCells.Signs(LabelCells.Labels(cells), SignOf);

    // The digits are FIX's codes for a sale, a short sale and an exempt short sale.
    private static sbyte SignOf(string word) => Letters(word) switch
    {
        "COVER" or "BUYCOVER" or "BUYTOCOVER" or "BC" or "BUYTOOPEN" or "BTO" or "BUYTOCLOSE" => 1,
        "SHORT" or "SELLSHORT" or "SHORTSELL" or "SS" or "SSHORT" or "SELLSHORTEXEMPT" => -1,
        "SELLLONG" or "SELLTOOPEN" or "STO" or "SELLTOCLOSE" or "STC" => -1,
        _ => word is "2" or "5" or "6" ? (sbyte)-1 : LabelCells.SignOf(word),
    };

    private static string Letters(string word) => string.Concat(word.Where(char.IsLetter)).ToUpperInvariant();
}
