namespace MetaExtract.Text;

/// <summary>The years from the first to the last, both included. <see cref="Years"/> has the ranges in use.</summary>
internal readonly record struct YearRange(int First, int Last)
{
    private const int Digits = 4;

    public bool Contains(int number) => number >= First && number <= Last;

    /// <summary>Whether the text is exactly the four digits of one of these years.</summary>
    public bool Contains(ReadOnlySpan<char> text)
    {
        if (text.Length != Digits)
        {
            return false;
        }

        var number = 0;
        foreach (var digit in text)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return false;
            }

            number = (10 * number) + (digit - '0');
        }

        return Contains(number);
    }
}
