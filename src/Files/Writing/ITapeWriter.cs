namespace MarketMicro.Files;

/// <summary>Writes tapes one after another into one file of some format.</summary>
internal interface ITapeWriter
{
    void Write(Stream file, Tape tape, CancellationToken cancellation);

    /// <summary>Writes whatever ends the file.</summary>
    void Finish()
    {
    }
}
