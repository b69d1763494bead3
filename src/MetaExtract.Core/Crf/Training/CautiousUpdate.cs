using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// Teaches a model a few corrections without harm to other text. Plain training would move the weights of common
/// features, such as "a full stop after a capital", and so tip close decisions everywhere. This has two stages instead:
/// it learns the corrections' style from rare features, and then holds each one in place with <see cref="Pins"/>.
/// </summary>
internal static class CautiousUpdate
{
    /// <summary>More sequences than this are taken for a new kind of text, unless the caller says otherwise.</summary>
    private const int MostCorrections = 50;

    /// <summary>The leeway of a rare feature that is part of a style.</summary>
    private const float FullLeeway = 3;

    /// <summary>A feature that this many corrections share is part of their style.</summary>
    private const int CorrectionsOfAStyle = 4;

    /// <summary>This share of a model's features, from the commonest on, has less than the full leeway.</summary>
    private const float CommonShare = 0.5f;

    public static bool CanStartFrom(CrfModel? model) =>
        model is { Algorithm: CrfAlgorithm.Crf, Extractor: TokenFeatures };

    public static bool IsWanted(ModelUpdate update, CrfModel? start, int sequences)
    {
        var areFew = update == ModelUpdate.Automatic && sequences <= MostCorrections;
        return CanStartFrom(start) && (areFew || update == ModelUpdate.Cautious);
    }

    /// <param name="options">Options with a base model.</param>
    public static CrfModel Train(
        IReadOnlyList<TokenSequence> corrections,
        CrfOptions options,
        Action<TrainingStep>? progress,
        CancellationToken cancel
    )
    {
        var trainer = new Trainer(corrections, options, cancel);
        var styled = trainer.Run(progress, StyleLeeway(options.BaseModel!, corrections));
        return Pins.Add(styled, trainer.Paths);
    }

    /// <summary>A feature may move the more, the rarer it is in other text and the more corrections have it.</summary>
    private static Leeway StyleLeeway(CrfModel start, IReadOnlyList<TokenSequence> corrections)
    {
        var holders = corrections
            .DistinctBy(correction => correction.Text)
            .SelectMany(correction => KeysOf(correction, start.Extractor))
            .CountBy(key => key)
            .ToDictionary();
        return key =>
        {
            var shared = Math.Min(1, (float)holders.GetValueOrDefault(key, 1) / CorrectionsOfAStyle);
            return FullLeeway * MathF.Sqrt(shared) * Rarity(start.StateWeights, key);
        };
    }

    /// <summary>From near 0 for the commonest feature, which a model lists first, to 1 for rare and new ones.</summary>
    private static float Rarity(WeightTable features, ulong key)
    {
        var place = features.Index[key] + 1;
        var isNew = place == 0;
        return isNew ? 1 : Math.Min(1, place / (CommonShare * features.Keys.Length));
    }

    private static HashSet<ulong> KeysOf(TokenSequence sequence, FeatureExtractor extractor)
    {
        var rows = new FeatureRows();
        extractor.Extract(sequence, rows);
        return [.. rows.Binary.Items];
    }
}
