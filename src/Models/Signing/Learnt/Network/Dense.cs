namespace MarketMicro.Signing;

/// <summary>Where one linear map lies in a network's weights: a row for each input, and then the biases.</summary>
internal readonly record struct Dense(int Offset, int Inputs, int Outputs)
{
    public int End => Offset + ((Inputs + 1) * Outputs);

    public Matrix Weights(float[] all) => new(all, Offset, Inputs, Outputs, Outputs);

    public Matrix Biases(float[] all) => new(all, End - Outputs, 1, Outputs, Outputs);
}
