using System.Text.Json;
using System.Text.Json.Serialization;

namespace MarketMicro.Files;

/// <summary>What every kind of saved state begins with. The store fills it in.</summary>
internal abstract record StateDocument
{
    [JsonPropertyOrder(-2)]
    public string? Format { get; init; }

    [JsonPropertyOrder(-1)]
    public int Version { get; init; }

    /// <summary>Reports the file as damaged unless its values are such as could have been saved.</summary>
    protected static void Require(bool holds, string part)
    {
        if (!holds)
        {
            throw new JsonException($"The value of '{part}' is not possible.");
        }
    }
}
