using System.Buffers;
using System.Text;

namespace MetaExtract.Features;

/// <summary>
/// What a macro does to a cell, wherever the cell is: <c>x</c> copies, <c>t</c> tests, <c>m</c> matches, <c>n</c>
/// reads a number.
/// </summary>
/// <param name="Command">A capital folds the result to lower case, in ASCII only, as Wapiti does.</param>
internal sealed record CellReading(char Command, int Column, string? Expression)
{
    private WapitiPattern? Pattern { get; } = Expression is null ? null : new(Encoding.UTF8.GetBytes(Expression));

    public bool IsNumber => Command == 'n';

    public (char, int, string?) Identity => (Command, Column, Expression);

    public Fragment Hash(string cell) => Command == 'x' ? Fragment.Of(cell) : Fragment.Of(Apply(cell));

    public void Write(string cell, IBufferWriter<byte> name)
    {
        if (Command == 'x')
        {
            Encoding.UTF8.GetBytes(cell, name);
        }
        else
        {
            name.Write(Apply(cell));
        }
    }

    public byte[] Apply(string cell)
    {
        var bytes = Encoding.UTF8.GetBytes(cell);
        bytes = char.ToLowerInvariant(Command) switch
        {
            't' => Pattern?.Match(bytes) is null ? [.. "false"u8] : [.. "true"u8],
            'm' => bytes[Pattern?.Match(bytes) ?? 0..0],
            'n' => [.. "%n"u8],
            _ => bytes,
        };
        return char.IsUpper(Command)
            ? Array.ConvertAll(bytes, b => char.IsAsciiLetterUpper((char)b) ? (byte)(b | 0x20) : b)
            : bytes;
    }
}

/// <summary>One <c>%x[row,column]</c> of a template line, with the plain text that follows it.</summary>
/// <param name="Reading">The index of its <see cref="CellReading"/> in the template.</param>
/// <param name="IsAbsolute">The row is written <c>@1</c> for the first token or <c>@-1</c> for the last.</param>
internal readonly record struct TemplateMacro(int Reading, int Row, bool IsAbsolute, string After)
{
    /// <summary>How many rows beyond each end of a sequence have a text of their own.</summary>
    public const int Margin = 5;

    public Fragment AfterHash { get; } = Fragment.Of(After);

    /// <summary>The row that the macro reads, held within the margins.</summary>
    public int RowAt(int position, int length)
    {
        var absoluteRow = Row < 0 ? length + Row : Row - 1;
        var row = IsAbsolute ? absoluteRow : position + Row;
        return Math.Min(Math.Max(row, -Margin), length + Margin - 1);
    }
}

/// <summary>A line of a template: the text before its first macro, then its macros.</summary>
/// <param name="Source">The whole line, its first letter in lower case.</param>
internal sealed record TemplateLine(string Source, int Number, string Start, TemplateMacro[] Macros, bool IsNumeric)
{
    public Fragment StartHash { get; } = Fragment.Of(Start);
}
