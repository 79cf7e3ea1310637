namespace MarketMicro;

/// <summary>Every way in which input can be wrong. The names are the error ids that scripts see.</summary>
internal enum Fault
{
    // One row is left out.
    MissingValue,
    InvalidNumber,
    InvalidTime,
    InvalidSide,
    NonPositivePrice,
    NegativeSize,
    MalformedRow,
    MoreBadRows,

    // The input as a whole cannot be used.
    MissingColumn,
    AmbiguousTime,
    AmbiguousNumber,
    UnsupportedInput,
    LimitExceeded,

    // A parameter is wrong.
    InvalidParameter,

    // A file cannot be read or written.
    FileNotFound,
    FileExists,
    FileUnreadable,
    FileUnwritable,
    StateFileDamaged,
    StateFileNewer,
    StateFileLocked,

    // A tape from another process cannot be unpacked.
    TapeDamaged,
    TapeNewer,
}
