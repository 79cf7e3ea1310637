using System.Reflection;
using MarketMicro.Files;
using MarketMicro.Numerics;

namespace MarketMicro.Cmdlets;

/// <summary>What every command shares: errors from the catalogue, progress, and a prompt stop on Ctrl+C.</summary>
public abstract class MarketCmdlet : PSCmdlet, IDisposable
{
    private static readonly TimeSpan ProgressDelay = TimeSpan.FromMilliseconds(500);

    private readonly CancellationTokenSource _stop = new();
    private long _badRows;

    private protected MarketCmdlet()
    {
    }

    private protected CancellationToken Cancellation => _stop.Token;

    private protected Provenance Provenance =>
        field ??= new Provenance(MyInvocation.MyCommand.Name, GivenSettings.Of(MyInvocation));

    public void Dispose()
    {
        Release();
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Also keeps the warning for a report on the command's results.</summary>
    internal new void WriteWarning(string text)
    {
        Provenance.Warn(text);
        base.WriteWarning(text);
    }

    protected sealed override void BeginProcessing() => Guard(static command =>
    {
        command.CheckParametersApply();
        command.Begin();
    });

    protected sealed override void ProcessRecord() => Guard(static command => command.Receive());

    protected sealed override void EndProcessing() => Guard(static command =>
    {
        command.End();
        if (command._badRows > ReadLog.Described)
        {
            command.WriteError(Errors.MoreBadRows(command._badRows - ReadLog.Described).ToRecord());
        }
    });

    protected sealed override void StopProcessing() => _stop.Cancel();

    // A FaultException from any of these three ends the command with that error.
    private protected virtual void Begin()
    {
    }

    private protected virtual void Receive()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Lets go of files and locks, however the pipeline ended.</summary>
    private protected virtual void Release()
    {
    }

    private protected bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>
    /// The full path of a file that need not exist. Its brackets may be escaped, as tab completion writes them.
    /// </summary>
    private protected string FullPath(string path) => LiteralFullPath(path) is var full && File.Exists(full)
        ? full
        : LiteralFullPath(path.Replace("`[", "[").Replace("`]", "]"));

    /// <summary>The full path of a file that need not exist, seen from PowerShell's location.</summary>
    private protected string LiteralFullPath(string path)
    {
        try
        {
            string full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem"
                ? full
                : throw Errors.InvalidParameter($"'{path}' is not a file's path.");
        }
        catch (SessionStateException exception)
        {
            throw Errors.InvalidParameter($"'{path}' is not a file's path. {exception.Message}");
        }
    }

    /// <summary>
    /// The files that a path names, in order of their names. A file called by that very name comes first.
    /// </summary>
    private protected List<string> Resolve(string given, bool literal)
    {
        string full = literal ? LiteralFullPath(given) : FullPath(given);
        if (File.Exists(full))
        {
            return [full];
        }

        List<string> matches = literal ? [] : PathPattern.Files(SessionState, given);
        return matches.Count > 0 ? matches : throw new FaultException(
            Fault.FileNotFound,
            Directory.Exists(full)
                ? $"'{full}' is a folder. Name its files, as in {Path.Join(given, "*.csv")}."
                : $"There is no file '{full}'.");
    }

    /// <summary>Also marks the output as this command's.</summary>
    private protected new void WriteObject(object? output)
    {
        Provenance.Claim(output.Unwrap());
        base.WriteObject(output);
    }

    private protected void WriteEach<T>(IEnumerable<T> results)
    {
        foreach (T result in results)
        {
            WriteObject(result);
        }
    }

    /// <summary>
    /// Writes what reading found. Only the command's first bad rows are described; the rest are counted.
    /// </summary>
    /// <param name="said">For a part of a file, what its earlier parts have said.</param>
    private protected void Report(ReadLog log, PartNotes? said = null)
    {
        foreach (string note in said?.NewNotes(log) ?? log.Notes)
        {
            WriteVerbose(note);
        }

        foreach (string warning in said?.NewWarnings(log) ?? log.Warnings)
        {
            WriteWarning(warning);
        }

        foreach (FaultException badRow in log.BadRows.Take((int)Math.Max(0, ReadLog.Described - _badRows)))
        {
            WriteError(badRow.ToRecord());
        }

        _badRows += log.BadRowCount;
    }

    /// <summary>Computes one result for each item on all cores, with a progress bar if that takes a while.</summary>
    private protected TResult[] Compute<T, TResult>(string activity, IReadOnlyList<T> items, Func<T, TResult> piece)
    {
        int done = 0;
        return Compute(
            activity, () => Work.Map(items, Counted, Cancellation),
            () => items.Count > 1 ? (double)done / items.Count : null);

        TResult Counted(T item)
        {
            TResult result = piece(item);
            Interlocked.Increment(ref done);
            return result;
        }
    }

    /// <summary>Runs work off the pipeline's thread, which alone may write, so that it can show progress.</summary>
    /// <param name="share">How much is done, from 0 to 1, where that is known.</param>
    private protected TResult Compute<TResult>(string activity, Func<TResult> work, Func<double?>? share = null)
    {
        Task<TResult> task = Task.Run(work, Cancellation);
        ProgressRecord? progress = null;
        for (int waits = 1; Task.WaitAny([task], (int)ProgressDelay.TotalMilliseconds, Cancellation) < 0; waits++)
        {
            WriteProgress(progress = new ProgressRecord(0, activity, $"{(int)(waits * ProgressDelay).TotalSeconds} s")
            {
                PercentComplete = share?.Invoke() is double done ? (int)(100 * Math.Clamp(done, 0, 1)) : -1,
            });
        }

        if (progress is not null)
        {
            WriteProgress(new ProgressRecord(0, activity, "Done") { RecordType = ProgressRecordType.Completed });
        }

        return task.GetAwaiter().GetResult();
    }

    /// <summary>Runs work that has no result off the pipeline's thread.</summary>
    private protected void Run(string activity, Action work) => Compute(activity, () =>
    {
        work();
        return true;
    });

    private void Guard(Action<MarketCmdlet> step)
    {
        try
        {
            step(this);
        }
        catch (FaultException exception)
        {
            ThrowTerminatingError(exception.ToRecord());
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>A parameter that the chosen method would ignore is a mistake worth hearing of.</summary>
    private void CheckParametersApply()
    {
        foreach (PropertyInfo parameter in GetType().GetProperties().Where(property => IsGiven(property.Name)))
        {
            if (parameter.GetCustomAttribute<OnlyWithAttribute>() is { } rule
                && parameter.GetValue(this) is not SwitchParameter { IsPresent: false }
                && !rule.Values.Contains(GetType().GetProperty(rule.Parameter)!.GetValue(this)))
            {
                throw Errors.InvalidParameter(
                    $"-{parameter.Name} works only with -{rule.Parameter} {string.Join(" or ", rule.Values)}.");
            }
        }
    }
}
