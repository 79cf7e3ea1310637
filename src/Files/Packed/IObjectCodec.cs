namespace MarketMicro.Files;

/// <summary>Writes and reads the objects that a script put into a tape, of which only the shell knows enough.</summary>
internal interface IObjectCodec
{
    string Encode(object?[] values);

    object?[] Decode(string text);
}
