using MarketMicro.Tapes;

namespace MarketMicro.Tests.Impact;

/// <summary>Tapes with one column changed, given each old value and its row.</summary>
internal static class TapeEdits
{
    public static Tape With(this Tape tape, Field field, Func<double, int, double> value) =>
        tape.Annotate(null, new NamedColumn(field, new NumberColumn([.. tape.Numbers(field)!.Values.Select(value)])));

    public static Tape WithSigns(this Tape tape, Func<sbyte, int, sbyte> sign) =>
        tape.Annotate(
            null, new NamedColumn(Field.Sign, new SignColumn([.. tape.Signs(Field.Sign)!.Values.Select(sign)])));
}
