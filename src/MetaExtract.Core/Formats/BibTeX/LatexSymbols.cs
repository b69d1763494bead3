namespace MetaExtract.Formats.BibTeX;

/// <summary>
/// The LaTeX for characters outside ASCII. All of it works without a package, given <see cref="LatexPreamble"/>.
/// Each table is a list of characters, each followed at once by its LaTeX.
/// </summary>
internal static class LatexSymbols
{
    private const string Letters = """
        ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O å\aa Å\AA ł\l Ł\L ı\i ȷ\j
        ð\dh Ð\DH þ\th Þ\TH đ\dj Đ\DJ ŋ\ng Ŋ\NG
        """;

    private const string Signs = """
        ‘\textquoteleft ’\textquoteright “\textquotedblleft ”\textquotedblright ‚\quotesinglbase „\quotedblbase
        «\guillemotleft »\guillemotright ‹\guilsinglleft ›\guilsinglright ʼ\textquoteright ʻ\textquoteleft
        ʾ\textquoteright ʿ\textquoteleft ¡\textexclamdown ¿\textquestiondown …\ldots ·\textperiodcentered •\textbullet
        §\textsection ¶\textparagraph †\textdagger ‡\textdaggerdbl ©\textcopyright ®\textregistered ™\texttrademark
        ℠\textservicemark °\textdegree ℃\textcelsius ‰\textperthousand №\textnumero ª\textordfeminine
        º\textordmasculine µ\textmu £\pounds €\texteuro ¥\textyen ¢\textcent ¤\textcurrency ¦\textbrokenbar
        ¼\textonequarter ½\textonehalf ¾\textthreequarters ´\textasciiacute ¨\textasciidieresis ¯\textasciimacron
        ˇ\textasciicaron ˘\textasciibreve ˆ\textasciicircum ˜\textasciitilde ˝\textacutedbl
        ■\rule{1ex}{1ex} ▪\rule{1ex}{1ex} □\fbox{} ●\textbullet ○\textbigcircle ◦\textopenbullet
        """;

    /// <summary>Greek as science uses it. The capitals that look Latin are set as upright Latin letters.</summary>
    private const string Greek = """
        α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda
        μ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi
        ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
        Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N}
        Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
        """;

    private const string Mathematics = """
        −- ′' ″'' ‴''' ʹ' ʺ'' ±\pm ∓\mp ×\times ÷\div ⋅\cdot ∙\bullet ∗\ast ∘\circ ⋆\star ★\star ☆\star ¬\neg
        ≤\leq ≥\geq ⩽\leq ⩾\geq ≦\leq ≧\geq ≠\neq ≈\approx ∼\sim ≃\simeq ≅\cong ≡\equiv ≪\ll ≫\gg ∝\propto
        →\rightarrow ←\leftarrow ↔\leftrightarrow ↑\uparrow ↓\downarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow
        ⟶\longrightarrow ↦\mapsto ⇌\rightleftharpoons ∞\infty √\surd ∂\partial ∇\nabla ∆\Delta ∑\sum ∏\prod ∫\int
        ∈\in ∉\notin ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ∪\cup ∩\cap ∅\emptyset ∀\forall ∃\exists ∧\wedge ∨\vee
        ⊕\oplus ⊗\otimes ⊙\odot ⊥\perp ∥\parallel ∣\mid ∠\angle △\triangle ⟨\langle ⟩\rangle 〈\langle 〉\rangle
        ⋯\cdots ℓ\ell ℏ\hbar ħ\hbar ℵ\aleph ℘\wp ♭\flat ♯\sharp ♮\natural ɛ\varepsilon ɑ\alpha ɣ\gamma
        """;

    private const string Superscripts = "⁰0 ¹1 ²2 ³3 ⁴4 ⁵5 ⁶6 ⁷7 ⁸8 ⁹9 ⁺+ ⁻- ⁼= ⁽( ⁾) ⁿn ⁱi";
    private const string Subscripts = "₀0 ₁1 ₂2 ₃3 ₄4 ₅5 ₆6 ₇7 ₈8 ₉9 ₊+ ₋- ₌= ₍( ₎) ₓx";

    /// <summary>What plain ASCII prints well. U+FFFD marks a character that was already lost.</summary>
    private const string Plain = "‐- ‑- ‒-- –-- —--- ―--- ∕/ ⁄/ ∶: 、, 。. \u00A0~ \u202F~ \uFFFD?";

    /// <summary>
    /// Each command is in braces, so that BibTeX counts it as one letter and does not change its case:
    /// <c>{\ss}</c>, <c>{$\Delta$}</c>.
    /// </summary>
    public static readonly IReadOnlyDictionary<char, string> Commands = new Dictionary<char, string>([
        .. Read(Letters, "{", "}"),
        .. Read(Signs, "{", "}"),
        .. Read(Greek, "{$", "$}"),
        .. Read(Mathematics, "{$", "$}"),
        .. Read(Superscripts, "{$^{", "}$}"),
        .. Read(Subscripts, "{$_{", "}$}"),
        .. Read(Plain, "", ""),
    ]);

    /// <summary>The command for each combining mark, but for the horn of ư, which has none.</summary>
    public static readonly IReadOnlyDictionary<char, string> Accents = new Dictionary<char, string>
    {
        ['\u0300'] = @"\`",
        ['\u0301'] = @"\'",
        ['\u0302'] = @"\^",
        ['\u0303'] = @"\~",
        ['\u0304'] = @"\=",
        ['\u0305'] = @"\=",
        ['\u0306'] = @"\u",
        ['\u0307'] = @"\.",
        ['\u0308'] = "\\\"",
        ['\u0309'] = @"\h",
        ['\u030A'] = @"\r",
        ['\u030B'] = @"\H",
        ['\u030C'] = @"\v",
        ['\u0323'] = @"\d",
        ['\u0326'] = @"\textcommabelow",
        ['\u0327'] = @"\c",
        ['\u0328'] = @"\k",
        ['\u0331'] = @"\b",
        ['\u0361'] = @"\t",
    };

    private static IEnumerable<KeyValuePair<char, string>> Read(string table, string before, string after) =>
        table
            .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => KeyValuePair.Create(entry[0], before + entry[1..] + after));
}
