using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using MetaExtract.Sequences;

namespace MetaExtract.Features;

/// <summary>
/// Takes the features of a sequence by name, one position after another, and keeps either their keys or their names.
/// For keys, a name such as <c>$"first:{word}"</c> is hashed piece by piece and never built.
/// </summary>
internal sealed class FeatureWriter
{
    private readonly FeatureRows? keys;
    private readonly List<Feature[]>? names;
    private readonly List<Feature> row = [];

    public FeatureWriter(FeatureRows keys) => this.keys = keys;

    public FeatureWriter(List<Feature[]> names) => this.names = names;

    public void Add(string name, double value = 1) => Add(Fragment.Of(name).Key, name, value);

    public void Add(FeatureName name, double value = 1) => Add(name.Key, name.Text, value);

    public void Add([InterpolatedStringHandlerArgument("")] ref NameInPieces name, double value = 1) =>
        Add(name.Key, name.Text, value);

    public void EndRow()
    {
        keys?.EndRow();
        names?.Add([.. row]);
        row.Clear();
    }

    private void Add(ulong key, string name, double value)
    {
        if (keys is null)
        {
            row.Add(new(name, value));
        }
        else if (value == 1)
        {
            keys.Binary.Add(key);
        }
        else
        {
            keys.Numeric.Add((key, (float)value));
        }
    }

    /// <summary>What the compiler makes of an interpolated name. Numbers are written alike in every culture.</summary>
    [InterpolatedStringHandler]
    internal ref struct NameInPieces(int literalLength, int formattedCount, FeatureWriter writer)
    {
        private readonly StringBuilder? text = writer.names is null ? null : new(literalLength + formattedCount);
        private Fragment hash = Fragment.Empty;

        public readonly ulong Key => hash.Key;

        /// <summary>Empty if the writer keeps keys.</summary>
        public readonly string Text => text?.ToString() ?? "";

        public void AppendLiteral(string piece)
        {
            hash += Fragment.Of(piece);
            text?.Append(piece);
        }

        public void AppendFormatted(string? piece) => AppendLiteral(piece ?? "");

        public void AppendFormatted(bool piece) => AppendLiteral(piece ? bool.TrueString : bool.FalseString);

        public void AppendFormatted(char piece) => AppendLiteral(piece.ToString());

        public void AppendFormatted(int piece) => AppendLiteral(piece.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(IFormattable? piece, string? format = null) =>
            AppendFormatted(piece?.ToString(format, CultureInfo.InvariantCulture));
    }
}
