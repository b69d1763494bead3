namespace MetaExtract.Evaluation;

/// <summary>Of so many true things and so many given, how many are both.</summary>
internal readonly record struct Matches(long Right, long True, long Given)
{
    public double Precision => Share(Right, Given);

    public double Recall => Share(Right, True);

    public double F1 => Share(2 * Right, True + Given);

    public long Errors => True + Given - (2 * Right);

    public static Matches operator +(Matches left, Matches right) =>
        new(left.Right + right.Right, left.True + right.True, left.Given + right.Given);

    public static Matches Sum(IEnumerable<Matches> all) => all.Aggregate(default(Matches), (sum, one) => sum + one);

    private static double Share(long part, long whole) => whole == 0 ? 0 : (double)part / whole;
}
