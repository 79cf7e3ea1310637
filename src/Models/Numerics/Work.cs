using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace MarketMicro.Numerics;

/// <summary>Independent pieces of work spread over all cores.</summary>
internal static class Work
{
    /// <summary>Runs the pieces in any order. The first exception is thrown as itself, not wrapped.</summary>
    public static void For(int count, Action<int> piece, CancellationToken cancellation)
    {
        if (count == 1)
        {
            cancellation.ThrowIfCancellationRequested();
            piece(0);
            return;
        }

        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            // Pieces differ widely in size, so each core takes one at a time.
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering), options,
                piece);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    /// <summary>
    /// One result for each item, in order and on demand. The caller's thread fetches the items, while other cores work
    /// a few items ahead of it.
    /// </summary>
    public static IEnumerable<TResult> Ahead<T, TResult>(IEnumerable<T> items, Func<T, TResult> piece)
    {
        const int MostAhead = 16;
        var running = new Queue<Task<TResult>>();
        foreach (T item in items)
        {
            running.Enqueue(Task.Run(() => piece(item)));
            if (running.Count > Math.Min(2 * Environment.ProcessorCount, MostAhead))
            {
                yield return running.Dequeue().GetAwaiter().GetResult();
            }
        }

        while (running.Count > 0)
        {
            yield return running.Dequeue().GetAwaiter().GetResult();
        }
    }

    /// <summary>One result for each item, in the order of the items.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> piece,
        CancellationToken cancellation)
    {
        var results = new TResult[items.Count];
        For(items.Count, index => results[index] = piece(items[index]), cancellation);
        return results;
    }
}
