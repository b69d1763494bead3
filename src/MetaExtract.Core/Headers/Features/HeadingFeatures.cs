using static MetaExtract.Headers.FeaturePage;

namespace MetaExtract.Headers;

/// <summary>The line model's features of the headings before and after a line.</summary>
internal static class HeadingFeatures
{
    public static void AddTo(FeaturePage page)
    {
        AddHeadingAbove(page);
        AddHeadingBelow(page);
    }

    /// <summary>The last heading, what has changed since it, and which of the main headings have been passed.</summary>
    private static void AddHeadingAbove(FeaturePage page)
    {
        var lines = page.Lines;
        var hasAbstract = lines.Any(line => line.ModelHeading == Heading.Abstract);
        var section = new HeadedSection(Heading.None, start: 0);
        SortedSet<Heading> passed = [];
        foreach (var (i, line) in lines.Index())
        {
            if (i == page.Anchor)
            {
                section = new(Heading.None, start: i);
                passed.Clear();
            }

            if (OpensSection(line))
            {
                section = new(line.ModelHeading, start: line.IsOnlyModelHeading ? i + 1 : i);
            }
            else if (i > section.Start)
            {
                section.Blocks += line.Line.StartsBlock ? 1 : 0;
                section.IsResized |= !line.SameSize(lines[i - 1]);
            }

            if (section.Heading is Heading.Abstract or Heading.Keywords or Heading.Introduction)
            {
                passed.Add(section.Heading);
            }

            var seen = $"seen={string.Join(' ', passed)} {hasAbstract}";
            page.Add(
                i,
                $"under={section.Heading} {Scale(section.Blocks, most: 4)}",
                $"under={section.Heading} {section.IsResized} {line.IsProse}",
                $"under={section.Heading} line {Scale(Math.Max(0, i - section.Start))}",
                seen,
                $"{seen} {line.Kind}"
            );
        }
    }

    /// <summary>The next main heading, and how many blocks away it is.</summary>
    private static void AddHeadingBelow(FeaturePage page)
    {
        var next = Heading.None;
        var blocksUntil = 0;
        for (var i = page.Lines.Count - 1; i >= 0; i--)
        {
            var line = page.Lines[i];
            page.Add(i, $"above={next} {Scale(blocksUntil, most: 4)} {line.IsProse}");
            if (EndsByline(line.ModelHeading))
            {
                next = line.ModelHeading;
                blocksUntil = 0;
            }
            else if (line.Line.StartsBlock)
            {
                blocksUntil++;
            }
        }
    }

    private static bool EndsByline(Heading heading) =>
        heading is Heading.Abstract or Heading.Keywords or Heading.Classification or Heading.Introduction;

    /// <summary>"Introduction: …" with text after it is a part of a structured abstract.</summary>
    private static bool OpensSection(LineProfile line) =>
        line.ModelHeading switch
        {
            Heading.None or Heading.Part or Heading.Authors or Heading.Genre => false,
            Heading.Introduction => line.IsOnlyModelHeading,
            _ => true,
        };

    /// <param name="start">The first line of the text under the heading.</param>
    private sealed class HeadedSection(Heading heading, int start)
    {
        public Heading Heading => heading;

        public int Start => start;

        /// <summary>How many blocks have started since then.</summary>
        public int Blocks { get; set; }

        public bool IsResized { get; set; }
    }
}
