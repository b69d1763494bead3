namespace MetaExtract.Tests.Lists;

/// <summary>Well-known works and some prose, from which the tests set their documents.</summary>
internal static class PaperText
{
    public static readonly string[] Cited =
    [
        "Baum, L. E., Petrie, T., Soules, G. and Weiss, N. (1970). A maximization technique occurring in the "
            + "statistical analysis of probabilistic functions of Markov chains. Annals of Mathematical Statistics,"
            + " 41(1), 164-171.",
        "Dempster, A. P., Laird, N. M. and Rubin, D. B. (1977). Maximum likelihood from incomplete data via "
            + "the EM algorithm. Journal of the Royal Statistical Society B, 39(1), 1-38.",
        "Kuhn, T. S. (1962). The Structure of Scientific Revolutions. Chicago: University of Chicago Press.",
        "Liu, D. C. and Nocedal, J. (1989). On the limited memory BFGS method for large scale optimization. "
            + "Mathematical Programming, 45, 503-528.",
        "Rabiner, L. R. (1989). A tutorial on hidden Markov models and selected applications in speech "
            + "recognition. Proceedings of the IEEE, 77(2), 257-286.",
        "Shannon, C. E. (1948). A mathematical theory of communication. Bell System Technical Journal, 27(3), 379-423.",
        "Viterbi, A. J. (1967). Error bounds for convolutional codes and an asymptotically optimum decoding "
            + "algorithm. IEEE Transactions on Information Theory, 13(2), 260-269.",
        "Watson, J. D. and Crick, F. H. C. (1953). Molecular structure of nucleic acids. Nature, 171, 737-738.",
    ];

    public static readonly string[] Numbered = [.. Cited.Select((work, i) => $"[{i + 1}] {work}")];

    public static readonly string[] Prose =
    [
        "We describe how the entries of a list can be told from the text that surrounds them, and we show "
            + "that a simple model is enough for most papers. The idea goes back to Shannon (1948), although it was"
            + " not put to this use until much later.",
        "The second part of the work was to check whether the result depends on the layout of the page. It "
            + "does not, as far as we could tell from the cases that we had, and so we did not pursue the question "
            + "any further.",
    ];

    /// <summary>Wraps paragraphs at spaces, with so many spaces before their first and their later lines.</summary>
    public static string[] Wrap(
        IEnumerable<string> paragraphs,
        int width = 80,
        int first = 0,
        int later = 0,
        bool spaced = false
    )
    {
        List<string> lines = [];
        foreach (var paragraph in paragraphs)
        {
            var line = new string(' ', first);
            foreach (var word in paragraph.Split(' '))
            {
                if (line.Length + word.Length > width)
                {
                    lines.Add(line.TrimEnd());
                    line = new string(' ', later);
                }

                line += $"{word} ";
            }

            lines.AddRange(spaced ? [line.TrimEnd(), ""] : [line.TrimEnd()]);
        }

        return [.. lines];
    }
}
