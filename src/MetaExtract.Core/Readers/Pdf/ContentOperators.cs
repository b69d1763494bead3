using System.Runtime.CompilerServices;

namespace MetaExtract.Readers.Pdf;

/// <summary>The operators of a content stream that bear on its text (ISO 32000, annex A).</summary>
internal enum ContentOperator
{
    Other,

    /// <summary><c>true</c>, <c>false</c> or <c>null</c>: an operand that is spelt like an operator.</summary>
    Constant,
    SaveState,
    RestoreState,
    Transform,
    SetGraphicsState,
    PathSegment,
    PaintPath,
    Clip,
    DrawObject,
    InlineImageData,
    BeginMarkedContent,
    EndMarkedContent,
    BeginText,
    SetFont,
    SetLetterSpace,
    SetWordSpace,
    SetScale,
    SetLeading,
    SetRise,
    SetRenderingMode,
    SetTextMatrix,
    Move,
    MoveAndSetLeading,
    NextLine,
    Show,
    ShowOnNextLine,
    ShowOnNextLineWithSpacing,
}

internal static class ContentOperators
{
    /// <summary>Every operator of the standard, each between spaces.</summary>
    private const string All =
        " b B b* B* BDC BI BMC BT BX c cm CS cs d d0 d1 Do DP EI EMC ET EX f F f* G g gs h i ID j J K k l m M MP n q Q"
        + " re RG rg ri s S SC sc SCN scn sh T* Tc Td TD Tf Tj TJ TL Tm Tr Ts Tw Tz v w W W* y ' \" ";

    public static bool IsStandard(ReadOnlySpan<byte> name) =>
        All.Contains($" {System.Text.Encoding.Latin1.GetString(name)} ", StringComparison.Ordinal);

    /// <summary>The first two letters are enough to tell these operators from all others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ContentOperator Of(ReadOnlySpan<byte> name) =>
        ((char)name[0], name.Length > 1 ? (char)name[1] : ' ') switch
        {
            ('t', 'r') or ('f', 'a') or ('n', 'u') => ContentOperator.Constant,
            ('q', ' ') => ContentOperator.SaveState,
            ('Q', ' ') => ContentOperator.RestoreState,
            ('c', 'm') => ContentOperator.Transform,
            ('g', 's') => ContentOperator.SetGraphicsState,
            ('m' or 'l' or 'c' or 'v' or 'y' or 'h', ' ') or ('r', 'e') => ContentOperator.PathSegment,
            ('S' or 'f', ' ') => ContentOperator.PaintPath,
            ('W', ' ' or '*') => ContentOperator.Clip,
            ('D', 'o') => ContentOperator.DrawObject,
            ('I', 'D') => ContentOperator.InlineImageData,
            ('B', 'D' or 'M') => ContentOperator.BeginMarkedContent,
            ('E', 'M') => ContentOperator.EndMarkedContent,
            ('B', 'T') => ContentOperator.BeginText,
            ('T', 'f') => ContentOperator.SetFont,
            ('T', 'c') => ContentOperator.SetLetterSpace,
            ('T', 'w') => ContentOperator.SetWordSpace,
            ('T', 'z') => ContentOperator.SetScale,
            ('T', 'L') => ContentOperator.SetLeading,
            ('T', 's') => ContentOperator.SetRise,
            ('T', 'r') => ContentOperator.SetRenderingMode,
            ('T', 'm') => ContentOperator.SetTextMatrix,
            ('T', 'd') => ContentOperator.Move,
            ('T', 'D') => ContentOperator.MoveAndSetLeading,
            ('T', '*') => ContentOperator.NextLine,
            ('T', 'j' or 'J') => ContentOperator.Show,
            ('\'', ' ') => ContentOperator.ShowOnNextLine,
            ('"', ' ') => ContentOperator.ShowOnNextLineWithSpacing,
            _ => ContentOperator.Other,
        };
}
