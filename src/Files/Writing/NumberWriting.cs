using System.Globalization;
using MarketMicro.Numerics;

namespace MarketMicro.Files;

/// <summary>Writes a double with the fewest digits that read back as the same double.</summary>
internal static class NumberWriting
{
    private const int Places = 8;

    /// <returns>The length written.</returns>
    public static int Write(double value, Span<byte> room)
    {
        // Prices and sizes are short decimals, which integer arithmetic writes several times faster than the runtime.
        double scaled = Math.Round(Math.Abs(value) * Decimals.PowersOfTen[Places]);
        if (scaled is not (>= 1e4 and < 1e15) || scaled / Decimals.PowersOfTen[Places] != Math.Abs(value))
        {
            value.TryFormat(room, out int written, default, CultureInfo.InvariantCulture);
            return written;
        }

        (ulong whole, ulong fraction) = Math.DivRem((ulong)(long)scaled, 100_000_000);
        int sign = value < 0 ? 1 : 0;
        room[0] = (byte)'-';
        whole.TryFormat(room[sign..], out int length, default, CultureInfo.InvariantCulture);
        length += sign;
        if (fraction > 0)
        {
            room[length++] = (byte)'.';
            for (; fraction > 0; fraction %= 100_000_000)
            {
                fraction *= 10;
                room[length++] = (byte)('0' + (fraction / 100_000_000));
            }
        }

        return length;
    }
}
