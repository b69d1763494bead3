namespace MetaExtract.Features;

/// <summary>The name of a feature that many positions have, with its key worked out once.</summary>
internal sealed class FeatureName(string text)
{
    public string Text => text;

    public ulong Key { get; } = Fragment.Of(text).Key;
}
