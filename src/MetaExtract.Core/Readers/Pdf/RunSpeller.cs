using System.Runtime.CompilerServices;
using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Gives the text of a run: with spaces where the gaps are, accents on their letters, ligatures spelt out,
/// and overprinted glyphs once. Distances are in ems.
/// </summary>
internal readonly ref struct RunSpeller(ReadOnlySpan<Glyph> glyphs, float size, float baseline)
{
    private const int None = -1;

    /// <summary>A gap that is wider than those between the letters by this much parts two words.</summary>
    private const float WordGap = 0.13f;

    /// <summary>The same where a space is drawn in the gap.</summary>
    private const float DrawnSpaceGap = 0.03f;

    private const float SuperscriptRise = 0.15f;

    /// <summary>As a share of a glyph's width: a copy that is moved by less is printed over it, for bold.</summary>
    private const float OverprintOffset = 0.3f;

    /// <summary>An accent without a width of its own is drawn this far left of its place.</summary>
    private const float AccentOverhang = 0.15f;

    private readonly ReadOnlySpan<Glyph> glyphs = glyphs;

    /// <summary>Whether the run may hold accents or ligatures. Most hold only ASCII.</summary>
    private readonly bool mayHaveAccents = MayHaveAccents(glyphs);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Line Spell()
    {
        var text = new StringBuilder(glyphs.Length + 16);
        List<Range> superscripts = [];
        var letterGap = LetterGap();
        var previous = None;
        var count = 0;
        var bold = 0;
        var italic = 0;
        for (var i = 0; i < glyphs.Length; i++)
        {
            var glyph = glyphs[i];
            var isAccent = mayHaveAccents && Bearer(i) != None;
            if (glyph.IsSpace || isAccent || (previous != None && Repeats(glyphs[previous], glyph)))
            {
                continue;
            }

            if (previous != None && StartsWord(i, previous, letterGap))
            {
                text.Append(' ');
            }

            var start = text.Length;
            text.Append(mayHaveAccents ? TextOf(i) : glyph.Text);
            if (IsSmall(glyph) && baseline - glyph.Baseline > SuperscriptRise * size)
            {
                AddSuperscript(superscripts, start..text.Length, previous);
            }

            previous = i;
            count++;
            bold += glyph.Character.Bold ? 1 : 0;
            italic += glyph.Character.Italic ? 1 : 0;
        }

        return new Line(text.ToString())
        {
            Bold = 2 * bold > count,
            Italic = 2 * italic > count,
            Superscripts = superscripts,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeAccent(string text) => text is ['`' or '^' or '~' or >= '¨'];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool MayHaveAccents(ReadOnlySpan<Glyph> glyphs)
    {
        foreach (var glyph in glyphs)
        {
            if (MayBeAccent(glyph.Text))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Repeats(in Glyph first, in Glyph second) =>
        Math.Abs(second.Left - first.Left) < OverprintOffset * (first.Right - first.Left) && first.Text == second.Text;

    /// <summary>The combining form of an accent. Null for any other text.</summary>
    private static char? Combining(string text) =>
        text switch
        {
            "`" => '\u0300',
            "^" or "ˆ" => '\u0302',
            "~" or "˜" => '\u0303',
            "ˇ" => '\u030C',
            [var c] when Characters.IsDetachedAccent(c) => text.Normalize(NormalizationForm.FormKD)[^1],
            [>= '\u0300' and <= '\u036F' and var c] => c,
            _ => null,
        };

    /// <summary>For so few numbers this is several times as fast as sorting them afterwards.</summary>
    /// <param name="sorted">Its last place is free.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void InsertInOrder(Span<float> sorted, float value)
    {
        var place = sorted.Length - 1;
        for (; place > 0 && sorted[place - 1] > value; place--)
        {
            sorted[place] = sorted[place - 1];
        }

        sorted[place] = value;
    }

    private bool IsSmall(in Glyph glyph) => glyph.Size < GlyphRun.ScriptSize * size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StartsWord(int i, int previous, float letterGap)
    {
        var gap = (glyphs[i].Left - glyphs[previous].Right) / Math.Max(glyphs[i].Size, glyphs[previous].Size);
        return gap > letterGap + WordGap || (gap > letterGap + DrawnSpaceGap && glyphs[i - 1].IsSpace);
    }

    /// <summary>One superscript goes on over a space, as in "1, 2".</summary>
    private void AddSuperscript(List<Range> superscripts, Range raised, int previous)
    {
        if (superscripts is [.., var last] && last.End.Value >= raised.Start.Value - 1 && IsSmall(glyphs[previous]))
        {
            superscripts[^1] = last.Start..raised.End;
        }
        else
        {
            superscripts.Add(raised);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string TextOf(int i)
    {
        var text = glyphs[i].Text;
        var accent = Bearer(i - 1) == i ? i - 1 : i + 1;
        if (Bearer(accent) == i)
        {
            return $"{text.Replace('ı', 'i')}{Combining(glyphs[accent].Text)}".Normalize();
        }

        return text is [>= 'ﬀ' and <= 'ﬆ' and var ligature] ? Folding.Fold(ligature) : text;
    }

    /// <summary>For an accent, the neighbouring letter that it is drawn over. Otherwise <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Bearer(int i)
    {
        if (!Has(i) || !MayBeAccent(glyphs[i].Text) || Combining(glyphs[i].Text) is null)
        {
            return None;
        }

        var overhang = glyphs[i].Character.Width == 0 ? AccentOverhang * size : 0;
        var middle = ((glyphs[i].Left + glyphs[i].Right) / 2) - overhang;
        if (IsLetterUnder(i + 1, middle))
        {
            return i + 1;
        }

        return IsLetterUnder(i - 1, middle) ? i - 1 : None;
    }

    private bool Has(int i) => i >= 0 && i < glyphs.Length;

    private bool IsLetterUnder(int i, float place)
    {
        var isUnder = Has(i) && glyphs[i].Left < place && place < glyphs[i].Right;
        return isUnder && glyphs[i].Text is [var c] && char.IsLetter(c) && Combining(glyphs[i].Text) is null;
    }

    /// <summary>The usual gap between the first letters: not 0 in text that is spaced out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float LetterGap()
    {
        const int FewestGaps = 5;
        const int MostGaps = 40;
        const float Tightest = -0.06f;
        const float Loosest = 0.5f;
        Span<float> gaps = stackalloc float[MostGaps];
        var count = 0;
        for (var i = 1; i < glyphs.Length && count < gaps.Length; i++)
        {
            if (glyphs[i].Text is [>= 'A', ..] && glyphs[i - 1].Text is [>= 'A', ..])
            {
                InsertInOrder(gaps[..++count], (glyphs[i].Left - glyphs[i - 1].Right) / glyphs[i].Size);
            }
        }

        // The wider gaps are between words, so take one from the narrow third.
        return count < FewestGaps ? 0 : Math.Clamp(gaps[count / 3], Tightest, Loosest);
    }
}
