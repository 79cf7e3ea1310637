using System.Globalization;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using MarketMicro.Benchmarks;

// Runs the studies, then the timed benchmarks, whose full class names contain the text given.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
string filter = args.Length > 0 ? args[0] : "";
Type[] chosen =
[
    .. typeof(IStudy).Assembly.GetTypes()
        .Where(type => type.IsClass && type.FullName!.Contains(filter, StringComparison.OrdinalIgnoreCase))
        .OrderBy(type => type.FullName, StringComparer.Ordinal),
];

foreach (Type study in chosen.Where(typeof(IStudy).IsAssignableFrom))
{
    Console.WriteLine($"\n## {study.Name}\n");
    ((IStudy)Activator.CreateInstance(study)!).Run(Console.Out);
}

Type[] timed = [.. chosen.Where(type => type.GetMethods().Any(m => m.IsDefined(typeof(BenchmarkAttribute), false)))];
if (timed.Length == 0)
{
    return 0;
}

IConfig config = DefaultConfig.Instance
    .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
bool failed = BenchmarkRunner.Run(timed, config)
    .Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success));
return failed ? 1 : 0;
