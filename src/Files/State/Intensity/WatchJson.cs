using System.Text.Json.Serialization;

namespace MarketMicro.Files;

/// <summary>Compiled ahead of time, which spares each scheduled run the cost of reflection.</summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(WatchDocument))]
internal sealed partial class WatchJson : JsonSerializerContext;
