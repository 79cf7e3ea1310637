using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The zone and the trading hours of a <see cref="PackedTape"/>.</summary>
internal static class PackedCalendar
{
    /// <summary>A zone goes by its name. One that is a bare offset is on no machine's list, so that goes too.</summary>
    public static void Write(BinaryWriter body, TimeZoneInfo zone)
    {
        body.Write(ExportLabel.NameOf(zone)!);
        body.Write(zone.GetAdjustmentRules().Length == 0);
        body.Write(zone.BaseUtcOffset.Ticks);
    }

    public static TimeZoneInfo ReadZone(BinaryReader body)
    {
        string name = body.ReadString();
        bool isFixed = body.ReadBoolean();
        TimeSpan offset = ReadSpan(body);
        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone) ? zone
            : isFixed ? TimeZoneInfo.CreateCustomTimeZone(name, offset, name, name)
            : throw new FaultException(
                Fault.AmbiguousTime,
                $"The tape's time zone {Cell.Quote(name)} is not known on this machine. Update its time zone data.");
    }

    public static void Write(BinaryWriter body, TradingHours hours)
    {
        body.Write(hours.Session.HasValue);
        if (hours.Session is { } session)
        {
            Write(body, session);
        }

        body.Write(hours.Continuous);
        body.Write(hours.Resolution.Ticks);
        body.Write(hours.DayStart.Ticks);
        body.WriteOptional(hours.Breaks, breaks =>
        {
            body.WriteList(breaks.Pauses, pause => Write(body, pause));
            body.Write(breaks.ExcludeTrades);
        });
    }

    public static TradingHours ReadHours(BinaryReader body) =>
        new(body.ReadBoolean() ? ReadSession(body) : null, body.ReadBoolean())
        {
            Resolution = ReadSpan(body),
            DayStart = ReadSpan(body),
            Breaks = body.ReadOptional(
                () => new Breaks(body.ReadList(() => ReadSession(body))) { ExcludeTrades = body.ReadBoolean() }),
        };

    private static void Write(BinaryWriter body, Session session)
    {
        body.Write(session.Start.Ticks);
        body.Write(session.End.Ticks);
    }

    private static Session ReadSession(BinaryReader body) => new(ReadSpan(body), ReadSpan(body));

    private static TimeSpan ReadSpan(BinaryReader body) => new(body.ReadInt64());
}
