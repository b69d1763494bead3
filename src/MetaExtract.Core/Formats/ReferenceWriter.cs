using MetaExtract.References;

namespace MetaExtract.Formats;

/// <summary>Writes one document, a reference at a time. The document is whole only after <see cref="Finish"/>.</summary>
internal abstract class ReferenceWriter : IDisposable
{
    public static ReferenceWriter For(ReferenceFormat format, TextWriter output, bool includeSource) => format switch
    {
        ReferenceFormat.CslJson => new CslJsonWriter(output, includeSource),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };

    public abstract void Write(Reference reference);

    public virtual void Finish()
    {
    }

    /// <summary>Leaves the output open.</summary>
    public virtual void Dispose()
    {
    }
}
