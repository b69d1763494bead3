namespace MetaExtract.References;

internal enum NameForm
{
    /// <summary><c>J. A.</c></summary>
    Initials,

    /// <summary><c>van Gogh</c></summary>
    OneName,

    /// <summary><c>John Smith</c>, <c>García Márquez</c></summary>
    Names,

    /// <summary><c>Smith JA</c>, <c>Thomas S.</c></summary>
    InitialsLast,

    /// <summary><c>J. Smith</c>, <c>John A. Smith</c></summary>
    InitialsFirst,

    /// <summary><c>Jr.</c></summary>
    Suffix,
}

/// <summary>The words between two breaks. "Smith, J. and B. Jones" has three parts.</summary>
/// <param name="First">The index of its first word.</param>
/// <param name="End">The index after its last word.</param>
/// <param name="Before">What parts it from the one before.</param>
internal readonly record struct NamePart(int First, int End, NameForm Form, NameBreak Before)
{
    public int Last => End - 1;

    public int Length => End - First;

    public bool HasOnlyNames => Form is NameForm.OneName or NameForm.Names;
}
