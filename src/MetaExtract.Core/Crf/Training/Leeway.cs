namespace MetaExtract.Crf;

/// <summary>
/// How freely a feature's weights may move from those of a base model. The penalty is on each change divided by its
/// leeway: 1 is the usual penalty, 0.1 makes L2 a hundred times as strong, and 0 allows no change.
/// </summary>
internal delegate float Leeway(ulong featureKey);
