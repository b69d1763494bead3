namespace MetaExtract.Crf;

/// <summary>The discriminative models. Model files hold these numbers.</summary>
public enum CrfAlgorithm
{
    /// <summary>A linear-chain conditional random field, normalised over whole sequences.</summary>
    Crf = 0,

    /// <summary>The averaged structured perceptron. It has no penalty, and its scores are not probabilities.</summary>
    Perceptron = 1,

    /// <summary>A maximum-entropy Markov model, normalised at each token given the label before.</summary>
    Memm = 2,

    /// <summary>A maximum-entropy classifier, which labels each token on its own.</summary>
    MaxEnt = 3,
}
