using MarketMicro.Signing;

namespace MarketMicro.Files;

/// <summary>The file that <c>New-SignModel</c> writes.</summary>
internal static class SignModelFile
{
    // A model is about 100 KB. This keeps a tick file that is given by mistake from being read whole.
    private const long LargestBytes = 16 << 20;

    private static readonly StateFormat<SignModelDocument> Format =
        new("MarketMicro.SignModel", "New-SignModel", "-Model", SignModelJson.Default.SignModelDocument)
        {
            Noun = "model file",
            Cure = "Restore it, or make it again with New-SignModel.",
        };

    public static SignWeights Load(string path) => new FileInfo(path) is { Exists: true, Length: > LargestBytes }
        ? throw new FaultException(Fault.StateFileDamaged, $"'{path}' is far too large for a model file.")
        : new StateStore<SignModelDocument>(path, Format).Load(document => document.ToWeights());

    public static void Save(string path, SignWeights weights) =>
        new StateStore<SignModelDocument>(path, Format).Save(SignModelDocument.Of(weights));
}
