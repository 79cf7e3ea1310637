using System.Buffers.Binary;

namespace MarketMicro.Signing;

/// <summary>All that a learnt signer has learnt. The arrays never change.</summary>
internal sealed record SignWeights(float[] Hindsight, float[] Causal)
{
    private static readonly Lazy<SignWeights> Shipped = new(() =>
    {
        using Stream stream = typeof(SignWeights).Assembly.GetManifestResourceStream("signer.weights")!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return FromBytes(bytes)!;
    });

    /// <summary>The module's own, which <c>build.ps1 Train</c> makes.</summary>
    public static SignWeights Default => Shipped.Value;

    /// <summary>Weights as they will be once they are stored.</summary>
    public static float[] Rounded(float[] weights) => Array.ConvertAll(weights, weight => (float)(Half)weight);

    /// <returns>Null unless the bytes are as many finite numbers as the two networks have weights.</returns>
    public static SignWeights? FromBytes(byte[] bytes)
    {
        int split = Network.Hindsight.Size;
        if (bytes.Length != 2 * (split + Network.Causal.Size))
        {
            return null;
        }

        float[] all = new float[bytes.Length / 2];
        for (int i = 0; i < all.Length; i++)
        {
            all[i] = (float)BinaryPrimitives.ReadHalfLittleEndian(bytes.AsSpan(2 * i));
        }

        return Array.TrueForAll(all, float.IsFinite) ? new SignWeights(all[..split], all[split..]) : null;
    }

    public float[] Of(Network network) => network.IsCausal ? Causal : Hindsight;

    /// <summary>One network after the other, as little-endian numbers of 16 bits.</summary>
    public byte[] ToBytes()
    {
        float[] all = [.. Hindsight, .. Causal];
        byte[] bytes = new byte[2 * all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            BinaryPrimitives.WriteHalfLittleEndian(bytes.AsSpan(2 * i), (Half)all[i]);
        }

        return bytes;
    }
}
