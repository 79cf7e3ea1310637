using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using static MarketMicro.Signing.Scales;

namespace MarketMicro.Signing;

/// <summary>The cues in the prices. Moves are measured by the first, and then against the recent ones.</summary>
internal sealed class PriceReader
{
    private const int LevelBits = 8;
    private const float Memory = 64;

    /// <summary>The price counts as within this many usual moves of its means, so that they survive a jump.</summary>
    private const float Reach = 10;

    private readonly (int Key, int Index)[] _levels = new (int, int)[1 << LevelBits];
    private double _first;
    private double _last;
    private double _perMove;
    private Recent _usual = new(1);
    private Recent _moveShare;
    private Recent _reversals = new(0.5f, 2);
    private Recent _equalMoves = new(0.5f, 2);
    private Recent _reversalsInStamp = new(0.15f, 3);
    private Recent _autocorrelation = new(0, 3);
    private float _latestReversals = 0.5f;
    private float _tick = float.MaxValue;
    private float _usualInTicks;
    private float _lastMove;
    private float _lastInUsual;
    private float _direction;
    private float _burstMove;
    private bool _movedInBurst;
    private float _overFast;
    private float _overSlow;
    private float _underHigh;
    private float _overLow;
    private float _flow;
    private int _run;

    /// <returns>The steps from this trade to the last one read at its price, or 0.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Read(double price, ref Step step, ref Cues cues)
    {
        if (_run == 0)
        {
            _first = _last = price;
        }

        if (!step.InBurst)
        {
            _burstMove = 0;
            _movedInBurst = false;
        }

        step.Moved = price != _last;
        step.Reversed = false;
        float move = step.Moved ? ReadMove(price - _last, ref step, ref cues) : 0;
        _last = price;
        _run++;
        _moveShare.Add(OneIf(step.Moved), 2 * Memory);
        _flow += (0.05f * (step.Evidence - _flow)) + Trace;
        ReadPosition(move, step, ref cues);

        cues.LastMove = _direction * step.Tick;
        cues.TradesAtPrice = Log2(_run) * (1f / 3);
        cues.Flow = 3 * _flow * step.Tick;
        cues.LatestReversals = (3 * _latestReversals) - 1.5f;
        cues.Novelty = 4 / (4 + _usual.Count);
        cues.MoveShare = (3 * _moveShare.Mean) - 1;
        cues.ReversalShare = (4 * _reversals.Mean) - 2;
        cues.EqualMoveShare = (3 * _equalMoves.Mean) - 1.5f;
        cues.UsualMoveInTicks = _usualInTicks;
        cues.Autocorrelation = 2 * _autocorrelation.Mean;
        cues.ReversalsInStamp = (4 * _reversalsInStamp.Mean) - 0.5f;
        return Revisit(price, step, ref cues);
    }

    /// <returns>The move, in units of the first.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float ReadMove(double change, ref Step step, ref Cues cues)
    {
        _perMove = _perMove == 0 ? 1 / change : _perMove;
        float size = Bounded(Math.Abs(change * _perMove));
        float direction = (2 * OneIf(change > 0)) - 1;
        step.Reversed = direction == -_direction;
        float reversed = OneIf(step.Reversed);

        // The smallest recent move stands for the tick, and one jump does not count for much in the usual move.
        float inUsual = Within(size / _usual.Mean, 0, 3) * direction;
        _tick = size < _tick ? size : Within(1.01f * _tick, 0, size);
        _usual.Add(_usual.Count < 3 ? size : Within(size, 0, 8 * _usual.Mean), 48);
        _usualInTicks = Squash(0.7f * Log2(_usual.Mean / _tick));
        _autocorrelation.Add(inUsual * _lastInUsual, 2 * Memory);
        _reversals.Add(reversed, Memory);
        _latestReversals += (0.2f * (reversed - _latestReversals)) + Trace;
        _equalMoves.Add(Within(1 - (8 * Math.Abs(size - _lastMove) / size), 0, 1), Memory);
        if (step.SharesStamp && _movedInBurst)
        {
            _reversalsInStamp.Add(reversed, 48);
        }

        _burstMove += OneIf(step.InBurst) * size * direction;
        _movedInBurst = step.InBurst;
        _lastMove = size;
        _lastInUsual = inUsual;
        _direction = direction;
        _run = 0;

        float overUsual = size / _usual.Mean;
        cues.Moved = 1;
        cues.Reversed = reversed;
        cues.MoveInTicks = Squash(0.7f * Log2(size / _tick));
        cues.MoveOverUsual = Squash(0.7f * Log2(overUsual));
        cues.Move = Within(overUsual, 0, 4) * direction * step.Tick;
        return size * direction;
    }

    /// <summary>Where the price stands against its fading means and extremes, and the start of its burst.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadPosition(float move, in Step step, ref Cues cues)
    {
        float limit = Reach * _usual.Mean;
        float fading = 0.9f + (0.1f * OneIf(step.InBurst));
        _overFast = (0.75f * Within(_overFast + move, -limit, limit)) + Trace;
        _overSlow = ((0.95f + (0.04f * OneIf(step.InBurst))) * Within(_overSlow + move, -limit, limit)) + Trace;
        _underHigh = (fading * Within(_underHigh - move, 0, limit)) + Trace;
        _overLow = (fading * Within(_overLow + move, 0, limit)) + Trace;

        float perUsual = 1 / _usual.Mean;
        float up = OneIf(step.Tick > 0) * perUsual;
        float down = OneIf(step.Tick < 0) * perUsual;
        cues.OverFastMean = Squash(_overFast * (up - down));
        cues.OverSlowMean = Squash(0.6f * _overSlow * (up - down));
        cues.MoveInBurst = Squash(2 * _burstMove * (up - down));
        cues.ToExtremeAhead = Squash((up * _underHigh) + (down * _overLow));
        cues.ToExtremeBehind = Squash((up * _overLow) + (down * _underHigh));
    }

    /// <summary>A level's key is the same in any unit and in a mirror image, so that the same levels collide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Revisit(double price, in Step step, ref Cues cues)
    {
        double level = Math.Floor((64 * (price - _first) * _perMove) + 0.3719);
        int key = Math.Abs(level) < 1e9 ? (2 * (int)level) + 1 : 0;
        ref (int Key, int Index) slot = ref _levels[Hashing.Slot(key, LevelBits)];
        int link = slot.Key == key && key != 0 ? slot.Index - step.Index : 0;
        cues.PriceSeenLately = link != 0 && step.Moved ? 1 - (Log2(Math.Abs(link)) / 8) : 0;
        slot = (key, step.Index);
        return link;
    }
}
