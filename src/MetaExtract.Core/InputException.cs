namespace MetaExtract;

/// <summary>Input that cannot be used. The message gives the place, where there is one, and the cause.</summary>
public sealed class InputException : Exception
{
    internal InputException(string id, string cause, SourceLocation? location = null, Exception? inner = null)
        : base(location is null ? cause : $"{location}: {cause}", inner) =>
        (Id, Cause, Location) = (id, cause, location);

    /// <summary>A stable name for the kind of fault, such as <c>UnclosedTag</c>; PowerShell's error id.</summary>
    public string Id { get; }

    public string Cause { get; }

    public SourceLocation? Location { get; }
}
