using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MetaExtract.Features;

/// <summary>
/// The traits of one token, and then the facts that several traits are made from. In a row beyond the ends of the
/// sequence, all are 0 or false.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct TraitRow
{
    private Values values;

    /// <summary>Its <see cref="Trait.Class"/>.</summary>
    public char Class;

    /// <summary>Its letter in <see cref="CueWords.Kinds"/>, or 0.</summary>
    public char Cue;

    public bool IsMark;
    public bool IsWord;
    public bool IsNumeric;

    /// <summary>It follows the token before with no space.</summary>
    public bool Touches;

    /// <summary>A word such as titles have and names do not: in lower case, not short, and no stop word.</summary>
    public bool IsProse;

    /// <summary>A word such as "editors".</summary>
    public bool SaysEditors;

    /// <summary>A stop that closes a phrase of several words, as that of a title does.</summary>
    public bool EndsSentence;

    public bool EndsClause;

    [UnscopedRef]
    public ref ulong this[Trait trait]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref values[(int)trait];
    }

    [InlineArray((int)Trait.Numbers + 1)]
    private struct Values
    {
        private ulong first;
    }
}
