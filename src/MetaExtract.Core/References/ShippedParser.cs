using MetaExtract.Dictionaries;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.References;

/// <summary>Loads the built-in parser. Meanwhile a second thread prepares what its first reference will need.</summary>
internal static class ShippedParser
{
    /// <summary>Any number of states will do: the code is the same for all.</summary>
    private const int States = 2;

    public static ReferenceParser Load()
    {
        // A fault there is met again, and reported, by the first reference.
        _ = Task.Run(Prepare);
        return new(ModelFile.Load(DataFiles.PathOf("reference.mxm")));
    }

    /// <summary>Has .NET compile the vector code. It leaves the user's dictionary alone, which may be locked.</summary>
    private static void Prepare()
    {
        var lattice = Lattice<float>.ForThread.Reset(length: 2, new Transitions<float>(States));
        var path = new int[lattice.Length];
        lattice.Viterbi(path);
        lattice.EstimateMarginals(path);
        _ = BuiltInDictionaries.Table;
    }
}
