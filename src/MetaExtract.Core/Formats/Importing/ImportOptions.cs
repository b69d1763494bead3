using System.Text;
using MetaExtract.Tables;

namespace MetaExtract.Formats.Importing;

/// <summary>How a file of records is read.</summary>
internal sealed record ImportOptions
{
    /// <summary>Null tells it by content.</summary>
    public ImportFormat? Format { get; init; }

    /// <summary>For text without a byte-order mark. Null tells it by content.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>A table's header for each field whose header is not a usual one.</summary>
    public IReadOnlyDictionary<RecordField, string> ColumnMap { get; init; } = new Dictionary<RecordField, string>();

    /// <summary>Is told of each bad record, and the others go on.</summary>
    public Action<InputException> OnError { get; init; } = error => throw error;

    /// <summary>Is told of a sheet that holds no records.</summary>
    public Action<string>? OnWarning { get; init; }

    public CancellationToken Cancel { get; init; }
}
