namespace MarketMicro.Signing;

/// <summary>How a signer did on some trades with known signs.</summary>
/// <param name="Claimed">The sum of the probabilities of the signs that it gave.</param>
/// <param name="Loss">The sum of the negative logarithms of the probabilities of the true signs.</param>
internal readonly record struct Exam(int Count, int Right, int TickRight, double Claimed, double Loss)
{
    public double Accuracy => (double)Right / Count;

    public double TickAccuracy => (double)TickRight / Count;

    public static Exam operator +(Exam one, Exam other) => new(
        one.Count + other.Count, one.Right + other.Right, one.TickRight + other.TickRight, one.Claimed + other.Claimed,
        one.Loss + other.Loss);

    /// <param name="from">The first trade that counts. Those before it are context.</param>
    public static Exam Of(Inference signer, Lesson lesson, int from, CancellationToken cancellation)
    {
        Exam exam = default;
        for (int start = from; start < lesson.Count; start += Inference.Block)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] buys = new double[Math.Min(Inference.Block, lesson.Count - start)];
            int first = Math.Max(0, start - Inference.Context);
            int end = Math.Min(lesson.Count, start + buys.Length + signer.ContextAfter);
            signer.Sign(lesson.Trades.Slice(first..end), start - first, buys);
            for (int i = 0; i < buys.Length; i++)
            {
                if (lesson.Truth[start + i] is not 0 and sbyte truth)
                {
                    double ofTruth = truth > 0 ? buys[i] : 1 - buys[i];
                    bool isRight = buys[i] >= 0.5 == truth > 0;
                    bool isTickRight = (lesson.Trades.Ticks[start + i] | 1) == truth;
                    exam += new Exam(
                        1, isRight ? 1 : 0, isTickRight ? 1 : 0, Math.Max(ofTruth, 1 - ofTruth),
                        -Math.Log(Math.Max(ofTruth, 1e-4)));
                }
            }
        }

        return exam;
    }
}
