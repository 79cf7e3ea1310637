namespace MarketMicro.Benchmarks;

/// <summary>An accuracy study: it measures a figure that the manual quotes and prints it as Markdown.</summary>
internal interface IStudy
{
    void Run(TextWriter output);
}
