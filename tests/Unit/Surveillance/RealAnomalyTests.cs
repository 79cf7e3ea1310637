using MarketMicro.Surveillance;

namespace MarketMicro.Tests.Surveillance;

public sealed class RealAnomalyTests
{
    [Fact]
    public void Few_days_of_IBM_are_flagged_and_planted_ones_come_among_the_first_five()
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        var ibm = new PlantedDays(Print.Days("quotes/ibm-1990.csv"));
        DayProfile[] planted = [.. ibm.With(AnomalyKind.Volume, 20)[..30], .. ibm.With(AnomalyKind.Silence, 45)[30..]];

        Assert.InRange(Dates(ibm.Profiles).Length, 1, 10);
        Assert.Contains(planted[20].Date, Dates(planted)[..5]);
        Assert.Contains(planted[45].Date, Dates(planted)[..5]);

        static DateTime[] Dates(DayProfile[] days) => [.. PlantedDays.Find(days).Select(one => one.Date).Distinct()];
    }

    [Fact]
    public void With_ten_earlier_days_each_kind_is_found_nine_times_in_ten()
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        PlantedDays[] tapes = Array.ConvertAll(PlantedDays.Files, file => new PlantedDays(Print.Days(file)));

        Assert.All(Enum.GetValues<AnomalyKind>(), kind => Assert.InRange(
            tapes.Where(tape => tape.Allows(kind))
                .SelectMany(tape => tape.From(10).Select(day => tape.Finds(kind, day) ? 1 : 0)).Average(),
            0.9,
            1));
    }
}
