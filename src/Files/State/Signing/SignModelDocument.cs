using System.Security.Cryptography;
using MarketMicro.Signing;

namespace MarketMicro.Files;

/// <summary>
/// Version 1 of a model file: numbers, and nothing that is run. Every later release must sign with it as this one does,
/// so other cues or another network need a new version beside the present ones.
/// </summary>
internal sealed record SignModelDocument : StateDocument
{
    /// <summary>The SHA-256 of the weights, since a changed digit would still be a weight.</summary>
    public required string Checksum { get; init; }

    public required byte[] Weights { get; init; }

    public static SignModelDocument Of(SignWeights weights)
    {
        byte[] bytes = weights.ToBytes();
        return new SignModelDocument { Checksum = ChecksumOf(bytes), Weights = bytes };
    }

    public SignWeights ToWeights()
    {
        SignWeights? weights = Weights is null ? null : SignWeights.FromBytes(Weights);
        Require(weights is not null && Checksum == ChecksumOf(Weights!), "weights");
        return weights!;
    }

    private static string ChecksumOf(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));
}
