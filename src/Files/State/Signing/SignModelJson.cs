using System.Text.Json.Serialization;

namespace MarketMicro.Files;

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(SignModelDocument))]
internal sealed partial class SignModelJson : JsonSerializerContext;
