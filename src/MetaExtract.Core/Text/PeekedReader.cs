namespace MetaExtract.Text;

/// <summary>Shows the start of a text, and still gives all of it to whoever reads.</summary>
internal sealed class PeekedReader : TextReader
{
    private readonly TextReader rest;
    private int given;

    public PeekedReader(TextReader text, int length)
    {
        var head = new char[length];
        (Head, rest) = (new string(head, 0, text.ReadBlock(head, 0, length)), text);
    }

    public string Head { get; }

    public override int Peek() => given < Head.Length ? Head[given] : rest.Peek();

    public override int Read() => given < Head.Length ? Head[given++] : rest.Read();

    public override int Read(char[] buffer, int index, int count)
    {
        if (given == Head.Length)
        {
            return rest.Read(buffer, index, count);
        }

        count = Math.Min(count, Head.Length - given);
        Head.CopyTo(given, buffer, index, count);
        given += count;
        return count;
    }
}
